package org.sparksda.checks;

import java.util.Arrays;
import org.sparksda.linalg.Vectors;

/**
 * Compares each sample with the others, and allows for a whole group that differs from the rest.
 */
final class Peers {
  private Peers() {}

  /**
   * For each sample, the median of a statistic over all samples or over its group, whichever is
   * larger. The larger half of an even number is left aside, as it may be what is sought.
   */
  static double[] typical(double[] statistic, CheckedModel model) {
    double overall = lowerMedian(statistic);
    double[] typical = new double[statistic.length];
    for (int group = 0; group < model.groupCount(); group++) {
      int[] members = model.members(group);
      double own = members.length < 2 ? overall : lowerMedian(Vectors.gather(statistic, members));
      Arrays.stream(members).forEach(i -> typical[i] = Math.max(overall, own));
    }
    return typical;
  }

  private static double lowerMedian(double[] values) {
    double[] sorted = values.clone();
    Arrays.sort(sorted);
    return sorted[(sorted.length - 1) / 2];
  }
}
