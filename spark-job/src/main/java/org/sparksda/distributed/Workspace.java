package org.sparksda.distributed;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.api.java.function.Function;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.storage.StorageLevel;
import org.apache.spark.util.LongAccumulator;
import org.sparksda.job.JavaSerialized;
import org.sparksda.job.Jobs;
import org.sparksda.job.Progress;

/** Runs one study's jobs, and remembers what they left on the executors. */
final class Workspace implements AutoCloseable {
  /** What one task holds, in numbers: 16 MB of them. */
  private static final long NUMBERS_IN_A_TASK = 1 << 21;

  private static final int TASKS_PER_CORE = 4;

  private final JavaSparkContext spark;
  private final Progress progress;
  private final List<Runnable> releases = new ArrayList<>();

  Workspace(JavaSparkContext spark, Progress progress) {
    this.spark = spark;
    this.progress = progress;
  }

  JavaSparkContext spark() {
    return spark;
  }

  Progress progress() {
    return progress;
  }

  /** Enough partitions for so many numbers, and a whole number of them for each core. */
  int partitionsFor(long numbers) {
    long cores = spark.defaultParallelism();
    long rounds = (numbers + cores * NUMBERS_IN_A_TASK - 1) / (cores * NUMBERS_IN_A_TASK);
    return Math.toIntExact(cores * Math.max(rounds, TASKS_PER_CORE));
  }

  /** The same items, computed once. They wait on disk, so that the heap need not grow with them. */
  <T> JavaRDD<T> hold(String name, JavaRDD<T> items) {
    JavaRDD<JavaSerialized<T>> parcels = items.map(item -> new JavaSerialized<>(item));
    parcels.setName("sda: " + name).persist(StorageLevel.DISK_ONLY());
    releases.add(() -> parcels.unpersist(true));
    return parcels.map(parcel -> parcel.contents());
  }

  <T> Broadcast<JavaSerialized<T>> broadcast(T value) {
    Broadcast<JavaSerialized<T>> broadcast = spark.broadcast(new JavaSerialized<>(value));
    releases.add(() -> broadcast.unpersist(true));
    return broadcast;
  }

  /** What each partition comes to, in their order. */
  <T, R> List<R> summarise(String name, JavaRDD<T> items, Function<Iterator<T>, R> summary) {
    return collect(name, items.mapPartitions(own -> List.of(summary.call(own)).iterator()));
  }

  /** Collects without a word, for a step that is over soon. */
  <T> List<T> collect(String name, JavaRDD<T> items) {
    return collect(name, items, counter(name), 1, Progress.silent());
  }

  /** Collects, and shows how far the counter has come. */
  <T> List<T> collect(String name, JavaRDD<T> items, LongAccumulator done, long total) {
    return collect(name, items, done, total, progress);
  }

  /** Collects one item from each partition, and shows how many have come. */
  <T> List<T> collectParts(String name, JavaRDD<T> items) {
    LongAccumulator done = counter(name);
    JavaRDD<T> counted =
        items.map(
            item -> {
              done.add(1);
              return item;
            });
    return collect(name, counted, done, items.getNumPartitions());
  }

  LongAccumulator counter(String name) {
    return spark.sc().longAccumulator(name);
  }

  @Override
  public void close() {
    if (!spark.sc().isStopped()) {
      releases.forEach(Runnable::run);
    }
    releases.clear();
  }

  private static <T> List<T> collect(
      String name, JavaRDD<T> items, LongAccumulator done, long total, Progress shown) {
    JavaRDD<JavaSerialized<T>> parcels = items.map(item -> new JavaSerialized<>(item));
    return Jobs.collect(name, parcels, done, total, shown).stream()
        .map(JavaSerialized::contents)
        .toList();
  }
}
