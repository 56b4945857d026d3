package org.sparksda.report;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/**
 * One feature's transformed values in the shown samples, to a thousandth of their range.
 *
 * @param steps each value's distance from the lowest, in units of {@code step}; -1 if it is missing
 */
record FeatureValues(long position, double lowest, double step, int[] steps) {
  private static final int STEPS = 999;
  private static final int BYTES_OF_A_VALUE = 4;
  private static final int BYTES_BESIDES_VALUES = 40;

  /** The positions of as many features as fit: each list's first, then each list's second, … */
  static List<Long> choose(List<List<Long>> lists, ShownSamples shown, int bytes) {
    int most = bytes / (BYTES_BESIDES_VALUES + BYTES_OF_A_VALUE * shown.count());
    int longest = lists.stream().mapToInt(List::size).max().orElse(0);
    Set<Long> chosen = new LinkedHashSet<>();
    for (int rank = 0; rank < longest; rank++) {
      for (List<Long> list : lists) {
        if (rank < list.size() && chosen.size() < most) {
          chosen.add(list.get(rank));
        }
      }
    }
    return List.copyOf(chosen);
  }

  static PageJson.Rows of(List<Long> positions, Map<Long, double[]> values, ShownSamples shown) {
    List<FeatureValues> features = new ArrayList<>();
    for (long position : positions) {
      features.add(of(position, shown.pick(Objects.requireNonNull(values.get(position)))));
    }
    return new PageJson.Rows(features);
  }

  private static FeatureValues of(long position, double[] values) {
    double lowest = Double.POSITIVE_INFINITY;
    double highest = Double.NEGATIVE_INFINITY;
    for (double value : values) {
      lowest = value < lowest ? value : lowest;
      highest = value > highest ? value : highest;
    }
    double step = highest > lowest ? (highest - lowest) / STEPS : 1;
    int[] steps = new int[values.length];
    for (int i = 0; i < steps.length; i++) {
      steps[i] = Double.isNaN(values[i]) ? -1 : (int) Math.round((values[i] - lowest) / step);
    }
    return new FeatureValues(position, lowest, step, steps);
  }
}
