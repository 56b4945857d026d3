package org.sparksda;

import java.util.Arrays;
import java.util.List;
import org.sparksda.base.InputException;

/**
 * The dependence between the features, where it is known and need not be estimated.
 *
 * <p>A matrix is that of one sample's row, after any transform; for pairs, that of the differences.
 * It has a row and a column for every column of the data, tested or not, and is symmetric and
 * positive definite on those that it is used for. Instances are immutable, and copy their arrays.
 */
public final class KnownMatrix {
  /** An entry may differ from its mirror image by this share of √(a_ii a_jj), as after printing. */
  private static final double ROUNDING = 1e-4;

  private final boolean isPrecision;
  private final List<double[][]> matrices;

  private KnownMatrix(boolean isPrecision, double[][]... matrices) {
    this.isPrecision = isPrecision;
    this.matrices = Arrays.stream(matrices).map(KnownMatrix::symmetric).toList();
  }

  /** The covariance Σ, which all the samples share. */
  public static KnownMatrix covariance(double[][] covariance) {
    return new KnownMatrix(false, covariance);
  }

  /** The covariance of group A, and that of group B. */
  public static KnownMatrix covariance(double[][] ofA, double[][] ofB) {
    return new KnownMatrix(false, ofA, ofB);
  }

  /** The precision Σ⁻¹, which all the samples share. */
  public static KnownMatrix precision(double[][] precision) {
    return new KnownMatrix(true, precision);
  }

  /** The precision of group A, and that of group B. */
  public static KnownMatrix precision(double[][] ofA, double[][] ofB) {
    return new KnownMatrix(true, ofA, ofB);
  }

  /** Returns whether this is a precision, and not a covariance. */
  public boolean isPrecision() {
    return isPrecision;
  }

  /** Returns a copy of the matrix, or of that of each group, made exactly symmetric. */
  public List<double[][]> matrices() {
    return matrices.stream().map(KnownMatrix::symmetric).toList();
  }

  private static double[][] symmetric(double[][] entries) {
    int size = entries.length;
    for (int i = 0; i < size; i++) {
      if (entries[i] == null
          || entries[i].length != size
          || !Arrays.stream(entries[i]).allMatch(Double::isFinite)) {
        throw InputException.of(
            "The known matrix has %d rows, so its row %d must hold %d finite numbers.",
            size, i, size);
      }
    }
    double[][] matrix = new double[size][size];
    for (int j = 0; j < size; j++) {
      for (int i = 0; i < size; i++) {
        double scale = Math.sqrt(Math.abs(entries[i][i] * entries[j][j]));
        if (Math.abs(entries[i][j] - entries[j][i]) > ROUNDING * scale) {
          throw InputException.of(
              "The known matrix is not symmetric: it has %s at [%d][%d], but %s at [%d][%d]."
                  + " Correct one, or average the matrix with its transpose.",
              entries[i][j], i, j, entries[j][i], j, i);
        }
        matrix[j][i] = (entries[i][j] + entries[j][i]) / 2;
      }
    }
    return matrix;
  }
}
