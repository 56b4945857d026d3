package org.sparksda.distributed;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.apache.spark.HashPartitioner;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.function.Function;
import org.apache.spark.broadcast.Broadcast;
import org.sparksda.job.JavaSerialized;
import org.sparksda.job.Jobs;
import scala.Tuple2;

/** The two ways in which batches of rows change partitions. */
final class Exchange {
  private static final int SAMPLED_PER_PARTITION = 40;

  /** A comparator that can go to the executors. */
  @FunctionalInterface
  interface Order<K> extends Comparator<K>, Serializable {}

  private record Keyed<K, T>(K key, T item) {}

  private Exchange() {}

  /** One list for each partition: the items that were sent to it, in no particular order. */
  static <T> JavaRDD<List<T>> route(
      JavaRDD<List<T>> batches, Function<T, Integer> target, int partitions) {
    return Jobs.named(
            "exchange of rows",
            batches.context(),
            () -> batches.flatMapToPair(batch -> addressed(batch, target)))
        .partitionBy(new HashPartitioner(partitions)) // a small integer is its own hash
        .values()
        .mapPartitions(parcels -> List.of(unpacked(parcels)).iterator());
  }

  /** One list for each partition, so that so many items ascend through them by distinct keys. */
  static <T, K> JavaRDD<List<T>> sort(
      JavaRDD<List<T>> batches,
      long count,
      Function<T, K> key,
      Order<K> order,
      int partitions,
      Workspace space) {
    double share = Math.min(1, (double) SAMPLED_PER_PARTITION * partitions / Math.max(count, 1));
    JavaRDD<K> sampled = Batches.flatten(batches).sample(false, share, 1).map(key);
    List<K> sample = new ArrayList<>();
    space.collect("bounds of a sort", Batches.of(sampled, Batches.LIGHT)).forEach(sample::addAll);
    sample.sort(order);
    List<K> cuts = new ArrayList<>();
    for (long k = 1; k < partitions && !sample.isEmpty(); k++) {
      cuts.add(sample.get((int) (k * sample.size() / partitions)));
    }
    Broadcast<JavaSerialized<List<K>>> bounds = space.broadcast(cuts);
    Function<T, Integer> range =
        item -> {
          int found = Collections.binarySearch(bounds.value().contents(), key.call(item), order);
          return found < 0 ? -found - 1 : found;
        };
    return route(batches, range, partitions).map(items -> sorted(items, key, order));
  }

  private static <T> Iterator<Tuple2<Integer, JavaSerialized<List<T>>>> addressed(
      List<T> batch, Function<T, Integer> target) throws Exception {
    Map<Integer, List<T>> lists = new TreeMap<>();
    for (T item : batch) {
      lists.computeIfAbsent(target.call(item), first -> new ArrayList<>()).add(item);
    }
    List<Tuple2<Integer, JavaSerialized<List<T>>>> parcels = new ArrayList<>();
    lists.forEach(
        (partition, list) -> parcels.add(new Tuple2<>(partition, new JavaSerialized<>(list))));
    return parcels.iterator();
  }

  private static <T> List<T> unpacked(Iterator<JavaSerialized<List<T>>> parcels) {
    List<T> items = new ArrayList<>();
    parcels.forEachRemaining(parcel -> items.addAll(parcel.contents()));
    return items;
  }

  private static <T, K> List<T> sorted(List<T> items, Function<T, K> key, Order<K> order)
      throws Exception {
    List<Keyed<K, T>> keyed = new ArrayList<>(items.size());
    for (T item : items) {
      keyed.add(new Keyed<>(key.call(item), item));
    }
    keyed.sort(Comparator.comparing(Keyed::key, order));
    return keyed.stream().map(Keyed::item).toList();
  }
}
