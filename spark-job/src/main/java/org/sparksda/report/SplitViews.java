package org.sparksda.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sparksda.base.Indices;
import org.sparksda.filter.FlipSign;
import org.sparksda.result.Mirror;

/** The diagnostics of a method that ranks by W, cut down to what a chart can show. */
final class SplitViews {

  static final int BYTES_OF_A_STATISTIC = 95;

  private SplitViews() {}

  /**
   * The best split's or twin's W's, the largest in size first.
   *
   * @param statistics how many are not zero, shown or not
   * @param selected how many the split selected
   * @param threshold the smallest W that it selected, or NaN
   */
  record MirrorView(long statistics, long selected, double threshold, PageJson.Rows points) {}

  /**
   * A W, with the counts at t = |W|. These are of all features, however few are shown.
   *
   * @param found the true effects among the positives
   */
  record Statistic(
      String name,
      long position,
      double w,
      long positives,
      long negatives,
      double fdp,
      boolean selected,
      @Nullable Boolean real,
      @Nullable Long found) {}

  /** Lemma 1: each screened feature's largest absolute correlation in Q. */
  record FlipSignView(int screened, double median, double largest, Histogram histogram) {}

  /** With at most about so many points: the largest, the threshold's, and evenly spaced others. */
  static MirrorView of(Mirror mirror, @Nullable Set<String> signals, int most) {
    List<Mirror.Point> all =
        mirror.points().size() > most ? mirror.sampled().points() : mirror.points();
    int[] selected = Indices.where(all.size(), k -> all.get(k).statistic().selected());
    int last = selected.length == 0 ? -1 : selected[selected.length - 1];
    int largest = Math.min(all.size(), most / 3);
    int[] others = IntStream.range(largest, all.size()).toArray();
    int[] spaced = Thinning.evenly(others, Math.max(2, most - largest));

    List<Statistic> points = new ArrayList<>();
    for (int k = 0; k < all.size(); k++) {
      if (k < largest || k == last || Arrays.binarySearch(spaced, k) >= 0) {
        points.add(statistic(all.get(k), signals));
      }
    }
    return new MirrorView(
        mirror.statistics(),
        last < 0 ? 0 : all.get(last).positives(),
        last < 0 ? Double.NaN : all.get(last).statistic().w(),
        new PageJson.Rows(points));
  }

  private static Statistic statistic(Mirror.Point point, @Nullable Set<String> signals) {
    Mirror.Statistic own = point.statistic();
    return new Statistic(
        PageJson.clip(own.name(), FeatureList.LABEL_BYTES),
        own.position(),
        own.w(),
        point.positives(),
        point.negatives(),
        point.estimatedFdp(),
        own.selected(),
        signals == null ? null : signals.contains(own.name()),
        signals == null ? null : point.found());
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
}
