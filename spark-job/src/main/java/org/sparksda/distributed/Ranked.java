package org.sparksda.distributed;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.sparksda.base.Workers;
import org.sparksda.design.Design;
import org.sparksda.design.StudyMatrix;
import org.sparksda.distributed.Placement.Placed;
import org.sparksda.distributed.Survey.Tested;
import org.sparksda.filter.BlockDiagonal;
import org.sparksda.filter.Ranking;
import org.sparksda.method.ReplicatedMethod;

/**
 * One task's blocks after all the splits. Their values are no longer needed.
 *
 * @param rankings for each split, by the features' places among the entries
 */
record Ranked(List<Entry> entries, List<Ranking> rankings, Set<Map<String, Number>> tunings)
    implements Serializable {
  /** So many W's of each task say where to cut them into intervals of about equal counts. */
  private static final int SAMPLED = 200;

  /**
   * What the driver hears of a task.
   *
   * @param sizes a sample of the |W|'s, of which there are {@code count}
   * @param warnings for each split
   */
  record Digest(
      long count, double[] sizes, List<List<String>> warnings, Set<Map<String, Number>> tunings)
      implements Serializable {}

  static Ranked of(
      List<Placed> features, ReplicatedMethod method, Design design, int splits, long seed) {
    features.sort(
        Comparator.comparingInt(Placed::block)
            .thenComparingLong(placed -> placed.feature().entry().position()));
    List<BlockDiagonal.Block> blocks = new ArrayList<>();
    int from = 0;
    for (int to = 1; to <= features.size(); to++) {
      if (to == features.size() || features.get(to).block() != features.get(from).block()) {
        List<Tested> own = features.subList(from, to).stream().map(Placed::feature).toList();
        StudyMatrix data = Tested.dataset(own, design);
        blocks.add(
            new BlockDiagonal.Block(
                IntStream.range(from, to).toArray(),
                method.kernelsFor(data, List.of(design), seed, Workers.local()).get(0)));
        from = to;
      }
    }
    BlockDiagonal kernel = new BlockDiagonal(blocks);
    return new Ranked(
        features.stream().map(placed -> placed.feature().entry()).toList(),
        IntStream.range(0, splits).mapToObj(kernel::rank).toList(),
        kernel.tunings());
  }

  Digest digest() {
    double[] all = rankings.stream().flatMapToDouble(r -> Arrays.stream(r.statistics())).toArray();
    double[] sizes = new double[Math.min(SAMPLED, all.length)];
    Arrays.setAll(sizes, k -> Math.abs(all[(int) ((long) k * all.length / sizes.length)]));
    return new Digest(
        all.length, sizes, rankings.stream().map(Ranking::warnings).toList(), tunings);
  }
}
