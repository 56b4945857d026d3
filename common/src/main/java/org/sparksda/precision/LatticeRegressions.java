package org.sparksda.precision;

import java.util.Arrays;
import org.sparksda.linalg.Matrix;
import org.sparksda.linalg.Vectors;

/**
 * Regresses every feature on its k predecessors, for k = 0, 1, 2 and so on. Each further
 * predecessor costs O(n) a feature: the lattice recursion pairs the forward residual of feature j
 * on j − 1 … j − k with the backward residual of feature j − k on j − k + 1 … j.
 */
final class LatticeRegressions {
  private final int fittedRows;
  private final double[] scales;
  private final Residual[] forward;
  private final Residual[] backward;
  private int bandwidth;

  /** The combination Σ_lag weights[lag] · (feature j − lag), and its value in each row. */
  private record Residual(double[] values, double[] weights) {}

  /** Fits on the first rows. The others are held out, and only have their residuals computed. */
  LatticeRegressions(Matrix rows, int fittedRows) {
    this.fittedRows = fittedRows;
    scales = rows.columnNorms();
    forward = new Residual[rows.columns()];
    backward = new Residual[rows.columns()];
    for (int j = 0; j < forward.length; j++) {
      forward[j] = new Residual(Vectors.scaled(rows.column(j), 1 / scales[j]), new double[] {1});
      backward[j] = forward[j];
    }
  }

  /** Gives each feature one more predecessor, if it has one. */
  void widen() {
    bandwidth++;
    for (int j = forward.length - 1; j >= bandwidth; j--) {
      double[] shifted = new double[bandwidth + 1];
      System.arraycopy(backward[j - 1].weights, 0, shifted, 1, bandwidth);
      Residual earlier = new Residual(backward[j - 1].values, shifted);
      Residual own =
          new Residual(forward[j].values, Arrays.copyOf(forward[j].weights, bandwidth + 1));
      double product = product(own, earlier);
      forward[j] = without(own, earlier, product);
      backward[j] = without(earlier, own, product);
    }
  }

  /** The regressions at the current bandwidth, in the data's units. */
  ParentRegression[] regressions() {
    ParentRegression[] regressions = new ParentRegression[forward.length];
    for (int j = 0; j < forward.length; j++) {
      double[] weights = forward[j].weights;
      int[] parents = new int[weights.length - 1];
      double[] coefficients = new double[parents.length];
      for (int lag = 1; lag < weights.length; lag++) {
        parents[lag - 1] = j - lag;
        coefficients[lag - 1] = -weights[lag] * scales[j] / scales[j - lag];
      }
      regressions[j] =
          new ParentRegression(parents, coefficients, squares(j) * scales[j] * scales[j]);
    }
    return regressions;
  }

  /** Twice the normal negative log-likelihood of a held-out row, on average, up to a constant. */
  double heldOutLoss() {
    double loss = 0;
    for (int j = 0; j < forward.length; j++) {
      double[] values = forward[j].values;
      int heldOut = values.length - fittedRows;
      double variance = squares(j) / fittedRows;
      double error = Vectors.dot(values, fittedRows, values, fittedRows, heldOut) / heldOut;
      loss += Math.log(variance) + error / variance;
    }
    return loss;
  }

  private double squares(int j) {
    return Math.max(product(forward[j], forward[j]), NeighbourRegressions.SMALLEST_VARIANCE);
  }

  /** The target less its projection on the other, unless that is only rounding noise. */
  private Residual without(Residual target, Residual other, double product) {
    double squares = product(other, other);
    if (squares < NeighbourRegressions.SMALLEST_VARIANCE) {
      return target;
    }
    Residual rest = new Residual(target.values.clone(), target.weights.clone());
    Vectors.add(rest.values, -product / squares, other.values);
    Vectors.add(rest.weights, -product / squares, other.weights);
    return rest;
  }

  private double product(Residual first, Residual second) {
    return Vectors.dot(first.values, 0, second.values, 0, fittedRows);
  }
}
