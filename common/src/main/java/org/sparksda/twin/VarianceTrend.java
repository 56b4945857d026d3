package org.sparksda.twin;

import java.util.Arrays;
import org.sparksda.base.Indices;
import org.sparksda.design.LinearModel;
import org.sparksda.linalg.Matrix;
import org.sparksda.linalg.Vectors;

/**
 * The curves that the prior of the log variances may follow across the features.
 *
 * @param basis orthonormal vectors, with an entry for each feature
 */
record VarianceTrend(double[][] basis) {
  private static final int DEGREE = 4;

  /** Means that differ by less than this share of the means' range are tied. */
  private static final double TIED = 1e-10;

  /** One prior for all the features. */
  static VarianceTrend level(int features) {
    return new VarianceTrend(
        new double[][] {Vectors.scaled(Vectors.ones(features), 1 / Math.sqrt(features))});
  }

  /** The quartics in the rank of a feature's mean. */
  static VarianceTrend inRanksOf(double[] means) {
    double[] ranks = ranks(means);
    Matrix powers = new Matrix(means.length, DEGREE + 1);
    for (int j = 0; j < means.length; j++) {
      double power = 1;
      for (int degree = 0; degree <= DEGREE; degree++) {
        powers.set(j, degree, power);
        power *= 2 * ranks[j] / means.length - 1;
      }
    }
    return new VarianceTrend(new LinearModel(powers, null).projection().fittedSpace());
  }

  /** The least-squares curve through a value for each feature. */
  double[] fit(double[] values) {
    double[] coordinates = new double[basis.length];
    Arrays.setAll(coordinates, k -> Vectors.dot(basis[k], values));
    double[] fitted = new double[values.length];
    Vectors.addAll(fitted, coordinates, basis, basis.length, 0, fitted.length);
    return fitted;
  }

  /** Ties share their mean rank. Rounding must not part them, or the data's units would matter. */
  private static double[] ranks(double[] values) {
    int[] order = Indices.ascending(values);
    double tied = TIED * (values[order[order.length - 1]] - values[order[0]]);
    double[] ranks = new double[values.length];
    int first = 0;
    for (int end = 1; end <= order.length; end++) {
      if (end == order.length || values[order[end]] - values[order[end - 1]] > tied) {
        for (int place = first; place < end; place++) {
          ranks[order[place]] = (first + 1 + end) / 2.0;
        }
        first = end;
      }
    }
    return ranks;
  }
}
