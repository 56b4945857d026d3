package org.sparksda.linear;

import java.util.Arrays;
import org.sparksda.design.StudyMatrix;
import org.sparksda.design.WeightedProjection;
import org.sparksda.linalg.Matrix;
import org.sparksda.linalg.Vectors;

/**
 * The weighted least-squares fit of one feature after another. A missing value has weight 0.
 * Consecutive features with the same weights share one projection.
 *
 * <p>The arrays are reused for the next feature, and nothing depends on which came before.
 */
public final class FeatureFit {
  /** Residuals below this share of the values themselves are rounding noise. */
  private static final double NOISE = 1e-12;

  private final StudyMatrix data;
  private final WeightedProjection projection;
  private final double[] roots;
  private final double[] whitened;
  private final double[] residuals;
  private boolean reweighed;
  private int observed;
  private double mean;
  private double sumOfSquares;

  public FeatureFit(StudyMatrix data) {
    this.data = data;
    int n = data.design().samples();
    projection = data.design().model().projection();
    roots = Vectors.ones(n);
    whitened = new double[n];
    residuals = new double[n];
  }

  /** Fits the feature in this column of the data. */
  public void moveTo(int feature) {
    whiten(feature);
    if (reweighed) {
      projection.weigh(roots);
    }
    System.arraycopy(whitened, 0, residuals, 0, whitened.length);
    projection.subtractFit(residuals);
    sumOfSquares = Vectors.dot(residuals, residuals);
    if (sumOfSquares <= NOISE * NOISE * Vectors.dot(whitened, whitened)) {
      sumOfSquares = 0;
      Arrays.fill(residuals, 0);
    }
  }

  public WeightedProjection projection() {
    return projection;
  }

  /** Whether the weights differ from those of the feature before, or at first from 1. */
  public boolean isReweighed() {
    return reweighed;
  }

  /** The square root of each sample's weight. */
  public double[] roots() {
    return roots;
  }

  /** The values, multiplied by the roots. */
  public double[] whitened() {
    return whitened;
  }

  /** The whitened residuals. */
  public double[] residuals() {
    return residuals;
  }

  /** That of the residuals; exactly 0 if they are rounding noise. */
  public double sumOfSquares() {
    return sumOfSquares;
  }

  public int degreesOfFreedom() {
    return projection.degreesOfFreedom();
  }

  /** The number of values that have weight. */
  public int observed() {
    return observed;
  }

  /** Their plain mean; NaN if there are none. */
  public double mean() {
    return mean;
  }

  private void whiten(int feature) {
    Matrix weights = data.weights();
    reweighed = false;
    observed = 0;
    double sum = 0;
    for (int i = 0; i < roots.length; i++) {
      double value = data.values().get(i, feature);
      double weight = weights == null ? 1 : weights.get(i, feature);
      boolean counts = weight > 0 && !Double.isNaN(value);
      double root = !counts ? 0 : weight == 1 ? 1 : Math.sqrt(weight);
      reweighed |= root != roots[i];
      roots[i] = root;
      whitened[i] = counts ? root * value : 0;
      sum += counts ? value : 0;
      observed += counts ? 1 : 0;
    }
    mean = sum / observed;
  }
}
