package org.sparksda.base;

import java.util.Arrays;

/** Quantiles as R gives them by default: interpolated between the two nearest order statistics. */
public final class Quantiles {
  private Quantiles() {}

  /** Of values that are ascending. */
  public static double ofSorted(double[] sorted, double probability) {
    double position = probability * (sorted.length - 1);
    int below = (int) position;
    int above = Math.min(below + 1, sorted.length - 1);
    return sorted[below] + (position - below) * (sorted[above] - sorted[below]);
  }

  /** Of values in any order, which it leaves as they are. It takes linear time. */
  public static double of(double[] values, double probability) {
    double[] parted = values.clone();
    int below = (int) (probability * (parted.length - 1));
    select(parted, below);
    if (below + 1 < parted.length) {
      for (int k = below + 2; k < parted.length; k++) {
        parted[below + 1] = Math.min(parted[below + 1], parted[k]);
      }
    }
    return ofSorted(parted, probability);
  }

  public static double median(double[] values) {
    return of(values, 0.5);
  }

  /** Of the values that are not NaN; NaN if there are none. */
  public static double medianOfObserved(double[] values) {
    double[] observed = new double[values.length];
    int count = 0;
    for (double value : values) {
      if (!Double.isNaN(value)) {
        observed[count++] = value;
      }
    }
    return count == 0 ? Double.NaN : median(Arrays.copyOf(observed, count));
  }

  /** Hoare's selection: moves the value of this rank to its place, with no smaller one after it. */
  private static void select(double[] values, int rank) {
    int from = 0;
    int to = values.length - 1;
    while (from < to) {
      double pivot = values[(from + to) >>> 1];
      int left = from;
      int right = to;
      while (left <= right) {
        while (values[left] < pivot) {
          left++;
        }
        while (values[right] > pivot) {
          right--;
        }
        if (left <= right) {
          double moved = values[left];
          values[left++] = values[right];
          values[right--] = moved;
        }
      }
      from = right < rank ? left : from;
      to = rank < left ? right : to;
    }
  }
}
