package org.sparksda.twin;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.sparksda.linalg.Matrix;
import org.sparksda.linalg.Vectors;

/**
 * The residuals that one twin leaves, r − d·e, from which its variances and its Ω are estimated.
 *
 * <p>Features that share their weights share d. The rest is then never written out: it differs from
 * r by a matrix of rank one, so each of its products is one of r's with a correction.
 */
final class Rest {
  /** A sum of squares below this share of z² + |r|² is rounding noise. */
  private static final double NOISE = 1e-12;

  private final ContrastFit fit;
  private final double[] twins;

  /** r if there is a shared direction, and else the rest itself. */
  private final Matrix columns;

  private final double @Nullable [] sharedDirection;
  private final double[] sumsOfSquares;
  private final int[] degreesOfFreedom;

  Rest(ContrastFit fit, double[] twins, Matrix columns, double @Nullable [] sharedDirection) {
    this.fit = fit;
    this.twins = twins;
    this.columns = columns;
    this.sharedDirection = sharedDirection;
    double[] whole = fit.model().sumsOfSquares();
    sumsOfSquares = new double[twins.length];
    degreesOfFreedom = new int[twins.length];
    for (int j = 0; j < twins.length; j++) {
      sumsOfSquares[j] = Math.max(whole[j] - twins[j] * twins[j], floor(j));
      degreesOfFreedom[j] = fit.model().degreesOfFreedom()[j] - 1;
    }
  }

  ContrastFit fit() {
    return fit;
  }

  int features() {
    return twins.length;
  }

  /** Each feature's, kept above its {@link #floor}. */
  double[] sumsOfSquares() {
    return sumsOfSquares;
  }

  /** The least sum of squares that the feature's rest, or any part of it, is taken to have. */
  double floor(int feature) {
    return NOISE * fit.totals()[feature];
  }

  int[] degreesOfFreedom() {
    return degreesOfFreedom;
  }

  /** Fills in one feature's rest. */
  void column(int feature, double[] rest) {
    System.arraycopy(columns.values(), feature * rest.length, rest, 0, rest.length);
    if (sharedDirection != null) {
      Vectors.add(rest, -twins[feature], sharedDirection);
    }
  }

  /** All of it, in a new matrix, with each feature's column divided by its divisor. */
  Matrix dividedBy(double[] divisors) {
    Matrix divided = new Matrix(columns.rows(), features());
    double[] column = new double[columns.rows()];
    for (int j = 0; j < features(); j++) {
      column(j, column);
      Vectors.scale(column, 1 / divisors[j]);
      divided.setColumn(j, column);
    }
    return divided;
  }

  /** The inner product of two features' rests. */
  double product(int j, int k) {
    double product = columns.columnDot(j, k);
    return sharedDirection == null ? product : updated(product, j, k);
  }

  /** The same from the product of their whole residuals, if the weights are shared. */
  double updated(double wholeProduct, int j, int k) {
    return wholeProduct - twins[j] * twins[k];
  }

  /** d, if the weights are shared. */
  double[] direction() {
    return Objects.requireNonNull(sharedDirection);
  }

  /** Vᵀ · rest, for scores V that lie in the rest's span, and so are at right angles to d. */
  Matrix loadings(Matrix scores) {
    return scores.transposeTimes(columns);
  }

  /** κ, the mean kurtosis of the features' rests. */
  double kurtosis() {
    return Kurtosis.mean(this, this::column);
  }
}
