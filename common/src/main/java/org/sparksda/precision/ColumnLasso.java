package org.sparksda.precision;

import java.util.Arrays;
import org.sparksda.linalg.Vectors;

/**
 * The graphical lasso's step for one column j: minimise ½ βᵀWβ − sᵀβ + λ‖β‖₁ with β_j = 0.
 * Coordinate descent runs on a compact copy of W's active block, which stays in cache, and only the
 * search for new members touches whole columns.
 */
final class ColumnLasso {
  /** The work that all the calls together may take. */
  private static final int PASSES_PER_FEATURE = 5000;

  private final WorkingCovariance covariance;
  private final double penalty;
  private final GlassoSteps steps;
  private final double inverseDiagonal;
  private final boolean[] isActive;

  // These have an entry for each active feature.
  private final int[] active;
  private final double[] coefficients;
  private final double[] gradient;
  private double[][] block = new double[0][];
  private int size;

  private int passesLeft;

  /** W may change between calls, but its diagonal stays at 1 + λ. */
  ColumnLasso(WorkingCovariance covariance, double penalty, GlassoSteps steps) {
    int p = covariance.size();
    this.covariance = covariance;
    this.penalty = penalty;
    this.steps = steps;
    inverseDiagonal = 1 / (1 + penalty);
    passesLeft = PASSES_PER_FEATURE * p;
    isActive = new boolean[p];
    active = new int[p];
    coefficients = new double[p];
    gradient = new double[p];
  }

  /**
   * Improves β for the correlations s of feature j. It solves on the start's members, and gives
   * newcomers one step: W will move before the next call, so finishing now would be wasted. It
   * leaves W β as the covariance's product.
   */
  SparseColumn improve(int j, double[] correlations, SparseColumn start, double tolerance) {
    size = 0;
    isActive[j] = true;
    for (int k = 0; k < start.rows().length; k++) {
      admit(start.rows()[k], start.values()[k]);
    }
    if (size == 0) {
      covariance.multiply(coefficients, active, size);
      admitViolators(correlations, tolerance);
    }
    descend(correlations, tolerance);
    dropZeros();
    covariance.multiply(coefficients, active, size);
    admitViolators(correlations, tolerance);
    Arrays.fill(isActive, false);
    return new SparseColumn(Arrays.copyOf(active, size), Arrays.copyOf(coefficients, size));
  }

  /** Whether its work is used up, so that a solution may be unfinished. */
  boolean isExhausted() {
    return passesLeft == 0;
  }

  /** βᵀWβ for the last solution. */
  double explained() {
    double sum = 0;
    for (int a = 0; a < size; a++) {
      sum += coefficients[a] * covariance.product(active[a]);
    }
    return sum;
  }

  private void descend(double[] correlations, double tolerance) {
    copyBlock();
    for (int a = 0; a < size; a++) {
      gradient[a] = -correlations[active[a]];
    }
    Vectors.addAll(gradient, coefficients, block, size, 0, size);
    double step = Double.POSITIVE_INFINITY;
    for (; step > tolerance && !isExhausted(); passesLeft--) {
      step = pass(tolerance);
    }
  }

  /** Reads one triangle from W, since those reads are scattered, and mirrors it. */
  private void copyBlock() {
    if (block.length < size) {
      int capacity = Math.min(covariance.size(), 2 * size);
      block = new double[capacity][capacity];
    }
    for (int a = 0; a < size; a++) {
      double[] column = block[a];
      covariance.gather(active[a], active, a, column);
      column[a] = 1 + penalty;
      for (int b = 0; b < a; b++) {
        block[b][a] = column[b];
      }
    }
  }

  /** Returns the largest step. Steps far below the tolerance are not worth their update. */
  private double pass(double tolerance) {
    double largest = 0;
    for (int a = 0; a < size; a++) {
      double best = shrunk((1 + penalty) * coefficients[a] - gradient[a]);
      double step = Math.abs(best - coefficients[a]);
      if (step > tolerance / 4) {
        double next = best == 0 ? 0 : coefficients[a] + steps.share * (best - coefficients[a]);
        Vectors.add(gradient, next - coefficients[a], block[a], 0, size);
        coefficients[a] = next;
        largest = step > largest ? step : largest;
      }
    }
    return largest;
  }

  /** Each newcomer takes its step at once, which keeps its many near-copies from following it. */
  private void admitViolators(double[] correlations, double tolerance) {
    double bound = penalty + tolerance;
    int i = nextViolator(correlations, bound, 0);
    while (i < correlations.length) {
      double step = steps.newcomerShare * shrunk(correlations[i] - covariance.product(i));
      admit(i, step);
      covariance.addToProduct(i, step);
      i = nextViolator(correlations, bound, i + 1);
    }
  }

  /** The first idle feature, from the given one on, whose pull exceeds the bound; or else p. */
  private int nextViolator(double[] correlations, double bound, int from) {
    for (int i = from; i < correlations.length; i++) {
      if (Math.abs(correlations[i] - covariance.product(i)) > bound && !isActive[i]) {
        return i;
      }
    }
    return correlations.length;
  }

  private double shrunk(double pull) {
    double excess = Math.abs(pull) - penalty;
    return excess > 0 ? Math.copySign(excess, pull) * inverseDiagonal : 0;
  }

  private void admit(int feature, double coefficient) {
    isActive[feature] = true;
    active[size] = feature;
    coefficients[size++] = coefficient;
  }

  private void dropZeros() {
    int before = size;
    size = 0;
    for (int a = 0; a < before; a++) {
      isActive[active[a]] = false;
      if (coefficients[a] != 0) {
        admit(active[a], coefficients[a]);
      }
    }
  }
}
