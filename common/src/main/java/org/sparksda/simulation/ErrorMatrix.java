package org.sparksda.simulation;

import java.io.Serializable;
import java.util.Arrays;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.jspecify.annotations.Nullable;
import org.sparksda.base.Seeds;
import org.sparksda.linalg.Matrix;
import org.sparksda.linalg.Vectors;

/**
 * The n × p matrix E of independent errors. Each column has its own random stream, so any of them
 * can be drawn without the others, and E is never stored.
 */
final class ErrorMatrix implements Serializable {
  private final Scenario scenario;
  private final long seed;
  private double @Nullable [] rowMeans;

  ErrorMatrix(Scenario scenario, long seed) {
    this.scenario = scenario;
    this.seed = seed;
  }

  int rows() {
    return scenario.n();
  }

  double[] column(int feature) {
    ContinuousSampler sampler =
        scenario.errors().sampler(Seeds.random(Seeds.derive(seed, feature)));
    double[] column = new double[rows()];
    Arrays.setAll(column, i -> sampler.sample());
    return column;
  }

  Matrix columns(int from, int to) {
    Matrix columns = new Matrix(rows(), to - from);
    for (int j = from; j < to; j++) {
      columns.setColumn(j - from, column(j));
    }
    return columns;
  }

  /** Each row's mean over all the features. It takes a pass over E, so it is kept. */
  synchronized double[] rowMeans() {
    if (rowMeans == null) {
      double[] means = new double[rows()];
      for (int j = 0; j < scenario.p(); j++) {
        Vectors.add(means, 1.0 / scenario.p(), column(j));
      }
      rowMeans = means;
    }
    return rowMeans;
  }
}
