package org.sparksda.checks;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.sparksda.base.EvenSpacing;
import org.sparksda.base.Indices;
import org.sparksda.base.Quantiles;
import org.sparksda.linalg.Vectors;

/**
 * Each sample's nearest others, by the mean squared difference of the values that both have, once
 * each sample's level is taken off.
 *
 * <p>Up to several hundred samples, every pair is looked at. Beyond that the samples are put in the
 * order of one projection, in which duplicates are adjacent, and compared with those nearby.
 */
final class NearestSamples {
  static final int KEPT = 13;

  private static final long MOST_OPERATIONS = 20_000_000;
  private static final int MOST_FEATURES = 500;
  private static final int FEWEST_SHARED = 10;

  private final int[][] nearest;
  private final double[][] distances;

  NearestSamples(Deviations deviations) {
    int n = deviations.samples();
    long affordable = 2 * MOST_OPERATIONS / ((long) n * n);
    int most = (int) Math.max(MOST_FEATURES / 5, Math.min(MOST_FEATURES, affordable));
    int[] features = EvenSpacing.positions(deviations.features(), most);
    double[][] profiles = new double[n][];
    Arrays.setAll(profiles, i -> Vectors.gather(levelled(deviations, i), features));

    nearest = new int[n][KEPT];
    distances = new double[n][KEPT];
    Arrays.stream(distances).forEach(own -> Arrays.fill(own, Double.POSITIVE_INFINITY));
    long window = Math.max(KEPT, 2 * MOST_OPERATIONS / ((long) n * features.length));
    double[] centre = Vectors.gather(deviations.centre(0), features);
    int[] order =
        Indices.ascending(
            Arrays.stream(profiles).mapToDouble(own -> project(own, centre)).toArray());
    for (int first = 0; first < n; first++) {
      for (int second = first + 1; second < n && second - first <= window; second++) {
        double distance = distance(profiles[order[first]], profiles[order[second]]);
        offer(order[first], order[second], distance);
        offer(order[second], order[first], distance);
      }
    }
  }

  /** The sample with its so many nearest, ascending. */
  int[] withNearest(int sample, int count) {
    return IntStream.concat(IntStream.of(sample), Arrays.stream(nearest[sample], 0, count))
        .sorted()
        .toArray();
  }

  /** The squared distance to the nearest, at rank 0, and so on. Infinite if there is none. */
  double distance(int sample, int rank) {
    return distances[sample][rank];
  }

  private static double[] levelled(Deviations deviations, int sample) {
    double[] scales = deviations.scales();
    double[] offsets = deviations.from(0, sample);
    Arrays.setAll(offsets, j -> offsets[j] * scales[j]);
    double level = Quantiles.medianOfObserved(offsets);
    double[] levelled = deviations.values(sample).clone();
    Arrays.setAll(levelled, j -> levelled[j] - level / scales[j]);
    return levelled;
  }

  private static double project(double[] profile, double[] centre) {
    double sum = 0;
    for (int j = 0; j < profile.length; j++) {
      double offset = Double.isNaN(profile[j]) ? 0 : profile[j] - centre[j];
      sum += j % 2 == 0 ? offset : -offset;
    }
    return sum;
  }

  private static double distance(double[] first, double[] second) {
    double squares = 0;
    int shared = 0;
    for (int j = 0; j < first.length; j++) {
      double difference = first[j] - second[j];
      if (!Double.isNaN(difference)) {
        squares += difference * difference;
        shared++;
      }
    }
    return shared < FEWEST_SHARED ? Double.POSITIVE_INFINITY : squares / shared;
  }

  private void offer(int sample, int other, double distance) {
    double[] own = distances[sample];
    int rank = KEPT - 1;
    if (distance < own[rank]) {
      for (; rank > 0 && distance < own[rank - 1]; rank--) {
        own[rank] = own[rank - 1];
        nearest[sample][rank] = nearest[sample][rank - 1];
      }
      own[rank] = distance;
      nearest[sample][rank] = other;
    }
  }
}
