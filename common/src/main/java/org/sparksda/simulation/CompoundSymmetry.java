package org.sparksda.simulation;

import java.util.Arrays;
import org.sparksda.linalg.Matrix;
import org.sparksda.linalg.Precision;
import org.sparksda.linalg.SparseMatrix;
import org.sparksda.linalg.Vectors;

/**
 * The covariance in which every two features have correlation ρ: Σ = (1 − ρ) I + ρ 11ᵀ. Its
 * eigenvalue is 1 + (p − 1) ρ along the vector of ones, and 1 − ρ in every direction orthogonal to
 * it.
 */
record CompoundSymmetry(int features, double rho) implements Covariance {
  @Override
  public Matrix correlate(ErrorMatrix errors, int from, int to) {
    double across = Math.sqrt(1 - rho);
    double along = Math.sqrt(1 + (features - 1) * rho);
    double[] shared = Vectors.scaled(errors.rowMeans(), along - across);
    Matrix columns = new Matrix(errors.rows(), to - from);
    for (int j = from; j < to; j++) {
      double[] column = shared.clone();
      Vectors.add(column, across, errors.column(j));
      columns.setColumn(j - from, column);
    }
    return columns;
  }

  @Override
  public Precision precision() {
    if (rho < 0) {
      return densePrecision();
    }
    double[] inverseVariances = new double[features];
    Arrays.fill(inverseVariances, 1 / (1 - rho));
    Matrix loadings = new Matrix(rho == 0 ? 0 : 1, features);
    Arrays.fill(loadings.values(), Math.sqrt(rho));
    return Precision.withLatentFactors(SparseMatrix.ofDiagonal(inverseVariances), loadings);
  }

  /** No latent factor gives a negative ρ. Ω = (I − ρ / (1 + (p − 1) ρ) · 11ᵀ) / (1 − ρ). */
  private Precision densePrecision() {
    Matrix omega = new Matrix(features, features);
    Arrays.fill(omega.values(), -rho / (1 + (features - 1) * rho));
    Vectors.add(omega.values(), 1, Matrix.identity(features).values());
    return Precision.dense(omega).scaled(1 / (1 - rho));
  }
}
