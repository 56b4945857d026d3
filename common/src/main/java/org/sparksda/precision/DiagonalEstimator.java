package org.sparksda.precision;

import java.util.Arrays;
import org.sparksda.design.SampleSubset;
import org.sparksda.linalg.Matrix;
import org.sparksda.linalg.Precision;
import org.sparksda.linalg.SparseMatrix;

/** The working-independence Ω: inverse variances. */
record DiagonalEstimator() implements PrecisionEstimator {
  @Override
  public String name() {
    return "diagonal";
  }

  @Override
  public PrecisionEstimate fit(SampleSubset part) {
    Matrix residuals = part.residuals();
    double[] inverseVariances = new double[residuals.columns()];
    Arrays.setAll(inverseVariances, j -> 1 / residuals.columnDot(j, j));
    return new PrecisionEstimate(Precision.sparse(SparseMatrix.ofDiagonal(inverseVariances)));
  }
}
