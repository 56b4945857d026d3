package org.sparksda.job;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.util.LongAccumulator;
import org.sparksda.base.Workers;

/**
 * Workers on Spark. Each map is one job: what its units share is broadcast, and each task runs a
 * batch of them. Several threads may map at once.
 */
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
    int wanted = Math.max(fewest, BATCHES_PER_CORE * slots());
    List<Integer> units = new ArrayList<>(IntStream.range(0, count).boxed().toList());
    LongAccumulator done = spark.sc().longAccumulator(name);
    try (Shared<S> broadcast = share(shared)) {
      JavaRDD<JavaSerialized<R>> results =
          spark
              .parallelize(units, Math.min(count, wanted))
              .map(
                  unit -> {
                    R result = task.run(broadcast.value(), unit);
                    done.add(1);
                    return new JavaSerialized<>(result);
                  });
      return Jobs.collect(name, results, done, count, progress).stream()
          .map(JavaSerialized::contents)
          .toList();
    }
  }

  @Override
  public int slots() {
    return spark.defaultParallelism();
  }

  @Override
  public <S> Shared<S> share(S value) {
    return new SharedByBroadcast<>(spark.broadcast(new JavaSerialized<>(value)));
  }

  private record SharedByBroadcast<S>(Broadcast<JavaSerialized<S>> broadcast) implements Shared<S> {
    @Override
    public S value() {
      return broadcast.value().contents();
    }

    @Override
    public void close() {
      broadcast.destroy();
    }
  }
}
