package org.sparksda.prepare;

import java.io.Serializable;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * What is done to one feature, whatever the others hold: transform it, handle its missing values,
 * take the pairs' differences, and see whether it varies. No step looks at the effect.
 *
 * @param librarySizes each sample's, for {@link Transform#LOGCPM}; else empty
 * @param fewestCounted logcpm filters out a feature with a count in fewer samples
 */
public record FeaturePreparer(
    Transform transform,
    double[] librarySizes,
    int fewestCounted,
    MissingPolicy missing,
    @Nullable Pairs pairs)
    implements Serializable {
  /** Sums of squares of larger values would overflow. */
  public static final double LARGEST = 1e100;

  private static final double LOG_OF_2 = Math.log(2);

  /** A spread below this share of the values themselves is rounding noise. */
  private static final double NOISE = 1e-12;

  /**
   * One feature, ready for the design.
   *
   * @param values one for each sample, or for each pair
   * @param status before any filter by variance
   * @param variance around the mean of the observed values
   */
  public record Feature(double[] values, FeatureStatus status, double variance) {}

  /** Prepares a feature's values, which the transform must accept. They are not changed. */
  public Feature apply(double[] raw) {
    double[] transformed = transformed(raw);
    double[] values = pairs == null ? transformed : pairs.differences(transformed);
    int observed = 0;
    double sum = 0;
    for (double value : values) {
      if (!Double.isNaN(value)) {
        observed++;
        sum += value;
      }
    }
    double variance = observed < 2 ? 0 : squaresAround(sum / observed, values) / (observed - 1);
    FeatureStatus status = FeatureStatus.TESTED;
    if (observed < (missing == MissingPolicy.IMPUTE ? 2 : values.length)) {
      status = FeatureStatus.MISSING;
    } else if (transform == Transform.LOGCPM && counted(raw) < fewestCounted) {
      status = FeatureStatus.FILTERED;
      if (counted(raw) == 0) {
        Arrays.fill(values, Double.NaN); // nothing is left but the library sizes
      }
    } else if (Math.sqrt(variance) <= NOISE * largest(transformed)) {
      status = FeatureStatus.CONSTANT;
    }
    return new Feature(values, status, variance);
  }

  /** StrictMath, so that a driver and its executors agree to the last bit. */
  private double[] transformed(double[] raw) {
    if (transform == Transform.NONE) {
      return raw;
    }
    double[] logs = new double[raw.length];
    for (int i = 0; i < raw.length; i++) {
      double x = transform == Transform.LOG2 ? raw[i] + 1 : 1e6 * (raw[i] + 0.5) / librarySizes[i];
      logs[i] = StrictMath.log(x) / LOG_OF_2;
    }
    return logs;
  }

  private static double squaresAround(double mean, double[] values) {
    double squares = 0;
    for (double value : values) {
      squares += Double.isNaN(value) ? 0 : (value - mean) * (value - mean);
    }
    return squares;
  }

  private static int counted(double[] counts) {
    int counted = 0;
    for (double count : counts) {
      counted += count > 0 ? 1 : 0;
    }
    return counted;
  }

  private static double largest(double[] values) {
    double largest = 0;
    for (double value : values) {
      largest = Math.abs(value) > largest ? Math.abs(value) : largest;
    }
    return largest;
  }
}
