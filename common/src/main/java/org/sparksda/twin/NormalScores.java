package org.sparksda.twin;

/**
 * Squared normal scores u: the square of the normal deviate with a t-statistic's tail probability.
 * They put features and twins with different degrees of freedom on one scale.
 */
final class NormalScores {
  private NormalScores() {}

  /** Wallace's (1959) approximation, ((8ν + 1) / (8ν + 3))² · ν · log(1 + t²/ν). */
  static double squared(double tSquared, double df) {
    double shrinkage = (8 * df + 1) / (8 * df + 3);
    return shrinkage * shrinkage * df * Math.log(1 + tSquared / df);
  }

  /**
   * Each feature's own evidence. Either half of the pair is one more residual to the other, so for
   * normal data the effect's t is limma's. With heavy tails that residual counts for less than 1.
   */
  static EffectPair own(EffectPair pair, ModeratedVariances moderated) {
    return new EffectPair(ofEffects(pair, moderated), ofEffects(pair.swapped(), moderated));
  }

  private static double[] ofEffects(EffectPair pair, ModeratedVariances moderated) {
    double worth = 2 / Math.max(moderated.kurtosis() - 1, 2);
    double[] scores = new double[pair.effect().length];
    for (int j = 0; j < scores.length; j++) {
      double z = pair.effect()[j];
      double e = pair.twin()[j];
      double df = moderated.degreesOfFreedom()[j];
      double variance = (df * moderated.variances()[j] + worth * e * e) / (df + worth);
      scores[j] = squared(z * z / variance, df + worth);
    }
    return scores;
  }
}
