package org.sparksda.result;

import java.io.Serializable;
import org.sparksda.base.Counts;
import org.sparksda.filter.Stability;
import org.sparksda.filter.Vote;
import org.sparksda.store.FeatureStore;

/**
 * How the splits or the twins of one contrast agreed.
 *
 * @param best the overlap argmax, from 0
 * @param stability the Jaccard index of the even and the odd ones' votes; NaN if there is one
 * @param adjustedShare the weight of the adjusted evidence, averaged over twins; NaN for splits
 */
public record VoteSummary(int replications, int best, double stability, double adjustedShare) {

  /** What the vote came to among some features. */
  private record Tally(long[] agreements, Stability.Overlap overlap, double shares, long features)
      implements Serializable {
    static Tally of(VotedFeatures part) {
      Vote vote = part.vote();
      int features = part.positions().length;
      return new Tally(
          vote.agreements(),
          Stability.of(vote).overlap(),
          features * vote.adjustedShare(),
          features);
    }

    Tally plus(Tally other) {
      return new Tally(
          Counts.sum(agreements, other.agreements),
          overlap.plus(other.overlap),
          shares + other.shares,
          features + other.features);
    }
  }

  public static VoteSummary of(FeatureStore<VotedFeatures> parts) {
    Tally all =
        parts.map(Tally::of).collectWithProgress("parts of the vote").stream()
            .reduce(Tally::plus)
            .orElseThrow();
    int replications = all.agreements.length;
    return new VoteSummary(
        replications,
        Vote.best(all.agreements),
        all.overlap.jaccard(replications),
        all.shares / all.features);
  }
}
