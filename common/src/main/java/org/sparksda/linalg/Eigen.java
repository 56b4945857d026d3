package org.sparksda.linalg;

import dev.ludovic.netlib.lapack.LAPACK;
import java.util.function.DoubleUnaryOperator;
import org.netlib.util.intW;

/**
 * The eigenvalues of a symmetric matrix, largest first, and the leading eigenvectors.
 *
 * @param vectors a column for each eigenvector
 */
public record Eigen(double[] values, Matrix vectors) {
  private static final LAPACK LIBRARY = LAPACK.getInstance();

  static {
    // The Java LAPACK finds its machine constants on first use, in code that is not thread-safe.
    LIBRARY.dlamch("E");
  }

  /** The whole decomposition. */
  public static Eigen of(Matrix symmetric) {
    return leading(symmetric, symmetric.rows());
  }

  /** The {@code count} largest eigenvalues and their vectors. */
  public static Eigen leading(Matrix symmetric, int count) {
    return count == 0
        ? new Eigen(new double[0], new Matrix(symmetric.rows(), 0))
        : decompose("V", symmetric, count);
  }

  /** From LAPACK's order, the smallest first. Values beyond the last vector are ignored. */
  static Eigen ofAscending(double[] values, Matrix vectors) {
    int[] reversed = new int[vectors.columns()];
    for (int k = 0; k < reversed.length; k++) {
      reversed[k] = reversed.length - 1 - k;
    }
    return new Eigen(Vectors.gather(values, reversed), vectors.selectColumns(reversed));
  }

  /** All the eigenvalues, which cost far less without their vectors. */
  public static double[] valuesOf(Matrix symmetric) {
    return decompose("N", symmetric, symmetric.rows()).values;
  }

  /** V f(D) Vᵀ: with the square root as f, the symmetric root of the matrix. */
  public Matrix map(DoubleUnaryOperator function) {
    Matrix weighted = new Matrix(vectors.rows(), vectors.columns());
    for (int k = 0; k < values.length; k++) {
      weighted.setColumn(k, Vectors.scaled(vectors.column(k), function.applyAsDouble(values[k])));
    }
    return weighted.timesTranspose(vectors);
  }

  private static Eigen decompose(String job, Matrix symmetric, int count) {
    int n = symmetric.rows();
    double[] ascending = new double[n];
    Matrix vectors = new Matrix(n, count);
    double[] work = new double[64 * n];
    int[] integerWork = new int[10 * n];
    intW found = new intW(0);
    intW status = new intW(0);
    LIBRARY.dsyevr(
        job,
        "I",
        "L",
        n,
        symmetric.values().clone(),
        n,
        0,
        0,
        n - count + 1,
        n,
        0,
        found,
        ascending,
        vectors.values(),
        n,
        new int[2 * n],
        work,
        work.length,
        integerWork,
        integerWork.length,
        status);
    if (status.val != 0 || found.val != count) {
      throw new ArithmeticException("the eigenvalues did not converge: LAPACK's " + status.val);
    }
    return ofAscending(ascending, vectors);
  }
}
