package org.sparksda.prepare;

import java.io.Serializable;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * What is done to one feature's values as they were read, whatever the model: codes become missing
 * values, and the values are transformed, normalised and merged. Counts are summed before their
 * logarithm is taken, and anything else is averaged after it.
 *
 * @param missingCodes the numbers that stand for no value
 * @param mergedRows each sample's row, if replicates are merged
 * @param librarySizes each row's, for counts; else empty
 */
record ValueTransform(
    Transform transform,
    double[] missingCodes,
    int @Nullable [] mergedRows,
    int rows,
    double[] librarySizes,
    @Nullable Normalizer normalizer)
    implements Serializable {

  private static final double LOG_OF_2 = Math.log(2);

  /** A value for each row. The raw ones, which the transform must accept, are not changed. */
  double[] apply(double[] raw) {
    if (transform.isForCounts()) {
      double[] counts = counts(raw);
      return log2(counts.length, i -> 1e6 * (counts[i] + 0.5) / librarySizes[i]);
    }
    double[] scaled = scaled(raw);
    double[] values = normalizer == null ? scaled : normalizer.apply(scaled);
    return mergedRows == null ? values : means(values, mergedRows);
  }

  /** Each row's count. It is missing if that of any of its samples is. */
  double[] counts(double[] raw) {
    double[] counts = withoutCodes(raw, missingCodes);
    if (mergedRows == null) {
      return counts;
    }
    double[] sums = new double[rows];
    for (int i = 0; i < counts.length; i++) {
      sums[mergedRows[i]] += counts[i];
    }
    return sums;
  }

  /** Each sample's value on the scale of the test, for values that are not counts. */
  double[] scaled(double[] raw) {
    double[] values = withoutCodes(raw, missingCodes);
    return transform == Transform.LOG2 ? log2(values.length, i -> values[i] + 1) : values;
  }

  ValueTransform with(double[] sizes, @Nullable Normalizer fitted) {
    return new ValueTransform(transform, missingCodes, mergedRows, rows, sizes, fitted);
  }

  static double[] withoutCodes(double[] raw, double[] codes) {
    double[] values = codes.length == 0 ? raw : raw.clone();
    for (double code : codes) {
      Arrays.setAll(values, i -> values[i] == code ? Double.NaN : values[i]);
    }
    return values;
  }

  /** StrictMath, so that a driver and its executors agree to the last bit. */
  private static double[] log2(int size, IntToDoubleFunction argument) {
    double[] logs = new double[size];
    Arrays.setAll(logs, i -> StrictMath.log(argument.applyAsDouble(i)) / LOG_OF_2);
    return logs;
  }

  private double[] means(double[] values, int[] rowOf) {
    double[] means = new double[rows];
    int[] observed = new int[rows];
    for (int i = 0; i < values.length; i++) {
      if (!Double.isNaN(values[i])) {
        means[rowOf[i]] += values[i];
        observed[rowOf[i]]++;
      }
    }
    Arrays.setAll(means, row -> means[row] / observed[row]);
    return means;
  }
}
