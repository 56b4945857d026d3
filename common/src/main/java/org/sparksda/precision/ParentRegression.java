package org.sparksda.precision;

import org.sparksda.linalg.SparseMatrix;

/**
 * One feature regressed on a few that come before it in some order.
 *
 * @param variance what the parents leave unexplained
 */
record ParentRegression(int[] parents, double[] coefficients, double variance) {
  /** Tᵀ D⁻¹ T, where T is I minus the coefficients and D holds the variances. */
  static SparseMatrix precisionOf(ParentRegression[] regressions) {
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
