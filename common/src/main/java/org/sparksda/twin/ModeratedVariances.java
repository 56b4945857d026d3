package org.sparksda.twin;

import java.util.Arrays;
import org.sparksda.linear.VariancePrior;

/**
 * Smyth's posterior variances, for errors that need not be normal. Heavy tails make a feature's own
 * variance noisier, and so worth fewer degrees of freedom.
 *
 * @param degreesOfFreedom ν: the prior's, plus what the feature's own are worth
 * @param kurtosis κ, the mean kurtosis of the residuals behind them
 */
record ModeratedVariances(double[] variances, double[] degreesOfFreedom, double kurtosis) {
  /** So many degrees of freedom are as good as a known variance. */
  static final double KNOWN = 1e4;

  /** Log variances that spread less than this beyond chance come from one σ². */
  private static final double LEAST_SPREAD = 2 / KNOWN;

  /** What a variance on so many degrees of freedom is like, on the log scale. */
  private record Sampling(double spread, double worth, double bias) {
    static Sampling of(int df, double kurtosis) {
      double normal = VariancePrior.logSpread(df);
      double spread = Math.max(normal, (kurtosis - 1) / df);
      double worth = spread > normal ? VariancePrior.degreesOfFreedomOfSpread(spread) : df;
      return new Sampling(spread, worth, VariancePrior.logBias(worth));
    }
  }

  static ModeratedVariances of(Rest rest) {
    return of(rest.sumsOfSquares(), rest.degreesOfFreedom(), rest.kurtosis(), rest.fit().trend());
  }

  /** A feature with no degrees of freedom left counts as having one. */
  static ModeratedVariances of(
      double[] sumsOfSquares, int[] df, double kurtosis, VarianceTrend trend) {
    int p = df.length;
    Sampling[] byDf = new Sampling[Math.max(1, Arrays.stream(df).max().orElseThrow()) + 1];
    Sampling[] sampling = new Sampling[p];
    double[] own = new double[p];
    for (int j = 0; j < p; j++) {
      int counted = Math.max(df[j], 1);
      if (byDf[counted] == null) {
        byDf[counted] = Sampling.of(counted, kurtosis);
      }
      sampling[j] = byDf[counted];
      own[j] = sumsOfSquares[j] / counted;
    }

    double floor = VariancePrior.floor(own);
    double[] logs = new double[p];
    Arrays.setAll(logs, j -> Math.log(Math.max(own[j], floor)) - sampling[j].bias);
    double[] centres = trend.fit(logs);
    double priorDf = priorDegreesOfFreedom(logs, centres, sampling);
    double priorBias = VariancePrior.logBias(priorDf);

    ModeratedVariances posterior = new ModeratedVariances(new double[p], new double[p], kurtosis);
    for (int j = 0; j < p; j++) {
      double worth = sampling[j].worth;
      double prior = Math.exp(centres[j] + priorBias);
      posterior.degreesOfFreedom[j] = priorDf + worth;
      posterior.variances[j] = (priorDf * prior + worth * own[j]) / (priorDf + worth);
    }
    return posterior;
  }

  private static double priorDegreesOfFreedom(
      double[] logs, double[] centres, Sampling[] sampling) {
    double excess = 0;
    for (int j = 0; j < logs.length; j++) {
      double deviation = logs[j] - centres[j];
      excess += deviation * deviation - sampling[j].spread;
    }
    excess /= logs.length;
    return excess > LEAST_SPREAD ? VariancePrior.degreesOfFreedomOfSpread(excess) : KNOWN;
  }
}
