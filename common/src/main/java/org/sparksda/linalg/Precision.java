package org.sparksda.linalg;

import java.io.Serializable;

/**
 * An immutable precision matrix Ω, the inverse of a covariance matrix. It is stored as dense, as
 * sparse, or as sparse minus low rank.
 */
public sealed interface Precision extends Serializable permits DensePrecision, SparsePrecision {
  /** A symmetric matrix, stored as sparse if nearly all its entries are zero or rounding noise. */
  static Precision of(Matrix symmetric) {
    return DensePrecision.compact(symmetric.toColumns());
  }

  /** A symmetric matrix, stored as dense whatever its entries. */
  static Precision dense(Matrix symmetric) {
    return new DensePrecision(symmetric.toColumns(), 1);
  }

  static Precision sparse(SparseMatrix matrix) {
    return new SparsePrecision(matrix, new Matrix(0, matrix.dimension()));
  }

  /** The inverse of A⁻¹ + ΛᵀΛ, where Λ has a row for each factor and a column for each feature. */
  static Precision withLatentFactors(SparseMatrix remainder, Matrix loadings) {
    // Ω = A − AΛᵀ (I + ΛAΛᵀ)⁻¹ ΛA
    Matrix weighted = remainder.timesFromLeft(loadings);
    Matrix capacitance = Matrix.identity(loadings.rows());
    Vectors.add(capacitance.values(), 1, weighted.timesTranspose(loadings).values());
    return new SparsePrecision(remainder, Cholesky.of(capacitance).whiten(weighted));
  }

  /**
   * The inverse of a covariance matrix, stored as {@link #of} would.
   *
   * @throws NotPositiveDefiniteException if it has none
   */
  static Precision ofCovariance(Matrix covariance) {
    return DensePrecision.compact(Cholesky.of(covariance).inverseColumns());
  }

  int dimension();

  /** A copy of the diagonal. */
  double[] diagonal();

  /** A copy of one column. */
  double[] column(int j);

  /** Ω x. */
  double[] times(double[] x);

  /** The entries of Ω x at the given rows. */
  double[] times(double[] x, int[] rows);

  /** Visits the diagonal and the entries below it, leaving out those that are not stored. */
  void forEachEntry(EntryVisitor visitor);

  /** factor · Ω. */
  Precision scaled(double factor);

  /** The precision of the given features alone, ascending: the inverse of their block of Ω⁻¹. */
  Precision marginal(int[] kept);

  /**
   * Factors the sub-matrix Ω_SS on the given features.
   *
   * @throws NotPositiveDefiniteException if it is not positive definite
   */
  Factorization factor(int[] support);

  /** Starts to follow Ω (z − m) from m = 0. */
  Gradient gradient(double[] z);

  /** Ω as a dense matrix. */
  default Matrix toMatrix() {
    Matrix matrix = new Matrix(dimension(), dimension());
    for (int j = 0; j < dimension(); j++) {
      matrix.setColumn(j, column(j));
    }
    return matrix;
  }

  /** Ω⁻¹ as a dense matrix. */
  Matrix covariance();
}
