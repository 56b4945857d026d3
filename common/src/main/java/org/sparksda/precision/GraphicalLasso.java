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

  private final double[][] correlations;
  private final double penalty;
  private final double tolerance;
  private final GlassoSteps steps;
  private final WorkingCovariance covariance;
  private final SparseColumn[] regressions;
  private final ColumnLasso lasso;

  /** Ω, and whether its solver met the tolerance. */
  record Solution(SparseMatrix precision, boolean converged) {}

  private GraphicalLasso(
      double[][] correlations, double penalty, double tolerance, GlassoSteps steps) {
    int p = correlations.length;
    this.correlations = correlations;
    this.penalty = penalty;
    this.tolerance = tolerance;
    this.steps = steps;
    covariance = new WorkingCovariance(correlations, penalty, steps.isSingle);
    regressions = new SparseColumn[p];
    Arrays.fill(regressions, SparseColumn.EMPTY);
    lasso = new ColumnLasso(covariance, penalty, steps);
  }

  /**
   * Solves each connected component of {|S_ij| > λ} alone, since Ω has no edge between them.
   *
   * @param tolerance the sweeps end when none moves an entry of W by more than this share of λ
   */
  static Solution solve(double[][] correlations, double penalty, double tolerance) {
    return solve(correlations, penalty, tolerance, GlassoSteps.FULL);
  }

  /** The same, by the given steps. */
  static Solution solve(
      double[][] correlations, double penalty, double tolerance, GlassoSteps steps) {
    SparseMatrix.Builder precision = new SparseMatrix.Builder(correlations.length);
    boolean converged = true;
    for (int[] members : components(correlations, penalty)) {
      GraphicalLasso component =
          new GraphicalLasso(block(correlations, members), penalty, tolerance * penalty, steps);
      converged &= component.converge();
      component.addTo(precision, members);
    }
    return new Solution(precision.build(), converged);
  }

  private boolean converge() {
    double change = penalty;
    for (int sweep = 0; sweep < MOST_SWEEPS && !lasso.isExhausted(); sweep++) {
      change = sweep(steps.columnAccuracy * Math.min(change, penalty));
      if (change <= tolerance) {
        return !lasso.isExhausted();
      }
    }
    return false;
  }

  /** Replaces each row and column of W by W β, and returns the largest change. */
  private double sweep(double accuracy) {
    double largest = 0;
    for (int j = 0; j < regressions.length; j++) {
      regressions[j] = lasso.improve(j, correlations[j], regressions[j], accuracy);
      // A β that is too rough could cost W its positive definiteness. The next sweep refines it.
      if (lasso.explained() < 1 + penalty) {
        largest = Math.max(largest, covariance.replaceNext());
      } else {
        covariance.keepNext();
        largest = Math.max(largest, penalty);
      }
    }
    return largest;
  }

  /** Ω_jj = 1 / (W_jj − W_jᵀβ) and Ω_ij = −β_i Ω_jj. Each pair gets the mean of its two values. */
  private void addTo(SparseMatrix.Builder precision, int[] members) {
    for (int j = 0; j < members.length; j++) {
      int[] rows = regressions[j].rows();
      double[] coefficients = regressions[j].values();
      double[] entries = new double[rows.length];
      covariance.gather(j, rows, rows.length, entries);
      double explained = Vectors.dot(entries, coefficients);
      // At the optimum the variance that is left exceeds λ.
      double diagonal = 1 / Math.max(1 + penalty - explained, penalty);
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
