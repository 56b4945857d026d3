package org.sparksda.store;

import java.io.Serializable;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sparksda.store.RowOrder.SortKey;

/**
 * The input, read once and put in its order, so that nothing after depends on how it was split.
 *
 * @param rows whose positions count up from 0, through the partitions
 * @param starts the first position of each partition, and then the number of features
 */
public record OrderedFeatures(FeatureStore<FeatureRow> rows, long[] starts) {

  /** One partition's rows: how many, and whether they ascend from its first key to its last. */
  private record Span(long count, @Nullable SortKey first, @Nullable SortKey last, boolean ascends)
      implements Serializable {}

  /** Input that is in order already, as most is, stays where it was read. */
  public static OrderedFeatures of(FeatureInput input, int samples) {
    RowOrder order = input.order();
    FeatureStore<FeatureRow> rows = input.rows().cached("input");
    List<Span> spans =
        rows.perPartition(own -> span(own, order)).collectWithProgress("parts of the input");
    if (!ascend(spans)) {
      long count = spans.stream().mapToLong(Span::count).sum();
      rows =
          Sorting.sorted(rows, count, samples, order::key, SortKey::compareTo)
              .cached("ordered input");
      spans = rows.perPartition(own -> span(own, order)).collectWithProgress("parts put in order");
    }
    long[] starts = Indexed.starts(spans.stream().map(Span::count).toList());
    boolean named = input.named();
    return new OrderedFeatures(
        Indexed.from(starts, rows).map(row -> row.value().at(row.index(), named)), starts);
  }

  public long count() {
    return starts[starts.length - 1];
  }

  /**
   * Brings what was found elsewhere back to each feature's own partition.
   *
   * @param items one for each feature, cut as the rows are
   * @param found indexed by the features' positions
   * @param combine is applied to the items of which something was found; the others stay
   */
  public <T, V> FeatureStore<T> join(
      FeatureStore<T> items,
      FeatureStore.Step<T, Long> position,
      FeatureStore<Indexed<V>> found,
      FeatureStore.BiStep<T, V, T> combine) {
    long[] firsts = starts;
    return items.zipPartitions(
        found.route(at -> partitionOf(at.index(), firsts), rows.partitions()),
        (own, arrived) -> {
          Map<Long, V> values =
              Batches.items(arrived).collect(Collectors.toMap(Indexed::index, Indexed::value));
          UnaryOperator<T> joined =
              item -> {
                V value = values.get(position.apply(item));
                return value == null ? item : combine.apply(item, value);
              };
          return Batches.map(own, batch -> batch.stream().map(joined).toList());
        });
  }

  /** Empty partitions share their start with the next, which is the one that holds the row. */
  private static int partitionOf(long position, long[] starts) {
    int found = Arrays.binarySearch(starts, position);
    int partition = found < 0 ? -found - 2 : found;
    while (starts[partition + 1] <= position) {
      partition++;
    }
    return partition;
  }

  private static Span span(Stream<FeatureRow> rows, RowOrder order) {
    long count = 0;
    SortKey first = null;
    SortKey last = null;
    boolean ascends = true;
    for (Iterator<SortKey> keys = rows.map(order::key).iterator(); keys.hasNext(); count++) {
      SortKey key = keys.next();
      ascends &= last == null || last.compareTo(key) < 0;
      first = first == null ? key : first;
      last = key;
    }
    return new Span(count, first, last, ascends);
  }

  private static boolean ascend(List<Span> spans) {
    SortKey last = null;
    for (Span span : spans) {
      if (!span.ascends || (last != null && span.first != null && last.compareTo(span.first) > 0)) {
        return false;
      }
      last = span.last == null ? last : span.last;
    }
    return true;
  }
}
