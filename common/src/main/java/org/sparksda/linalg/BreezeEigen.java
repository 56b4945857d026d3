package org.sparksda.linalg;

import breeze.linalg.DenseMatrix;
import breeze.linalg.DenseVector;
import breeze.linalg.eigSym;

/**
 * Breeze's eigendecomposition of a symmetric matrix. Breeze comes with Spark, for Scala 2.12 or
 * 2.13: no call here names a Scala collection, so the same bytes link with both.
 */
final class BreezeEigen {
  private BreezeEigen() {}

  /** Reads the lower triangle. */
  static Eigen of(Matrix symmetric) {
    int n = symmetric.rows();
    eigSym.EigSym<DenseVector<Object>, DenseMatrix<Object>> ascending =
        eigSym.EigSym_DM_Impl$.MODULE$.apply(new DenseMatrix<>(n, n, mirrored(symmetric).values()));
    return Eigen.ofAscending(
        (double[]) ascending.eigenvalues().data(),
        new Matrix(n, n, (double[]) ascending.eigenvectors().data()));
  }

  /** Breeze refuses a matrix whose triangles differ, as a BLAS may leave them by rounding. */
  private static Matrix mirrored(Matrix symmetric) {
    Matrix mirrored = symmetric.copy();
    for (int j = 0; j < mirrored.columns(); j++) {
      for (int i = 0; i < j; i++) {
        mirrored.set(i, j, mirrored.get(j, i));
      }
    }
    return mirrored;
  }
}
