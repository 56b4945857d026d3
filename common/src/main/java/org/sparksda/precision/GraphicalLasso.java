package org.sparksda.precision;

import java.util.Arrays;
import java.util.List;
import org.sparksda.base.ConnectedComponents;
import org.sparksda.base.Indices;
import org.sparksda.linalg.SparseMatrix;
import org.sparksda.linalg.Vectors;

/**
 * Maximises log det Ω − tr(SΩ) − λ‖Ω‖₁ for a correlation matrix S, diagonal included, by Friedman,
 * Hastie and Tibshirani's block coordinate descent on W = Ω⁻¹.
 */
final class GraphicalLasso {
  private static final int MOST_SWEEPS = 200;

  /** While W still moves, a column is solved only to this share of W's last change. */
  private static final double COLUMN_ACCURACY = 0.05;

  private final double[][] correlations;
  private final double penalty;
  private final double[][] covariance;
  private final SparseColumn[] regressions;
  private final ColumnLasso lasso;

  /** Ω, and whether its solver met the tolerance. */
  record Solution(SparseMatrix precision, boolean converged) {}

  /** Starts from a mixture of S and I, which is positive definite and within λ of S. */
  private GraphicalLasso(double[][] correlations, double penalty) {
    int p = correlations.length;
    this.correlations = correlations;
    this.penalty = penalty;
    covariance = new double[p][];
    for (int j = 0; j < p; j++) {
      covariance[j] = Vectors.scaled(correlations[j], Math.max(0, 1 - penalty));
      covariance[j][j] = 1 + penalty;
    }
    regressions = new SparseColumn[p];
    Arrays.fill(regressions, SparseColumn.EMPTY);
    lasso = new ColumnLasso(covariance, penalty);
  }

  /**
   * Solves each connected component of {|S_ij| > λ} alone, since Ω has no edge between them.
   *
   * @param tolerance the sweeps end when none moves an entry of W by more than this share of λ
   */
  static Solution solve(double[][] correlations, double penalty, double tolerance) {
    SparseMatrix.Builder precision = new SparseMatrix.Builder(correlations.length);
    boolean converged = true;
    for (int[] members : components(correlations, penalty)) {
      GraphicalLasso component = new GraphicalLasso(block(correlations, members), penalty);
      converged &= component.converge(tolerance * penalty);
      component.addTo(precision, members);
    }
    return new Solution(precision.build(), converged);
  }

  private boolean converge(double tolerance) {
    double change = penalty;
    for (int sweep = 0; sweep < MOST_SWEEPS && !lasso.isExhausted(); sweep++) {
      change = sweep(COLUMN_ACCURACY * Math.min(change, penalty));
      if (change <= tolerance) {
        return !lasso.isExhausted();
      }
    }
    return false;
  }

  /** Replaces each row and column of W by W β, and returns the largest change. */
  private double sweep(double accuracy) {
    double largest = 0;
    for (int j = 0; j < covariance.length; j++) {
      regressions[j] = lasso.improve(j, correlations[j], regressions[j], accuracy);
      // A β that is too rough could cost W its positive definiteness. The next sweep refines it.
      boolean isSafe = lasso.explained() < 1 + penalty;
      largest = Math.max(largest, isSafe ? replaceColumn(j, lasso.fitted()) : penalty);
    }
    return largest;
  }

  private double replaceColumn(int j, double[] fitted) {
    double[] column = covariance[j];
    fitted[j] = column[j];
    double largest = 0;
    for (int i = 0; i < column.length; i++) {
      double change = Math.abs(fitted[i] - column[i]);
      if (change > largest) {
        largest = change;
      }
      covariance[i][j] = fitted[i];
    }
    System.arraycopy(fitted, 0, column, 0, column.length);
    return largest;
  }

  /** Ω_jj = 1 / (W_jj − W_jᵀβ) and Ω_ij = −β_i Ω_jj. Each pair gets the mean of its two values. */
  private void addTo(SparseMatrix.Builder precision, int[] members) {
    for (int j = 0; j < members.length; j++) {
      int[] rows = regressions[j].rows();
      double[] coefficients = regressions[j].values();
      double explained = Vectors.dot(Vectors.gather(covariance[j], rows), coefficients);
      // At the optimum the variance that is left exceeds λ.
      double diagonal = 1 / Math.max(covariance[j][j] - explained, penalty);
      precision.add(members[j], members[j], diagonal);
      for (int k = 0; k < rows.length; k++) {
        precision.add(members[rows[k]], members[j], -coefficients[k] * diagonal / 2);
      }
    }
  }

  private static double[][] block(double[][] matrix, int[] members) {
    if (members.length == matrix.length) {
      return matrix;
    }
    double[][] block = new double[members.length][];
    Arrays.setAll(block, k -> Vectors.gather(matrix[members[k]], members));
    return block;
  }

  private static List<int[]> components(double[][] correlations, double penalty) {
    int p = correlations.length;
    return ConnectedComponents.of(
        p, j -> Indices.where(p, i -> Math.abs(correlations[j][i]) > penalty));
  }
}
