package org.sparksda.linalg;

import org.sparksda.base.Indices;

/**
 * The factorization A = L D Lᵀ of a sparse positive definite matrix: minimum-degree elimination,
 * and then a dense Cholesky factor of the rows that are left.
 */
final class SparseCholesky implements Factorization {
  private final MinimumDegreeElimination sparse;
  private final Cholesky core;

  SparseCholesky(SparseMatrix matrix) {
    sparse = new MinimumDegreeElimination(matrix);
    try {
      core = new Cholesky(sparse.coreColumns());
    } catch (NotPositiveDefiniteException inCore) {
      throw new NotPositiveDefiniteException(sparse.core[inCore.index()]);
    }
  }

  @Override
  public double[] solve(double[] b) {
    double[] x = b.clone();
    for (int node : sparse.order) {
      for (int k = 0; k < sparse.degrees[node]; k++) {
        x[sparse.neighbours[node][k]] -= sparse.weights[node][k] * x[node];
      }
    }
    double[] onCore = core.solve(Vectors.gather(x, sparse.core));
    for (int place = 0; place < onCore.length; place++) {
      x[sparse.core[place]] = onCore[place];
    }
    for (int step = sparse.order.length - 1; step >= 0; step--) {
      int node = sparse.order[step];
      double value = x[node] / sparse.pivots[node];
      for (int k = 0; k < sparse.degrees[node]; k++) {
        value -= sparse.weights[node][k] * x[sparse.neighbours[node][k]];
      }
      x[node] = value;
    }
    return x;
  }

  @Override
  public double logDeterminant() {
    double sum = core.logDeterminant();
    for (int node : sparse.order) {
      sum += Math.log(sparse.pivots[node]);
    }
    return sum;
  }

  @Override
  public double[] inverseDiagonal() {
    return new SelectedInverse().diagonal;
  }

  /**
   * Takahashi's recurrence gives Z = A⁻¹ on the pattern of L alone, from the last node to the
   * first: Z_uv = −Σ_w Z_uw L_wv and Z_vv = 1/D_v − Σ_u L_uv Z_uv, over v's neighbours u and w.
   */
  private final class SelectedInverse {
    private final int size = sparse.pivots.length;
    private final double[] diagonal = new double[size];
    private final double[][] columns = new double[size][];
    private final double[][] onCore = core.inverseColumns();
    private final int[] corePlaces = Indices.places(sparse.core, size);
    private final int[] slots = new int[size];

    SelectedInverse() {
      for (int place = 0; place < onCore.length; place++) {
        diagonal[sparse.core[place]] = onCore[place][place];
      }
      for (int step = sparse.order.length - 1; step >= 0; step--) {
        int node = sparse.order[step];
        columns[node] = column(node);
        diagonal[node] = 1 / sparse.pivots[node] - Vectors.dot(columns[node], sparse.weights[node]);
      }
    }

    private double[] column(int node) {
      int[] rows = sparse.neighbours[node];
      double[] lower = sparse.weights[node];
      double[] column = new double[sparse.degrees[node]];
      for (int k = 0; k < column.length; k++) {
        slots[rows[k]] = k;
      }
      for (int k = 0; k < column.length; k++) {
        if (corePlaces[rows[k]] >= 0) {
          column[k] -= sumOverCore(onCore[corePlaces[rows[k]]], node);
        } else {
          subtractStoredPairs(column, rows, lower, k);
        }
      }
      return column;
    }

    private double sumOverCore(double[] inverse, int node) {
      double sum = 0;
      for (int k = 0; k < sparse.degrees[node]; k++) {
        int place = corePlaces[sparse.neighbours[node][k]];
        if (place >= 0) {
          sum += inverse[place] * sparse.weights[node][k];
        }
      }
      return sum;
    }

    /** Z_uw is stored with whichever of u and w was eliminated first, and serves them both. */
    private void subtractStoredPairs(double[] column, int[] rows, double[] lower, int k) {
      int u = rows[k];
      column[k] -= diagonal[u] * lower[k];
      for (int at = 0; at < columns[u].length; at++) {
        int w = sparse.neighbours[u][at];
        int slot = slots[w];
        if (slot < column.length && rows[slot] == w) {
          column[k] -= columns[u][at] * lower[slot];
          column[slot] -= columns[u][at] * lower[k];
        }
      }
    }
  }
}
