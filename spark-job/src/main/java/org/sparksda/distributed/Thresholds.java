package org.sparksda.distributed;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.apache.spark.api.java.JavaRDD;
import org.sparksda.filter.StatisticInterval;
import org.sparksda.filter.Threshold;
import org.sparksda.filter.Vote;

/**
 * The thresholds over all the blocks, exactly: the W's go out to tasks by their size, and their
 * levels come back. Where the intervals are cut affects the balance, and no number.
 */
final class Thresholds {
  /** One task's features, and the vote on them. */
  record Voted(List<Entry> entries, Vote vote) {}

  /** Something on its way from one task to another. */
  private record Letter<T>(int from, int to, T contents) implements Serializable {}

  private Thresholds() {}

  static JavaRDD<Voted> vote(
      JavaRDD<Ranked> ranked,
      List<Ranked.Digest> digests,
      Threshold threshold,
      double alpha,
      Workspace space) {
    long count = digests.stream().mapToLong(Ranked.Digest::count).sum();
    double[] bounds = bounds(digests, space.partitionsFor(2 * count));
    JavaRDD<List<Letter<StatisticInterval>>> bands =
        ranked.mapPartitionsWithIndex(
            (task, own) ->
                List.of(letters(task, StatisticInterval.cut(own.next().rankings(), bounds)))
                    .iterator(),
            false);
    JavaRDD<List<Letter<StatisticInterval.Answer>>> answers =
        Exchange.route(bands, letter -> letter.to, bounds.length + 1)
            .map(own -> letters(own.get(0).to, StatisticInterval.levels(opened(own), threshold)));
    return ranked
        .zip(Exchange.route(answers, letter -> letter.to, ranked.getNumPartitions()))
        .map(both -> voted(both._1(), opened(both._2()), threshold, alpha));
  }

  private static double[] bounds(List<Ranked.Digest> digests, int intervals) {
    double[] sample =
        digests.stream()
            .flatMapToDouble(digest -> Arrays.stream(digest.sizes()))
            .sorted()
            .toArray();
    double[] bounds = new double[sample.length == 0 ? 0 : intervals - 1];
    Arrays.setAll(bounds, k -> sample[(int) ((k + 1L) * sample.length / intervals)]);
    return bounds;
  }

  /** One letter to each task, in their order. */
  private static <T> List<Letter<T>> letters(int from, List<T> contents) {
    List<Letter<T>> letters = new ArrayList<>();
    for (int to = 0; to < contents.size(); to++) {
      letters.add(new Letter<>(from, to, contents.get(to)));
    }
    return letters;
  }

  private static <T> List<T> opened(List<Letter<T>> letters) {
    return letters.stream()
        .sorted(Comparator.comparingInt(letter -> letter.from))
        .map(Letter::contents)
        .toList();
  }

  private static Voted voted(
      Ranked ranked, List<StatisticInterval.Answer> answers, Threshold threshold, double alpha) {
    List<Entry> entries = ranked.entries();
    return new Voted(
        entries, Vote.ofPart(ranked.rankings(), answers, entries.size(), threshold, alpha));
  }
}
