package org.sparksda.filter;

import java.util.Arrays;
import org.sparksda.base.Indices;
import org.sparksda.design.SampleSubset;
import org.sparksda.design.TTests;
import org.sparksda.lasso.ScreenFit;
import org.sparksda.linalg.Precision;

/** How the first part of a split chooses the features S that the second part checks. */
public enum ScreenRule {
  /** The paper's: the LASSO fit with the least AIC. */
  LASSO,

  /**
   * Ours: features with a clear marginal effect carry no penalty. The plain LASSO explains a
   * correlated group of signals by a few members, and the others' effects leak into null features.
   */
  PROTECTED;

  private static final double PROTECTION_LEVEL = 0.3;

  public ScreenFit select(Precision omega, SampleSubset part) {
    return select(omega, part, 0);
  }

  /** The fit on the path whose size is nearest that of the AIC fit plus the excess. */
  ScreenFit select(Precision omega, SampleSubset part, int excess) {
    int[] free = this == PROTECTED ? marginallyClear(part) : new int[0];
    ScreenFit byAic = ScreenFit.byAic(omega, part.effect(), part.size(), free);
    int size = byAic.support().length + excess;
    return excess == 0 ? byAic : ScreenFit.bySize(omega, part.effect(), part.size(), free, size);
  }

  /** The features that pass Benjamini and Hochberg on their t-tests: the better half at most. */
  private static int[] marginallyClear(SampleSubset part) {
    double[] negated = part.tStatistics();
    Arrays.setAll(negated, j -> -Math.abs(negated[j]));
    int[] order = Indices.ascending(negated);
    int p = order.length;
    // Shrinking k to the count that passes at k's own cut-off ends at the step-up rule's k, and
    // needs a few p-values rather than all.
    int passing = p;
    int before;
    do {
      before = passing;
      passing = countPassing(negated, order, part, PROTECTION_LEVEL * before / p);
    } while (passing < before);
    int[] clear = Arrays.copyOf(order, Math.min(passing, p / 2));
    Arrays.sort(clear);
    return clear;
  }

  private static int countPassing(
      double[] statistics, int[] order, SampleSubset part, double cutOff) {
    int low = 0;
    int high = order.length;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (TTests.pValue(statistics[order[middle]], part.degreesOfFreedom()) <= cutOff) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }
}
