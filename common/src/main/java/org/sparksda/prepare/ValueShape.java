package org.sparksda.prepare;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.sparksda.base.EvenSpacing;
import org.sparksda.base.Indices;
import org.sparksda.base.Quantiles;
import org.sparksda.linalg.Vectors;

/**
 * The statistics by which {@link ValueScale} tells counts, intensities and logarithms apart.
 *
 * <p>They are of the ordinary samples and features, so that a sample that is empty or was left
 * unlogged, or a row of totals, does not decide for the whole table.
 */
final class ValueShape {
  private static final int MOST_FEATURES = 1_000;
  private static final int MOST_SAMPLES = 60;

  /** A sample or a feature is not ordinary if its size differs from the others' by this factor. */
  private static final double ODD_SIZE = 10;

  /** Over a narrower range of the features' levels, a trend of their spreads says nothing. */
  private static final double WIDE_RANGE = 3;

  /** The spread of counts grows as the level's square root, and that of intensities in step. */
  private static final double RISING_SLOPE = 0.35;

  private static final double POISSON_SLOPE = 0.5;

  /** With less variation than this, a logarithm is nearly a straight line. */
  private static final double LARGE_VARIATION = 0.15;

  private static final int FEWEST_FEATURES = 3;

  /**
   * One feature.
   *
   * @param level the median of its positive values
   * @param spread of those, taken so that neither an outlier nor a group's effect adds much
   * @param skew of those: their mean less their median, in standard deviations
   * @param least of those
   * @param mean of all its values
   * @param variance likewise
   */
  private record Feature(
      double level,
      double spread,
      double skew,
      double least,
      int zeros,
      double mean,
      double variance,
      double[] positive) {}

  /** Those with two positive values or more, from the lowest level to the highest. */
  private final List<Feature> features;

  private final double[] positive;
  private int zeros;
  private int negatives;
  private double least;
  private int timesLeast;

  /** From features with a value or NaN for each sample. */
  ValueShape(List<double[]> sample) {
    List<double[]> some = ordinaryFeatures(EvenSpacing.of(sample, MOST_FEATURES));
    int[] samples = ordinarySamples(some);
    List<Feature> all = new ArrayList<>();
    double[] pooled = new double[some.size() * samples.length];
    int count = 0;
    for (double[] row : some) {
      double[] values = Vectors.gather(row, samples);
      int from = count;
      int zerosBefore = zeros;
      for (double value : values) {
        zeros += value == 0 ? 1 : 0;
        negatives += value < 0 ? 1 : 0;
        timesLeast = value < least ? 1 : timesLeast + (value == least ? 1 : 0);
        least = value < least ? value : least;
        if (value > 0) {
          pooled[count++] = value;
        }
      }
      if (count - from > 1) {
        all.add(feature(values, Arrays.copyOfRange(pooled, from, count), zeros - zerosBefore));
      }
    }
    all.sort(Comparator.comparingDouble(Feature::level));
    features = all;
    positive = Arrays.copyOf(pooled, count);
    Arrays.sort(positive);
  }

  int positives() {
    return positive.length;
  }

  int zeros() {
    return zeros;
  }

  int negatives() {
    return negatives;
  }

  /** A whole number far beyond all ordinary values that occurs repeatedly, such as -999; or NaN. */
  double code() {
    double most = quantile(1);
    double far = 15 * quantile(0.75);
    if (least < -far && far > 0 && timesLeast > 1 && least == Math.rint(least)) {
      return least;
    }
    int below = Indices.countBelow(positive, most);
    boolean apart = below > 0 && most > far && most > 3 * positive[below - 1];
    return apart && positive.length - below > 1 && most == Math.rint(most) ? most : Double.NaN;
  }

  /** Whether a fifth of the values or more are zeros. */
  boolean isSparse() {
    return 4 * zeros >= positive.length;
  }

  /** Of the positive values. */
  double quantile(double probability) {
    return positive.length == 0 ? 0 : Quantiles.ofSorted(positive, probability);
  }

