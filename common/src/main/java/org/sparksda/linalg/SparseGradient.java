package org.sparksda.linalg;

/**
 * The LASSO's {@link Gradient} for a {@link SparsePrecision} Ω = A − FᵀF. It keeps A (z − m) and
 * the short vector F (z − m), so a step costs one column of A and one of F.
 */
final class SparseGradient implements Gradient {
  private final SparseMatrix matrix;
  private final double[] factors;
  private final double[][] factorRows;
  private final double[] sparsePart;
  private final double[] scores;
  private final double[] all;
  private boolean hasMoved = true;

  SparseGradient(SparseMatrix matrix, Matrix factors, double[][] factorRows, double[] z) {
    this.matrix = matrix;
    this.factors = factors.values();
    this.factorRows = factorRows;
    sparsePart = matrix.times(z);
    scores = factors.times(z);
    all = new double[z.length];
  }

  @Override
  public void track(int j) {
    // Every coordinate is always up to date.
  }

  @Override
  public double at(int j) {
    int rank = scores.length;
    return rank == 0
        ? sparsePart[j]
        : sparsePart[j] - Vectors.dot(factors, j * rank, scores, 0, rank);
  }

  @Override
  public void move(int j, double step) {
    hasMoved = true;
    matrix.addColumnTo(sparsePart, j, -step);
    int rank = scores.length;
    for (int k = 0; k < rank; k++) {
      scores[k] -= step * factors[j * rank + k];
    }
  }

  @Override
  public double[] all() {
    if (scores.length == 0) {
      return sparsePart;
    }
    if (hasMoved) {
      System.arraycopy(sparsePart, 0, all, 0, all.length);
      Vectors.addAll(all, Vectors.scaled(scores, -1), factorRows, scores.length, 0, all.length);
      hasMoved = false;
    }
    return all;
  }
}
