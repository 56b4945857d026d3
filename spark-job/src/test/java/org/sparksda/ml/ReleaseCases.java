package org.sparksda.ml;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sparksda.ml.LibraryTest.assertRefused;
import static org.sparksda.ml.LibraryTest.spark;

import java.util.List;
import java.util.Set;
import java.util.stream.LongStream;
import org.apache.spark.SparkEnv;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.functions;
import org.apache.spark.storage.BroadcastBlockId;
import org.junit.jupiter.api.Test;
import org.sparksda.SdaOptions;
import org.sparksda.job.JavaSerialized;
import scala.Option;
import scala.collection.Iterator;

/** What the library caches or broadcasts is released, and what the caller cached is not. */
abstract class ReleaseCases {
  private static final SdaOptions IN_BLOCKS =
      SdaOptions.defaults().withSplits(10).with("blocks", "30");

  private final JavaSparkContext context =
      JavaSparkContext.fromSparkContext(spark().sparkContext());
  private final long firstBroadcast = nextBroadcast();

  @Test
  void aFitLeavesNothing() throws InterruptedException {
    Set<Integer> before = cached();
    new SdaSelector().setSplits(10).fit(Trial.samplesInRows(spark()));

    assertEquals(before, cached());
    assertBroadcastsGo(() -> {});
  }

  @Test
  void aClosedScreenLeavesOnlyTheCallersCache() throws InterruptedException {
    Dataset<Row> features = Trial.featuresInRows(spark()).cache();
    features.count();
    Set<Integer> before = cached();

    screenAndClose(features, before);

    assertEquals(before, cached());
    assertBroadcastsGo(System::gc);
    features.unpersist(true);
  }

  @Test
  void aFailedScreenLeavesNothing() {
    Set<Integer> before = cached();
    Dataset<Row> features = Trial.featuresInRows(spark());
    Dataset<Row> infinite = features.withColumn("s3", functions.lit(Double.POSITIVE_INFINITY));

    assertRefused("sample s3: Infinity", () -> SdaScreen.of(infinite).run());
    assertRefused("no feature left", () -> SdaScreen.of(features.limit(2)).run());
    assertEquals(before, cached());
  }

  private void screenAndClose(Dataset<Row> features, Set<Integer> before) {
    Dataset<Row> table;
    List<Row> rows;
    try (ScreenResult result = SdaScreen.of(features).options(IN_BLOCKS).run()) {
      table = result.table();
      rows = table.collectAsList();
      assertNotEquals(before, cached());
      assertTrue(broadcasts() > 0);
    }
    assertEquals(rows, table.collectAsList());
  }

  /** Spark removes a broadcast in the background. */
  private void assertBroadcastsGo(Runnable nudge) throws InterruptedException {
    for (int wait = 0; wait < 50 && broadcasts() > 0; wait++) {
      nudge.run();
      Thread.sleep(200);
    }
    assertEquals(0, broadcasts());
  }

  private Set<Integer> cached() {
    return Set.copyOf(context.getPersistentRDDs().keySet());
  }

  private long broadcasts() {
    return LongStream.range(firstBroadcast, nextBroadcast()).filter(ReleaseCases::isOurs).count();
  }

  private long nextBroadcast() {
    return context.broadcast(0).id();
  }

  /** Spark broadcasts each stage's code too. All of ours are parcels. */
  private static boolean isOurs(long id) {
    Option<? extends Iterator<?>> values =
        SparkEnv.get().blockManager().memoryStore().getValues(new BroadcastBlockId(id, ""));
    return values.isDefined() && values.get().next() instanceof JavaSerialized;
  }
}
