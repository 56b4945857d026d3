package org.sparksda.linalg;

import org.sparksda.base.Indices;

/**
 * A precision matrix Ω = A − FᵀF, where A is sparse and F has a row for each latent factor. With no
 * factors it is simply sparse.
 */
final class SparsePrecision implements Precision {
  private final SparseMatrix matrix;
  private final Matrix factors;

  /** F again, with an array for each factor, so that a pass over the features vectorises. */
  private final double[][] factorRows;

  SparsePrecision(SparseMatrix matrix, Matrix factors) {
    if (factors.columns() != matrix.dimension()) {
      throw new IllegalArgumentException("the factors need a column for each feature");
    }
    this.matrix = matrix;
    this.factors = factors;
    factorRows = factors.transposed().toColumns();
  }

  @Override
  public int dimension() {
    return matrix.dimension();
  }

  @Override
  public double[] diagonal() {
    double[] diagonal = matrix.diagonal.clone();
    if (factors.rows() > 0) {
      for (int j = 0; j < diagonal.length; j++) {
        diagonal[j] -= factors.columnDot(j, j);
      }
    }
    return diagonal;
  }

  @Override
  public double[] column(int j) {
    double[] column = factors.transposeTimes(Vectors.scaled(factors.column(j), -1));
    matrix.addColumnTo(column, j, 1);
    return column;
  }

  @Override
  public double[] times(double[] x) {
    return gradient(x).all();
  }

  @Override
  public double[] times(double[] x, int[] rows) {
    return Vectors.gather(times(x), rows);
  }

  @Override
  public void forEachEntry(EntryVisitor visitor) {
    if (factors.rows() == 0) {
      matrix.forEachEntry(visitor);
      return;
    }
    for (int j = 0; j < dimension(); j++) {
      double[] column = column(j);
      for (int i = j; i < column.length; i++) {
        visitor.visit(i, j, column[i]);
      }
    }
  }

  @Override
  public Precision scaled(double factor) {
    if (factor == 1) {
      return this;
    }
    double[] values = Vectors.scaled(factors.values(), Math.sqrt(factor));
    return new SparsePrecision(
        matrix.scaled(factor), new Matrix(factors.rows(), factors.columns(), values));
  }

  /**
   * Ω is the marginal of [A Fᵀ; F I], so eliminating the dropped features D from that keeps the
   * form: A's Schur complement, and the factors (I − G F_Dᵀ)^−½ (F_K − G A_DK), G = F_D A_DD⁻¹.
   */
  @Override
  public Precision marginal(int[] kept) {
    if (kept.length == dimension()) {
      return this;
    }
    int[] dropped = Indices.complement(kept, dimension());
    Factorization among = new SparseCholesky(matrix.restrictedTo(dropped));
    Matrix ofDropped = factors.selectColumns(dropped);
    Matrix solved = Woodbury.solveRows(among, ofDropped);
    Matrix spread = new Matrix(factors.rows(), dimension());
    for (int k = 0; k < dropped.length; k++) {
      spread.setColumn(dropped[k], solved.column(k));
    }
    Matrix ofKept = factors.selectColumns(kept);
    Vectors.add(ofKept.values(), -1, matrix.timesFromLeft(spread).selectColumns(kept).values());
    return new SparsePrecision(
        schurComplement(kept, dropped, among),
        Woodbury.capacitance(solved, ofDropped).whiten(ofKept));
  }

  /** A_KK − A_KD A_DD⁻¹ A_DK. Only the columns that touch a dropped feature change. */
  private SparseMatrix schurComplement(int[] kept, int[] dropped, Factorization among) {
    SparseMatrix.Builder complement = new SparseMatrix.Builder(kept.length);
    matrix.restrictedTo(kept).forEachEntry(complement::add);
    int[] droppedPlaces = Indices.places(dropped, dimension());
    for (int k = 0; k < kept.length; k++) {
      if (!touches(kept[k], droppedPlaces)) {
        continue;
      }
      double[] column = new double[dimension()];
      matrix.addColumnTo(column, kept[k], 1);
      double[] weights = among.solve(Vectors.gather(column, dropped));
      double[] loss = matrix.times(Vectors.scatter(weights, dropped, dimension()));
      for (int i = k; i < kept.length; i++) {
        complement.add(i, k, -loss[kept[i]]);
      }
    }
    return complement.build();
  }

  private boolean touches(int j, int[] places) {
    for (int at = matrix.starts[j]; at < matrix.starts[j + 1]; at++) {
      if (places[matrix.rows[at]] >= 0) {
        return true;
      }
    }
    return false;
  }

  @Override
  public Factorization factor(int[] support) {
    Factorization sparse = new SparseCholesky(matrix.restrictedTo(support));
    return factors.rows() == 0 ? sparse : new Woodbury(sparse, factors.selectColumns(support));
  }

  @Override
  public Gradient gradient(double[] z) {
    return new SparseGradient(matrix, factors, factorRows, z);
  }

  @Override
  public Matrix covariance() {
    Factorization whole = factor(Indices.all(dimension()));
    Matrix covariance = Matrix.identity(dimension());
    for (int j = 0; j < dimension(); j++) {
      covariance.setColumn(j, whole.solve(covariance.column(j)));
    }
    return covariance;
  }
}
