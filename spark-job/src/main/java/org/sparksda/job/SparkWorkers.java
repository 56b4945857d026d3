package org.sparksda.job;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.util.LongAccumulator;
import org.sparksda.base.Workers;

/** Broadcasts what the units share, once, and runs a batch of them in each Spark task. */
public final class SparkWorkers implements Workers {
  /** Enough batches that an uneven one cannot leave cores idle, and that progress moves. */
  private static final int BATCHES_PER_CORE = 4;

  private static final int FEWEST_BATCHES = 10;

  /** A cluster's executors may join after the job has begun, so its size is not known. */
  private static final int FEWEST_BATCHES_ON_A_CLUSTER = 200;

  private final JavaSparkContext spark;
  private final Progress progress;

  public SparkWorkers(JavaSparkContext spark, Progress progress) {
    this.spark = spark;
    this.progress = progress;
  }

  @Override
  public <S, R> List<R> map(String name, S shared, int count, Task<S, R> task) {
    if (count == 0) {
      return List.of();
    }
    int fewest = spark.isLocal() ? FEWEST_BATCHES : FEWEST_BATCHES_ON_A_CLUSTER;
    int wanted = Math.max(fewest, BATCHES_PER_CORE * spark.defaultParallelism());
    List<Integer> units = new ArrayList<>(IntStream.range(0, count).boxed().toList());
    LongAccumulator done = spark.sc().longAccumulator(name);
    Broadcast<JavaSerialized<S>> broadcast = spark.broadcast(new JavaSerialized<>(shared));
    try {
      JavaRDD<JavaSerialized<R>> results =
          spark
              .parallelize(units, Math.min(count, wanted))
              .map(
                  unit -> {
                    R result = task.run(broadcast.value().contents(), unit);
                    done.add(1);
                    return new JavaSerialized<>(result);
                  });
      return Jobs.collect(name, results, done, count, progress).stream()
          .map(JavaSerialized::contents)
          .toList();
    } finally {
      broadcast.destroy();
    }
  }
}
