package org.sparksda.base;

import java.util.Arrays;

/** Counts that several tasks make, each of its own features, and that are then added up. */
public final class Counts {
  private Counts() {}

  public static long[] sum(long[] some, long[] others) {
    long[] sum = new long[some.length];
    Arrays.setAll(sum, k -> some[k] + others[k]);
    return sum;
  }

  public static int[] sum(int[] some, int[] others) {
    int[] sum = new int[some.length];
    Arrays.setAll(sum, k -> some[k] + others[k]);
    return sum;
  }
}
