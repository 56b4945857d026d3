package org.sparksda.filter;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.sparksda.base.Indices;

/**
 * The overlap-argmax split's W's against their reflection, and its estimated FDP as a function of
 * the threshold t.
 *
 * @param points one for each W that is not zero, from the largest in size to the smallest
 */
public record Mirror(List<Point> points) {
  /**
   * One feature's W, and the counts at t = |W|.
   *
   * @param positives #{W ≥ t} in this split
   * @param negatives #{W ≤ −t} in this split
   * @param estimatedFdp as the threshold estimates it; a pooled one counts every split's negatives
   * @param selected whether this split selected the feature
   */
  public record Point(
      int feature,
      double statistic,
      int positives,
      int negatives,
      double estimatedFdp,
      boolean selected) {}

  public static Mirror of(Vote vote) {
    Ranking best = vote.rankings().get(vote.bestSplit());
    double[] statistics = best.statistics();
    double[] positive = Arrays.stream(statistics).filter(w -> w > 0).sorted().toArray();
    double[] negative = SelectionLevels.mirror(List.of(best));
    double[] counted =
        vote.threshold() == Threshold.POOLED ? SelectionLevels.mirror(vote.rankings()) : negative;
    boolean[] selected = vote.overlapArgmax();
    List<Point> points = new ArrayList<>();
    for (int k : Indices.ascending(Arrays.stream(statistics).map(w -> -Math.abs(w)).toArray())) {
      double t = Math.abs(statistics[k]);
      if (t > 0) {
        int feature = best.features()[k];
        int positives = atLeast(positive, t);
        double fdp = vote.threshold().estimatedFdp(atLeast(counted, t), positives, vote.splits());
        points.add(
            new Point(
                feature, statistics[k], positives, atLeast(negative, t), fdp, selected[feature]));
      }
    }
    return new Mirror(List.copyOf(points));
  }

  private static int atLeast(double[] sorted, double t) {
    return sorted.length - Indices.countBelow(sorted, t);
  }
}
