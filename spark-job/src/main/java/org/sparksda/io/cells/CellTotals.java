package org.sparksda.io.cells;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Each gene's total over the cells of each merged row, from values that come in any order. */
final class CellTotals {
  private final double[][] totals;
  private final int[] cellsInRow;

  /** For a gene that has missing values, how many in each row. */
  private final Map<Integer, int[]> missing = new HashMap<>();

  private boolean counts = true;

  CellTotals(int genes, int[] cellsInRow) {
    this.cellsInRow = cellsInRow;
    totals = new double[genes][cellsInRow.length];
  }

  /** Adds one cell's value, which is NaN if it is missing. A zero need not be added. */
  void add(int gene, int row, double value) {
    if (Double.isNaN(value)) {
      missing.computeIfAbsent(gene, first -> new int[cellsInRow.length])[row]++;
      return;
    }
    totals[gene][row] += value;
    counts &= value >= 0 && value == Math.rint(value);
  }

  /** Whether every value was whole and not negative. */
  boolean areCounts() {
    return counts;
  }

  /** A sum is missing if any of its cells is. The totals themselves are returned, not a copy. */
  List<double[]> sums() {
    missing.forEach(
        (gene, absent) -> {
          for (int row = 0; row < absent.length; row++) {
            totals[gene][row] = absent[row] > 0 ? Double.NaN : totals[gene][row];
          }
        });
    return Arrays.asList(totals);
  }

  /** A mean is over the cells that are not missing. */
  List<double[]> means() {
    int[] noneMissing = new int[cellsInRow.length];
    List<double[]> means = new ArrayList<>();
    for (int gene = 0; gene < totals.length; gene++) {
      int[] absent = missing.getOrDefault(gene, noneMissing);
      double[] mean = new double[cellsInRow.length];
      for (int row = 0; row < mean.length; row++) {
        int observed = cellsInRow[row] - absent[row];
        mean[row] = observed > 0 ? totals[gene][row] / observed : Double.NaN;
      }
      means.add(mean);
    }
    return means;
  }
}
