package org.sparksda.prepare;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sparksda.base.Quantiles;

/**
 * What kind of numbers the data hold, judged by a sample of the features.
 *
 * <p>Counts are told from intensities by their smallest features, whose variance is at least their
 * mean, as Poisson noise makes it. Unlogged values are told from logarithms by their long tail.
 *
 * @param transform none, log2 or voom
 * @param reason why, as a clause that follows "since"
 * @param doubt what else they may be, and the option for that
 * @param missingZeros whether there are zeros far below all the other values
 */
record ValueScale(
    Transform transform, String reason, @Nullable String doubt, boolean missingZeros) {
  /** No logarithm of a measurement, to base 2, is this large. */
  private static final double LARGEST_LOG = 40;

  /** Percentages and scores end here, and log₂(x + 1) would not suit smaller values. */
  private static final double LARGEST_PERCENTAGE = 100;

  /** Features with a mean below this show their Poisson noise, if they are counts. */
  private static final double SMALL_COUNT = 10;

  /** Hardly any table of counts has its twentieth smallest part above this. */
  private static final double LARGE_COUNT = 1_000;

  /** The variance of small counts is about their mean. This leaves room for sampling error. */
  private static final double POISSON_DISPERSION = 0.7;

  private static final int MOST_FEATURES = 2_000;
  private static final int FEWEST_SMALL_FEATURES = 3;

  /** The statistics that the judgement rests on. */
  private static final class Evidence {
    private final double[] positive;

    private final double[] means;
    private final double[] deviations;
    private final long zeros;
    private final long negatives;

    Evidence(List<double[]> features) {
      List<double[]> observed =
          features.stream()
              .map(values -> Arrays.stream(values).filter(x -> !Double.isNaN(x)).toArray())
              .filter(values -> values.length > 1)
              .toList();
      positive =
          observed.stream().flatMapToDouble(Arrays::stream).filter(x -> x > 0).sorted().toArray();
      zeros = observed.stream().flatMapToDouble(Arrays::stream).filter(x -> x == 0).count();
      negatives = observed.stream().flatMapToDouble(Arrays::stream).filter(x -> x < 0).count();
      means =
          observed.stream()
              .mapToDouble(values -> Arrays.stream(values).average().orElse(0))
              .toArray();
      deviations = observed.stream().mapToDouble(ValueScale::deviation).toArray();
    }

    double quantile(double probability) {
      return positive.length == 0 ? 0 : Quantiles.ofSorted(positive, probability);
    }

    double wholeShare() {
      return (double) Arrays.stream(positive).filter(x -> x == Math.rint(x)).count()
          / positive.length;
    }

    /** The values reach far above their middle, or each feature's spread is a large part of it. */
    boolean looksUnlogged() {
      boolean longTail = quantile(0.99) > 3 * quantile(0.5) && quantile(1) > 1.5 * quantile(0.9);
      return longTail || (quantile(0.5) > LARGE_COUNT && variation() > 0.2);
    }

    /** The median coefficient of variation. */
    double variation() {
      return medianOver(j -> means[j] > 0, j -> deviations[j] / means[j], 1);
    }

    /** The median of variance over mean, among features with a mean below the limit; or NaN. */
    double dispersion(double limit) {
      return medianOver(
          j -> means[j] > 0.5 && means[j] < limit,
          j -> deviations[j] * deviations[j] / means[j],
          FEWEST_SMALL_FEATURES);
    }

    private double medianOver(IntPredicate chosen, IntToDoubleFunction statistic, int fewest) {
      double[] values =
          IntStream.range(0, means.length).filter(chosen).mapToDouble(statistic).toArray();
      return values.length < fewest ? Double.NaN : Quantiles.median(values);
    }
  }

  static ValueScale of(List<double[]> sample) {
    int stride = 1 + sample.size() / MOST_FEATURES;
    List<double[]> features =
        IntStream.iterate(0, j -> j < sample.size(), j -> j + stride)
            .mapToObj(sample::get)
            .toList();
    Evidence values = new Evidence(features);
    if (values.positive.length == 0 || values.negatives > 0) {
      boolean tailed =
          values.positive.length > 19 * values.negatives
              && values.looksUnlogged()
              && values.quantile(1) > LARGEST_PERCENTAGE;
      String doubt =
          "unlogged intensities with a few negative values or codes. Name those in --missing-values, or take logarithms first";
      return new ValueScale(
          Transform.NONE,
          "some values are negative or none is positive",
          tailed ? doubt : null,
          false);
    }
    ValueScale counts = asCounts(values, sample);
    return counts != null ? counts : asMeasurements(values, features);
  }

  private static @Nullable ValueScale asCounts(Evidence values, List<double[]> sample) {
    if (values.quantile(0.05) > LARGE_COUNT || values.quantile(1) <= 2) {
      return null;
    }
    if (values.wholeShare() == 1) {
      boolean noisy =
          values.dispersion(Double.POSITIVE_INFINITY) > POISSON_DISPERSION
              && values.variation() > 0.15;
      boolean large = values.quantile(0.01) > LARGEST_PERCENTAGE;
      String doubt = "intensities, as none is small. If so, give --transform log2";
      return noisy || values.looksUnlogged() || 2 * values.zeros > values.positive.length
          ? new ValueScale(
              Transform.VOOM,
              "the values are whole numbers that look like counts",
              large ? doubt : null,
              false)
          : null;
    }
    boolean poisson =
        values.dispersion(SMALL_COUNT) > POISSON_DISPERSION || values.wholeShare() > 0.2;
    if (!poisson
        || !values.looksUnlogged()
        || values.quantile(1) < LARGEST_PERCENTAGE
        || haveEqualTotals(sample)) {
      return null;
    }
    return new ValueScale(
        Transform.VOOM,
        "the values look like estimated counts, as from Salmon or RSEM",
        values.zeros == 0 ? "intensities, as none is zero. If so, give --transform log2" : null,
        false);
  }

  private static ValueScale asMeasurements(Evidence values, List<double[]> features) {
    boolean unlogged = values.looksUnlogged() && values.quantile(1) > LARGEST_PERCENTAGE;
    boolean gap = values.zeros > 0 && zerosLieFarBelow(values, features, unlogged);
    if (unlogged) {
      String doubt = "TPM or other scaled counts. The counts themselves give a better test";
      return new ValueScale(
          Transform.LOG2,
          "the values look like unlogged intensities",
          values.zeros > 0 && !gap ? doubt : null,
          gap);
    }
    boolean tailed = values.quantile(0.99) > 20 * values.quantile(0.5);
    boolean large = values.quantile(0.5) > LARGEST_LOG && values.quantile(1) > LARGEST_PERCENTAGE;
    return new ValueScale(
        Transform.NONE,
        "the values look like logarithms or are on a scale that needs none",
        tailed || large ? "unlogged. If so, take logarithms first, or give --transform log2" : null,
        gap);
  }

  /** On the scale of the test, the least of the other values is many deviations above zero. */
  private static boolean zerosLieFarBelow(
      Evidence values, List<double[]> features, boolean unlogged) {
    DoubleUnaryOperator scale = unlogged ? x -> Math.log1p(x) / Math.log(2) : x -> x;
    double[] deviations =
        features.stream()
            .map(own -> Arrays.stream(own).filter(x -> x > 0).map(scale).toArray())
            .filter(own -> own.length > 1)
            .mapToDouble(ValueScale::deviation)
            .toArray();
    double least = scale.applyAsDouble(values.quantile(0.002));
    double range = scale.applyAsDouble(values.quantile(0.998)) - least;
    return deviations.length > 0
        && least > Math.max(5 * Quantiles.median(deviations), range / 4)
        && Quantiles.median(deviations) > 0;
  }

  /** As TPM and CPM have, but no counts do. */
  private static boolean haveEqualTotals(List<double[]> features) {
    double[] totals = new double[features.get(0).length];
    features.forEach(
        values -> Arrays.setAll(totals, i -> totals[i] + (values[i] > 0 ? values[i] : 0)));
    return deviation(totals) < 1e-3 * Arrays.stream(totals).average().orElse(0);
  }

  private static double deviation(double[] values) {
    return Math.sqrt(FeaturePreparer.variance(values));
  }
}
