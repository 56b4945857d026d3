package org.sparksda.report;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sparksda.filter.FlipSign;
import org.sparksda.io.known.Truth;
import org.sparksda.result.Mirror;

/** The diagnostics of a method that ranks by W, cut down to what a chart can show. */
final class SplitViews {

  private SplitViews() {}

  /**
   * The best split's W's, the largest in size first.
   *
   * @param statistics how many are not zero, shown or not
   * @param selected how many the split selected
   * @param threshold the smallest W that it selected, or NaN
   */
  record MirrorView(long statistics, long selected, double threshold, List<Statistic> points) {}

  /**
   * A W, with the counts at t = |W|. These are of all features, however few are shown.
   *
   * @param found the true effects among the positives
   */
  @JsonInclude(JsonInclude.Include.NON_NULL)
  record Statistic(
      String name,
      long column,
      double w,
      long positives,
      long negatives,
      double fdp,
      boolean selected,
      @Nullable Boolean real,
      @Nullable Long found) {}

  /** Lemma 1: each screened feature's largest absolute correlation in Q. */
  record FlipSignView(int screened, double median, double largest, Histogram histogram) {}

  static MirrorView of(Mirror mirror, @Nullable Truth truth) {
    List<Statistic> points = new ArrayList<>();
    Mirror.Point last = null;
    for (Mirror.Point point : mirror.sampled().points()) {
      Mirror.Statistic own = point.statistic();
      last = own.selected() ? point : last;
      points.add(
          new Statistic(
              PageJson.clip(own.name(), FeatureList.LABEL_BYTES),
              own.position(),
              own.w(),
              point.positives(),
              point.negatives(),
              point.estimatedFdp(),
              own.selected(),
              truth == null ? null : truth.hasEffect(own.name()),
              truth == null ? null : point.found()));
    }
    double threshold = last == null ? Double.NaN : last.statistic().w();
    return new MirrorView(
        mirror.statistics(), last == null ? 0 : last.positives(), threshold, points);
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
