package org.sparksda.twin;

import org.sparksda.base.Indices;
import org.sparksda.linalg.Vectors;

/**
 * Weighs a feature's own evidence against its adjusted evidence. Each becomes a Bayes factor, and
 * EM finds the shares of null features and of those that either kind shows best, blind to which
 * half of a pair is the twin.
 */
final class EvidenceMixture {
  /** The variance of a normal score where there is an effect, against 1 where there is none. */
  private static final double WITH_EFFECT = 9;

  private static final double LOG_WITH_EFFECT = Math.log(WITH_EFFECT);
  private static final double FIRST_SHARE = 0.05;
  private static final int STEPS = 30;

  /** The features that play. The other arrays have an entry for each of them. */
  private final int[] features;

  /** The log of what each feature's Bayes factors were divided by, to keep them finite. */
  private final double[] logScales;

  private final EffectPair own;
  private final EffectPair adjusted;
  private final double adjustedShare;

  /** Takes squared normal scores. Outside S, a feature's adjusted evidence is its own. */
  EvidenceMixture(EffectPair ownScores, AdjustedEvidence evidence, boolean[] playing) {
    features = Indices.where(playing.length, j -> playing[j]);
    int count = features.length;
    logScales = new double[count];
    own = new EffectPair(new double[count], new double[count]);
    adjusted = new EffectPair(new double[count], new double[count]);
    int[] places = Indices.places(evidence.support(), playing.length);
    for (int k = 0; k < count; k++) {
      int j = features[k];
      logScales[k] = largestLog(ownScores, j);
      if (places[j] < 0) {
        setFactors(own, k, ownScores, j);
        adjusted.effect()[k] = own.effect()[k];
        adjusted.twin()[k] = own.twin()[k];
      } else {
        logScales[k] = Math.max(logScales[k], largestLog(evidence.scores(), places[j]));
        setFactors(own, k, ownScores, j);
        setFactors(adjusted, k, evidence.scores(), places[j]);
      }
    }
    adjustedShare = shareByEm();
  }

  /** The adjusted kind's share of the features that have an effect. */
  double adjustedShare() {
    return adjustedShare;
  }

  /**
   * W for each of so many features: the larger of z's and e's log Bayes factors in the mixture,
   * positive if it is z's, and 0 if it favours no effect.
   */
  double[] statistics(int featureCount) {
    double[] statistics = new double[featureCount];
    double ownShare = 1 - adjustedShare;
    for (int k = 0; k < features.length; k++) {
      double ofEffect = ownShare * own.effect()[k] + adjustedShare * adjusted.effect()[k];
      double ofTwin = ownShare * own.twin()[k] + adjustedShare * adjusted.twin()[k];
      double score = logScales[k] > 0 ? logScales[k] + Math.log(Math.max(ofEffect, ofTwin)) : 0;
      statistics[features[k]] = score > 0 ? Math.signum(ofEffect - ofTwin) * score : 0;
    }
    return statistics;
  }

  private void setFactors(EffectPair factors, int k, EffectPair scores, int place) {
    factors.effect()[k] = Math.exp(logBayesFactor(scores.effect()[place]) - logScales[k]);
    factors.twin()[k] = Math.exp(logBayesFactor(scores.twin()[place]) - logScales[k]);
  }

  private static double largestLog(EffectPair scores, int place) {
    return Math.max(0, logBayesFactor(Math.max(scores.effect()[place], scores.twin()[place])));
  }

  private static double logBayesFactor(double squaredScore) {
    return (squaredScore * (1 - 1 / WITH_EFFECT) - LOG_WITH_EFFECT) / 2;
  }

  /**
   * A kind's likelihood is the mean of its Bayes factors for z and e. Each has one pseudo-count.
   */
  private double shareByEm() {
    int count = features.length;
    double[] ifNull = new double[count];
    double[] ifOwn = new double[count];
    double[] ifAdjusted = new double[count];
    for (int k = 0; k < count; k++) {
      ifNull[k] = logScales[k] > 0 ? Math.exp(-logScales[k]) : 1;
      ifOwn[k] = (own.effect()[k] + own.twin()[k]) / 2;
      ifAdjusted[k] = (adjusted.effect()[k] + adjusted.twin()[k]) / 2;
    }
    double ofOwn = FIRST_SHARE;
    double ofAdjusted = FIRST_SHARE;
    double[] inverses = new double[count];
    for (int step = 0; step < STEPS; step++) {
      double ofNull = 1 - ofOwn - ofAdjusted;
      for (int k = 0; k < count; k++) {
        inverses[k] = 1 / (ofNull * ifNull[k] + ofOwn * ifOwn[k] + ofAdjusted * ifAdjusted[k]);
      }
      ofOwn = (ofOwn * Vectors.dot(ifOwn, inverses) + 1) / (count + 3);
      ofAdjusted = (ofAdjusted * Vectors.dot(ifAdjusted, inverses) + 1) / (count + 3);
    }
    return ofAdjusted / (ofOwn + ofAdjusted);
  }
}
