package org.sparksda.twin;

import java.util.Arrays;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.sparksda.base.Indices;
import org.sparksda.base.Quantiles;
import org.sparksda.linalg.Factorization;
import org.sparksda.linalg.Precision;
import org.sparksda.linalg.Vectors;

/**
 * The paper's check, for z and for e: least squares on the screened features S, which adjusts each
 * for what the features outside S say of its noise.
 *
 * @param estimates m = Ω_SS⁻¹ (Ω z)_S, with an entry for each member of S
 * @param scores the squared normal score of m over its standard error, for each member of S
 */
record AdjustedEvidence(int[] support, double[] estimates, EffectPair scores) {
  private static final double QUANTILE = 0.9;

  /** That quantile of the smaller of two independent squared normal deviates. */
  private static final double NULL_QUANTILE =
      Math.pow(
          NormalDistribution.of(0, 1).inverseSurvivalProbability(Math.sqrt(1 - QUANTILE) / 2), 2);

  static AdjustedEvidence on(
      int[] support, TwinPrecision precision, EffectPair pair, boolean[] playing) {
    Precision omega = precision.omega();
    Factorization block = omega.factor(support);
    double[] variances = omega.diagonal();
    double[] ofEstimates = block.inverseDiagonal();
    for (int k = 0; k < support.length; k++) {
      variances[support[k]] = ofEstimates[k];
    }
    double[] ofEffects = statistics(omega, block, support, pair.effect());
    double[] ofTwins = statistics(omega, block, support, pair.twin());
    EffectPair scores =
        new EffectPair(
            scores(ofEffects, variances, precision.degreesOfFreedom()),
            scores(ofTwins, variances, precision.degreesOfFreedom()));
    double discount = 1 / excess(scores, playing);
    return new AdjustedEvidence(
        support,
        Vectors.gather(ofEffects, support),
        new EffectPair(
            Vectors.scaled(Vectors.gather(scores.effect(), support), discount),
            Vectors.scaled(Vectors.gather(scores.twin(), support), discount)));
  }

  /** m on S, and elsewhere (Ω (z − m))_j, whose variance is about Ω_jj. */
  private static double[] statistics(
      Precision omega, Factorization block, int[] support, double[] z) {
    double[] estimates = block.solve(omega.times(z, support));
    double[] left = z.clone();
    for (int k = 0; k < support.length; k++) {
      left[support[k]] -= estimates[k];
    }
    double[] statistics = omega.times(left);
    for (int k = 0; k < support.length; k++) {
      statistics[support[k]] = estimates[k];
    }
    return statistics;
  }

  private static double[] scores(double[] statistics, double[] variances, double[] df) {
    double[] scores = new double[statistics.length];
    for (int j = 0; j < scores.length; j++) {
      scores[j] = NormalScores.squared(statistics[j] * statistics[j] / variances[j], df[j]);
    }
    return scores;
  }

  /**
   * How many times too large the scores are, and at least 1. The smaller of a pair has no effect in
   * it, so this measures an Ω that fits badly, and effects that leak past the screen.
   */
  private static double excess(EffectPair scores, boolean[] playing) {
    int[] features = Indices.where(playing.length, j -> playing[j]);
    double[] smaller = new double[features.length];
    Arrays.setAll(smaller, k -> Math.min(scores.effect()[features[k]], scores.twin()[features[k]]));
    return Math.max(1, Quantiles.of(smaller, QUANTILE) / NULL_QUANTILE);
  }
}
