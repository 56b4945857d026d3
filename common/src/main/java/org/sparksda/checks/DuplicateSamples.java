package org.sparksda.checks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.sparksda.base.Indices;
import org.sparksda.checks.SampleFinding.Kind;

/**
 * Finds sets of samples that are far nearer to each other than to any other: duplicates, or
 * technical replicates that no column of the sheet declares.
 */
final class DuplicateSamples {
  /** The next nearest sample is at least so many times as far, in squared distance. */
  private static final double GAP = 5;

  /** Among few samples or features, chance alone leaves wider gaps. */
  private static final double WIDE_GAP = 16;

  private static final int FEW_SAMPLES = 12;
  private static final int FEW_FEATURES = 50;

  /** Below this, a squared distance in standard deviations is rounding. */
  private static final double IDENTICAL = 1e-6;

  /** Samples that are alike in few features with few values, such as genotypes, may be chance. */
  private static final int FEWEST_FEATURES = 15;

  private final CheckedModel model;
  private final NearestSamples nearest;
  private final double gap;

  /** The ways in which the design sorts the samples: by group, and by each indicator. */
  private final List<double[]> classes = new ArrayList<>();

  private DuplicateSamples(Deviations deviations) {
    model = deviations.model();
    nearest = new NearestSamples(deviations);
    gap = model.size() < FEW_SAMPLES || deviations.features() < FEW_FEATURES ? WIDE_GAP : GAP;
    classes.add(Arrays.stream(model.groupOf()).asDoubleStream().toArray());
    for (double[] column : model.linear().matrix().toColumns()) {
      if (Arrays.stream(column).distinct().limit(3).count() == 2) {
        classes.add(column);
      }
    }
  }

  /** {@code explained} tells the sets that another warning accounts for. */
  static List<SampleFinding> find(
      Deviations deviations, Predicate<int[]> explained, SampleNames names) {
    if (deviations.features() < FEWEST_FEATURES) {
      return List.of();
    }
    CheckedModel model = deviations.model();
    List<int[]> sets =
        new DuplicateSamples(deviations)
            .sets().stream().filter(explained.negate()).map(model::rowsOf).toList();
    if (sets.isEmpty()) {
      return List.of();
    }
    List<String> listed = sets.stream().map(set -> String.join(" = ", names.of(set))).toList();
    int[] copies = sets.stream().flatMapToInt(set -> Arrays.stream(set).skip(1)).toArray();
    return List.of(
        SampleFinding.of(
            Kind.REPLICATES,
            sets.stream().flatMapToInt(Arrays::stream).sorted().toArray(),
            "Some samples are nearly the same, as duplicates or technical replicates are: %s."
                + " Counted as independent, they make the noise look too small, which gives false"
                + " discoveries. Name their source in a column of the sheet and give --subject"
                + " COLUMN, or keep one of each with %s.",
            SampleNames.some(listed),
            names.exclusionOfRows(copies)));
  }

  /** The sets that each of their members finds. */
  private List<int[]> sets() {
    int[][] own = new int[model.size()][];
    Arrays.setAll(own, this::setOf);
    return IntStream.range(0, own.length)
        .filter(i -> own[i].length > 1 && own[i][0] == i)
        .mapToObj(i -> own[i])
        .filter(set -> Arrays.stream(set).allMatch(i -> Arrays.equals(own[i], set)))
        .toList();
  }

  /** The sample with the others before the last gap that the design does not explain. */
  private int[] setOf(int sample) {
    for (int count = NearestSamples.KEPT - 1; count > 0; count--) {
      double inside = nearest.distance(sample, count - 1);
      double outside = nearest.distance(sample, count);
      if (Double.isFinite(outside) && outside > IDENTICAL && gap * inside < outside) {
        int[] set = nearest.withNearest(sample, count);
        if (inside < IDENTICAL || !isExpected(set)) {
          return set;
        }
      }
    }
    return new int[] {sample};
  }

  /** Samples of one subject are alike, and so are most of those of one group and batch. */
  private boolean isExpected(int[] set) {
    int[] subjects = model.linear().subjects();
    if (subjects != null && Arrays.stream(set).allMatch(i -> subjects[i] == subjects[set[0]])) {
      return true;
    }
    List<double[]> shared =
        classes.stream()
            .filter(own -> Arrays.stream(set).allMatch(i -> own[i] == own[set[0]]))
            .toList();
    int[] peers =
        Indices.where(model.size(), i -> shared.stream().allMatch(own -> own[i] == own[set[0]]));
    return 2 * set.length > peers.length + 1;
  }
}
