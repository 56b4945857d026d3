package org.sparksda.linear;

import java.io.Serializable;
import java.util.Arrays;
import org.apache.commons.numbers.gamma.Digamma;
import org.apache.commons.numbers.gamma.Trigamma;
import org.apache.commons.numbers.rootfinder.BrentSolver;
import org.sparksda.base.Quantiles;

/**
 * Smyth's (2004) prior for the features' variances: σ² is distributed as d0 s0² / χ²(d0).
 *
 * @param degreesOfFreedom d0; infinite if the variances differ by no more than chance
 * @param variance s0²
 */
public record VariancePrior(double degreesOfFreedom, double variance) implements Serializable {
  /** As in limma, a variance below this share of the median counts as that share. */
  private static final double SMALLEST_SHARE = 1e-5;

  /** Matches the mean and the variance of the log variances. */
  public static VariancePrior fit(double[] variances, double[] df) {
    int p = variances.length;
    if (p == 1) {
      return new VariancePrior(0, variances[0]);
    }
    double[] logs = unbiasedLogs(variances, df);
    double mean = Arrays.stream(logs).sum() / p;
    double spread = Arrays.stream(logs).map(log -> (log - mean) * (log - mean)).sum() / (p - 1);
    VariancePrior prior = ofMoments(mean, spread - chanceSpread(df));
    return Double.isFinite(prior.degreesOfFreedom)
        ? prior
        : new VariancePrior(Double.POSITIVE_INFINITY, Arrays.stream(variances).sum() / p);
  }

  /** The prior under which log σ² has this mean and this variance. */
  public static VariancePrior ofMoments(double mean, double spread) {
    if (spread <= 0) {
      return new VariancePrior(Double.POSITIVE_INFINITY, Math.exp(mean));
    }
    double df = degreesOfFreedomOfSpread(spread);
    return new VariancePrior(df, Math.exp(mean + logBias(df)));
  }

  /** (d0 s0² + d s²) / (d0 + d). */
  public double posterior(double own, double df) {
    return variance + (own - variance) * df / (degreesOfFreedom + df);
  }

  /** The least value that one of these variances counts as, when its logarithm is taken. */
  public static double floor(double[] variances) {
    return SMALLEST_SHARE * Quantiles.median(variances);
  }

  /** The mean of log(χ²(d) / d). */
  public static double logBias(double df) {
    return Digamma.value(df / 2) - Math.log(df / 2);
  }

  /** The variance of log(χ²(d) / d). */
  public static double logSpread(double df) {
    return Trigamma.value(df / 2);
  }

  /** The inverse of {@link #logSpread}. 1/x < trigamma(x) < 1/x + 1/x² brackets the root. */
  public static double degreesOfFreedomOfSpread(double spread) {
    double highest = 2 / spread + 2 / Math.sqrt(spread);
    return 2
        * new BrentSolver(1e-13, 0, 0)
            .findRoot(x -> Trigamma.value(x) - spread, 0.5 / spread, highest);
  }

  /** An estimate of log σ² from each variance. */
  static double[] unbiasedLogs(double[] variances, double[] df) {
    double floor = floor(variances);
    double[] logs = new double[variances.length];
    Arrays.setAll(logs, j -> Math.log(Math.max(variances[j], floor)) - logBias(df[j]));
    return logs;
  }

  /** The variance that those estimates would have if every σ² were the same. */
  static double chanceSpread(double[] df) {
    return Arrays.stream(df).map(VariancePrior::logSpread).sum() / df.length;
  }
}
