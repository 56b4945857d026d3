package org.sparksda.result;

import java.io.Serializable;
import org.sparksda.store.FeatureStore;

/**
 * How many of a contrast's features were tested and found.
 *
 * @param marginal the discoveries of Benjamini and Hochberg's rule on the features' own t-tests
 * @param shared how many of those the method made too
 */
public record RowCounts(long tested, long discoveries, long marginal, long shared)
    implements Serializable {
  private static final RowCounts NONE = new RowCounts(0, 0, 0, 0);

  public static RowCounts of(FeatureStore<ResultRow> rows, double alpha) {
    return rows.reduce(
        "results",
        own -> own.map(row -> of(row, alpha)).reduce(NONE, RowCounts::plus),
        RowCounts::plus);
  }

  private static RowCounts of(ResultRow row, double alpha) {
    long selected = row.selected() ? 1 : 0;
    int marginal = row.test().pAdjusted() <= alpha ? 1 : 0;
    return new RowCounts(row.isTested() ? 1 : 0, selected, marginal, selected * marginal);
  }

  private RowCounts plus(RowCounts other) {
    return new RowCounts(
        tested + other.tested,
        discoveries + other.discoveries,
        marginal + other.marginal,
        shared + other.shared);
  }
}
