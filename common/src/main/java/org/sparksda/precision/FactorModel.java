package org.sparksda.precision;

import java.util.Arrays;
import org.sparksda.linalg.Matrix;
import org.sparksda.linalg.Vectors;

/**
 * Residual rows as latent factors plus a remainder.
 *
 * @param loadings a row for each factor and a column for each feature
 * @param unitRemainder what the factors leave, each column divided by its scale
 * @param scales the remainder's column lengths, with a floor for a feature that is itself a factor
 */
public record FactorModel(Matrix loadings, Matrix unitRemainder, double[] scales) {
  /** The scores are orthonormal columns with a row for each sample. */
  public static FactorModel of(Matrix residuals, Matrix scores) {
    Matrix loadings = scores.transposeTimes(residuals);
    Matrix remainder = residuals.copy();
    Vectors.add(remainder.values(), -1, scores.times(loadings).values());
    double[] deviations = residuals.columnNorms();
    double[] scales = remainder.columnNorms();
    double floor = Math.sqrt(NeighbourRegressions.SMALLEST_VARIANCE);
    Arrays.setAll(scales, j -> Math.max(scales[j], floor * deviations[j]));
    return new FactorModel(loadings, remainder.columnsDividedBy(scales), scales);
  }
}
