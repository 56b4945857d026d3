package org.sparksda.report;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sparksda.base.Indices;
import org.sparksda.filter.FlipSign;
import org.sparksda.filter.Mirror;
import org.sparksda.io.known.Truth;

/** The diagnostics of a method that ranks by W, cut down to what a chart can show. */
final class SplitViews {
  static final int LARGEST_STATISTICS = 1_000;
  static final int OTHER_STATISTICS = 2_500;

  private SplitViews() {}

  /**
   * The best split's W's, the largest in size first.
   *
   * @param statistics how many are not zero, shown or not
   * @param selected how many the split selected
   * @param threshold the smallest W that it selected, or NaN
   */
  record MirrorView(int statistics, int selected, double threshold, List<Statistic> points) {}

  /**
   * A W, with the counts at t = |W|. These are of all features, however few are shown.
   *
   * @param found the true effects among the positives
   */
  @JsonInclude(JsonInclude.Include.NON_NULL)
  record Statistic(
      String name,
      int column,
      double w,
      int positives,
      int negatives,
      double fdp,
      boolean selected,
      @Nullable Boolean real,
      @Nullable Integer found) {}

  /** Lemma 1: each screened feature's largest absolute correlation in Q. */
  record FlipSignView(int screened, double median, double largest, Histogram histogram) {}

  static MirrorView of(SplitEvidence splits, @Nullable Truth truth) {
    List<Mirror.Point> all = splits.mirror.points();
    int[] selected = Indices.where(all.size(), k -> all.get(k).selected());
    int last = selected.length == 0 ? -1 : selected[selected.length - 1];
    int[] found = truth == null ? null : splits.found.apply(truth);
    List<Statistic> points = new ArrayList<>();
    for (int k : shown(all.size(), last)) {
      Mirror.Point point = all.get(k);
      String name = splits.names.apply(point.feature());
      points.add(
          new Statistic(
              PageJson.clip(name, FeatureList.LABEL_BYTES),
              point.feature(),
              point.statistic(),
              point.positives(),
              point.negatives(),
              point.estimatedFdp(),
              point.selected(),
              truth == null ? null : truth.hasEffect(name),
              found == null ? null : found[k]));
    }
    double threshold = last < 0 ? Double.NaN : all.get(last).statistic();
    return new MirrorView(
        splits.statistics, last < 0 ? 0 : all.get(last).positives(), threshold, points);
  }

  static @Nullable FlipSignView of(FlipSign flipSign) {
    double[] sorted =
        flipSign.entries().stream()
            .mapToDouble(FlipSign.Entry::largestCorrelation)
            .sorted()
            .toArray();
    if (sorted.length == 0) {
      return null;
    }
    Histogram histogram = new Histogram(0, 1, 25);
    Arrays.stream(sorted).forEach(histogram::add);
    return new FlipSignView(
        sorted.length, sorted[sorted.length / 2], sorted[sorted.length - 1], histogram);
  }

  /** The largest, some of the others, and the one at the threshold. */
  private static int[] shown(int points, int atThreshold) {
    int largest = Math.min(points, LARGEST_STATISTICS);
    BitSet shown = new BitSet();
    shown.set(0, largest);
    int[] others = IntStream.range(largest, points).toArray();
    Arrays.stream(Thinning.evenly(others, OTHER_STATISTICS)).forEach(shown::set);
    if (atThreshold >= 0) {
      shown.set(atThreshold);
    }
    return shown.stream().toArray();
  }
}
