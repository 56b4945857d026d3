package org.sparksda.ml;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.sparksda.ml.LibraryTest.spark;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.UUID;
import java.util.stream.IntStream;
import org.apache.spark.MapOutputTrackerMaster;
import org.apache.spark.SparkEnv;
import org.apache.spark.api.java.function.MapPartitionsFunction;
import org.apache.spark.api.java.function.VoidFunction;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Encoders;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.junit.jupiter.api.Test;
import org.sparksda.SdaOptions;

/** A verdict stays with its feature when Spark computes the DataFrame again. */
abstract class RecomputingCases {
  private static final SdaOptions IN_BLOCKS =
      SdaOptions.defaults().withSplits(10).with("blocks", "20");

  @Test
  void rowsThatArriveInAnotherOrderKeepTheirVerdicts() {
    try (ScreenResult result = screen(eachTime(rows -> Collections.shuffle(rows)))) {
      List<Row> first = result.table().collectAsList();
      Dataset<Row> table = forgotten(result);

      assertThat(first.stream().filter(row -> row.getBoolean(1)).map(row -> row.getString(0)))
          .containsAll(Trial.SIGNALS.stream().map(Trial::name).toList());
      assertThat(table.collectAsList()).isEqualTo(first);
    }
  }

  @Test
  void rowsThatChangeAreRefused() {
    MapPartitionsFunction<Row, Row> changing =
        eachTime(rows -> rows.replaceAll(row -> renamed(row, UUID.randomUUID().toString())));
    try (ScreenResult result = screen(changing)) {
      Dataset<Row> table = forgotten(result);
      assertThatThrownBy(table::collectAsList)
          .hasMessageContaining("gave other rows when Spark computed it again");
    }
  }

  private static ScreenResult screen(MapPartitionsFunction<Row, Row> reading) {
    Dataset<Row> features = Trial.featuresInRows(spark());
    Dataset<Row> unsteady = features.mapPartitions(reading, Encoders.row(features.schema()));
    return SdaScreen.of(unsteady)
        .samples(Trial.sheet(spark()))
        .group("arm")
        .options(IN_BLOCKS)
        .run();
  }

  /** Loses all that the executors hold: what was cached, and every shuffle's output. */
  private static Dataset<Row> forgotten(ScreenResult result) {
    result.close();
    ((MapOutputTrackerMaster) SparkEnv.get().mapOutputTracker()).removeOutputsOnExecutor("driver");
    return result.table();
  }

  private static MapPartitionsFunction<Row, Row> eachTime(VoidFunction<List<Row>> change) {
    return arriving -> {
      List<Row> rows = new ArrayList<>();
      arriving.forEachRemaining(rows::add);
      change.call(rows);
      return rows.iterator();
    };
  }

  private static Row renamed(Row row, String name) {
    return RowFactory.create(
        IntStream.range(0, row.size()).mapToObj(k -> k == 0 ? name : row.get(k)).toArray());
  }
}
