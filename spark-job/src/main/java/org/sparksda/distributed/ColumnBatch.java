package org.sparksda.distributed;

import java.io.Serializable;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.RecordComponent;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.DoubleBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/**
 * A batch of items on its way to a disk or another task, with an array for each of their fields.
 * Java's serialization pays for every object, and a row is half a dozen small ones. A field that is
 * no number, text, array of doubles, list of texts or record of such is left to Java.
 */
record ColumnBatch<T>(Column column) implements Serializable {
  /** Fewer items are not worth taking apart. */
  private static final int FEWEST_ITEMS = 16;

  /** One field of all the items. */
  private interface Column extends Serializable {
    List<?> values();
  }

  static <T> ColumnBatch<T> of(List<T> items) {
    return new ColumnBatch<>(
        items.size() < FEWEST_ITEMS ? new Whole(new ArrayList<>(items)) : columnOf(items));
  }

  @SuppressWarnings("unchecked") // they were made from T's
  List<T> items() {
    return (List<T>) column.values();
  }

  private static Column columnOf(List<?> values) {
    Object first = values.isEmpty() ? null : values.get(0);
    if (all(values, value -> value == first)) {
      return new Constant(first, values.size());
    }
    if (first == null || !all(values, value -> value != null && isAlike(value, first))) {
      return new Whole(new ArrayList<>(values));
    }
    if (first instanceof Double) {
      return new Doubles(values.stream().mapToDouble(Double.class::cast).toArray());
    }
    if (first instanceof Long) {
      return new Longs(values.stream().mapToLong(Long.class::cast).toArray());
    }
    if (first instanceof Integer) {
      return new Integers(values.stream().mapToInt(Integer.class::cast).toArray());
    }
    if (first instanceof String) {
      return Texts.of(values.stream().map(String.class::cast).toList());
    }
    if (first instanceof double[]) {
      return DoubleArrays.of(values.stream().map(double[].class::cast).toList());
    }
    if (all(
        values, value -> value instanceof List<?> list && all(list, String.class::isInstance))) {
      return TextLists.of(values.stream().<List<?>>map(value -> (List<?>) value).toList());
    }
    return first instanceof Record
        ? Records.of(first.getClass(), values)
        : new Whole(new ArrayList<>(values));
  }

  private static boolean isAlike(Object value, Object other) {
    return value.getClass() == other.getClass() || (value instanceof List && other instanceof List);
  }

  private static boolean all(List<?> values, Predicate<@Nullable Object> test) {
    for (Object value : values) {
      if (!test.test(value)) {
        return false;
      }
    }
    return true;
  }

  private static List<?> listOf(int size, IntFunction<?> value) {
    Object[] values = new Object[size];
    Arrays.setAll(values, value);
    return Arrays.asList(values);
  }

  /** Where each of some runs starts if they are joined, and then where the last ends. */
  private static <V> int[] startsOf(List<V> runs, ToIntFunction<V> length) {
    int[] starts = new int[runs.size() + 1];
    for (int k = 0; k < runs.size(); k++) {
      starts[k + 1] = starts[k] + length.applyAsInt(runs.get(k));
    }
    return starts;
  }

  private record Whole(List<?> values) implements Column {}

  private record Constant(@Nullable Object value, int size) implements Column {
    @Override
    public List<?> values() {
      return Collections.nCopies(size, value);
    }
  }

  private record Doubles(double[] numbers) implements Column {
    @Override
    public List<?> values() {
      return listOf(numbers.length, k -> numbers[k]);
    }
  }

  private record Longs(long[] numbers) implements Column {
    @Override
    public List<?> values() {
      return listOf(numbers.length, k -> numbers[k]);
    }
  }

  private record Integers(int[] numbers) implements Column {
    @Override
    public List<?> values() {
      return listOf(numbers.length, k -> numbers[k]);
    }
  }

  private record Texts(String joined, int[] starts) implements Column {
    static Texts of(List<String> texts) {
      return new Texts(String.join("", texts), startsOf(texts, String::length));
    }

    @Override
    public List<?> values() {
      return listOf(starts.length - 1, k -> joined.substring(starts[k], starts[k + 1]));
    }
  }

  private record TextLists(Column joined, int[] starts) implements Column {
    static TextLists of(List<List<?>> lists) {
      List<Object> texts = new ArrayList<>();
      lists.forEach(texts::addAll);
      return new TextLists(columnOf(texts), startsOf(lists, List::size));
    }

    @Override
    public List<?> values() {
      List<?> texts = joined.values();
      return listOf(starts.length - 1, k -> List.copyOf(texts.subList(starts[k], starts[k + 1])));
    }
  }

  /** As bytes, which a stream copies in bulk, where it would convert doubles one by one. */
  private record DoubleArrays(byte[] joined, int[] starts) implements Column {
    static DoubleArrays of(List<double[]> arrays) {
      int[] starts = startsOf(arrays, array -> array.length);
      byte[] joined = new byte[Math.multiplyExact(Double.BYTES, starts[arrays.size()])];
      arrays.forEach(asDoubles(joined)::put);
      return new DoubleArrays(joined, starts);
    }

    @Override
    public List<?> values() {
      DoubleBuffer numbers = asDoubles(joined);
      List<double[]> arrays = new ArrayList<>();
      for (int k = 0; k + 1 < starts.length; k++) {
        arrays.add(new double[starts[k + 1] - starts[k]]);
        numbers.get(arrays.get(k));
      }
      return arrays;
    }

    private static DoubleBuffer asDoubles(byte[] bytes) {
      return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).asDoubleBuffer();
    }
  }

  /** Like Java's serialization, it makes them anew by their canonical constructor. */
  private record Records(Class<?> type, List<Column> fields, int size) implements Column {
    static Records of(Class<?> type, List<?> records) {
      List<Column> fields = new ArrayList<>();
      for (RecordComponent component : type.getRecordComponents()) {
        fields.add(columnOf(read(type, component.getName(), records)));
      }
      return new Records(type, fields, records.size());
    }

    @Override
    public List<?> values() {
      List<List<?>> columns = fields.stream().<List<?>>map(Column::values).toList();
      Class<?>[] types =
          Arrays.stream(type.getRecordComponents())
              .map(RecordComponent::getType)
              .toArray(Class<?>[]::new);
      try {
        Constructor<?> constructor = type.getDeclaredConstructor(types);
        constructor.setAccessible(true);
        List<Object> records = new ArrayList<>(size);
        Object[] arguments = new Object[types.length];
        while (records.size() < size) {
          Arrays.setAll(arguments, field -> columns.get(field).get(records.size()));
          records.add(constructor.newInstance(arguments));
        }
        return records;
      } catch (ReflectiveOperationException e) {
        throw new IllegalStateException("Could not rebuild a " + type.getName(), e);
      }
    }

    private static List<?> read(Class<?> type, String name, List<?> records) {
      try {
        Field field = type.getDeclaredField(name);
        field.setAccessible(true);
        List<Object> values = new ArrayList<>(records.size());
        for (Object own : records) {
          values.add(field.get(own));
        }
        return values;
      } catch (ReflectiveOperationException e) {
        throw new IllegalStateException("Could not read a " + type.getName(), e);
      }
    }
  }
}
