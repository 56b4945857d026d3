package org.sparksda.simulation;

import org.apache.commons.statistics.distribution.BetaDistribution;

/**
 * Whether a method's false discovery rate is within α, judged from a 95% interval for it.
 *
 * @param low the interval's lower end
 */
public record FdrVerdict(Kind kind, double low, double high) {
  private static final double TAIL = 0.025;

  /** Where the interval lies. */
  public enum Kind {
    /** All of it is at or below α. */
    HOLDS,

    /** It has α inside. */
    UNCLEAR,

    /** All of it is above α. */
    EXCEEDS
  }

  /**
   * Clopper and Pearson's interval, at the number of coin tosses that has the same standard error.
   * It is exact where every FDP is 0 or 1, as without signals, and has a width when all are 0.
   *
   * @param replications how many the performance was measured on
   */
  public static FdrVerdict of(Performance performance, int replications, double alpha) {
    if (replications == 0) {
      return new FdrVerdict(Kind.UNCLEAR, 0, 1);
    }
    double fdr = performance.fdr();
    double variance = performance.fdrError() * performance.fdrError();
    // The sample variance of r tosses makes the ratio r − 1.
    double tosses = variance > 1e-20 ? 1 + fdr * (1 - fdr) / variance : replications;
    double heads = fdr * tosses;
    double tails = tosses - heads;
    double low =
        fdr == 0 ? 0 : BetaDistribution.of(heads, tails + 1).inverseCumulativeProbability(TAIL);
    double high =
        fdr == 1 ? 1 : BetaDistribution.of(heads + 1, tails).inverseSurvivalProbability(TAIL);
    if (high <= alpha) {
      return new FdrVerdict(Kind.HOLDS, low, high);
    }
    return new FdrVerdict(low > alpha ? Kind.EXCEEDS : Kind.UNCLEAR, low, high);
  }
}
