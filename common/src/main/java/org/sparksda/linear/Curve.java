package org.sparksda.linear;

import java.io.Serializable;
import org.sparksda.base.Indices;

/**
 * Points joined by straight lines, and level beyond the first and the last.
 *
 * @param x strictly ascending
 */
public record Curve(double[] x, double[] y) implements Serializable {
  public double at(double position) {
    int right = Indices.countBelow(x, position);
    if (right == 0 || right == x.length) {
      return y[Math.max(0, right - 1)];
    }
    int left = right - 1;
    return y[left] + (position - x[left]) / (x[right] - x[left]) * (y[right] - y[left]);
  }
}
