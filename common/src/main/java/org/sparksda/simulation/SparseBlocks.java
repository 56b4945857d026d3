package org.sparksda.simulation;

import java.util.Arrays;
import org.apache.commons.rng.UniformRandomProvider;
import org.sparksda.base.Seeds;
import org.sparksda.linalg.Eigen;
import org.sparksda.linalg.Matrix;
import org.sparksda.linalg.Precision;
import org.sparksda.linalg.SparseMatrix;
import org.sparksda.linalg.Vectors;

/**
 * The paper's sparse covariance: ΓΓᵀ + I scaled to unit diagonal, where each row of Γ has one
 * random entry. Only the few features that share a column of Γ are correlated, so Σ^½ is computed
 * for each such block alone.
 */
final class SparseBlocks implements Covariance {
  /** Each feature's entry of Γ. */
  private final double[] loadings;

  /** For each feature, the members of its block, ascending. */
  private final int[][] blocks;

  /** For each feature, its column of Σ^½, on the members of its block. */
  private final double[][] roots;

  SparseBlocks(int features, long seed) {
    UniformRandomProvider random = Seeds.random(seed);
    loadings = new double[features];
    int[][] sharers = new int[features][];
    for (int j = 0; j < features; j++) {
      loadings[j] = random.nextDouble(1, 2);
      int column = random.nextInt(features);
      int[] block =
          sharers[column] == null
              ? new int[1]
              : Arrays.copyOf(sharers[column], sharers[column].length + 1);
      block[block.length - 1] = j;
      sharers[column] = block;
    }
    blocks = new int[features][];
    roots = new double[features][];
    for (int[] block : sharers) {
      if (block != null) {
        Matrix root = root(block);
        for (int k = 0; k < block.length; k++) {
          blocks[block[k]] = block;
          roots[block[k]] = root.column(k);
        }
      }
    }
  }

  @Override
  public Matrix correlate(ErrorMatrix errors, int from, int to) {
    Matrix inRange = errors.columns(from, to);
    Matrix columns = new Matrix(errors.rows(), to - from);
    for (int j = from; j < to; j++) {
      double[] column = new double[errors.rows()];
      for (int k = 0; k < blocks[j].length; k++) {
        int member = blocks[j][k];
        boolean drawn = member >= from && member < to;
        Vectors.add(
            column, roots[j][k], drawn ? inRange.column(member - from) : errors.column(member));
      }
      columns.setColumn(j - from, column);
    }
    return columns;
  }

  @Override
  public Precision precision() {
    // (I + γγᵀ)⁻¹ = I − γγᵀ / (1 + γᵀγ), and then the scaling is undone.
    SparseMatrix.Builder omega = new SparseMatrix.Builder(loadings.length);
    for (int j = 0; j < loadings.length; j++) {
      double[] gamma = Vectors.gather(loadings, blocks[j]);
      double shrinkage = 1 / (1 + Vectors.dot(gamma, gamma));
      for (int i : blocks[j]) {
        if (i >= j) {
          double entry = (i == j ? 1 : 0) - shrinkage * loadings[i] * loadings[j];
          omega.add(i, j, entry * scale(i) * scale(j));
        }
      }
    }
    return Precision.sparse(omega.build());
  }

  private Matrix root(int[] block) {
    Matrix sigma = Matrix.identity(block.length);
    if (block.length == 1) {
      return sigma;
    }
    for (int a = 0; a < block.length; a++) {
      for (int b = 0; b < block.length; b++) {
        if (a != b) {
          int i = block[a];
          int j = block[b];
          sigma.set(a, b, loadings[i] * loadings[j] / (scale(i) * scale(j)));
        }
      }
    }
    return Eigen.of(sigma).map(Math::sqrt);
  }

  /** The feature's standard deviation under ΓΓᵀ + I. */
  private double scale(int feature) {
    return Math.sqrt(1 + loadings[feature] * loadings[feature]);
  }
}
