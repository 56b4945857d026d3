package org.sparksda.linalg;

import breeze.linalg.DenseMatrix;
import breeze.linalg.DenseVector;
import breeze.linalg.eigSym;
import java.util.Arrays;
import org.sparksda.base.Indices;

/**
 * Samples on their leading principal components, from Breeze's eigendecomposition of the samples'
 * Gram matrix. Breeze comes with Spark, for Scala 2.12 or 2.13: no call here names a Scala
 * collection, so the same bytes link with both.
 *
 * @param scores a row for each sample and a column for each component, in the data's units
 * @param shares each component's share of the whole variance
 */
public record PrincipalScores(Matrix scores, double[] shares) {
  /** A component with less of the variance than this is rounding noise. */
  private static final double SMALLEST_SHARE = 1e-10;

  /**
   * Finds at most so many components. Each one's largest score is positive.
   *
   * @param centred a row for each sample, and columns with mean zero
   */
  public static PrincipalScores of(Matrix centred, int most) {
    int n = centred.rows();
    eigSym.EigSym<DenseVector<Object>, DenseMatrix<Object>> eigen =
        eigSym.EigSym_DM_Impl$.MODULE$.apply(new DenseMatrix<>(n, n, gram(centred).values()));
    double[] ascending = (double[]) eigen.eigenvalues().data();
    Matrix vectors = new Matrix(n, n, (double[]) eigen.eigenvectors().data());

    double total = Arrays.stream(ascending).sum();
    int count =
        Indices.where(Math.min(most, n), k -> ascending[n - 1 - k] > SMALLEST_SHARE * total).length;
    Matrix scores = new Matrix(n, count);
    double[] shares = new double[count];
    for (int k = 0; k < count; k++) {
      double variance = ascending[n - 1 - k];
      double[] vector = vectors.column(n - 1 - k);
      scores.setColumn(k, Vectors.scaled(vector, signOfLargest(vector) * Math.sqrt(variance)));
      shares[k] = variance / total;
    }
    return new PrincipalScores(scores, shares);
  }

  /** Breeze refuses a matrix whose triangles differ, as a BLAS may leave them by rounding. */
  private static Matrix gram(Matrix rows) {
    Matrix gram = rows.timesTranspose(rows);
    for (int j = 0; j < gram.columns(); j++) {
      for (int i = 0; i < j; i++) {
        gram.set(i, j, gram.get(j, i));
      }
    }
    return gram;
  }

  private static double signOfLargest(double[] vector) {
    double largest = 0;
    for (double entry : vector) {
      largest = Math.abs(entry) > Math.abs(largest) ? entry : largest;
    }
    return Math.signum(largest);
  }
}
