package org.sparksda.report;

import java.io.Serializable;
import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.sparksda.base.Indices;

/** How many q-values are at most α, for each α of a grid around the run's own. */
final class LevelCounts implements Serializable {
  private static final int STEPS_IN_ONE = 1_000;
  private static final double SHORTEST_GRID = 0.3;

  private final double[] grid;
  private final int[] counts;

  LevelCounts(double alpha) {
    double end = Math.max(SHORTEST_GRID, 2 * alpha);
    DoubleStream even =
        IntStream.range(1, STEPS_IN_ONE)
            .mapToDouble(k -> (double) k / STEPS_IN_ONE)
            .takeWhile(level -> level <= end);
    grid = DoubleStream.concat(even, DoubleStream.of(alpha)).sorted().distinct().toArray();
    counts = new int[grid.length];
  }

  void add(double qValue) {
    if (qValue <= grid[grid.length - 1]) {
      counts[Indices.countBelow(grid, qValue)]++;
    }
  }

  void addAll(LevelCounts other) {
    Arrays.setAll(counts, k -> counts[k] + other.counts[k]);
  }

  double[] grid() {
    return grid.clone();
  }

  int[] atMost() {
    int[] sums = counts.clone();
    for (int k = 1; k < sums.length; k++) {
      sums[k] += sums[k - 1];
    }
    return sums;
  }
}
