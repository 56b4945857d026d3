package org.sparksda.filter;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import org.sparksda.base.Indices;

/**
 * The sizes of some W's of one sign.
 *
 * @param sizes ascending
 * @param larger how many more there are, all larger than these
 */
record SortedStatistics(double[] sizes, long larger) implements Serializable {
  /** Those of the sorted sizes from one value up to, and without, another. */
  static SortedStatistics between(double[] sorted, double from, double to) {
    int end = Indices.countBelow(sorted, to);
    return new SortedStatistics(
        Arrays.copyOfRange(sorted, Indices.countBelow(sorted, from), end), sorted.length - end);
  }

  /** Tails of one interval, as one. */
  static SortedStatistics joined(List<SortedStatistics> tails) {
    double[] sizes = new double[tails.stream().mapToInt(tail -> tail.sizes.length).sum()];
    long larger = 0;
    int next = 0;
    for (SortedStatistics tail : tails) {
      System.arraycopy(tail.sizes, 0, sizes, next, tail.sizes.length);
      next += tail.sizes.length;
      larger += tail.larger;
    }
    Arrays.sort(sizes);
    return new SortedStatistics(sizes, larger);
  }

  /** #{size ≥ t}, for a t that is below all the larger ones. */
  long atLeast(double t) {
    return larger + sizes.length - Indices.countBelow(sizes, t);
  }
}
