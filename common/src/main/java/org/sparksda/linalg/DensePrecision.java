package org.sparksda.linalg;

import java.util.Arrays;
import org.sparksda.base.Indices;

/**
 * A precision matrix Ω stored densely, as a scalar times an array of columns, so that rescaling a
 * large matrix copies nothing.
 */
final class DensePrecision implements Precision {
  /** A partial correlation below this is rounding noise. */
  private static final double NOISE = 1e-9;

  /** Scattered entries cost about this many times as much as dense ones. */
  private static final int SPARSE_COST = 8;

  private final double[][] columns;
  private final double scale;
  private final double[] diagonal;

  DensePrecision(double[][] columns, double scale) {
    this.columns = columns;
    this.scale = scale;
    diagonal = new double[columns.length];
    Arrays.setAll(diagonal, j -> scale * columns[j][j]);
  }

  /** The sparse form if few entries are more than noise, else the dense one. */
  static Precision compact(double[][] columns) {
    int size = columns.length;
    double[] roots = new double[size];
    Arrays.setAll(roots, j -> Math.sqrt(Math.abs(columns[j][j])));
    SparseMatrix.Builder sparse = new SparseMatrix.Builder(size);
    long allowed = (long) size * size / (2 * SPARSE_COST);
    for (int j = 0; j < size; j++) {
      sparse.add(j, j, columns[j][j]);
      for (int i = j + 1; i < size; i++) {
        if (Math.abs(columns[j][i]) > NOISE * roots[i] * roots[j]) {
          if (--allowed < 0) {
            return new DensePrecision(columns, 1);
          }
          sparse.add(i, j, columns[j][i]);
        }
      }
    }
    return Precision.sparse(sparse.build());
  }

  @Override
  public int dimension() {
    return columns.length;
  }

  @Override
  public double[] diagonal() {
    return diagonal.clone();
  }

  @Override
  public double[] column(int j) {
    return Vectors.scaled(columns[j], scale);
  }

  @Override
  public double[] times(double[] x) {
    double[] y = new double[x.length];
    Vectors.addAll(y, Vectors.scaled(x, scale), columns, x.length, 0, y.length);
    return y;
  }

  @Override
  public double[] times(double[] x, int[] rows) {
    double[] y = new double[rows.length];
    Arrays.setAll(y, k -> scale * Vectors.dot(columns[rows[k]], x));
    return y;
  }

  @Override
  public void forEachEntry(EntryVisitor visitor) {
    for (int j = 0; j < columns.length; j++) {
      for (int i = j; i < columns.length; i++) {
        visitor.visit(i, j, scale * columns[j][i]);
      }
    }
  }

  @Override
  public Precision scaled(double factor) {
    return new DensePrecision(columns, scale * factor);
  }

  /** The Schur complement Ω_KK − Ω_KD Ω_DD⁻¹ Ω_DK, where D is what is dropped. */
  @Override
  public Precision marginal(int[] kept) {
    if (kept.length == dimension()) {
      return this;
    }
    int[] dropped = Indices.complement(kept, dimension());
    Factorization among = factor(dropped);
    double[][] across = block(kept, dropped);
    double[][] marginal = block(kept, kept);
    for (int k = 0; k < kept.length; k++) {
      double[] weights = among.solve(Vectors.gather(columns[kept[k]], dropped));
      Vectors.addAll(
          marginal[k], Vectors.scaled(weights, -scale), across, dropped.length, 0, kept.length);
    }
    return new DensePrecision(marginal, 1);
  }

  @Override
  public Factorization factor(int[] support) {
    return new Cholesky(lowerTriangle(support));
  }

  @Override
  public Gradient gradient(double[] z) {
    return new DenseGradient(columns, scale, times(z));
  }

  @Override
  public Matrix covariance() {
    return new Cholesky(lowerTriangle(Indices.all(dimension()))).inverse();
  }

  /** As much of the chosen features' block as {@link Cholesky} reads. */
  private double[][] lowerTriangle(int[] chosen) {
    double[][] triangle = new double[chosen.length][];
    for (int k = 0; k < chosen.length; k++) {
      double[] column = columns[chosen[k]];
      double[] compact = new double[chosen.length];
      for (int i = k; i < chosen.length; i++) {
        compact[i] = scale * column[chosen[i]];
      }
      triangle[k] = compact;
    }
    return triangle;
  }

  private double[][] block(int[] rows, int[] chosenColumns) {
    double[][] block = new double[chosenColumns.length][rows.length];
    for (int k = 0; k < block.length; k++) {
      double[] column = columns[chosenColumns[k]];
      for (int i = 0; i < rows.length; i++) {
        block[k][i] = scale * column[rows[i]];
      }
    }
    return block;
  }
}
