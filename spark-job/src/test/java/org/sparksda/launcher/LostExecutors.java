package org.sparksda.launcher;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.stream.IntStream;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.scheduler.SparkListener;
import org.apache.spark.scheduler.SparkListenerJobStart;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.StructType;
import org.sparksda.SdaOptions;
import org.sparksda.ml.ScreenResult;
import org.sparksda.ml.SdaScreen;

/**
 * A program that screens shuffled, joined and sampled frames at once on two executors, and kills
 * one during the runs and one after them. For each frame it prints whether the verdicts stayed.
 */
public final class LostExecutors {
  private static final int FEATURES = 600;
  private static final int SAMPLES = 24;
  private static final int SIGNAL_EVERY = 10;

  private LostExecutors() {}

  public static void main(String[] arguments) {
    SparkSession spark =
        SparkSession.builder()
            .config("spark.sql.shuffle.partitions", 2)
            .config("spark.sql.autoBroadcastJoinThreshold", -1)
            .config("spark.sql.adaptive.enabled", false)
            .config("spark.locality.wait", 0)
            .getOrCreate();
    spark.sparkContext().addSparkListener(new KillDuringTheBlocks());
    Map<String, Dataset<Row>> frames = frames(spark);
    ExecutorService threads = Executors.newCachedThreadPool();
    SdaOptions options = SdaOptions.defaults().withSplits(10).with("blocks", "150");
    Map<String, CompletableFuture<ScreenResult>> runs = new TreeMap<>();
    frames.forEach(
        (name, frame) ->
            runs.put(
                name,
                CompletableFuture.supplyAsync(SdaScreen.of(frame).options(options)::run, threads)));

    Map<String, List<Row>> tables = new TreeMap<>();
    runs.forEach((name, run) -> tables.put(name, run.join().table().collectAsList()));
    killAnExecutor();
    runs.forEach(
        (name, run) -> {
          run.join().close();
          boolean same =
              run.join().table().collectAsList().equals(tables.getOrDefault(name, List.of()));
          long rows = frames.getOrDefault(name, spark.emptyDataFrame()).count();
          System.out.println(
              name
                  + ": "
                  + describe(tables.getOrDefault(name, List.of()), rows)
                  + (same ? ", the same again" : ", changed"));
        });
    threads.shutdown();
    spark.stop();
  }

  private static Map<String, Dataset<Row>> frames(SparkSession spark) {
    Random random = new Random(1);
    List<Row> rows = new ArrayList<>();
    for (int j = 0; j < FEATURES; j++) {
      double effect = j % SIGNAL_EVERY == 0 ? 3 : 0;
      rows.add(
          RowFactory.create(
              "f" + j,
              IntStream.range(0, SAMPLES)
                  .mapToDouble(i -> effect + random.nextGaussian())
                  .toArray()));
    }
    StructType schema = new StructType().add("feature", "string").add("values", "array<double>");
    Dataset<Row> features =
        spark.createDataFrame(
            JavaSparkContext.fromSparkContext(spark.sparkContext()).parallelize(rows, 4), schema);
    Dataset<Row> symbols = features.selectExpr("feature", "upper(feature) symbol");
    return Map.of(
        "shuffled", features.repartition(4, features.col("feature")),
        "joined", features.join(symbols, "feature"),
        "sampled", features.sample(0.9, 1).repartition(3, features.col("feature")));
  }

  /** The effects are so large that each is found, and no other feature comes near them. */
  private static String describe(List<Row> table, long rows) {
    boolean whole =
        table.size() == rows
            && table.stream().map(row -> row.getString(0)).distinct().count() == rows;
    boolean right = true;
    for (Row row : table) {
      boolean signal = Integer.parseInt(row.getString(0).substring(1)) % SIGNAL_EVERY == 0;
      right &=
          signal == row.<Double>getAs("w_mean") > 25 && signal == row.<Double>getAs("effect") > 1.5;
    }
    return (whole ? "every row" : "rows lost") + (right ? ", right verdicts" : ", wrong verdicts");
  }

  /** The oldest of this program's own, which is sure to hold something. */
  private static void killAnExecutor() {
    ProcessHandle executor =
        ProcessHandle.current()
            .children()
            .min(Comparator.comparing(child -> child.info().startInstant().orElseThrow()))
            .orElseThrow();
    executor.destroyForcibly();
    executor.onExit().join();
    System.out.println("killed an executor");
  }

  private static final class KillDuringTheBlocks extends SparkListener {
    private boolean killed;

    @Override
    public void onJobStart(SparkListenerJobStart job) {
      if (!killed
          && "sda: groups of blocks"
              .equals(job.properties().getProperty("spark.job.description"))) {
        killed = true;
        killAnExecutor();
      }
    }
  }
}
