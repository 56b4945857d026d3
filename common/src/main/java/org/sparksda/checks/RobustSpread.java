package org.sparksda.checks;

import java.util.Arrays;
import org.sparksda.base.Quantiles;

/** The median absolute deviation, as an estimate of a standard deviation that outliers leave be. */
final class RobustSpread {
  /** The usual limit for an outlier, in such deviations from the median. */
  static final double FAR = 3.5;

  private static final double TO_DEVIATION = 1.4826;

  private RobustSpread() {}

  static double of(double[] values) {
    double median = Quantiles.median(values);
    return TO_DEVIATION
        * Quantiles.median(Arrays.stream(values).map(x -> Math.abs(x - median)).toArray());
  }
}
