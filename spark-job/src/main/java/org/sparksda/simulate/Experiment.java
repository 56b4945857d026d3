package org.sparksda.simulate;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.sparksda.base.InputException;
import org.sparksda.text.Notes;

/**
 * The plan of a simulation study or a calibration: a row for each cell of the grid and each method.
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
      int cell, List<String> values, DataScenario scenario, MethodSpec spec, double alpha) {
    ResultBatch.Key key() {
      return new ResultBatch.Key(spec.identity(), alpha);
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

  /** The row's cell in words: its number, and the value of each key. */
  public String describeCell(Row row) {
    Map<String, String> cell = new LinkedHashMap<>();
    keys.forEach(key -> cell.put(key, row.values.get(cell.size())));
    return "Cell " + row.cell + ": " + spelled(cell) + ".";
  }

  /** Its size in words, and the values that all cells share. */
  List<String> describe() {
    String size =
        String.format(
            "%s, %s each, %s.",
            Notes.count(cells(), "cell"),
            Notes.count(replications, "replication"),
            Notes.count(methods.size(), "method"));
    return fixed.isEmpty()
        ? List.of(size)
        : List.of(size, "In every cell: " + spelled(fixed) + ".");
  }

  /** The rows that share their data, in the order of each group's first row. */
  Map<DataScenario, List<Row>> byScenario() {
    Map<DataScenario, List<Row>> groups = new LinkedHashMap<>();
    for (Row row : rows) {
      groups.computeIfAbsent(row.scenario(), scenario -> new ArrayList<>()).add(row);
    }
    return groups;
  }

  private static String spelled(Map<String, String> values) {
    return String.join(
        ", ", values.entrySet().stream().map(e -> e.getKey() + " = " + e.getValue()).toList());
  }
}
