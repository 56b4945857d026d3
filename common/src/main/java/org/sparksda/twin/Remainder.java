package org.sparksda.twin;

import org.jspecify.annotations.Nullable;
import org.sparksda.linalg.Matrix;
import org.sparksda.linalg.Vectors;
import org.sparksda.precision.EarlierNeighbours;
import org.sparksda.precision.NeighbourRegressions;

/**
 * What the latent factors leave of a twin's rest, U = rest − VΛ. It is never written out: its
 * products are the rest's, less those of the loadings Λ.
 */
final class Remainder implements NeighbourRegressions.Correlation {
  private final Rest rest;
  private final double[][] scores;
  private final Matrix loadings;
  private final EarlierNeighbours neighbours;
  private final @Nullable WholeProducts wholeProducts;
  private final double[] lengths;
  private final double[] inverseLengths;
  private final double[] weights;

  /**
   * Takes the factors out.
   *
   * @param scores V, orthonormal columns with a row for each sample
   * @param wholeProducts those in r, if the rest can be updated from them
   */
  Remainder(
      Rest rest,
      Matrix scores,
      EarlierNeighbours neighbours,
      @Nullable WholeProducts wholeProducts) {
    this.rest = rest;
    this.scores = scores.toColumns();
    this.neighbours = neighbours;
    this.wholeProducts = wholeProducts;
    loadings = rest.loadings(scores);
    weights = new double[scores.columns()];
    lengths = new double[rest.features()];
    inverseLengths = new double[lengths.length];
    for (int j = 0; j < lengths.length; j++) {
      double squares = rest.sumsOfSquares()[j];
      double floor = Math.max(NeighbourRegressions.SMALLEST_VARIANCE * squares, rest.floor(j));
      lengths[j] = Math.sqrt(Math.max(squares - loadings.columnDot(j, j), floor));
      inverseLengths[j] = 1 / lengths[j];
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
  public void withCandidates(int feature, int place, double[] correlations) {
    double[] whole = wholeProducts == null ? null : wholeProducts.of(feature, place);
    int j = neighbours.at(feature, place);
    int first = neighbours.starts()[feature];
    int count = neighbours.count(feature);
    for (int other = 0; other < count; other++) {
      int k = neighbours.candidates()[first + other];
      double inRest = whole == null ? rest.product(j, k) : rest.updated(whole[other], j, k);
      double inFactors = scores.length == 0 ? 0 : loadings.columnDot(j, k);
      correlations[other] = (inRest - inFactors) * inverseLengths[j] * inverseLengths[k];
    }
  }
}
