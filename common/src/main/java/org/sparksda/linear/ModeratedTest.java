package org.sparksda.linear;

import java.io.Serializable;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.commons.statistics.distribution.TDistribution;
import org.jspecify.annotations.Nullable;
import org.sparksda.design.Design;
import org.sparksda.design.TTests;

/**
 * limma's test: Smyth's (2004) t-statistic, whose variance is pulled toward a prior that all the
 * features give. The prior's variance may follow a spline in a feature's mean (Law and others,
 * 2014). It is fitted once, and then applied to each feature wherever that is.
 */
public final class ModeratedTest implements Serializable {
  /** The residual degrees of freedom from which a study is not {@link #isSmall small}. */
  public static final int FEWEST_FOR_TWINS = 8;

  private static final int MOST_FOR_PRIOR = 100_000;
  private static final int FEWEST_FOR_TREND = 200;
  private static final int KNOTS = 4;
  private static final double OUTSIDE_INTERVAL = 0.05;

  /** With a trend, this is the prior of σ² / exp(trend). */
  private final VariancePrior prior;

  private final @Nullable NaturalSpline trend;

  /** The prior cannot know more than all the features together. */
  private final double mostDegreesOfFreedom;

  /** The interval's half-width in standard errors, by degrees of freedom. It is slow to find. */
  private final ConcurrentHashMap<Double, Double> halfWidths = new ConcurrentHashMap<>();

  /**
   * One feature's test. All is NaN for a feature that cannot be tested.
   *
   * @param standardError the moderated one
   * @param low the lower end of the effect's 95% interval
   * @param pValue two-sided
   */
  public record Result(double standardError, double low, double high, double pValue)
      implements Serializable {
    public static final Result NONE = new Result(Double.NaN, Double.NaN, Double.NaN, Double.NaN);
  }

  private ModeratedTest(VariancePrior prior, @Nullable NaturalSpline trend, double[] df) {
    this.prior = prior;
    this.trend = trend;
    mostDegreesOfFreedom = Arrays.stream(df).sum();
  }

  /**
   * Of so many features with a variance, the prior is fitted on the first and then every so-manyth.
   */
  public static int stride(long features) {
    return Math.toIntExact(Math.max(1, (features + MOST_FOR_PRIOR - 1) / MOST_FOR_PRIOR));
  }

  /**
   * Whether the design has too few residual degrees of freedom for any test but this one. There are
   * then too few distinct null twins, and one that follows a batch would decide the list.
   */
  public static boolean isSmall(Design design) {
    return design.model().residualDegreesOfFreedom() < FEWEST_FOR_TWINS;
  }

  /** Whether so many features' variances are given a trend in their means. */
  public static boolean hasTrend(int features, Design design) {
    return features >= FEWEST_FOR_TREND && !design.testsMean();
  }

  /**
   * Fits the prior.
   *
   * @param withVariance the estimates that {@link FeatureEstimate#hasVariance have a variance},
   *     testable or not, thinned by {@link #stride}
   * @param weighted whether the values have voom's weights, which already hold the trend
   */
  public static ModeratedTest fit(
      List<FeatureEstimate> withVariance, Design design, boolean weighted) {
    double[] variances = withVariance.stream().mapToDouble(FeatureEstimate::variance).toArray();
    double[] df = withVariance.stream().mapToDouble(FeatureEstimate::degreesOfFreedom).toArray();
    if (withVariance.isEmpty()) {
      return new ModeratedTest(new VariancePrior(0, 0), null, df);
    }
    if (weighted || !hasTrend(withVariance.size(), design)) {
      return new ModeratedTest(VariancePrior.fit(variances, df), null, df);
    }
    double[] means = withVariance.stream().mapToDouble(FeatureEstimate::mean).toArray();
    double[] logs = VariancePrior.unbiasedLogs(variances, df);
    NaturalSpline trend = new NaturalSpline(means, logs, KNOTS);
    double squares = 0;
    for (int j = 0; j < logs.length; j++) {
      double residual = logs[j] - trend.at(means[j]);
      squares += residual * residual;
    }
    double spread = squares / (logs.length - trend.parameters()) - VariancePrior.chanceSpread(df);
    return new ModeratedTest(VariancePrior.ofMoments(0, spread), trend, df);
  }

  /** As a run records them: what the prior is worth, and whether it follows the features' means. */
  public Map<String, Object> settings() {
    double df = prior.degreesOfFreedom();
    Map<String, Object> settings = new LinkedHashMap<>();
    settings.put("prior_df", Double.isFinite(df) ? df : "infinite");
    settings.put("trend", trend != null);
    return settings;
  }

  public Result apply(FeatureEstimate estimate) {
    if (!estimate.testable()) {
      return Result.NONE;
    }
    int own = estimate.degreesOfFreedom();
    double unit = trend == null ? 1 : Math.exp(trend.at(estimate.mean()));
    double variance = unit * prior.posterior(estimate.variance() / unit, own);
    double error = estimate.unscaledError() * Math.sqrt(variance);
    double df = Math.max(own, Math.min(own + prior.degreesOfFreedom(), mostDegreesOfFreedom));
    double halfWidth = error * halfWidths.computeIfAbsent(df, ModeratedTest::halfWidth);
    double effect = estimate.effect();
    return new Result(
        error, effect - halfWidth, effect + halfWidth, TTests.pValue(effect / error, df));
  }

  private static double halfWidth(double df) {
    return TDistribution.of(df).inverseSurvivalProbability(OUTSIDE_INTERVAL / 2);
  }
}
