package org.sparksda.filter;

import java.io.Serializable;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.sparksda.design.SampleSubset;
import org.sparksda.design.Split;
import org.sparksda.design.StudyMatrix;
import org.sparksda.lasso.ScreenFit;
import org.sparksda.linalg.Precision;
import org.sparksda.precision.PrecisionEstimate;
import org.sparksda.precision.PrecisionEstimator;

/**
 * SDA on one split. Nothing from the checking part reaches Ω, the screen or the variances, unless
 * there is a full-sample Ω, and even that never reaches the screen.
 *
 * @param screenExcess how many more features than AIC chose the screen keeps; fewer, if negative
 * @param fullSample the Ω of the least squares, if that is not the first part's
 */
public record SplitKernel(
    PrecisionEstimator estimator,
    ScreenRule screening,
    int screenExcess,
    ScreenStatistic statistic,
    @Nullable FullSamplePrecision fullSample)
    implements Serializable {

  /** The AIC fit, and its coefficients as the first part's statistic. */
  public SplitKernel(PrecisionEstimator estimator, ScreenRule screening) {
    this(estimator, screening, 0, ScreenStatistic.LASSO, null);
  }

  /** This kernel, with an Ω fitted once on all the samples for its least squares. */
  public SplitKernel withFullSample(StudyMatrix data) {
    if (data.all().varyingFeatures().length == 0) {
      return this;
    }
    FullSamplePrecision fitted = FullSamplePrecision.of(data, estimator);
    return new SplitKernel(estimator, screening, screenExcess, statistic, fitted);
  }

  /** Screens on the first part, checks on the second, and multiplies. */
  public Ranking rank(Split whole) {
    Split split = playing(whole);
    if (split.screening().features().length == 0) {
      return Ranking.of(new double[0]);
    }
    PrecisionEstimate estimate = estimator.fit(split.screening());
    Precision omega = estimate.precision();
    ScreenFit screen = screening.select(omega, split.screening(), screenExcess);
    PrecisionEstimate checking = forLeastSquares(split, estimate);
    Refit refit = Refit.on(screen.support(), checking.precision(), split.checking().effect());
    double[] first = statistic.on(split.screening(), estimator, omega, screen, refit.variances());
    return combine(split.checking(), screen, first, refit, warnings(estimate, checking, screen));
  }

  /** How far the split's statistics are from flipping their signs independently. */
  public FlipSign flipSign(Split whole) {
    Split split = playing(whole);
    if (split.screening().features().length == 0) {
      return FlipSign.NONE;
    }
    PrecisionEstimate estimate = estimator.fit(split.screening());
    ScreenFit screen = screening.select(estimate.precision(), split.screening(), screenExcess);
    Precision omega = forLeastSquares(split, estimate).precision();
    return FlipSign.of(omega, screen.support(), split.screening().features());
  }

  /** A feature with no variance in the first part sits the split out. */
  private Split playing(Split whole) {
    int[] features = whole.screening().features();
    return whole.restrictedTo(
        Arrays.stream(whole.screening().varyingFeatures())
            .filter(place -> fullSample == null || fullSample.covers(features[place]))
            .toArray());
  }

  private PrecisionEstimate forLeastSquares(Split split, PrecisionEstimate ofFirstPart) {
    return fullSample == null ? ofFirstPart : fullSample.on(split.checking());
  }

  /** W_j = T1_j · T2_j, where T2_j = √n2 · m2_j / σ_j. */
  private static Ranking combine(
      SampleSubset checking, ScreenFit screen, double[] first, Refit refit, List<String> warnings) {
    int[] support = screen.support();
    int[] features = new int[support.length];
    double[] statistics = new double[support.length];
    for (int k = 0; k < support.length; k++) {
      features[k] = checking.features()[support[k]];
      if (checking.observes(support[k])) {
        double second = refit.coefficients()[k] * Math.sqrt(checking.size() / refit.variances()[k]);
        statistics[k] = first[k] * second;
      }
    }
    return new Ranking(features, statistics, warnings);
  }

  private static List<String> warnings(
      PrecisionEstimate screening, PrecisionEstimate checking, ScreenFit screen) {
    Set<String> warnings = new LinkedHashSet<>(screening.warnings());
    warnings.addAll(checking.warnings());
    warnings.addAll(screen.warnings());
    return List.copyOf(warnings);
  }
}
