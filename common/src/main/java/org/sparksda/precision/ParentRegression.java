package org.sparksda.precision;

import org.sparksda.linalg.SparseMatrix;

/**
 * One feature regressed on a few that come before it in some order.
 *
 * @param variance what the parents leave unexplained
 */
public record ParentRegression(int[] parents, double[] coefficients, double variance) {
  /** That of a unit-length column which has no parents. */
  static final ParentRegression NONE = new ParentRegression(new int[0], new double[0], 1);

  public ParentRegression withVariance(double other) {
    return new ParentRegression(parents, coefficients, other);
  }

  /** From columns of unit length to columns of these lengths, with the variance given anew. */
  public ParentRegression inUnitsOf(double[] lengths, int feature, double newVariance) {
    double[] scaled = parents.length == 0 ? coefficients : coefficients.clone();
    for (int k = 0; k < scaled.length; k++) {
      scaled[k] *= lengths[feature] / lengths[parents[k]];
    }
    return new ParentRegression(parents, scaled, newVariance);
  }

  /** Tᵀ D⁻¹ T, where T is I minus the coefficients and D holds the variances. */
  public static SparseMatrix precisionOf(ParentRegression[] regressions) {
    SparseMatrix.Builder precision = new SparseMatrix.Builder(regressions.length);
    for (int j = 0; j < regressions.length; j++) {
      int[] parents = regressions[j].parents;
      double[] coefficients = regressions[j].coefficients;
      double weight = 1 / regressions[j].variance;
      precision.add(j, j, weight);
      for (int a = 0; a < parents.length; a++) {
        precision.add(j, parents[a], -weight * coefficients[a]);
        for (int b = 0; b <= a; b++) {
          precision.add(parents[a], parents[b], weight * coefficients[a] * coefficients[b]);
        }
      }
    }
    return precision.build();
  }
}
