package org.sparksda.twin;

import org.apache.commons.statistics.distribution.NormalDistribution;
import org.sparksda.base.Indices;
import org.sparksda.base.Quantiles;
import org.sparksda.lasso.ScreenFit;
import org.sparksda.linalg.Precision;

/** The paper's LASSO screen, on z1. Features with some marginal effect carry no penalty. */
final class TwinScreen {
  private static final double PROTECTION_LEVEL = 0.6;
  private static final NormalDistribution NORMAL = NormalDistribution.of(0, 1);

  private TwinScreen() {}

  /**
   * The fit whose support is S.
   *
   * @param playing a feature that is not has no z1. Leaving it free takes it out of Ω.
   */
  static ScreenFit select(
      Precision omega, double[] z1, ModeratedVariances moderated, boolean[] playing) {
    double[] scores = new double[z1.length];
    for (int j = 0; j < scores.length; j++) {
      double tSquared = z1[j] * z1[j] / moderated.variances()[j];
      scores[j] = NormalScores.squared(tSquared, moderated.degreesOfFreedom()[j]);
    }
    double least = leastProtected(scores);
    int[] free = Indices.where(z1.length, j -> scores[j] > least || !playing[j]);
    return ScreenFit.coarselyByAic(omega, z1, free);
  }

  /**
   * The squared score above which features pass Benjamini and Hochberg: the better half at most.
   * Keeping those that pass at the cut-off of their own count ends at the step-up rule's set.
   */
  private static double leastProtected(double[] scores) {
    double[] passing = scores.clone();
    int count = passing.length;
    int before;
    double least;
    do {
      before = count;
      double cut = NORMAL.inverseSurvivalProbability(PROTECTION_LEVEL * count / scores.length / 2);
      least = cut * cut;
      count = 0;
      for (int k = 0; k < before; k++) {
        passing[count] = passing[k];
        count += passing[k] > least ? 1 : 0;
      }
    } while (count > 0 && count < before);
    return count > scores.length / 2 ? Quantiles.median(scores) : least;
  }
}
