package org.sparksda.linalg;

import java.util.Arrays;
import org.sparksda.base.Indices;

/**
 * Samples on their leading principal components, from the eigendecomposition of the samples' Gram
 * matrix.
 *
 * @param scores a row for each sample and a column for each component, in the data's units
 * @param shares each component's share of the whole variance
 */
public record PrincipalScores(Matrix scores, double[] shares) {
  /** A component with less of the variance than this is rounding noise. */
  private static final double SMALLEST_SHARE = 1e-10;

  /** A program that depends on Spark's core and SQL alone lacks Breeze, which comes with MLlib. */
  private static final boolean HAS_BREEZE =
      PrincipalScores.class.getResource("/breeze/linalg/eigSym.class") != null;

  /**
   * Finds at most so many components. Each one's largest score is positive.
   *
   * @param centred a row for each sample, and columns with mean zero
   */
  public static PrincipalScores of(Matrix centred, int most) {
    int n = centred.rows();
    Matrix gram = centred.timesTranspose(centred);
    Eigen eigen = HAS_BREEZE ? BreezeEigen.of(gram) : Eigen.of(gram);
    double[] variances = eigen.values();

    double total = Arrays.stream(variances).sum();
    int count = Indices.where(Math.min(most, n), k -> variances[k] > SMALLEST_SHARE * total).length;
    Matrix scores = new Matrix(n, count);
    double[] shares = new double[count];
    for (int k = 0; k < count; k++) {
      double variance = variances[k];
      double[] vector = eigen.vectors().column(k);
      scores.setColumn(k, Vectors.scaled(vector, signOfLargest(vector) * Math.sqrt(variance)));
      shares[k] = variance / total;
    }
    return new PrincipalScores(scores, shares);
  }

  private static double signOfLargest(double[] vector) {
    double largest = 0;
    for (double entry : vector) {
      largest = Math.abs(entry) > Math.abs(largest) ? entry : largest;
    }
    return Math.signum(largest);
  }
}
