package org.sparksda.blocks;

import java.io.Serializable;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.stream.IntStream;
import org.sparksda.filter.StatisticInterval;
import org.sparksda.filter.Threshold;
import org.sparksda.filter.Vote;
import org.sparksda.result.VotedFeatures;
import org.sparksda.store.Batches;
import org.sparksda.store.FeatureStore;

/**
 * The thresholds over all the blocks, exactly: the W's go out to tasks by their size, and their
 * levels come back. Where the intervals are cut affects the balance, and no number.
 */
final class SharedThresholds {
  /** Something on its way from one task to another. */
  private record Message<T>(int from, int to, T contents) implements Serializable {}

  private SharedThresholds() {}

  /** {@code ranked} has one item in each partition, and so has the result. */
  static FeatureStore<VotedFeatures> vote(
      FeatureStore<RankedFeatures> ranked,
      List<RankedFeatures.Summary> summaries,
      Threshold threshold,
      double alpha) {
    long count = summaries.stream().mapToLong(RankedFeatures.Summary::count).sum();
    double[] bounds = bounds(summaries, ranked.partitionsFor(2 * count));
    FeatureStore<Message<StatisticInterval>> intervals =
        ranked.mapPartitions(
            (task, own) -> toEach(task, StatisticInterval.cut(only(own).rankings(), bounds)));
    FeatureStore<Message<StatisticInterval.Answer>> answers =
        intervals
            .route(message -> message.to, bounds.length + 1)
            .mapPartitions(
                (task, own) -> toEach(task, StatisticInterval.levels(received(own), threshold)));
    return ranked.zipPartitions(
        answers.route(message -> message.to, ranked.partitions()),
        (own, arrived) -> Batches.one(voted(only(own), received(arrived), threshold, alpha)));
  }

  private static double[] bounds(List<RankedFeatures.Summary> summaries, int intervals) {
    double[] sample =
        summaries.stream().flatMapToDouble(own -> Arrays.stream(own.sizes())).sorted().toArray();
    double[] bounds = new double[sample.length == 0 ? 0 : intervals - 1];
    Arrays.setAll(bounds, k -> sample[(int) ((k + 1L) * sample.length / intervals)]);
    return bounds;
  }

  private static RankedFeatures only(Iterator<List<RankedFeatures>> partition) {
    return partition.next().get(0);
  }

  /** One message to each task, in their order. */
  private static <T> Iterator<List<Message<T>>> toEach(int from, List<T> contents) {
    List<Message<T>> messages =
        IntStream.range(0, contents.size())
            .mapToObj(to -> new Message<>(from, to, contents.get(to)))
            .toList();
    return List.of(messages).iterator();
  }

  private static <T> List<T> received(Iterator<List<Message<T>>> messages) {
    return Batches.items(messages)
        .sorted(Comparator.comparingInt(message -> message.from))
        .map(Message::contents)
        .toList();
  }

  private static VotedFeatures voted(
      RankedFeatures own,
      List<StatisticInterval.Answer> answers,
      Threshold threshold,
      double alpha) {
    Vote vote = Vote.ofPart(own.rankings(), answers, own.positions().length, threshold, alpha);
    return new VotedFeatures(own.positions(), own.names(), vote);
  }
}
