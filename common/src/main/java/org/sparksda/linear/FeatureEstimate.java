package org.sparksda.linear;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import org.sparksda.design.StudyMatrix;
import org.sparksda.linalg.Vectors;

/**
 * One contrast in one feature, by weighted least squares on the feature's own values.
 *
 * @param effect in the data's units; NaN where the observed samples cannot measure it
 * @param unscaledError the effect's standard error if the residual variance were 1, or NaN
 * @param variance the residual variance; NaN without degrees of freedom
 * @param mean the plain mean of the values
 * @param samples how many values were used
 * @param testable whether there is an effect, and a variance above 0 on two degrees of freedom; or
 *     on one, in a {@link ModeratedTest#isSmall small} study
 */
public record FeatureEstimate(
    double effect,
    double unscaledError,
    double variance,
    int degreesOfFreedom,
    double mean,
    int samples,
    boolean testable)
    implements Serializable {

  /** The design's contrast in each feature. No feature's numbers depend on the others. */
  public static List<FeatureEstimate> of(StudyMatrix batch) {
    double[] contrast = batch.design().contrast();
    FeatureFit fit = new FeatureFit(batch);
    double[] direction = new double[batch.design().samples()];
    double unscaledError = fit.projection().direction(contrast, direction);
    int fewestDf = ModeratedTest.isSmall(batch.design()) ? 1 : 2;
    List<FeatureEstimate> estimates = new ArrayList<>(batch.features());
    for (int j = 0; j < batch.features(); j++) {
      fit.moveTo(j);
      if (fit.isReweighed()) {
        unscaledError = fit.projection().direction(contrast, direction);
      }
      estimates.add(of(fit, direction, unscaledError > 0 ? unscaledError : Double.NaN, fewestDf));
    }
    return estimates;
  }

  /** Whether the variances' prior learns from it. As in limma, it needs no effect for that. */
  public boolean hasVariance() {
    return variance > 0;
  }

  private static FeatureEstimate of(
      FeatureFit fit, double[] direction, double unscaledError, int fewestDf) {
    int df = fit.degreesOfFreedom();
    return new FeatureEstimate(
        unscaledError * Vectors.dot(direction, fit.whitened()),
        unscaledError,
        df > 0 ? fit.sumOfSquares() / df : Double.NaN,
        df,
        fit.mean(),
        fit.observed(),
        fit.sumOfSquares() > 0 && df >= fewestDf && !Double.isNaN(unscaledError));
  }
}
