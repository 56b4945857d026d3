package org.sparksda.report;

import java.util.Arrays;
import org.sparksda.method.QValues;

/**
 * What Benjamini and Hochberg's rule finds with the ordinary t-tests, for comparison.
 *
 * @param cutoff the largest p-value that it selects, or -1
 * @param shared how many of its discoveries the run's method made too
 * @param byLevel its discoveries at each α of the grid
 */
record BhComparison(double cutoff, int discoveries, long shared, int[] byLevel) {
  static BhComparison of(RowSummary rows, double alpha) {
    double[] p = rows.takePValues();
    double[] q = QValues.benjaminiHochberg(p);
    LevelCounts levels = new LevelCounts(alpha);
    double cutoff = -1;
    int discoveries = 0;
    for (int j = 0; j < p.length; j++) {
      levels.add(q[j]);
      if (q[j] <= alpha) {
        cutoff = Math.max(cutoff, p[j]);
        discoveries++;
      }
    }
    return new BhComparison(
        cutoff, discoveries, atMost(rows.takeSelectedPValues(), cutoff), levels.atMost());
  }

  boolean selects(double pValue) {
    return pValue <= cutoff;
  }

  private static long atMost(double[] pValues, double cutoff) {
    return Arrays.stream(pValues).filter(p -> p <= cutoff).count();
  }
}
