package org.sparksda.bench;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.ArraySampler;
import org.apache.commons.statistics.distribution.BinomialDistribution;
import org.jspecify.annotations.Nullable;
import org.sparksda.base.Indices;
import org.sparksda.base.Seeds;
import org.sparksda.linalg.Vectors;

/**
 * Two random groups of a real study's alike samples, with effects of 2 to 4 standard errors planted
 * in a tenth of up to 1,500 features. Counts are thinned in one group, so that they stay counts.
 *
 * @param values the first half of the samples are group A
 */
record PlantedStudy(Map<String, double[]> values, Set<String> truth) {
  private static final int MOST_FEATURES = 1_500;
  private static final int SIGNAL_EVERY = 10;

  /** From the given features, with so many samples in each group. */
  static PlantedStudy draw(
      RealStudy study, List<String> features, int size, boolean counts, long seed) {
    UniformRandomProvider random = Seeds.random(seed);
    int[] samples = Arrays.copyOf(ArraySampler.shuffle(random, study.alike()), 2 * size);
    int[] chosen =
        Arrays.copyOf(
            ArraySampler.shuffle(random, Indices.all(features.size())),
            Math.min(MOST_FEATURES, features.size()));
    Set<String> truth =
        Arrays.stream(chosen)
            .limit(chosen.length / SIGNAL_EVERY)
            .mapToObj(features::get)
            .collect(Collectors.toSet());
    Map<String, double[]> values = new LinkedHashMap<>();
    Arrays.stream(chosen)
        .sorted()
        .mapToObj(features::get)
        .forEach(name -> values.put(name, Vectors.gather(study.values().get(name), samples)));

    double[] depths = new double[samples.length];
    values.values().forEach(own -> Vectors.add(depths, 1, own));
    values.forEach(
        (name, own) -> {
          if (truth.contains(name)) {
            plant(own, counts ? depths : null, random);
          }
        });
    return new PlantedStudy(values, truth);
  }

  /** {@code depths} are the samples' totals, if the values are counts. */
  private static void plant(
      double[] values, double @Nullable [] depths, UniformRandomProvider random) {
    int size = values.length / 2;
    double[] scaled =
        IntStream.range(0, values.length)
            .mapToDouble(i -> depths == null ? values[i] : Math.log((values[i] + 0.5) / depths[i]))
            .filter(Double::isFinite)
            .toArray();
    double mean = Arrays.stream(scaled).average().orElse(0);
    double variance =
        Arrays.stream(scaled).map(x -> (x - mean) * (x - mean)).sum() / (scaled.length - 1);
    double effect = random.nextDouble(2, 4) * Math.sqrt(2 * variance / size);
    int from = random.nextBoolean() ? 0 : size;
    for (int i = from; i < from + size; i++) {
      values[i] =
          depths == null ? values[i] - effect : thinned(values[i], Math.exp(-effect), random);
    }
  }

  private static double thinned(double count, double share, UniformRandomProvider random) {
    return BinomialDistribution.of((int) Math.round(count), share).createSampler(random).sample();
  }
}
