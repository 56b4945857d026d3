package org.sparksda.distributed;

import com.sun.management.OperatingSystemMXBean;
import java.lang.management.ManagementFactory;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.function.LongSupplier;
import java.util.random.RandomGenerator;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.sparksda.job.Progress;
import org.sparksda.store.FeatureRow;
import org.sparksda.store.FeatureStore;
import org.sparksda.store.Sorting;
import scala.Tuple2;

/** The CPU time of sorting rows in batches, beside Spark's {@code sortByKey} on single rows. */
public final class SortingBenchmark {
  private static final int PARTITIONS = 8;
  private static final int ROUNDS = 3;
  private static final OperatingSystemMXBean SYSTEM =
      ManagementFactory.getPlatformMXBean(OperatingSystemMXBean.class);

  private SortingBenchmark() {}

  /** Arguments: the rows, and the values in each. The first rounds warm up. */
  public static void main(String[] arguments) {
    int count = Integer.parseInt(arguments[0]);
    int values = Integer.parseInt(arguments[1]);
    // Spark's own defaults, since a command's settings suit batches.
    SparkConf conf =
        new SparkConf()
            .setMaster("local[2]")
            .setAppName("sorting")
            .set("spark.driver.host", "127.0.0.1")
            .set("spark.ui.enabled", "false");
    try (JavaSparkContext spark = new JavaSparkContext(conf);
        SparkResources resources = new SparkResources(() -> spark, Progress.silent())) {
      JavaRDD<FeatureRow> rows =
          spark
              .parallelize(List.of(), PARTITIONS)
              .mapPartitionsWithIndex(
                  (part, none) -> rows(part, count / PARTITIONS, values), false);
      FeatureStore<FeatureRow> batches = RddFeatures.of(rows, values, resources);
      for (int round = 1; round <= ROUNDS; round++) {
        double ours =
            seconds(
                () ->
                    Sorting.sorted(batches, count, values, row -> row.values()[0], Double::compare)
                        .reduce("sort", Stream::count, Long::sum));
        int partitions = batches.partitionsFor((long) count * values);
        double sparks =
            seconds(
                () ->
                    rows.mapToPair(row -> new Tuple2<>(row.values()[0], row))
                        .sortByKey(true, partitions)
                        .count());
        System.out.printf(
            Locale.ROOT,
            "round %d: batches %.2f CPU seconds, sortByKey %.2f; %.1f times%n",
            round,
            ours,
            sparks,
            sparks / ours);
      }
    }
  }

  private static Iterator<FeatureRow> rows(int part, long count, int values) {
    RandomGenerator random = new SplittableRandom(part);
    return LongStream.range(part * count, (part + 1) * count)
        .mapToObj(j -> new FeatureRow(j, "f" + j, List.of(), random.doubles(values).toArray()))
        .iterator();
  }

  private static double seconds(LongSupplier sort) {
    long start = SYSTEM.getProcessCpuTime();
    if (sort.getAsLong() == 0) {
      throw new IllegalArgumentException("Give at least " + PARTITIONS + " rows.");
    }
    return (SYSTEM.getProcessCpuTime() - start) / 1e9;
  }
}
