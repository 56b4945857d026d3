package org.sparksda.result;

import java.io.Serializable;
import java.util.Arrays;
import org.sparksda.base.Counts;
import org.sparksda.filter.Stability;

/**
 * How the splits or twins voted, on the features that any of them selected.
 *
 * @param histogram bin k of K counts those with more than k/K of the votes, up to (k + 1)/K
 * @param halves by their shares of the even and of the odd splits' votes, in equal steps
 */
public record VoteCounts(int[] histogram, int[][] halves) implements Serializable {
  private static final int BINS = 20;
  private static final int STEPS = 50;

  public static VoteCounts of(Stability stability) {
    int splits = stability.evenSplits() + stability.oddSplits();
    int[] histogram = new int[Math.min(splits, BINS)];
    int[][] halves = new int[STEPS + 1][STEPS + 1];
    for (Stability.Entry entry : stability.entries()) {
      histogram[((entry.evenVotes() + entry.oddVotes()) * histogram.length - 1) / splits]++;
      int even = step(entry.evenVotes(), stability.evenSplits());
      halves[even][step(entry.oddVotes(), stability.oddSplits())]++;
    }
    return new VoteCounts(histogram, halves);
  }

  /** Over these features and others. */
  VoteCounts plus(VoteCounts other) {
    int[][] both = new int[halves.length][];
    Arrays.setAll(both, even -> Counts.sum(halves[even], other.halves[even]));
    return new VoteCounts(Counts.sum(histogram, other.histogram), both);
  }

  /** Rounds up, so that a majority stays one and a tie does not become one. */
  private static int step(int votes, int splits) {
    return votes == 0 ? 0 : (votes * STEPS + splits - 1) / splits;
  }
}
