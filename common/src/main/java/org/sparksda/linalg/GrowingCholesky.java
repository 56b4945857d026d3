package org.sparksda.linalg;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The Cholesky factorization A = L Lᵀ of a k × k matrix that gains and loses one row and column at
 * a time, each in O(k²).
 */
public final class GrowingCholesky {
  /** A pivot below this share of its diagonal entry means a column that the others span. */
  private static final double SMALLEST_PIVOT = 1e-11;

  private final List<double[]> rows = new ArrayList<>();

  /**
   * Appends a row and column, unless that would make the matrix singular.
   *
   * @param across its entries against the rows so far
   * @return whether it was appended
   */
  public boolean append(double[] across, double diagonal) {
    int size = rows.size();
    double[] row = Arrays.copyOf(across, size + 1);
    solveLower(row);
    double pivot = diagonal - Vectors.dot(row, 0, row, 0, size);
    if (pivot <= SMALLEST_PIVOT * diagonal) {
      return false;
    }
    row[size] = Math.sqrt(pivot);
    rows.add(row);
    return true;
  }

  /** Removes a row and column. Rotations make the later rows triangular again. */
  public void remove(int place) {
    rows.remove(place);
    double[] cosines = new double[rows.size()];
    double[] sines = new double[rows.size()];
    for (int i = place; i < rows.size(); i++) {
      double[] row = rows.get(i);
      for (int k = place; k < i; k++) {
        double left = row[k];
        row[k] = cosines[k] * left + sines[k] * row[k + 1];
        row[k + 1] = cosines[k] * row[k + 1] - sines[k] * left;
      }
      double length = Math.hypot(row[i], row[i + 1]);
      cosines[i] = row[i] / length;
      sines[i] = row[i + 1] / length;
      row[i] = length;
    }
  }

  /** A⁻¹ b, where b may have further entries, which are ignored. */
  public double[] solve(double[] b) {
    double[] x = Arrays.copyOf(b, rows.size());
    solveLower(x);
    for (int i = x.length - 1; i >= 0; i--) {
      double[] row = rows.get(i);
      x[i] /= row[i];
      Vectors.add(x, -x[i], row, 0, i);
    }
    return x;
  }

  private void solveLower(double[] x) {
    for (int i = 0; i < rows.size(); i++) {
      double[] row = rows.get(i);
      x[i] = (x[i] - Vectors.dot(row, 0, x, 0, i)) / row[i];
    }
  }
}
