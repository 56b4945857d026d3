package org.sparksda.distributed;

import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.spark.HashPartitioner;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.storage.StorageLevel;
import org.apache.spark.util.LongAccumulator;
import org.sparksda.base.Workers;
import org.sparksda.job.JavaSerialized;
import org.sparksda.job.Jobs;
import org.sparksda.job.Progress;
import org.sparksda.store.Batches;
import org.sparksda.store.FeatureRow;
import org.sparksda.store.FeatureStore;
import scala.Tuple2;

/** A {@link FeatureStore} on the executors: an RDD of batches. */
record RddFeatures<T>(JavaRDD<List<T>> batches, SparkResources resources)
    implements FeatureStore<T> {
  /** What one task holds, in numbers: 16 MB of them. */
  private static final long NUMBERS_IN_A_TASK = 1 << 21;

  private static final int TASKS_PER_CORE = 4;

  /** Of rows with so many values each. */
  static FeatureStore<FeatureRow> of(
      JavaRDD<FeatureRow> rows, int values, SparkResources resources) {
    return new RddFeatures<>(rows.mapPartitions(own -> Batches.of(own, values)), resources);
  }

  @Override
  public boolean isLocal() {
    return false;
  }

  @Override
  public int partitions() {
    return batches.getNumPartitions();
  }

  /** A whole number of them for each core. */
  @Override
  public int partitionsFor(long numbers) {
    long cores = resources.spark().defaultParallelism();
    long rounds = (numbers + cores * NUMBERS_IN_A_TASK - 1) / (cores * NUMBERS_IN_A_TASK);
    return Math.toIntExact(cores * Math.max(rounds, TASKS_PER_CORE));
  }

  @Override
  public <V> Workers.Shared<V> share(V value) {
    Broadcast<JavaSerialized<V>> broadcast =
        resources.spark().broadcast(new JavaSerialized<>(value));
    resources.onClose(() -> broadcast.unpersist(true));
    return () -> broadcast.value().contents();
  }

  /** The batches wait on disk, so that the heap need not grow with them. */
  @Override
  public RddFeatures<T> cached(String name) {
    JavaRDD<JavaSerialized<ColumnBatch<T>>> stored = serialized();
    stored.setName("sda: " + name).persist(StorageLevel.DISK_ONLY());
    resources.onClose(() -> stored.unpersist(true));
    return new RddFeatures<>(stored.map(batch -> batch.contents().items()), resources);
  }

  @Override
  public <U> FeatureStore<U> mapPartitions(
      BiStep<Integer, Iterator<List<T>>, Iterator<List<U>>> step) {
    return new RddFeatures<>(batches.mapPartitionsWithIndex(step::apply, false), resources);
  }

  @Override
  public <U, V> FeatureStore<V> zipPartitions(
      FeatureStore<U> other, BiStep<Iterator<List<T>>, Iterator<List<U>>, Iterator<List<V>>> step) {
    return new RddFeatures<>(
        batches.zipPartitions(((RddFeatures<U>) other).batches, step::apply), resources);
  }

  @Override
  public FeatureStore<T> route(Step<T, Integer> target, int partitions) {
    JavaRDD<List<T>> routed =
        Jobs.named(
                "exchange of rows",
                batches.context(),
                () -> batches.flatMapToPair(batch -> addressed(batch, target)))
            .partitionBy(new HashPartitioner(partitions)) // a small integer is its own hash
            .map(arrived -> arrived._2().contents().items());
    return new RddFeatures<>(routed, resources);
  }

  @Override
  public List<T> collect(String name) {
    return collect(name, Progress.silent());
  }

  @Override
  public List<T> collectWithProgress(String name) {
    return collect(name, resources.progress());
  }

  /** Spark would compute one partition at a time, on one core, so all are computed first. */
  @Override
  public Iterator<T> iterator(String name) {
    RddFeatures<T> computed = cached(name);
    computed.perPartition(Stream::count).collectWithProgress(name);
    Iterator<JavaSerialized<ColumnBatch<T>>> arriving = computed.serialized().toLocalIterator();
    Supplier<List<T>> nextBatch =
        () ->
            Jobs.named(
                name,
                batches.context(),
                () -> arriving.hasNext() ? arriving.next().contents().items() : null);
    return Stream.generate(nextBatch).takeWhile(Objects::nonNull).flatMap(List::stream).iterator();
  }

  private List<T> collect(String name, Progress progress) {
    LongAccumulator done = batches.context().longAccumulator(name);
    JavaRDD<JavaSerialized<List<T>>> parts =
        batches.mapPartitions(
            own -> {
              List<T> items = Batches.items(own).toList();
              done.add(1);
              return List.of(new JavaSerialized<>(items)).iterator();
            });
    return Jobs.collect(name, parts, done, partitions(), progress).stream()
        .flatMap(part -> part.contents().stream())
        .toList();
  }

  private JavaRDD<JavaSerialized<ColumnBatch<T>>> serialized() {
    return batches.map(batch -> new JavaSerialized<>(ColumnBatch.of(batch)));
  }

  private static <T> Iterator<Tuple2<Integer, JavaSerialized<ColumnBatch<T>>>> addressed(
      List<T> batch, Step<T, Integer> target) {
    return batch.stream().collect(Collectors.groupingBy(target::apply)).entrySet().stream()
        .map(
            own -> new Tuple2<>(own.getKey(), new JavaSerialized<>(ColumnBatch.of(own.getValue()))))
        .iterator();
  }
}
