package org.sparksda.twin;

import org.jspecify.annotations.Nullable;
import org.sparksda.linalg.Matrix;
import org.sparksda.linalg.Vectors;
import org.sparksda.precision.NeighbourRegressions;

/**
 * What the latent factors leave of a twin's rest, U = rest − VΛ. It is never written out: its
 * products are the rest's, less those of the loadings Λ.
 */
final class Remainder implements NeighbourRegressions.Correlation {
  private final Rest rest;
  private final double[][] scores;
  private final Matrix loadings;
  private final double @Nullable [] wholeProducts;
  private final double[] lengths;
  private final double[] weights;

  /**
   * Takes the factors out.
   *
   * @param scores V, orthonormal columns with a row for each sample
   * @param wholeProducts each slot's product in r, if the rest can be updated from those
   */
  Remainder(Rest rest, Matrix scores, double @Nullable [] wholeProducts) {
    this.rest = rest;
    this.scores = scores.toColumns();
    this.wholeProducts = wholeProducts;
    loadings = rest.loadings(scores);
    weights = new double[scores.columns()];
    lengths = new double[rest.features()];
    for (int j = 0; j < lengths.length; j++) {
      double squares = rest.sumsOfSquares()[j];
      double floor = Math.max(NeighbourRegressions.SMALLEST_VARIANCE * squares, rest.floor(j));
      lengths[j] = Math.sqrt(Math.max(squares - loadings.columnDot(j, j), floor));
    }
  }

  /** Λ, with a row for each factor and a column for each feature. */
  Matrix loadings() {
    return loadings;
  }

  /** Those of U's columns, with a floor for a feature that is itself a factor. */
  double[] lengths() {
    return lengths;
  }

  /** Fills in one feature's column of U. */
  void column(int feature, double[] remainder) {
    rest.column(feature, remainder);
    for (int k = 0; k < weights.length; k++) {
      weights[k] = -loadings.get(k, feature);
    }
    Vectors.addAll(remainder, weights, scores, scores.length, 0, remainder.length);
  }

  @Override
  public double between(int j, int k) {
    return correlation(rest.product(j, k), j, k);
  }

  @Override
  public double withCandidate(int j, int candidate, int slot) {
    return wholeProducts == null
        ? between(j, candidate)
        : correlation(rest.updated(wholeProducts[slot], j, candidate), j, candidate);
  }

  private double correlation(double productInRest, int j, int k) {
    return (productInRest - loadings.columnDot(j, k)) / (lengths[j] * lengths[k]);
  }
}
