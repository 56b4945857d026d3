package org.sparksda.blocks;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.sparksda.filter.Ranking;

/**
 * One task's W's of one contrast. The features' values are no longer needed.
 *
 * @param rankings for each replication, by the features' places among the positions
 * @param tunings the tuning values that the task's blocks chose
 */
record RankedFeatures(
    long[] positions, List<String> names, List<Ranking> rankings, Set<Map<String, Number>> tunings)
    implements Serializable {

  /** So many W's of each task say where to cut them into intervals of about equal counts. */
  private static final int SAMPLED = 200;

  /**
   * What the driver hears of a task.
   *
   * @param sizes a sample of the |W|'s, of which there are {@code count}
   * @param warnings for each replication
   */
  record Summary(
      long count, double[] sizes, List<List<String>> warnings, Set<Map<String, Number>> tunings)
      implements Serializable {}

  Summary summary() {
    double[] all = rankings.stream().flatMapToDouble(r -> Arrays.stream(r.statistics())).toArray();
    double[] sizes = new double[Math.min(SAMPLED, all.length)];
    Arrays.setAll(sizes, k -> Math.abs(all[(int) ((long) k * all.length / sizes.length)]));
    return new Summary(
        all.length, sizes, rankings.stream().map(Ranking::warnings).toList(), tunings);
  }
}
