package org.sparksda.store;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;

/** Items are stored and sent in lists, since Spark's cost for each record exceeds a row's own. */
public final class Batches {
  private static final int MOST_ITEMS = 4096;
  private static final int MOST_VALUES = 1 << 17;

  private Batches() {}

  /** Cuts items of so many values each into batches of about 1 MB. No batch is empty. */
  public static <T> Iterator<List<T>> of(Iterator<T> items, int values) {
    int size = Math.max(1, Math.min(MOST_ITEMS, MOST_VALUES / Math.max(values, 1)));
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

  /** A partition of one item. */
  public static <T> Iterator<List<T>> one(T item) {
    return List.of(List.of(item)).iterator();
  }

  /** Applies the function to each element when that is asked for. */
  public static <A, B> Iterator<B> map(Iterator<A> elements, Function<A, B> function) {
    return new Iterator<>() {
      @Override
      public boolean hasNext() {
        return elements.hasNext();
      }

      @Override
      public B next() {
        return function.apply(elements.next());
      }
    };
  }

  /** The items of some batches, with one batch in memory at a time. */
  public static <T> Stream<T> items(Iterator<List<T>> batches) {
    Iterable<List<T>> once = () -> batches;
    return StreamSupport.stream(once.spliterator(), false).flatMap(List::stream);
  }
}
