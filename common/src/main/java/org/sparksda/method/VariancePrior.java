package org.sparksda.method;

import java.util.Arrays;
import org.apache.commons.numbers.gamma.Digamma;
import org.apache.commons.numbers.gamma.Trigamma;
import org.apache.commons.numbers.rootfinder.BrentSolver;

/**
 * Smyth's (2004) prior for the features' variances: σ² is distributed as d0 s0² / χ²(d0).
 *
 * @param degreesOfFreedom d0; infinite if the variances differ by no more than chance
 * @param variance s0²
 */
record VariancePrior(double degreesOfFreedom, double variance) {
  /** As in limma, a variance below this share of the median counts as that share. */
  private static final double SMALLEST_SHARE = 1e-5;

  /** Matches the mean and the variance of the log variances. */
  static VariancePrior fit(double[] variances, double[] df) {
    int p = variances.length;
    if (p == 1) {
      return new VariancePrior(0, variances[0]);
    }
    double[] sorted = Arrays.stream(variances).sorted().toArray();
    double floor = SMALLEST_SHARE * (sorted[(p - 1) / 2] + sorted[p / 2]) / 2;
    double[] logs = new double[p];
    Arrays.setAll(logs, j -> Math.log(Math.max(variances[j], floor)) - logBias(df[j]));
    double mean = Arrays.stream(logs).sum() / p;
    double spread = Arrays.stream(logs).map(log -> (log - mean) * (log - mean)).sum() / (p - 1);
    double excess = spread - Arrays.stream(df).map(d -> Trigamma.value(d / 2)).sum() / p;
    if (excess <= 0) {
      return new VariancePrior(Double.POSITIVE_INFINITY, Arrays.stream(variances).sum() / p);
    }
    double priorDf = 2 * inverseTrigamma(excess);
    return new VariancePrior(priorDf, Math.exp(mean + logBias(priorDf)));
  }

  /** (d0 s0² + d s²) / (d0 + d). */
  double posterior(double own, double df) {
    return variance + (own - variance) * df / (degreesOfFreedom + df);
  }

  /** The mean of log(χ²(d) / d). */
  private static double logBias(double df) {
    return Digamma.value(df / 2) - Math.log(df / 2);
  }

  /** 1/x < trigamma(x) < 1/x + 1/x² brackets the root. */
  private static double inverseTrigamma(double y) {
    return new BrentSolver(1e-13, 0, 0)
        .findRoot(x -> Trigamma.value(x) - y, 0.5 / y, 2 / y + 2 / Math.sqrt(y));
  }
}
