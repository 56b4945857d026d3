package org.sparksda.linalg;

/**
 * Solves with a low-rank update A − FᵀF from a factorization of A, by Woodbury's identity: the
 * inverse is A⁻¹ + Gᵀ (I − G Fᵀ)⁻¹ G, with G = F A⁻¹.
 */
final class Woodbury implements Factorization {
  private final Factorization base;
  private final Cholesky capacitance;

  /** The rows whose Gram matrix is the second term. */
  private final Matrix correction;

  Woodbury(Factorization base, Matrix factors) {
    this.base = base;
    Matrix solved = solveRows(base, factors);
    capacitance = capacitance(solved, factors);
    correction = capacitance.whiten(solved);
  }

  /** F A⁻¹. */
  static Matrix solveRows(Factorization base, Matrix factors) {
    Matrix columns = factors.transposed();
    for (int k = 0; k < columns.columns(); k++) {
      columns.setColumn(k, base.solve(columns.column(k)));
    }
    return columns.transposed();
  }

  /** The factor of I − G Fᵀ. */
  static Cholesky capacitance(Matrix solved, Matrix factors) {
    Matrix matrix = Matrix.identity(factors.rows());
    Vectors.add(matrix.values(), -1, solved.timesTranspose(factors).values());
    return Cholesky.of(matrix);
  }

  @Override
  public double[] solve(double[] b) {
    double[] x = base.solve(b);
    Vectors.add(x, 1, correction.transposeTimes(correction.times(b)));
    return x;
  }

  @Override
  public double[] inverseDiagonal() {
    double[] diagonal = base.inverseDiagonal();
    for (int j = 0; j < diagonal.length; j++) {
      diagonal[j] += correction.columnDot(j, j);
    }
    return diagonal;
  }

  @Override
  public double logDeterminant() {
    return base.logDeterminant() + capacitance.logDeterminant();
  }
}