  /**
   * The share of whole numbers among the positive values below the limit; NaN if there are none.
   */
  double wholeShare(double limit) {
    int below = Indices.countBelow(positive, limit);
    int whole = 0;
    for (int k = 0; k < below; k++) {
      whole += positive[k] == Math.rint(positive[k]) ? 1 : 0;
    }
    return (double) whole / below;
  }

  /**
   * Whether the noise grows with the level, as it does before a logarithm is taken. The answer is
   * the same in any unit. It rests on the higher features, since logarithms too have less noise
   * near their floor.
   */
  boolean isUnlogged() {
    List<Feature> higher = highest(0.5);
    if (quantile(0.99) > 15 * quantile(0.75) && variation() > LARGE_VARIATION) {
      return true;
    }
    if (isSparse() && quantile(0.999) < 8 * quantile(0.5)) {
      return false; // where zeros abound, the rest of unlogged values has a long tail
    }
    if (range(higher) >= WIDE_RANGE) {
      return spreadRises(higher) && mayRise(highest(0.2), POISSON_SLOPE);
    }
    return variation() > LARGE_VARIATION
        && ((range(features) >= WIDE_RANGE / 2
                && spreadRises(features)
                && mayRise(higher, 2 * RISING_SLOPE))
            || (!isSparse() && isSkewed(higher)));
  }

  /** The higher features' median coefficient of variation. */
  double variation() {
    return median(highest(0.5), own -> own.spread / own.level);
  }

  /** The highest features' median of variance over mean, which for counts is 1 or more. */
  double dispersion() {
    return median(highest(0.1), own -> own.variance / own.mean);
  }

  /** The same of the features with a mean in the range; NaN if there are hardly any. */
  double dispersionBetween(double least, double most) {
    List<Feature> small =
        features.stream().filter(own -> own.mean > least && own.mean < most).toList();
    return small.size() < FEWEST_FEATURES
        ? Double.NaN
        : median(small, own -> own.variance / own.mean);
  }

  /**
   * Whether the zeros stand apart, on the given scale: from the other values of their own features
   * by many standard deviations, and from nearly all values by a good part of their range.
   */
  boolean zerosStandApart(DoubleUnaryOperator scale) {
    List<Feature> holed = features.stream().filter(own -> own.zeros > 0).toList();
    double deviation =
        median(
            holed,
            own ->
                Math.sqrt(
                    Vectors.varianceOfObserved(Arrays.stream(own.positive).map(scale).toArray())));
    double least = scale.applyAsDouble(quantile(0.005));
    double range = scale.applyAsDouble(quantile(0.995)) - least;
    return deviation > 0
        && median(holed, own -> scale.applyAsDouble(own.least)) > 5 * deviation
        && least > range / 5;
  }

  /** All but one whose median is far above every other's. */
  private static List<double[]> ordinaryFeatures(List<double[]> features) {
    double[] medians = features.stream().mapToDouble(Quantiles::medianOfObserved).toArray();
    double[] ascending = Arrays.stream(medians).filter(median -> median > 0).sorted().toArray();
    if (ascending.length <= FEWEST_FEATURES) {
      return features;
    }
    double limit = ODD_SIZE * ascending[ascending.length - 2];
    return IntStream.range(0, medians.length)
        .filter(j -> Double.isNaN(medians[j]) || medians[j] <= limit)
        .mapToObj(features::get)
        .toList();
  }

  private static int[] ordinarySamples(List<double[]> features) {
    int[] samples = EvenSpacing.positions(features.get(0).length, MOST_SAMPLES);
    double[] sizes = new double[samples.length];
    double[] own = new double[features.size()];
    for (int k = 0; k < samples.length; k++) {
      for (int j = 0; j < own.length; j++) {
        own[j] = Math.abs(features.get(j)[samples[k]]);
      }
      sizes[k] = Vectors.meanOfObserved(own);
    }
    double usual = Quantiles.medianOfObserved(sizes);
    int[] ordinary =
        IntStream.range(0, samples.length)
            .filter(k -> sizes[k] < ODD_SIZE * usual && ODD_SIZE * sizes[k] > usual)
            .map(k -> samples[k])
            .toArray();
    return ordinary.length < 2 ? samples : ordinary;
  }

