package org.sparksda.result;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.sparksda.base.Seeds;
import org.sparksda.base.Workers;
import org.sparksda.filter.MirrorCurve;
import org.sparksda.filter.Ranking;
import org.sparksda.store.FeatureStore;

/**
 * The overlap argmax's W's, each with the {@link MirrorCurve} at its size. A null feature's W is as
 * likely negative as positive, so the negatives beyond t count the false positives beyond t.
 *
 * @param points from the largest in size to the smallest: all, or a sample with the counts of all
 * @param statistics how many W's are not zero
 */
public record Mirror(List<Point> points, long statistics) {
  /** A sample holds so many of the largest, and then so many at random. */
  public static final int LARGEST_SAMPLED = 1_000;

  public static final int OTHERS_SAMPLED = 2_500;

  private static final int GRID = 1_000;
  private static final String NAME = "mirror";

  private static final Comparator<Statistic> LARGEST_FIRST =
      Comparator.comparingDouble((Statistic one) -> -Math.abs(one.w))
          .thenComparingLong(Statistic::position);

  /**
   * One feature's W.
   *
   * @param selected whether this replication selected the feature
   */
  public record Statistic(long position, String name, double w, boolean selected)
      implements Serializable {}

  /** A W, and the curve's counts at t = |W|. */
  public record Point(
      Statistic statistic, long positives, long negatives, double estimatedFdp, long found) {}

  private record Sample(List<Statistic> kept, long among) implements Serializable {}

  /**
   * Picks the W's, and then counts all of them at those.
   *
   * @param signals the names of the features that truly have an effect, as far as that is known
   */
  public static Mirror of(
      FeatureStore<VotedFeatures> parts, int best, boolean sampled, Set<String> signals) {
    Sample sample =
        parts.map(part -> sample(statistics(part, best), sampled)).collect(NAME).stream()
            .reduce(
                (a, b) ->
                    new Sample(
                        sample(Stream.concat(a.kept.stream(), b.kept.stream()).toList(), sampled)
                            .kept,
                        a.among + b.among))
            .orElseThrow();
    double[] thresholds =
        sample.kept.stream().mapToDouble(one -> Math.abs(one.w)).sorted().distinct().toArray();
    MirrorCurve curve = curve(parts, best, thresholds, signals);
    List<Point> points = new ArrayList<>();
    for (Statistic one : sample.kept) {
      int k = Arrays.binarySearch(thresholds, Math.abs(one.w));
      points.add(
          new Point(
              one,
              curve.positives()[k],
              curve.negatives()[k],
              curve.estimatedFdp(k),
              curve.found()[k]));
    }
    return new Mirror(points, sample.among);
  }

  /** The same mirror, with no more points than a chart can show. */
  public Mirror sampled() {
    Set<Statistic> kept =
        Set.copyOf(sample(points.stream().map(Point::statistic).toList(), true).kept);
    return new Mirror(
        points.stream().filter(point -> kept.contains(point.statistic)).toList(), statistics);
  }

  /**
   * The curve at a fixed number of thresholds, closer together where they are small, as the W's
   * are.
   */
  MirrorCurve onGrid(FeatureStore<VotedFeatures> parts, int best) {
    double largest = points.isEmpty() ? 0 : Math.abs(points.get(0).statistic.w);
    double[] thresholds = new double[largest > 0 ? GRID : 0];
    Arrays.setAll(thresholds, k -> largest * Math.pow((k + 1.0) / GRID, 2));
    return curve(parts, best, thresholds, Set.of());
  }

  private static MirrorCurve curve(
      FeatureStore<VotedFeatures> parts, int best, double[] thresholds, Set<String> signals) {
    Workers.Shared<Set<String>> known = parts.share(signals);
    FeatureStore.Step<VotedFeatures, MirrorCurve> count =
        part ->
            MirrorCurve.at(
                thresholds,
                part.vote().rankings(),
                best,
                part.vote().threshold(),
                j -> known.value().contains(part.names().get(j)));
    return parts.map(count).collect(NAME).stream().reduce(MirrorCurve::plus).orElseThrow();
  }

  private static List<Statistic> statistics(VotedFeatures part, int best) {
    Ranking ranking = part.vote().rankings().get(best);
    boolean[] selected = part.vote().selectedBy(best);
    List<Statistic> statistics = new ArrayList<>();
    for (int k = 0; k < ranking.features().length; k++) {
      int j = ranking.features()[k];
      if (ranking.statistics()[k] != 0) {
        statistics.add(
            new Statistic(
                part.positions()[j], part.names().get(j), ranking.statistics()[k], selected[j]));
      }
    }
    return statistics;
  }

  /** Keeps the largest, the one at the threshold, and some by a shuffle of their positions. */
  private static Sample sample(List<Statistic> all, boolean sampled) {
    Set<Statistic> kept = new TreeSet<>(LARGEST_FIRST);
    all.stream()
        .sorted(LARGEST_FIRST)
        .limit(sampled ? LARGEST_SAMPLED : all.size())
        .forEach(kept::add);
    all.stream().filter(Statistic::selected).max(LARGEST_FIRST).ifPresent(kept::add);
    all.stream()
        .sorted(Comparator.comparingLong(one -> Seeds.derive(0, one.position)))
        .limit(OTHERS_SAMPLED)
        .forEach(kept::add);
    return new Sample(List.copyOf(kept), all.size());
  }
}
