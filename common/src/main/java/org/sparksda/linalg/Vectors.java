package org.sparksda.linalg;

import java.util.Arrays;

/**
 * Arithmetic on vectors that are plain arrays. The JIT vectorises an update only when all its
 * arrays share one index, which is why dense precisions and factors keep an array for each column.
 */
public final class Vectors {
  private Vectors() {}

  public static double[] ones(int length) {
    double[] ones = new double[length];
    Arrays.fill(ones, 1);
    return ones;
  }

  public static double dot(double[] x, double[] y) {
    return dot(x, 0, y, 0, x.length);
  }

  /** The inner product of two slices. Four running sums keep the adder busy. */
  public static double dot(double[] x, int xFrom, double[] y, int yFrom, int length) {
    double a = 0;
    double b = 0;
    double c = 0;
    double d = 0;
    int i = 0;
    for (; i + 3 < length; i += 4) {
      a += x[xFrom + i] * y[yFrom + i];
      b += x[xFrom + i + 1] * y[yFrom + i + 1];
      c += x[xFrom + i + 2] * y[yFrom + i + 2];
      d += x[xFrom + i + 3] * y[yFrom + i + 3];
    }
    for (; i < length; i++) {
      a += x[xFrom + i] * y[yFrom + i];
    }
    return (a + b) + (c + d);
  }

  /** y += weight · x. */
  public static void add(double[] y, double weight, double[] x) {
    add(y, weight, x, 0, y.length);
  }

  /** y += weight · x, on the positions from {@code from} up to {@code to}. */
  public static void add(double[] y, double weight, double[] x, int from, int to) {
    for (int i = from; i < to; i++) {
      y[i] += weight * x[i];
    }
  }

  /** y += Σ weights[k] · xs[k] over the first {@code count} vectors, four in each pass over y. */
  public static void addAll(
      double[] y, double[] weights, double[][] xs, int count, int from, int to) {
    addRange(y, weights, xs, 0, count, from, to);
  }

  /** The same, over the vectors from {@code first} up to {@code end}. */
  static void addRange(
      double[] y, double[] weights, double[][] xs, int first, int end, int from, int to) {
    int k = first;
    for (; k + 3 < end; k += 4) {
      addFour(y, weights, xs, k, from, to);
    }
    for (; k < end; k++) {
      add(y, weights[k], xs[k], from, to);
    }
  }

  static void addFour(double[] y, double[] weights, double[][] xs, int k, int from, int to) {
    double a = weights[k];
    double b = weights[k + 1];
    double c = weights[k + 2];
    double d = weights[k + 3];
    double[] xa = xs[k];
    double[] xb = xs[k + 1];
    double[] xc = xs[k + 2];
    double[] xd = xs[k + 3];
    for (int i = from; i < to; i++) {
      y[i] += (a * xa[i] + b * xb[i]) + (c * xc[i] + d * xd[i]);
    }
  }

  /** x *= factor. */
  public static void scale(double[] x, double factor) {
    for (int i = 0; i < x.length; i++) {
      x[i] *= factor;
    }
  }

  /** A new vector, factor · x. */
  public static double[] scaled(double[] x, double factor) {
    double[] scaled = new double[x.length];
    for (int i = 0; i < x.length; i++) {
      scaled[i] = factor * x[i];
    }
    return scaled;
  }

  /** The entries at the given positions. */
  public static double[] gather(double[] x, int[] positions) {
    double[] gathered = new double[positions.length];
    for (int i = 0; i < positions.length; i++) {
      gathered[i] = x[positions[i]];
    }
    return gathered;
  }

  /** A vector that holds the values at the given positions, and zero elsewhere. */
  public static double[] scatter(double[] values, int[] positions, int length) {
    double[] scattered = new double[length];
    for (int i = 0; i < positions.length; i++) {
      scattered[positions[i]] = values[i];
    }
    return scattered;
  }

  /** Of the entries that are not NaN; NaN if there are none. */
  public static double meanOfObserved(double[] x) {
    double sum = 0;
    int observed = 0;
    for (double value : x) {
      if (!Double.isNaN(value)) {
        sum += value;
        observed++;
      }
    }
    return sum / observed;
  }

  /** Of the entries that are not NaN; 0 if there are fewer than two. */
  public static double varianceOfObserved(double[] x) {
    double mean = meanOfObserved(x);
    double squares = 0;
    int observed = 0;
    for (double value : x) {
      if (!Double.isNaN(value)) {
        squares += (value - mean) * (value - mean);
        observed++;
      }
    }
    return observed < 2 ? 0 : squares / (observed - 1);
  }
}
