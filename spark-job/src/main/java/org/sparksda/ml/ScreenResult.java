package org.sparksda.ml;

import static org.apache.spark.sql.types.DataTypes.BooleanType;
import static org.apache.spark.sql.types.DataTypes.DoubleType;
import static org.apache.spark.sql.types.DataTypes.IntegerType;
import static org.apache.spark.sql.types.DataTypes.StringType;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;
import org.sparksda.base.Words;
import org.sparksda.distributed.Screened;
import org.sparksda.distributed.SpreadStudy;
import org.sparksda.output.ResultRow;
import org.sparksda.output.ScreenSummary;

/** What {@link SdaScreen} found. The table waits on the executors' disks until this is closed. */
public final class ScreenResult implements AutoCloseable {
  private static final List<DataType> TYPES =
      List.of(
          StringType,
          BooleanType,
          DoubleType,
          DoubleType,
          DoubleType,
          IntegerType,
          BooleanType,
          DoubleType,
          StringType);

  private final SpreadStudy study;
  private final ScreenSummary summary;
  private final Dataset<Row> table;

  ScreenResult(SparkSession session, SpreadStudy study, Screened screened) {
    this.study = study;
    summary = screened.summary();
    table =
        session.createDataFrame(
            screened.bestFirst().map(result -> row(result)), schema(screened.annotationNames()));
  }

  /**
   * Returns the rows and columns of {@code results.tsv}: a row for every feature, the best first.
   *
   * <p>The columns are {@code feature}, {@code selected}, {@code q_value}, {@code effect}, {@code
   * w_mean}, {@code votes}, {@code best_split}, {@code p_value} and {@code status}, and then the
   * input's annotations as texts. What does not apply is null.
   */
  public Dataset<Row> table() {
    return table;
  }

  /** Returns how many features were selected. */
  public long discoveries() {
    return summary.discoveries();
  }

  /** Returns how many features were tested. */
  public long tested() {
    return summary.tested();
  }

  /** Returns what the effect is, in words, with its direction. */
  public String comparison() {
    return summary.comparison();
  }

  /** Returns the Jaccard index between the votes of the even and the odd splits, or NaN. */
  public double stability() {
    ScreenSummary.Splits splits = summary.splits();
    return splits == null ? Double.NaN : splits.stability();
  }

  /** Returns the method's options and tuning values as they were resolved, by name. */
  public Map<String, Object> settings() {
    return Collections.unmodifiableMap(summary.settings());
  }

  /** Returns what was left out or may be amiss, in sentences. */
  public List<String> warnings() {
    return List.copyOf(summary.warnings());
  }

  /**
   * Frees all that the screen cached or broadcast. Write, collect or checkpoint the table first:
   * afterwards it still works, but by computing the screen again.
   */
  @Override
  public void close() {
    study.close();
  }

  private static StructType schema(List<String> annotations) {
    StructType schema = new StructType();
    List<String> names = ResultRow.header(annotations);
    for (int k = 0; k < names.size(); k++) {
      schema = schema.add(names.get(k), k < TYPES.size() ? TYPES.get(k) : StringType);
    }
    return schema;
  }

  private static Row row(ResultRow result) {
    ResultRow.Splits splits = result.splits();
    List<@Nullable Object> cells = new ArrayList<>();
    cells.add(result.feature());
    cells.add(result.selected());
    cells.add(number(result.qValue()));
    cells.add(number(result.effect()));
    cells.add(splits == null ? null : splits.meanW());
    cells.add(splits == null ? null : splits.votes());
    cells.add(splits == null ? null : splits.inBestSplit());
    cells.add(number(result.pValue()));
    cells.add(Words.of(result.status()));
    cells.addAll(result.annotations());
    return RowFactory.create(cells.toArray());
  }

  private static @Nullable Double number(double value) {
    return Double.isNaN(value) ? null : value;
  }
}
