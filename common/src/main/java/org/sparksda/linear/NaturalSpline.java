package org.sparksda.linear;

import java.io.Serializable;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.sparksda.base.Quantiles;
import org.sparksda.design.LinearModel;
import org.sparksda.design.WeightedProjection;
import org.sparksda.linalg.Matrix;

/**
 * A least-squares curve that is cubic between knots and straight beyond the outer ones. The knots
 * are equally spaced quantiles of x, from the least to the greatest.
 */
final class NaturalSpline implements Serializable {
  private final double[] knots;
  private final double[] coefficients;
  private final int parameters;

  NaturalSpline(double[] x, double[] y, int knotCount) {
    double[] sorted = Arrays.stream(x).sorted().toArray();
    knots =
        IntStream.range(0, knotCount)
            .mapToDouble(k -> Quantiles.ofSorted(sorted, k / (knotCount - 1.0)))
            .distinct()
            .toArray();
    Matrix basis = new Matrix(x.length, knots.length);
    for (int k = 0; k < knots.length; k++) {
      for (int i = 0; i < x.length; i++) {
        basis.set(i, k, basisFunction(k, x[i]));
      }
    }
    WeightedProjection leastSquares = new LinearModel(basis, null).projection();
    coefficients = leastSquares.coefficients(y);
    parameters = x.length - leastSquares.degreesOfFreedom();
  }

  /** How many degrees of freedom the fit used. */
  int parameters() {
    return parameters;
  }

  double at(double x) {
    double sum = 0;
    for (int k = 0; k < knots.length; k++) {
      sum += coefficients[k] * basisFunction(k, x);
    }
    return sum;
  }

  /** 1, x, and differences of truncated cubics, all with the knots' range as the unit of x. */
  private double basisFunction(int k, double x) {
    return switch (k) {
      case 0 -> 1;
      case 1 -> beyond(0, x);
      default -> truncatedCubic(k - 2, x) - truncatedCubic(knots.length - 2, x);
    };
  }

  private double truncatedCubic(int knot, double x) {
    int last = knots.length - 1;
    double own = Math.max(0, beyond(knot, x));
    double outer = Math.max(0, beyond(last, x));
    return (own * own * own - outer * outer * outer) / beyond(knot, knots[last]);
  }

  private double beyond(int knot, double x) {
    return (x - knots[knot]) / (knots[knots.length - 1] - knots[0]);
  }
}
