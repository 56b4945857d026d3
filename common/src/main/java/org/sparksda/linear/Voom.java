package org.sparksda.linear;

import java.io.Serializable;
import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.sparksda.design.StudyMatrix;
import org.sparksda.linalg.Matrix;

/**
 * Weights for log counts per million, by Law and others (2014). Small counts vary more on the log
 * scale. A trend gives the standard deviation at each count, and a value's weight is the inverse
 * variance at the count that the model fits to it.
 */
public final class Voom implements Serializable {
  private static final double SPAN = 0.5;
  private static final int FEWEST_FEATURES = 2;

  /** The trend stays above this share of its highest point, so that every weight is finite. */
  private static final double LOWEST_SHARE = 1e-2;

  private final Curve trend;

  /** What turns each sample's log count per million into a log count. */
  private final double[] offsets;

  /** Each feature's mean log₂ count, and the square root of its standard deviation. */
  public record Scatter(double[] logCounts, double[] rootDeviations) {}

  private Voom(Curve trend, double[] offsets) {
    this.trend = trend;
    this.offsets = offsets;
  }

  /**
   * Fits the trend. Too few features to show one give equal weights.
   *
   * @param logCpm log₂ counts per million of some features, without weights
   */
  public static Voom fit(StudyMatrix logCpm, double[] librarySizes) {
    double[] offsets =
        Arrays.stream(librarySizes).map(size -> Math.log(size / 1e6) / Math.log(2)).toArray();
    Scatter scatter = scatter(logCpm, offsets);
    return new Voom(trend(scatter.logCounts, scatter.rootDeviations), offsets);
  }

  /** Some features, as the trend sees them. */
  public Scatter scatter(StudyMatrix logCpm) {
    return scatter(logCpm, offsets);
  }

  private static Scatter scatter(StudyMatrix logCpm, double[] offsets) {
    double meanOffset = Arrays.stream(offsets).average().orElseThrow();
    DoubleStream.Builder logCounts = DoubleStream.builder();
    DoubleStream.Builder rootDeviations = DoubleStream.builder();
    FeatureFit fit = unweightedFit(logCpm);
    for (int j = 0; j < logCpm.features(); j++) {
      fit.moveTo(j);
      if (fit.degreesOfFreedom() > 0) {
        logCounts.add(fit.mean() + meanOffset);
        rootDeviations.add(Math.sqrt(Math.sqrt(fit.sumOfSquares() / fit.degreesOfFreedom())));
      }
    }
    return new Scatter(logCounts.build().toArray(), rootDeviations.build().toArray());
  }

  /** The square root of the standard deviation, against the log₂ count. */
  public Curve trend() {
    return trend;
  }

  /** A weight for each value, and 0 for a missing one. No feature's depend on the others. */
  public Matrix weights(StudyMatrix logCpm) {
    Matrix weights = new Matrix(offsets.length, logCpm.features());
    FeatureFit fit = unweightedFit(logCpm);
    for (int j = 0; j < logCpm.features(); j++) {
      fit.moveTo(j);
      for (int i = 0; i < offsets.length; i++) {
        double root = trend.at(fit.whitened()[i] - fit.residuals()[i] + offsets[i]);
        weights.set(i, j, fit.roots()[i] / (root * root * root * root));
      }
    }
    return weights;
  }

  private static FeatureFit unweightedFit(StudyMatrix logCpm) {
    return new FeatureFit(new StudyMatrix(logCpm.values(), logCpm.design()));
  }

  private static Curve trend(double[] logCounts, double[] rootDeviations) {
    Curve level = new Curve(new double[] {0}, new double[] {1});
    if (logCounts.length < FEWEST_FEATURES) {
      return level;
    }
    Curve curve = Lowess.fit(logCounts, rootDeviations, SPAN);
    double lowest = LOWEST_SHARE * Arrays.stream(curve.y()).max().orElseThrow();
    double[] heights = Arrays.stream(curve.y()).map(y -> Math.max(y, lowest)).toArray();
    return lowest > 0 ? new Curve(curve.x(), heights) : level;
  }
}
