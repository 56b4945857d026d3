package org.sparksda.store;

import java.io.Serializable;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;

/** An item with a number: its place in a store, or the position of the feature that it is about. */
public record Indexed<V>(long index, V value) implements Serializable {

  /** Numbers the items from 0, in their order. It takes one pass to count them. */
  public static <V> FeatureStore<Indexed<V>> of(FeatureStore<V> items, String name) {
    return from(starts(items.perPartition(Stream::count).collect(name)), items);
  }

  /** Where each of some partitions starts, and then where the last ends. */
  static long[] starts(List<Long> sizes) {
    long[] starts = new long[sizes.size() + 1];
    for (int part = 0; part < sizes.size(); part++) {
      starts[part + 1] = starts[part] + sizes.get(part);
    }
    return starts;
  }

  static <V> FeatureStore<Indexed<V>> from(long[] starts, FeatureStore<V> items) {
    return items.mapPartitions(
        (partition, batches) -> {
          AtomicLong next = new AtomicLong(starts[partition]);
          return Batches.map(
              batches,
              batch ->
                  batch.stream().map(item -> new Indexed<>(next.getAndIncrement(), item)).toList());
        });
  }
}
