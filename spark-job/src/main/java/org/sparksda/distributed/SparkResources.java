package org.sparksda.distributed;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.sql.SparkSession;
import org.sparksda.base.Workers;
import org.sparksda.job.Progress;
import org.sparksda.job.SparkWorkers;

/** What one run has cached or broadcast on the executors, so that all of it can be freed. */
public final class SparkResources implements AutoCloseable {
  private final Supplier<JavaSparkContext> spark;
  private final Progress progress;
  private final List<Runnable> releases = new ArrayList<>();

  /** {@code spark} is asked for only when the executors are needed. */
  public SparkResources(Supplier<JavaSparkContext> spark, Progress progress) {
    this.spark = spark;
    this.progress = progress;
  }

  /** On a caller's session, which nothing that is done through them changes. */
  public static SparkResources of(SparkSession session) {
    JavaSparkContext spark = JavaSparkContext.fromSparkContext(session.sparkContext());
    return new SparkResources(() -> spark, Progress.silent());
  }

  /** Who runs the splits or twins of features that are on the driver. */
  public Workers workers() {
    return new Workers() {
      @Override
      public <S, R> List<R> map(String name, S shared, int count, Task<S, R> task) {
        return new SparkWorkers(spark.get(), progress).map(name, shared, count, task);
      }

      @Override
      public int slots() {
        return spark.get().defaultParallelism();
      }

      @Override
      public <S> Shared<S> share(S value) {
        return new SparkWorkers(spark.get(), progress).share(value);
      }
    };
  }

  /** A store that is read after this still works, by computing again what it needs. */
  @Override
  public void close() {
    if (!releases.isEmpty() && !spark.get().sc().isStopped()) {
      releases.forEach(Runnable::run);
    }
    releases.clear();
  }

  JavaSparkContext spark() {
    return spark.get();
  }

  Progress progress() {
    return progress;
  }

  void onClose(Runnable release) {
    releases.add(release);
  }
}
