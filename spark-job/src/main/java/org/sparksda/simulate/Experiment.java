package org.sparksda.simulate;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.sparksda.base.InputException;

/**
 * What is to be measured: a row for each cell and method.
 *
 * @param keys the names of the grid's keys
 * @param fixed the keys that the grid leaves out, with the values that every cell has for them
 */
public record Experiment(
    long seed,
    int replications,
    List<String> methods,
    List<String> keys,
    Map<String, String> fixed,
    List<Row> rows) {
  public static final int MOST_REPLICATIONS = 1_000_000;

  /**
   * One method in one cell.
   *
   * @param cell its number, from 1
   * @param values of the grid's keys
   */
  public record Row(
      int cell, List<String> values, DataScenario subject, MethodSpec recipe, double alpha) {
    ResultKey series() {
      return new ResultKey(recipe.identity(), alpha);
    }
  }

  public Experiment {
    checkReplications(replications);
  }

  public static void checkReplications(int replications) {
    if (replications < 1 || replications > MOST_REPLICATIONS) {
      throw InputException.of(
          "replications is %d, but must be from 1 to %,d.", replications, MOST_REPLICATIONS);
    }
  }

  public int cells() {
    return rows.size() / methods.size();
  }

  /** The rows that share their data, in the order of each group's first row. */
  Map<DataScenario, List<Row>> bySubject() {
    Map<DataScenario, List<Row>> groups = new LinkedHashMap<>();
    for (Row row : rows) {
      groups.computeIfAbsent(row.subject(), subject -> new ArrayList<>()).add(row);
    }
    return groups;
  }
}
