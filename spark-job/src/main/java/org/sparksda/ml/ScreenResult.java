package org.sparksda.ml;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.sparksda.distributed.ResultFrame;
import org.sparksda.distributed.SparkResources;
import org.sparksda.screen.ScreenOutcome;

/** What {@link SdaScreen} found. The table waits on the executors' disks until this is closed. */
public final class ScreenResult implements AutoCloseable {
  private final ScreenOutcome outcome;
  private final SparkResources resources;
  private final Dataset<Row> table;

  ScreenResult(ScreenOutcome outcome, SparkResources resources, SparkSession session) {
    this.outcome = outcome;
    this.resources = resources;
    table = ResultFrame.of(outcome, session);
  }

  /**
   * Returns the rows and columns of {@code results.tsv}: a row for every feature, the best first.
   *
   * <p>The columns are {@code feature}, {@code selected}, {@code q_value}, {@code effect}, {@code
   * w_mean}, {@code votes}, {@code best_split}, {@code p_value} and {@code status}, and then the
   * input's annotations as texts. What does not apply is null. After {@link SdaScreen#discover} the
   * columns are those of {@code sda discover}, with a row for each feature and contrast.
   */
  public Dataset<Row> table() {
    return table;
  }

  /** Returns how many features were selected, summed over the contrasts. */
  public long discoveries() {
    return outcome.discoveries();
  }

  /** Returns the contrasts' names, in the table's order. */
  public List<String> contrasts() {
    return outcome.contrasts().stream().map(own -> own.contrast().name()).toList();
  }

  /** Returns how many features were tested. */
  public long tested() {
    return outcome.tested();
  }

  /** Returns what the effect is, in words, with its direction. */
  public String comparison() {
    return outcome.comparison();
  }

  /** Returns the Jaccard index between the votes of the even and the odd splits, or NaN. */
  public double stability() {
    return outcome.contrasts().size() == 1 ? outcome.first().stability() : Double.NaN;
  }

  /** Returns the method's options and tuning values as they were resolved, by name. */
  public Map<String, Object> settings() {
    return Collections.unmodifiableMap(outcome.settings());
  }

  /** Returns what was left out or may be amiss, in sentences. */
  public List<String> warnings() {
    return outcome.notes().warnings();
  }

  /**
   * Frees all that the screen cached or broadcast. Write, collect or checkpoint the table first:
   * afterwards it still works, but by computing the screen again.
   */
  @Override
  public void close() {
    resources.close();
  }
}
