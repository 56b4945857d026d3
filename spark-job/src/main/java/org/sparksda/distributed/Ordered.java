package org.sparksda.distributed;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.apache.spark.api.java.JavaRDD;
import org.jspecify.annotations.Nullable;
import org.sparksda.screen.FeatureRow;
import org.sparksda.screen.RowOrder;
import org.sparksda.screen.RowOrder.SortKey;

/**
 * The input, read once and put in its order, so that nothing after depends on how it was split.
 *
 * @param batches whose positions count up from 0, through the partitions
 */
record Ordered(JavaRDD<List<FeatureRow>> batches, long count) {
  /** One partition's rows: how many, and whether they ascend from its first key to its last. */
  private record Span(long count, @Nullable SortKey first, @Nullable SortKey last, boolean ascends)
      implements Serializable {}

  /** Input that is in order already, as most is, stays where it was read. */
  static Ordered of(FeatureRows input, int samples, Workspace space) {
    RowOrder order = input.order();
    int size = Batches.sizeFor(samples);
    JavaRDD<List<FeatureRow>> batches = space.hold("input", Batches.of(input.rows(), size));
    List<Span> spans = space.collectParts("parts of the input", spans(batches, order));
    long count = spans.stream().mapToLong(Span::count).sum();
    if (!ascend(spans)) {
      int partitions = space.partitionsFor(count * samples);
      JavaRDD<List<FeatureRow>> sorted =
          Exchange.sort(batches, count, order::key, SortKey::compareTo, partitions, space);
      batches = space.hold("ordered input", Batches.of(Batches.flatten(sorted), size));
      spans = space.collectParts("parts put in order", spans(batches, order));
    }
    long[] starts = new long[spans.size()];
    for (int part = 1; part < starts.length; part++) {
      starts[part] = starts[part - 1] + spans.get(part - 1).count;
    }
    boolean named = input.named();
    return new Ordered(
        batches.mapPartitionsWithIndex((part, own) -> numbered(own, starts[part], named), false),
        count);
  }

  private static JavaRDD<Span> spans(JavaRDD<List<FeatureRow>> batches, RowOrder order) {
    return batches.mapPartitions(own -> List.of(span(own, order)).iterator());
  }

  private static Span span(Iterator<List<FeatureRow>> batches, RowOrder order) {
    long count = 0;
    SortKey first = null;
    SortKey last = null;
    boolean ascends = true;
    while (batches.hasNext()) {
      for (FeatureRow row : batches.next()) {
        SortKey key = order.key(row);
        ascends &= last == null || last.compareTo(key) < 0;
        first = first == null ? key : first;
        last = key;
        count++;
      }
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

  private static Iterator<List<FeatureRow>> numbered(
      Iterator<List<FeatureRow>> batches, long start, boolean named) {
    return new Iterator<>() {
      private long place = start;

      @Override
      public boolean hasNext() {
        return batches.hasNext();
      }

      @Override
      public List<FeatureRow> next() {
        List<FeatureRow> batch = new ArrayList<>();
        for (FeatureRow row : batches.next()) {
          batch.add(row.at(place++, named));
        }
        return batch;
      }
    };
  }
}
