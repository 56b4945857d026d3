package org.sparksda.report;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sparksda.result.VoteCounts;
import org.sparksda.simulation.Score;

/**
 * One contrast's part of the page.
 *
 * @param method the one that ran
 * @param positive how many discoveries have a positive effect
 * @param marginal the discoveries of Benjamini and Hochberg's rule on the features' own tests
 * @param shared how many of those the method made too
 * @param listed how many of the features are for the table. The others are for the charts alone.
 * @param features of {@link FeatureList.Feature}
 * @param charts absent if there are too many contrasts for each to have them
 */
record ContrastView(
    String name,
    String description,
    String method,
    int samples,
    int residualDegreesOfFreedom,
    long tested,
    long discoveries,
    long positive,
    long marginal,
    long shared,
    @Nullable Replications splits,
    int[] pValues,
    List<LeftOut> leftOut,
    int listed,
    PageJson.Rows features,
    @Nullable Charts charts) {

  /** The splits or twins. {@code best} is counted from 1. */
  record Replications(int count, int best, double stability, double adjustedShare) {}

  record LeftOut(String status, long features, List<String> examples) {}

  /** At each α: the features with q ≤ α, the true effects among them, and BH's count. */
  record Levels(int[] discoveries, int[] found, int[] marginal) {}

  record Charts(
      ModelView model,
      Levels levels,
      List<FeatureList.Stretch> blocks,
      @Nullable Score score,
      SplitViews.@Nullable MirrorView mirror,
      @Nullable VoteCounts votes,
      SplitViews.@Nullable FlipSignView flipSign) {}
}
