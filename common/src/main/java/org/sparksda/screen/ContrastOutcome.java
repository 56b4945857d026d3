package org.sparksda.screen;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.sparksda.prepare.PreparedFeatures;
import org.sparksda.result.ResultRow;
import org.sparksda.result.RowCounts;
import org.sparksda.result.VoteDiagnostics;
import org.sparksda.result.VoteSummary;
import org.sparksda.samples.ModelPlan;
import org.sparksda.store.FeatureStore;
import org.sparksda.store.Sorting;

/**
 * What was found in one contrast.
 *
 * @param features the values behind it
 * @param method the one that ran, which may be the fall-back of the one that was asked for
 * @param rows one for every feature, in the input's order
 * @param votes absent for a method that does not rank by W
 * @param diagnostics likewise, and if the request asked for none
 * @param settings the method's options and tuning values, resolved, by name
 */
public record ContrastOutcome(
    ModelPlan.Contrast contrast,
    PreparedFeatures features,
    String method,
    FeatureStore<ResultRow> rows,
    RowCounts counts,
    @Nullable VoteSummary votes,
    @Nullable VoteDiagnostics diagnostics,
    Map<String, Object> settings) {

  /** The rows in the order of {@code results.tsv}, through the partitions. */
  public FeatureStore<ResultRow> bestFirst() {
    return Sorting.sorted(
        rows,
        features.input().count(),
        FeatureStore.LIGHT_ITEM,
        row -> row,
        (a, b) -> ResultRow.BEST_FIRST.compare(a, b));
  }

  /** How many rows its model has, counting both of a pair. */
  public int samples() {
    return features.model().rows().length;
  }

  /** The Jaccard index between the votes of the even and the odd replications, or NaN. */
  public double stability() {
    return votes == null ? Double.NaN : votes.stability();
  }
}
