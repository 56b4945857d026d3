package org.sparksda.distributed;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.sparksda.base.InputException;
import org.sparksda.base.Seeds;
import org.sparksda.base.Workers;
import org.sparksda.store.Batches;
import org.sparksda.store.FeatureRow;
import org.sparksda.store.FeatureStore;

/**
 * Holds a DataFrame's rows to the order in which they were first read.
 *
 * <p>The pipeline knows a feature by its position, but Spark may compute a partition again, and the
 * rows that come out of a shuffle then arrive in another order. So the first reading notes a
 * fingerprint of each row, 8 bytes a feature, and every later one puts its rows back in that order.
 * If they are not the same rows, it fails, where a verdict would else move to another feature.
 */
final class FirstReading implements Iterator<FeatureRow> {
  /** A row's position is its partition's number, then its own in so many bits. */
  private static final int ROW_BITS = 36;

  private final Iterator<FeatureRow> arriving;
  private final long[] fingerprints;
  private final long start;

  /** The rows that arrived before their turn. Those with one fingerprint are interchangeable. */
  private final Map<Long, Deque<FeatureRow>> early = new HashMap<>();

  private int next;

  private FirstReading(Iterator<FeatureRow> arriving, long[] fingerprints, long partition) {
    this.arriving = arriving;
    this.fingerprints = fingerprints;
    start = partition << ROW_BITS;
  }

  /** The same rows, of so many values each, with positions that stay theirs. */
  static FeatureStore<FeatureRow> hold(FeatureStore<FeatureRow> frame, int values) {
    FeatureStore<FeatureRow> rows = frame.cached("DataFrame");
    Workers.Shared<List<long[]>> first =
        rows.share(
            rows.perPartition(own -> own.mapToLong(FirstReading::fingerprint).toArray())
                .collect("DataFrame"));
    return rows.mapPartitions(
        (partition, batches) -> {
          Iterator<FeatureRow> arriving = Batches.items(batches).iterator();
          return Batches.of(
              new FirstReading(arriving, first.value().get(partition), partition), values);
        });
  }

  @Override
  public boolean hasNext() {
    if (next == fingerprints.length && (arriving.hasNext() || !early.isEmpty())) {
      throw changed();
    }
    return next < fingerprints.length;
  }

  @Override
  public FeatureRow next() {
    long wanted = fingerprints[next];
    while (!early.containsKey(wanted)) {
      if (!arriving.hasNext()) {
        throw changed();
      }
      FeatureRow row = arriving.next();
      early.computeIfAbsent(fingerprint(row), unused -> new ArrayDeque<>(1)).add(row);
    }
    Deque<FeatureRow> alike = early.get(wanted);
    FeatureRow row = alike.remove();
    if (alike.isEmpty()) {
      early.remove(wanted);
    }
    return row.at(start + next++, true);
  }

  private static long fingerprint(FeatureRow row) {
    long hash = Seeds.derive(0, row.name());
    for (String annotation : row.annotations()) {
      hash = Seeds.derive(hash, annotation);
    }
    for (double value : row.values()) {
      hash = Seeds.derive(hash, Double.doubleToLongBits(value));
    }
    return hash;
  }

  private static InputException changed() {
    return new InputException(
        "The DataFrame of features gave other rows when Spark computed it again, as one does that"
            + " is sampled after a shuffle, is random, or reads files that changed. Its results"
            + " would belong to other features. Write it to files, or checkpoint it, and use those.");
  }
}
