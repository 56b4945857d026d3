package org.sparksda.linear;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.sparksda.base.Indices;
import org.sparksda.base.Quantiles;
import org.sparksda.linalg.Vectors;

/**
 * Cleveland's (1979) robust locally weighted regression. Lines are fitted at about a hundred of the
 * points and the curve is interpolated between them, so the time is linear in their number.
 */
final class Lowess {
  private static final int ROBUST_ROUNDS = 3;

  /** Lines are fitted at most this share of x's range apart, where there are points that close. */
  private static final double SPACING = 0.01;

  /** A residual of this many times the median one has no weight. */
  private static final double OUTLYING = 6;

  /** Points whose spread is below this share of x's range give a mean, but no slope. */
  private static final double NARROW = 1e-3;

  private final double[] x;
  private final double[] y;
  private final int window;
  private final double range;
  private final double[] robustness;

  private Lowess(double[] x, double[] y, double span) {
    int[] order = Indices.ascending(x);
    this.x = Vectors.gather(x, order);
    this.y = Vectors.gather(y, order);
    window = Math.min(x.length, Math.max(2, (int) (span * x.length)));
    range = this.x[x.length - 1] - this.x[0];
    robustness = Vectors.ones(x.length);
  }

  /** The curve through one point or more. Each line is fitted to the nearest share {@code span}. */
  static Curve fit(double[] x, double[] y, double span) {
    Lowess lowess = new Lowess(x, y, span);
    double[] anchors = lowess.anchors();
    Curve curve = lowess.smooth(anchors);
    for (int round = 0; round < ROBUST_ROUNDS && lowess.discountOutliers(curve); round++) {
      curve = lowess.smooth(anchors);
    }
    return curve;
  }

  /** From the first point on, the farthest within the spacing, or else the next. */
  private double[] anchors() {
    DoubleStream.Builder anchors = DoubleStream.builder().add(x[0]);
    double last = x[0];
    for (int i = 1; i < x.length; i++) {
      if (x[i] > last && (i + 1 == x.length || x[i + 1] > last + SPACING * range)) {
        last = x[i];
        anchors.add(last);
      }
    }
    return anchors.build().toArray();
  }

  private Curve smooth(double[] anchors) {
    double[] fitted = new double[anchors.length];
    int first = 0;
    for (int k = 0; k < anchors.length; k++) {
      double at = anchors[k];
      while (first + window < x.length && at - x[first] > x[first + window] - at) {
        first++;
      }
      fitted[k] = localLine(at, first, Math.max(at - x[first], x[first + window - 1] - at));
    }
    return new Curve(anchors, fitted);
  }

  /** The height of the line that tricube weights fit to the points within the radius. */
  private double localLine(double at, int first, double radius) {
    double total = 0;
    double sumX = 0;
    double sumY = 0;
    double sumXx = 0;
    double sumXy = 0;
    for (int i = first; i < x.length && x[i] - at <= radius; i++) {
      double offset = x[i] - at;
      double weight = robustness[i] * (radius > 0 ? tricube(Math.abs(offset) / radius) : 1);
      total += weight;
      sumX += weight * offset;
      sumY += weight * y[i];
      sumXx += weight * offset * offset;
      sumXy += weight * offset * y[i];
    }
    if (total <= 0) {
      return y[Indices.countBelow(x, at)];
    }
    double meanX = sumX / total;
    double meanY = sumY / total;
    double variance = sumXx / total - meanX * meanX;
    boolean sloped = variance > NARROW * NARROW * range * range;
    return sloped ? meanY - meanX * (sumXy / total - meanX * meanY) / variance : meanY;
  }

  /** Gives each point its bisquare weight. False if the curve passes through most of them. */
  private boolean discountOutliers(Curve curve) {
    double[] sizes = new double[x.length];
    Arrays.setAll(sizes, i -> Math.abs(y[i] - curve.at(x[i])));
    double limit = OUTLYING * Quantiles.median(sizes);
    if (limit <= 1e-7 * Arrays.stream(sizes).average().orElseThrow()) {
      return false;
    }
    Arrays.setAll(robustness, i -> bisquare(Math.min(1, sizes[i] / limit)));
    return true;
  }

  private static double tricube(double u) {
    double rest = 1 - u * u * u;
    return rest * rest * rest;
  }

  private static double bisquare(double u) {
    double rest = 1 - u * u;
    return rest * rest;
  }
}
