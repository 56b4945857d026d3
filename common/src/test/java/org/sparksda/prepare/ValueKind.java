package org.sparksda.prepare;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.apache.commons.rng.sampling.distribution.PoissonSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.sparksda.base.Seeds;

/** Simulated tables of the kinds that users have, each with the transform that it calls for. */
enum ValueKind {
  DEEP_COUNTS(Transform.VOOM, d -> d.counts(5, 2.5, 0.15)),
  NOISY_COUNTS(Transform.VOOM, d -> d.counts(4, 2.5, 0.7)),
  SHALLOW_COUNTS(Transform.VOOM, d -> d.counts(1, 2, 0.3)),
  FILTERED_COUNTS(Transform.VOOM, d -> d.counts(Math.log(15) + d.exponential(2), 0, 0.2)),
  SINGLE_CELL_COUNTS(Transform.VOOM, d -> d.counts(-2, 1.7, 0.7)),
  MICROBIOME_COUNTS(Transform.VOOM, d -> d.counts(0, 2.5, 2)),
  SALMON_COUNTS(Transform.VOOM, d -> d.estimated(d.counts(4, 2.5, 0.3))),
  TPM(Transform.LOG2, d -> d.scaled(d.counts(5, 2.5, 0.3), 0.03 * Math.exp(0.6 * d.normal()))),
  MAXQUANT_INTENSITIES(Transform.LOG2, d -> d.rounded(d.censored(d.intensities(17, 2), 3e6))),
  PEAK_AREAS(Transform.LOG2, d -> d.intensities(10, 2)),
  ARRAY_INTENSITIES(Transform.LOG2, d -> d.intensities(4 + d.exponential(1.3), 0)),
  LOGARITHMS(Transform.NONE, d -> d.gaussian(8 + 2 * d.normal(), 0.4)),
  ARRAY_LOGARITHMS(Transform.NONE, Draws::arrayLogarithms),
  LOGARITHMS_WITH_ZEROS(
      Transform.NONE, d -> d.censored(d.gaussian(25 + 2.5 * d.normal(), 0.6), 22)),
  LOGGED_COUNTS(Transform.NONE, d -> d.logged(d.counts(4, 2.5, 0.3))),
  LOGGED_TPM(Transform.NONE, d -> d.logged(d.scaled(d.counts(4, 2.5, 0.3), 0.03))),
  LOGGED_CELLS(Transform.NONE, d -> d.logged(d.scaled(d.counts(-1, 1.7, 0.7), 2.7))),
  BETA_VALUES(Transform.NONE, d -> d.shares(3 * d.normal())),
  PERCENTAGES(Transform.NONE, d -> d.rounded(d.scaled(d.shares(2 * d.normal()), 100))),
  GENOTYPES(Transform.NONE, Draws::genotypes),
  Z_SCORES(Transform.NONE, d -> d.gaussian(0, 1));

  final Transform transform;

  @SuppressWarnings("ImmutableEnumChecker") // each is a function without state
  private final Function<Draws, double[]> feature;

  ValueKind(Transform transform, Function<Draws, double[]> feature) {
    this.transform = transform;
    this.feature = feature;
  }

  /** An array for each feature. */
  List<double[]> draw(int samples, int features, long seed) {
    Draws draws = new Draws(samples, seed);
    return Stream.generate(() -> feature.apply(draws)).limit(features).toList();
  }

  /** Makes one feature's values at a time. A fifth of the features differ between two groups. */
  private static final class Draws {
    private final int samples;
    private final UniformRandomProvider random;
    private final ContinuousSampler normal;

    Draws(int samples, long seed) {
      this.samples = samples;
      random = Seeds.random(seed);
      normal = ZigguratSampler.NormalizedGaussian.of(random);
    }

    double normal() {
      return normal.sample();
    }

    double exponential(double mean) {
      return -mean * Math.log(1 - random.nextDouble());
    }

    double[] gaussian(double mean, double deviation) {
      double own = deviation * Math.exp(0.3 * normal());
      double effect = random.nextInt(5) == 0 ? 2 * own * normal() : 0;
      return IntStream.range(0, samples)
          .mapToDouble(i -> mean + own * normal() + (2 * i < samples ? effect : 0))
          .toArray();
    }

    double[] intensities(double logMean, double range) {
      return map(gaussian(logMean + range * normal(), 0.3), Math::exp);
    }

    double[] counts(double logMean, double range, double noise) {
      return map(
          gaussian(logMean + range * normal(), noise),
          log -> PoissonSampler.of(random, Math.exp(Math.min(log, 18))).sample());
    }

    /** Two thirds of the genes share reads with others, and so have fractions. */
    double[] estimated(double[] counts) {
      return random.nextInt(3) == 0 ? counts : map(counts, x -> x * random.nextDouble(0.9, 1.1));
    }

    /** As after RMA: many features near a floor, where they have less noise. */
    double[] arrayLogarithms() {
      double height = exponential(2.5);
      return gaussian(3 + Math.min(height, 11), 0.12 + 0.1 * Math.min(height, 3));
    }

    double[] shares(double logit) {
      return map(gaussian(logit, 0.4), x -> 1 / (1 + Math.exp(-x)));
    }

    double[] genotypes() {
      double frequency = random.nextDouble(0.02, 0.5);
      return map(new double[samples], x -> random.doubles(2).filter(u -> u < frequency).count());
    }

    /** Zeros for half of the values below the limit, and a few others. */
    double[] censored(double[] values, double limit) {
      return map(values, x -> random.nextDouble() < (x < limit ? 0.5 : 0.03) ? 0 : x);
    }

    double[] scaled(double[] values, double factor) {
      return map(values, x -> factor * x);
    }

    double[] rounded(double[] values) {
      return map(values, Math::rint);
    }

    double[] logged(double[] values) {
      return map(values, x -> Math.log1p(x) / Math.log(2));
    }

    private static double[] map(double[] values, DoubleUnaryOperator change) {
      return Arrays.stream(values).map(change).toArray();
    }
  }
}
