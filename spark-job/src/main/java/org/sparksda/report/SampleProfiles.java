package org.sparksda.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.sparksda.base.Indices;
import org.sparksda.base.Quantiles;
import org.sparksda.linalg.Matrix;
import org.sparksda.linalg.Vectors;
import org.sparksda.prepare.TransformedFeatures;

/**
 * The samples' transformed values over many features, and the summaries by which samples are
 * compared. Features that are mostly missing or hardly counted have no part in those, since their
 * noise would hide the rest.
 */
final class SampleProfiles {
  private static final int MOST_VARIABLE = 500;
  private static final int MOST_TYPICAL = 2_000;
  private static final double LEAST_MEAN_COUNT = 5;
  private static final double[] QUANTILES = {0.05, 0.25, 0.5, 0.75, 0.95};

  /** A feature's values, their mean, and their sum of squares around it. */
  private record Profile(double[] values, double mean, double squares) {}

  private final int samples;
  private final double[] missingShares;
  private final List<Profile> usable = new ArrayList<>();

  /** Each sample's values of evenly spaced features. */
  private final double[][] typical;

  SampleProfiles(TransformedFeatures features, ShownSamples shown) {
    samples = shown.count();
    missingShares = new double[samples];
    List<double[]> all = features.sample();
    double leastMean = leastMean(features.librarySizes());
    for (double[] feature : all) {
      add(shown.pick(feature), leastMean);
    }
    Vectors.scale(missingShares, 1.0 / all.size());

    int[] chosen = Thinning.evenly(Indices.all(usable.size()), MOST_TYPICAL);
    typical = new double[samples][chosen.length];
    for (int j = 0; j < chosen.length; j++) {
      double[] values = usable.get(chosen[j]).values;
      for (int i = 0; i < samples; i++) {
        typical[i][j] = values[i];
      }
    }
  }

  int typicalFeatures() {
    return typical[0].length;
  }

  double missingShare(int sample) {
    return missingShares[sample];
  }

  /** Five quantiles of the sample's values, which are NaN if it has none. */
  double[] level(int sample) {
    double[] sorted = typical[sample].clone();
    Arrays.sort(sorted);
    double[] observed = Arrays.copyOf(sorted, Indices.countBelow(sorted, Double.NaN));
    return Arrays.stream(QUANTILES)
        .map(share -> observed.length == 0 ? Double.NaN : Quantiles.ofSorted(observed, share))
        .toArray();
  }

  /** A column for each of the most variable features, centred, with 0 for a missing value. */
  Matrix mostVariable() {
    int[] order = Indices.ascending(usable.stream().mapToDouble(one -> -one.squares).toArray());
    Matrix centred = new Matrix(samples, Math.min(MOST_VARIABLE, order.length));
    for (int j = 0; j < centred.columns(); j++) {
      Profile feature = usable.get(order[j]);
      for (int i = 0; i < samples; i++) {
        centred.set(i, j, Double.isNaN(feature.values[i]) ? 0 : feature.values[i] - feature.mean);
      }
    }
    return centred;
  }

  /** For each of these samples, Pearson's correlation with each one before it. */
  List<double[]> correlations(int[] some) {
    List<double[]> triangle = new ArrayList<>();
    for (int a = 0; a < some.length; a++) {
      double[] row = new double[a];
      for (int b = 0; b < a; b++) {
        row[b] = correlation(typical[some[a]], typical[some[b]]);
      }
      triangle.add(row);
    }
    return triangle;
  }

  private void add(double[] values, double leastMean) {
    int observed = 0;
    double mean = 0;
    for (int i = 0; i < samples; i++) {
      if (Double.isNaN(values[i])) {
        missingShares[i]++;
      } else {
        observed++;
        mean += values[i];
      }
    }
    mean /= observed;
    if (2 * observed >= samples && mean >= leastMean) {
      double squares = 0;
      for (double value : values) {
        squares += Double.isNaN(value) ? 0 : (value - mean) * (value - mean);
      }
      usable.add(new Profile(values, mean, squares));
    }
  }

  /** For counts, the log₂ count per million of a few counts in a library of the median size. */
  private static double leastMean(double[] librarySizes) {
    return librarySizes.length == 0
        ? Double.NEGATIVE_INFINITY
        : Math.log(1e6 * LEAST_MEAN_COUNT / Quantiles.median(librarySizes)) / Math.log(2);
  }

  /** Over the features that both samples have. */
  private static double correlation(double[] x, double[] y) {
    int count = 0;
    double sumX = 0;
    double sumY = 0;
    double xx = 0;
    double yy = 0;
    double xy = 0;
    for (int j = 0; j < x.length; j++) {
      if (!Double.isNaN(x[j] + y[j])) {
        count++;
        sumX += x[j];
        sumY += y[j];
        xx += x[j] * x[j];
        yy += y[j] * y[j];
        xy += x[j] * y[j];
      }
    }
    double spreadX = Math.sqrt(xx - sumX * sumX / count);
    double spreadY = Math.sqrt(yy - sumY * sumY / count);
    return (xy - sumX * sumY / count) / spreadX / spreadY;
  }
}
