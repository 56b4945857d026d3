package org.sparksda.base;

import java.util.Arrays;
import java.util.function.IntPredicate;

/**
 * Helpers for arrays of indices, which mostly stand for sets of features or samples, in ascending
 * order.
 */
public final class Indices {
  private Indices() {}

  /** 0 to {@code size - 1}. */
  public static int[] all(int size) {
    int[] indices = new int[size];
    Arrays.setAll(indices, i -> i);
    return indices;
  }

  /** The positions below {@code size} that pass the test. */
  public static int[] where(int size, IntPredicate test) {
    int[] indices = new int[size];
    int count = 0;
    for (int i = 0; i < size; i++) {
      if (test.test(i)) {
        indices[count++] = i;
      }
    }
    return count == size ? indices : Arrays.copyOf(indices, count);
  }

  /** For each position below {@code size}, its place among the indices, or -1. */
  public static int[] places(int[] indices, int size) {
    int[] places = new int[size];
    Arrays.fill(places, -1);
    for (int place = 0; place < indices.length; place++) {
      places[indices[place]] = place;
    }
    return places;
  }

  /** The positions below {@code size} that are not among the indices. */
  public static int[] complement(int[] indices, int size) {
    int[] places = places(indices, size);
    return where(size, i -> places[i] < 0);
  }

  /** The positions of the values from the smallest to the largest; ties keep their order. */
  public static int[] ascending(double[] values) {
    double[] sorted = values.clone();
    Arrays.sort(sorted);
    int[] order = new int[values.length];
    int[] ties = new int[values.length];
    for (int i = 0; i < values.length; i++) {
      int first = countBelow(sorted, values[i]);
      order[first + ties[first]++] = i;
    }
    return order;
  }

  /** How many of the sorted values come before the given one. */
  public static int countBelow(double[] sorted, double value) {
    int low = 0;
    int high = sorted.length;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (Double.compare(sorted[middle], value) < 0) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }
}
