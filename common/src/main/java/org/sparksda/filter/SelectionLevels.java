package org.sparksda.filter;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.sparksda.base.Indices;
import org.sparksda.linalg.Vectors;

/**
 * The smallest α at which one split selects each feature that has a positive W. The split selects
 * {W ≥ L}, where L is the smallest of its positive W's whose estimated FDP is at most α.
 *
 * @param features from the smallest positive W to the largest
 */
record SelectionLevels(int[] features, double[] levels) implements Serializable {
  static List<SelectionLevels> of(List<Ranking> rankings, Threshold threshold) {
    boolean pooled = threshold == Threshold.POOLED;
    double[] everyMirror = mirror(pooled ? rankings : List.of());
    List<SelectionLevels> all = new ArrayList<>();
    for (Ranking ranking : rankings) {
      double[] mirror = pooled ? everyMirror : mirror(List.of(ranking));
      all.add(of(ranking, mirror, threshold, rankings.size()));
    }
    return all;
  }

  /** From the levels of the ranking's positive W's, ascending in W. */
  static SelectionLevels of(Ranking ranking, double[] levels) {
    int[] places = positivesAscending(ranking);
    return new SelectionLevels(
        Arrays.stream(places).map(k -> ranking.features()[k]).toArray(), levels);
  }

  private static SelectionLevels of(
      Ranking ranking, double[] mirror, Threshold threshold, int splits) {
    int[] places = positivesAscending(ranking);
    SortedStatistics positive =
        new SortedStatistics(Vectors.gather(ranking.statistics(), places), 0);
    return new SelectionLevels(
        Arrays.stream(places).map(k -> ranking.features()[k]).toArray(),
        running(positive, new SortedStatistics(mirror, 0), threshold, splits));
  }

  /** For each positive W, the smallest estimated FDP at it or at a smaller one of them. */
  static double[] running(
      SortedStatistics positive, SortedStatistics mirror, Threshold threshold, int splits) {
    double[] levels = new double[positive.sizes().length];
    double level = Double.POSITIVE_INFINITY;
    for (int rank = 0; rank < levels.length; rank++) {
      // Among tied W's the first has the right count, and its estimate is the smallest.
      long positives = positive.larger() + levels.length - rank;
      long negatives = mirror.atLeast(positive.sizes()[rank]);
      level = Math.min(level, threshold.estimatedFdp(negatives, positives, splits));
      levels[rank] = level;
    }
    return levels;
  }

  private static int[] positivesAscending(Ranking ranking) {
    double[] statistics = ranking.statistics();
    int[] positive = Indices.where(statistics.length, k -> statistics[k] > 0);
    int[] order = Indices.ascending(Vectors.gather(statistics, positive));
    return Arrays.stream(order).map(rank -> positive[rank]).toArray();
  }

  /** The sizes of the negative W's, ascending. */
  static double[] mirror(List<Ranking> rankings) {
    double[] sizes = new double[rankings.stream().mapToInt(r -> r.statistics().length).sum()];
    int count = 0;
    for (Ranking ranking : rankings) {
      for (double statistic : ranking.statistics()) {
        if (statistic < 0) {
          sizes[count++] = -statistic;
        }
      }
    }
    Arrays.sort(sizes, 0, count);
    return Arrays.copyOf(sizes, count);
  }

  /** The features that the split selects at α. */
  int[] selected(double alpha) {
    int first = levels.length;
    while (first > 0 && levels[first - 1] <= alpha) {
      first--;
    }
    return Arrays.copyOfRange(features, first, features.length);
  }
}
