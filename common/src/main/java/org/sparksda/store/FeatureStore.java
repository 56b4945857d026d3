package org.sparksda.store;

import java.io.Serializable;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.function.BinaryOperator;
import java.util.stream.Stream;
import org.sparksda.base.Workers;

/**
 * An immutable collection with an item for each feature, cut into partitions, each of which is a
 * sequence of batches. It is the few operations of a Spark RDD that the pipeline needs. As there, a
 * derived store is computed each time that it is read, unless it is {@link #cached}.
 */
public interface FeatureStore<T> {
  /** What an item without values weighs, counted in numbers, for {@link #partitionsFor}. */
  int LIGHT_ITEM = 40;

  /** A pure function that can be sent to the executors. It must capture nothing large. */
  @FunctionalInterface
  interface Step<A, B> extends Serializable {
    B apply(A input);
  }

  /** Likewise, of two arguments. */
  @FunctionalInterface
  interface BiStep<A, B, C> extends Serializable {
    C apply(A first, B second);
  }

  /** An order that can be sent to the executors. */
  @FunctionalInterface
  interface Order<K> extends Comparator<K>, Serializable {}

  /** Whether all the items are in the caller's memory. */
  boolean isLocal();

  int partitions();

  /** How many partitions suit so many numbers. */
  int partitionsFor(long numbers);

  /** Sends each executor one copy of the value. */
  <V> Workers.Shared<V> share(V value);

  /** The same items, computed once. */
  FeatureStore<T> cached(String name);

  /** The step gets a partition's number and its batches. */
  <U> FeatureStore<U> mapPartitions(BiStep<Integer, Iterator<List<T>>, Iterator<List<U>>> step);

  /** Combines each partition with that of the same number in a store of the same kind. */
  <U, V> FeatureStore<V> zipPartitions(
      FeatureStore<U> other, BiStep<Iterator<List<T>>, Iterator<List<U>>, Iterator<List<V>>> step);

  /** Sends each item to the partition that the step names, where they arrive in any order. */
  FeatureStore<T> route(Step<T, Integer> target, int partitions);

  /**
   * Brings all the items to the caller, in order.
   *
   * @param name what is computed, for Spark's UI and for a failure's message
   */
  List<T> collect(String name);

  /** Likewise, and shows how many partitions are done. {@code name} is theirs, in the plural. */
  List<T> collectWithProgress(String name);

  /**
   * The items in order, with one partition in the caller's memory at a time. {@code name} is as
   * above.
   */
  Iterator<T> iterator(String name);

  default <U> FeatureStore<U> mapBatches(Step<List<T>, List<U>> step) {
    return mapPartitions((partition, batches) -> Batches.map(batches, step::apply));
  }

  default <U> FeatureStore<U> map(Step<T, U> step) {
    return mapBatches(batch -> batch.stream().map(step::apply).toList());
  }

  default FeatureStore<T> filter(Step<T, Boolean> test) {
    return mapBatches(batch -> batch.stream().filter(test::apply).toList());
  }

  /** One item for each partition. */
  default <R> FeatureStore<R> perPartition(Step<Stream<T>, R> summary) {
    return mapPartitions(
        (partition, batches) -> Batches.one(summary.apply(Batches.items(batches))));
  }

  /** Summarises each partition, and merges the summaries in their order. */
  default <R> R reduce(String name, Step<Stream<T>, R> summary, BinaryOperator<R> merge) {
    return perPartition(summary).collect(name).stream().reduce(merge).orElseThrow();
  }

  /** Likewise for large summaries, which one task merges in any order. Only the last travels. */
  default <R> R reduceInTask(String name, Step<Stream<T>, R> summary, BiStep<R, R, R> merge) {
    return perPartition(summary)
        .route(part -> 0, 1)
        .perPartition(parts -> parts.reduce(merge::apply).orElseThrow())
        .collect(name)
        .get(0);
  }
}
