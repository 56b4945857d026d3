package org.sparksda.store;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sparksda.base.Workers;

/** A {@link FeatureStore} in the caller's memory, computed on the calling thread. */
public final class LocalFeatures<T> implements FeatureStore<T> {
  private final int partitions;
  private final IntFunction<Iterator<List<T>>> batchesOf;

  /** How many partitions new stores get. More than one gains nothing, but tests the pipeline. */
  private final int parallelism;

  private LocalFeatures(int partitions, IntFunction<Iterator<List<T>>> batchesOf, int parallelism) {
    this.partitions = partitions;
    this.batchesOf = batchesOf;
    this.parallelism = parallelism;
  }

  /** One partition, of items with so many values each. */
  public static <T> FeatureStore<T> of(List<T> items, int values) {
    return new LocalFeatures<>(1, partition -> Batches.of(items.iterator(), values), 1);
  }

  /** A batch for each partition. With several, it stands in for a store on executors. */
  public static <T> FeatureStore<T> ofPartitions(List<List<T>> partitions) {
    int count = partitions.size();
    return new LocalFeatures<>(count, k -> List.of(partitions.get(k)).iterator(), count);
  }

  @Override
  public boolean isLocal() {
    return parallelism == 1;
  }

  @Override
  public int partitions() {
    return partitions;
  }

  @Override
  public int partitionsFor(long numbers) {
    return parallelism;
  }

  @Override
  public <V> Workers.Shared<V> share(V value) {
    return () -> value;
  }

  @Override
  public FeatureStore<T> cached(String name) {
    List<List<List<T>>> kept = new ArrayList<>();
    for (int partition = 0; partition < partitions; partition++) {
      kept.add(new ArrayList<>());
      batchesOf.apply(partition).forEachRemaining(kept.get(partition)::add);
    }
    return new LocalFeatures<>(partitions, k -> kept.get(k).iterator(), parallelism);
  }

  @Override
  public <U> FeatureStore<U> mapPartitions(
      BiStep<Integer, Iterator<List<T>>, Iterator<List<U>>> step) {
    return new LocalFeatures<>(partitions, k -> step.apply(k, batchesOf.apply(k)), parallelism);
  }

  @Override
  public <U, V> FeatureStore<V> zipPartitions(
      FeatureStore<U> other, BiStep<Iterator<List<T>>, Iterator<List<U>>, Iterator<List<V>>> step) {
    LocalFeatures<U> others = (LocalFeatures<U>) other;
    return mapPartitions((k, own) -> step.apply(own, others.batchesOf.apply(k)));
  }

  @Override
  public FeatureStore<T> route(Step<T, Integer> target, int count) {
    List<List<T>> routed = Stream.<List<T>>generate(ArrayList::new).limit(count).toList();
    items().forEach(item -> routed.get(target.apply(item)).add(item));
    return new LocalFeatures<>(count, k -> List.of(routed.get(k)).iterator(), parallelism);
  }

  @Override
  public List<T> collect(String name) {
    return items().toList();
  }

  @Override
  public List<T> collectWithProgress(String name) {
    return collect(name);
  }

  @Override
  public Iterator<T> iterator(String name) {
    return collect(name).iterator();
  }

  private Stream<T> items() {
    return IntStream.range(0, partitions).boxed().flatMap(k -> Batches.items(batchesOf.apply(k)));
  }
}
