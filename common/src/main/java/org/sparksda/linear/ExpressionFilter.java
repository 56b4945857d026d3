package org.sparksda.linear;

import java.io.Serializable;
import java.util.Arrays;
import org.sparksda.base.Quantiles;
import org.sparksda.design.LinearModel;

/**
 * Keeps the features with counts enough to test, by the rule that edgeR documents for {@code
 * filterByExpr} (Chen, Lun and Smyth, 2016). It does not look at which samples hold the counts.
 *
 * @param leastCounts what each sample's count must reach: 10 in a library of the median size
 * @param leastSamples how many samples must reach theirs: about the size of the smallest group
 */
public record ExpressionFilter(double[] leastCounts, int leastSamples) implements Serializable {
  private static final double LEAST_COUNT = 10;
  private static final double LEAST_TOTAL = 15;

  /** Of a group's samples beyond the first ten, only this share must reach their count. */
  private static final double SHARE_OF_LARGE_GROUP = 0.7;

  private static final int LARGE_GROUP = 10;
  private static final double ROUNDING = 1e-9;

  /** In any model, the inverse of the largest leverage stands for the smallest group's size. */
  public static ExpressionFilter of(LinearModel model, double[] librarySizes) {
    double group = 1 / Arrays.stream(model.leverages()).max().orElseThrow();
    double needed = Math.min(group, LARGE_GROUP + SHARE_OF_LARGE_GROUP * (group - LARGE_GROUP));
    double median = Quantiles.median(librarySizes);
    return new ExpressionFilter(
        Arrays.stream(librarySizes).map(size -> LEAST_COUNT * (size / median)).toArray(),
        (int) Math.ceil(needed - ROUNDING));
  }

  /** Whether a feature with these counts is kept. A missing count adds nothing. */
  public boolean keeps(double[] counts) {
    int reached = 0;
    double total = 0;
    for (int i = 0; i < counts.length; i++) {
      if (counts[i] > 0) {
        reached += counts[i] >= leastCounts[i] ? 1 : 0;
        total += counts[i];
      }
    }
    return reached >= leastSamples && total >= LEAST_TOTAL - ROUNDING;
  }
}