  private static Feature feature(double[] values, double[] positive, int zeros) {
    Arrays.sort(positive);
    double level = Quantiles.ofSorted(positive, 0.5);
    double deviation = Math.sqrt(Vectors.varianceOfObserved(positive));
    double skew = deviation > 0 ? (Vectors.meanOfObserved(positive) - level) / deviation : 0;
    return new Feature(
        level,
        spread(positive),
        skew,
        positive[0],
        zeros,
        Vectors.meanOfObserved(values),
        Vectors.varianceOfObserved(values),
        positive);
  }

  /** The median width of a quarter of the values, scaled to about a standard deviation. */
  private static double spread(double[] sorted) {
    int step = Math.max(1, sorted.length / 4);
    double[] widths = new double[sorted.length - step];
    for (int k = 0; k < widths.length; k++) {
      widths[k] = sorted[k + step] - sorted[k];
    }
    return Quantiles.median(widths) * (sorted.length + 1) / (3.0 * step);
  }

  /** That share of the features, but ten if there are so many. */
  private List<Feature> highest(double share) {
    int count = Math.min(features.size(), Math.max(10, (int) (share * features.size())));
    return features.subList(features.size() - count, features.size());
  }

  /** Without the highest hundredth. */
  private static double range(List<Feature> ascending) {
    return ascending.size() < FEWEST_FEATURES
        ? 1
        : ascending.get(ascending.size() - 1 - ascending.size() / 100).level
            / ascending.get(0).level;
  }

  private static boolean spreadRises(List<Feature> features) {
    Trend trend = Trend.of(features);
    return trend.slope > RISING_SLOPE
        && trend.slope > (range(features) > 3 * WIDE_RANGE ? 1 : 3) * trend.error;
  }

  /** Whether the slope may be this steep, for all that these features show. */
  private static boolean mayRise(List<Feature> features, double slope) {
    Trend trend = Trend.of(features);
    return trend.slope + 2 * trend.error > slope;
  }

  /** The least-squares line of the log spread on the log level. */
  private record Trend(double slope, double error) {
    static Trend of(List<Feature> features) {
      List<Feature> varying = features.stream().filter(own -> own.spread > 0).toList();
      if (varying.size() < FEWEST_FEATURES) {
        return new Trend(Double.NaN, Double.NaN);
      }
      double[] x = centredLogs(varying, Feature::level);
      double[] y = centredLogs(varying, Feature::spread);
      double slope = Vectors.dot(x, y) / Vectors.dot(x, x);
      Vectors.add(y, -slope, x);
      return new Trend(slope, Math.sqrt(Vectors.dot(y, y) / Vectors.dot(x, x) / (x.length - 2)));
    }

    private static double[] centredLogs(
        List<Feature> features, ToDoubleFunction<Feature> statistic) {
      double[] logs = features.stream().mapToDouble(statistic).map(StrictMath::log).toArray();
      double mean = Vectors.meanOfObserved(logs);
      return Arrays.stream(logs).map(log -> log - mean).toArray();
    }
  }

  /** To the right, beyond chance, and by at least half of what a logarithm would take away. */
  private boolean isSkewed(List<Feature> some) {
    double[] skews = some.stream().mapToDouble(Feature::skew).toArray();
    double mean = Vectors.meanOfObserved(skews);
    double error = Math.sqrt(Vectors.varianceOfObserved(skews) / skews.length);
    return some.size() >= FEWEST_FEATURES
        && mean > 3 * error
        && mean > Math.min(0.1, variation() / 6);
  }

  /** NaN of no features. */
  private static double median(List<Feature> features, ToDoubleFunction<Feature> statistic) {
    return Quantiles.medianOfObserved(features.stream().mapToDouble(statistic).toArray());
  }
}
