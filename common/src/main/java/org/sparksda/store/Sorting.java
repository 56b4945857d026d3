package org.sparksda.store;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import org.sparksda.base.Workers;

/** Sorts a store by cutting the keys into ranges, one for each partition, at a sample of them. */
public final class Sorting {
  private static final int SAMPLED_PER_PARTITION = 40;

  private record Keyed<K, T>(K key, T item) {}

  private Sorting() {}

  /**
   * The items, ascending through the partitions. Those with equal keys share a partition.
   *
   * @param count about how many items there are
   * @param values how many numbers each holds
   */
  public static <T, K> FeatureStore<T> sorted(
      FeatureStore<T> items,
      long count,
      int values,
      FeatureStore.Step<T, K> key,
      FeatureStore.Order<K> order) {
    int partitions = items.partitionsFor(count * values);
    Workers.Shared<List<K>> bounds = items.share(bounds(items.map(key), count, partitions, order));
    FeatureStore.Step<T, Integer> range =
        item -> {
          int found = Collections.binarySearch(bounds.value(), key.apply(item), order);
          return found < 0 ? -found - 1 : found;
        };
    return items
        .route(range, partitions)
        .mapPartitions((partition, batches) -> Batches.of(inOrder(batches, key, order), values));
  }

  private static <K> List<K> bounds(
      FeatureStore<K> keys, long count, int partitions, Comparator<K> order) {
    if (partitions == 1) {
      return List.of();
    }
    int stride = Math.toIntExact(1 + count / ((long) SAMPLED_PER_PARTITION * partitions));
    FeatureStore<K> sampled =
        keys.mapPartitions((partition, batches) -> List.of(every(stride, batches)).iterator());
    List<K> sample = sampled.collect("bounds of a sort").stream().sorted(order).toList();
    List<K> bounds = new ArrayList<>();
    for (long k = 1; k < partitions && !sample.isEmpty(); k++) {
      bounds.add(sample.get((int) (k * sample.size() / partitions)));
    }
    return bounds;
  }

  private static <K> List<K> every(int stride, Iterator<List<K>> batches) {
    List<K> sample = new ArrayList<>();
    Iterator<K> keys = Batches.items(batches).iterator();
    for (long place = 0; keys.hasNext(); place++) {
      K key = keys.next();
      if (place % stride == 0) {
        sample.add(key);
      }
    }
    return sample;
  }

  private static <T, K> Iterator<T> inOrder(
      Iterator<List<T>> batches, FeatureStore.Step<T, K> key, Comparator<K> order) {
    return Batches.items(batches)
        .map(item -> new Keyed<>(key.apply(item), item))
        .sorted(Comparator.comparing(Keyed::key, order))
        .map(Keyed::item)
        .toList()
        .iterator();
  }
}
