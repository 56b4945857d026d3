package org.sparksda.distributed;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.apache.spark.api.java.JavaRDD;

/** Rows are stored and sent in lists, since Spark's cost for each record exceeds a row's own. */
final class Batches {
  /** For rows without values. */
  static final int LIGHT = 4096;

  private static final int VALUES = 1 << 17;

  private Batches() {}

  /** How many rows of so many values make a batch of about 1 MB. */
  static int sizeFor(int values) {
    return Math.max(1, Math.min(LIGHT, VALUES / values));
  }

  /** No batch is empty. */
  static <T> JavaRDD<List<T>> of(JavaRDD<T> items, int size) {
    return items.mapPartitions(own -> of(own, size));
  }

  static <T> JavaRDD<T> flatten(JavaRDD<List<T>> batches) {
    return batches.flatMap(batch -> batch.iterator());
  }

  /** The items of a partition's batches, one batch in memory at a time. */
  static <T> Stream<T> stream(Iterator<List<T>> batches) {
    Iterable<List<T>> once = () -> batches;
    return StreamSupport.stream(once.spliterator(), false).flatMap(List::stream);
  }

  private static <T> Iterator<List<T>> of(Iterator<T> items, int size) {
    return new Iterator<>() {
      @Override
      public boolean hasNext() {
        return items.hasNext();
      }

      @Override
      public List<T> next() {
        List<T> batch = new ArrayList<>();
        do {
          batch.add(items.next());
        } while (batch.size() < size && items.hasNext());
        return batch;
      }
    };
  }
}
