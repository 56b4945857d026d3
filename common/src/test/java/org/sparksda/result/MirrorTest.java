package org.sparksda.result;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.sparksda.filter.Ranking;
import org.sparksda.filter.Stability;
import org.sparksda.filter.Threshold;
import org.sparksda.filter.Vote;
import org.sparksda.store.FeatureStore;
import org.sparksda.store.LocalFeatures;

class MirrorTest {
  private static final List<Ranking> RANKINGS =
      List.of(
          Ranking.of(new double[] {5, 4, -3, 2, 0}),
          Ranking.of(new double[] {5, -1, 4, 0, -2}),
          Ranking.of(new double[] {3, 6, 0, 1, -2}));

  @Test
  void theMirrorCountsBothTailsAtEachThreshold() {
    assertThat(mirror(new Vote(RANKINGS, 5, Threshold.MIRROR, 0.2), false).points())
        .containsExactly(
            new Mirror.Point(new Mirror.Statistic(0, "f0", 5, true), 1, 0, 0, 0),
            new Mirror.Point(new Mirror.Statistic(1, "f1", 4, true), 2, 0, 0, 1),
            new Mirror.Point(new Mirror.Statistic(2, "f2", -3, false), 2, 1, 1 / 2.0, 1),
            new Mirror.Point(new Mirror.Statistic(3, "f3", 2, false), 3, 1, 1 / 3.0, 1));
  }

  @Test
  void aPooledEstimateCountsEverySplitsNegatives() {
    assertThat(mirror(new Vote(RANKINGS, 5, Threshold.POOLED, 0.2), false).points())
        .extracting(Mirror.Point::estimatedFdp)
        .containsExactly(1 / 3.0, 1 / 6.0, 2 / 6.0, 4 / 9.0);
  }

  @Test
  void stabilityComparesTheHalvesVotes() {
    Stability stability = Stability.of(new Vote(RANKINGS, 5, Threshold.MIRROR, 0.2));

    assertThat(stability.entries())
        .containsExactly(
            new Stability.Entry(0, 2, 1, true, true),
            new Stability.Entry(1, 2, 0, true, false),
            new Stability.Entry(2, 0, 1, false, true));
    assertThat(stability.jaccard()).isEqualTo(1 / 3.0);
  }

  @Test
  void aSampleKeepsTheLargestAndTheThresholdWithTheCountsOfAll() {
    Random random = new Random(1);
    double[] w =
        IntStream.range(0, 20_000).mapToDouble(j -> random.nextGaussian() + j % 2 * 3).toArray();
    Vote vote = new Vote(List.of(Ranking.of(w)), w.length, Threshold.MIRROR, 0.1);
    List<Mirror.Point> all = mirror(vote, false).points();
    List<Mirror.Point> selected =
        all.stream().filter(point -> point.statistic().selected()).toList();
    Mirror sample = mirror(vote, true);

    assertThat(sample.points())
        .hasSizeBetween(2_500, 3_501)
        .contains(all.get(0), all.get(999), selected.get(selected.size() - 1));
    assertThat(sample).isEqualTo(mirror(vote, false).sampled());
  }

  /** The true effects are f1 and f2. */
  private static Mirror mirror(Vote vote, boolean sampled) {
    long[] positions = LongStream.range(0, vote.votes().length).toArray();
    List<String> names = Arrays.stream(positions).mapToObj(j -> "f" + j).toList();
    FeatureStore<VotedFeatures> parts =
        LocalFeatures.of(List.of(new VotedFeatures(positions, names, vote)), 1);
    return Mirror.of(parts, vote.bestSplit(), sampled, Set.of("f1", "f2"));
  }
}
