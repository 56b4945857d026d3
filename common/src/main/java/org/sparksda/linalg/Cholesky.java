package org.sparksda.linalg;

import java.util.Arrays;

/**
 * The Cholesky factorization A = L Lᵀ of a dense matrix. It is written as column updates that the
 * JIT vectorises, because LAPACK runs several times slower where there is no native library.
 */
public final class Cholesky implements Factorization {
  /** This many columns are updated together, while what updates them is in the nearest cache. */
  private static final int PANEL = 8;

  private final int size;

  /** Column j of L is in {@code lower[j]}, from position j on. */
  private final double[][] lower;

  /** Factors the columns in place, reading each from its diagonal entry down. */
  Cholesky(double[][] columns) {
    size = columns.length;
    lower = columns;
    double[] diagonal = new double[size];
    Arrays.setAll(diagonal, j -> columns[j][j]);
    double[] weights = new double[size];
    for (int first = 0; first < size; first += PANEL) {
      int end = Math.min(size, first + PANEL);
      for (int k = 0; k < first; k += 4) {
        for (int j = first; j < end; j++) {
          fillWeights(weights, j, k, k + 4);
          Vectors.addFour(lower[j], weights, lower, k, j, size);
        }
      }
      for (int j = first; j < end; j++) {
        fillWeights(weights, j, first, j);
        Vectors.addRange(lower[j], weights, lower, first, j, j, size);
        NotPositiveDefiniteException.check(lower[j][j], diagonal[j], j);
        scale(lower[j], 1 / Math.sqrt(lower[j][j]), j, size);
      }
    }
  }

  /**
   * Factors a symmetric matrix.
   *
   * @throws NotPositiveDefiniteException if it is not positive definite
   */
  public static Cholesky of(Matrix symmetric) {
    return new Cholesky(symmetric.toColumns());
  }

  /** L. */
  public Matrix lower() {
    Matrix matrix = new Matrix(size, size);
    for (int j = 0; j < size; j++) {
      System.arraycopy(lower[j], j, matrix.values(), j + j * size, size - j);
    }
    return matrix;
  }

  @Override
  public double[] solve(double[] b) {
    double[] x = b.clone();
    for (int j = 0; j < size; j++) {
      x[j] /= lower[j][j];
      Vectors.add(x, -x[j], lower[j], j + 1, size);
    }
    for (int j = size - 1; j >= 0; j--) {
      x[j] = (x[j] - Vectors.dot(lower[j], j + 1, x, j + 1, size - j - 1)) / lower[j][j];
    }
    return x;
  }

  @Override
  public double[] inverseDiagonal() {
    double[] diagonal = new double[size];
    for (double[] row : rowsOfInverseLower()) {
      for (int j = 0; j < size; j++) {
        diagonal[j] += row[j] * row[j];
      }
    }
    return diagonal;
  }

  @Override
  public double logDeterminant() {
    double sum = 0;
    for (int j = 0; j < size; j++) {
      sum += 2 * Math.log(lower[j][j]);
    }
    return sum;
  }

  /** A⁻¹. */
  public Matrix inverse() {
    return Matrix.ofColumns(inverseColumns());
  }

  /** L⁻¹ B, whose Gram matrix is Bᵀ A⁻¹ B. */
  public Matrix whiten(Matrix b) {
    return Matrix.ofColumns(rowsOfInverseLower()).transposeTimes(b);
  }

  /** The columns of A⁻¹ = L⁻ᵀ L⁻¹. */
  double[][] inverseColumns() {
    double[][] rows = rowsOfInverseLower();
    double[][] inverse = new double[size][size];
    double[] weights = new double[size];
    for (int j = 0; j < size; j++) {
      for (int k = j; k < size; k++) {
        weights[k - j] = rows[k][j];
      }
      Vectors.addAll(inverse[j], weights, Arrays.copyOfRange(rows, j, size), size - j, 0, j + 1);
      for (int i = 0; i < j; i++) {
        inverse[i][j] = inverse[j][i];
      }
    }
    return inverse;
  }

  /** Row i of L⁻¹ is (e_i − Σ_k L_ik · row k) / L_ii, and row k ends at position k. */
  private double[][] rowsOfInverseLower() {
    double[][] rows = new double[size][size];
    double[] weights = new double[size];
    for (int first = 0; first < size; first += PANEL) {
      int end = Math.min(size, first + PANEL);
      for (int k = 0; k < first; k += 4) {
        for (int i = first; i < end; i++) {
          fillWeights(weights, i, k, k + 4);
          Vectors.addFour(rows[i], weights, rows, k, 0, k + 4);
        }
      }
      for (int i = first; i < end; i++) {
        fillWeights(weights, i, first, i);
        Vectors.addRange(rows[i], weights, rows, first, i, 0, i);
        rows[i][i] = 1;
        scale(rows[i], 1 / lower[i][i], 0, i + 1);
      }
    }
    return rows;
  }

  /** Sets weight k to −L_ik, for k from {@code from} up to {@code to}. */
  private void fillWeights(double[] weights, int i, int from, int to) {
    for (int k = from; k < to; k++) {
      weights[k] = -lower[k][i];
    }
  }

  private static void scale(double[] x, double factor, int from, int to) {
    for (int i = from; i < to; i++) {
      x[i] *= factor;
    }
  }
}
