package org.sparksda.prepare;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import org.sparksda.base.Indices;
import org.sparksda.base.Quantiles;

/**
 * A {@link Normalization} that has been fitted to some features, and can be applied to any. It maps
 * each sample's quantiles onto those that all samples share, and shifts what lies beyond them.
 *
 * @param sorted each sample's observed values, ascending; for the median, that alone
 * @param reference the shared quantiles, at evenly spaced probabilities
 */
record Normalizer(double[][] sorted, double[] reference) implements Serializable {

  /** From features that have a value or NaN for each sample. */
  static Normalizer fit(Normalization kind, List<double[]> features) {
    double[][] sorted = new double[features.get(0).length][];
    for (int sample : Indices.all(sorted.length)) {
      double[] own =
          features.stream()
              .mapToDouble(f -> f[sample])
              .filter(x -> !Double.isNaN(x))
              .sorted()
              .toArray();
      sorted[sample] =
          kind == Normalization.MEDIAN && own.length > 0 ? new double[] {quantile(own, 0.5)} : own;
    }
    List<double[]> observed = Arrays.stream(sorted).filter(own -> own.length > 0).toList();
    double[] reference = new double[kind == Normalization.MEDIAN ? 1 : features.size()];
    for (double[] own : observed) {
      for (int k = 0; k < reference.length; k++) {
        reference[k] += quantile(own, k / Math.max(reference.length - 1.0, 1)) / observed.size();
      }
    }
    return new Normalizer(sorted, reference);
  }

  double[] apply(double[] values) {
    double[] normalized = new double[values.length];
    Arrays.setAll(normalized, sample -> apply(values[sample], sorted[sample]));
    return normalized;
  }

  private double apply(double value, double[] own) {
    if (Double.isNaN(value) || own.length == 0) {
      return value;
    }
    int below = Indices.countBelow(own, value);
    int atMost = Indices.countBelow(own, Math.nextUp(value));
    int last = own.length - 1;
    if (last == 0) {
      return value - own[0] + quantile(reference, 0.5);
    }
    if (atMost == 0 || below > last) {
      return atMost == 0
          ? value - own[0] + reference[0]
          : value - own[last] + reference[reference.length - 1];
    }
    double rank =
        atMost > below
            ? (below + atMost - 1) / 2.0 // tied values share their mean rank
            : below - 1 + (value - own[below - 1]) / (own[below] - own[below - 1]);
    return quantile(reference, rank / last);
  }

  private static double quantile(double[] sorted, double probability) {
    return Quantiles.ofSorted(sorted, probability);
  }
}
