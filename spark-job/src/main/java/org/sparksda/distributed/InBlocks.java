package org.sparksda.distributed;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.util.LongAccumulator;
import org.sparksda.base.Indices;
import org.sparksda.design.Design;
import org.sparksda.distributed.Thresholds.Voted;
import org.sparksda.filter.Reduce;
import org.sparksda.filter.Stability;
import org.sparksda.filter.Vote;
import org.sparksda.method.BlockPartition;
import org.sparksda.method.ReplicatedMethod;
import org.sparksda.output.ResultRow;
import org.sparksda.output.ResultsTable;
import org.sparksda.output.ScreenSummary;

/** R-SDA where the rows are. A task runs all the splits in some whole blocks. */
record InBlocks(ReplicatedMethod method, Design design, double alpha, long seed)
    implements Serializable {
  /**
   * What the vote came to among some features.
   *
   * @param selected how many of them each split selected
   */
  private record Tally(long majority, long[] selected, long[] agreements, Stability.Overlap overlap)
      implements Serializable {
    static Tally of(Vote vote) {
      return new Tally(
          count(vote.majority()),
          IntStream.range(0, vote.splits()).mapToLong(b -> count(vote.selectedBy(b))).toArray(),
          vote.agreements(),
          Stability.of(vote).overlap());
    }

    Tally plus(Tally other) {
      return new Tally(
          majority + other.majority,
          sum(selected, other.selected),
          sum(agreements, other.agreements),
          overlap.plus(other.overlap));
    }

    private static long count(boolean[] set) {
      return Indices.where(set.length, j -> set[j]).length;
    }

    private static long[] sum(long[] some, long[] others) {
      long[] sum = new long[some.length];
      Arrays.setAll(sum, k -> some[k] + others[k]);
      return sum;
    }
  }

  /** Runs it, with the blocks' labels in the given annotation, or in none if that is -1. */
  Outcome run(Survey survey, int column, Workspace space) {
    design.checkSplittable();
    int splits = method.splits(alpha);
    Placement placement = Placement.of(survey, method, column, space);
    BlockPartition blocks = placement.blocks();
    method.check(blocks);

    long weight = Math.max(Survey.WEIGHT, Math.max(design.samples(), splits));
    int tasks = Math.min(blocks.count(), space.partitionsFor(survey.testedCount() * weight));
    LongAccumulator done = space.counter("blocks");
    JavaRDD<Ranked> ranked =
        space.hold("W", placement.gather(survey, tasks, space).map(own -> rank(own, splits, done)));
    List<Ranked.Digest> digests =
        space.collect("blocks", ranked.map(Ranked::digest), done, blocks.count());

    JavaRDD<Voted> voted = Thresholds.vote(ranked, digests, method.threshold(), alpha, space);
    Tally tally =
        space.collectParts("parts of the vote", voted.map(own -> Tally.of(own.vote()))).stream()
            .reduce(Tally::plus)
            .orElseThrow();
    int best = Vote.best(tally.agreements);

    Set<Map<String, Number>> tunings = new HashSet<>();
    digests.forEach(digest -> tunings.addAll(digest.tunings()));
    return new Outcome(
        voted.map(own -> rows(own, best)),
        method.reduce() == Reduce.VOTE ? tally.majority : tally.selected[best],
        new ScreenSummary.Splits(splits, best + 1, tally.overlap.jaccard(splits)),
        method.settings(splits, blocks, tunings),
        method.warnings(design, blocks, warnings(digests, splits)),
        null,
        new SpreadMirror(ranked, voted, best, splits, method.threshold(), space));
  }

  private Ranked rank(List<Placement.Placed> features, int splits, LongAccumulator done) {
    done.add(features.stream().mapToInt(Placement.Placed::block).distinct().count());
    return Ranked.of(features, method, design, splits, seed);
  }

  private List<ResultRow> rows(Voted voted, int best) {
    boolean[] selected = method.reduce().select(voted.vote(), best);
    double[] qValues = voted.vote().qValues();
    ResultRow.Splits[] splits = ResultsTable.splits(voted.vote(), best);
    List<ResultRow> rows = new ArrayList<>();
    for (int j = 0; j < selected.length; j++) {
      rows.add(voted.entries().get(j).result(selected[j], qValues[j], splits[j]));
    }
    return rows;
  }

  private static List<List<String>> warnings(List<Ranked.Digest> digests, int splits) {
    return IntStream.range(0, splits)
        .mapToObj(
            b -> digests.stream().flatMap(d -> d.warnings().get(b).stream()).distinct().toList())
        .toList();
  }
}
