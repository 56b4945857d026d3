package org.sparksda.output;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.sparksda.method.Findings;
import org.sparksda.screen.FeatureTable;

/** The tables of {@code compare}: how many features each method found, and which. */
public final class ComparisonTables {
  public static final String COUNTS = "counts.tsv";
  public static final String DISCOVERIES = "discoveries.tsv";

  private static final int DIGITS = 10;

  /**
   * A feature that some method found at one α.
   *
   * @param feature its place in the input
   * @param found by each method
   */
  private record Discovery(int feature, List<Boolean> found, double pValue) {
    static final Comparator<Discovery> MOST_AGREED_FIRST =
        Comparator.comparingLong(Discovery::finders)
            .reversed()
            .thenComparingDouble(Discovery::pValue);

    long finders() {
      return found.stream().filter(Boolean::booleanValue).count();
    }
  }

  private ComparisonTables() {}

  public static void writeCounts(OutputStream out, CompareResult comparison) throws IOException {
    try (TsvWriter table = new TsvWriter(out)) {
      table.row("method", "alpha", "discoveries");
      for (CompareResult.Run run : comparison.runs()) {
        for (Findings findings : run.findings()) {
          String count = Integer.toString(findings.discoveries().length);
          table.row(run.method(), TableCells.number(findings.alpha(), DIGITS), count);
        }
      }
    }
  }

  /** A row for each α and each feature that some method found there, and a column per method. */
  public static void writeDiscoveries(OutputStream out, CompareResult comparison)
      throws IOException {
    FeatureTable features = comparison.study().features();
    double[] effects = comparison.study().features().effects();
    List<String> columns = new ArrayList<>(List.of("feature", "alpha", "found_by"));
    columns.addAll(comparison.methods());
    columns.addAll(List.of("effect", "p_value"));
    try (TsvWriter table = new TsvWriter(out)) {
      table.row(TableCells.header(columns, features.annotationNames()));
      for (int level = 0; level < comparison.alphas().size(); level++) {
        for (Discovery discovery : discoveries(comparison, level)) {
          List<String> cells = new ArrayList<>();
          cells.add(TableCells.text(features.name(discovery.feature)));
          cells.add(TableCells.number(comparison.alphas().get(level), DIGITS));
          cells.add(Long.toString(discovery.finders()));
          discovery.found.forEach(found -> cells.add(found.toString()));
          cells.add(TableCells.number(effects[discovery.feature], DIGITS));
          cells.add(TableCells.number(discovery.pValue, DIGITS));
          for (int column = 0; column < features.annotationNames().size(); column++) {
            cells.add(TableCells.text(features.annotation(discovery.feature, column)));
          }
          table.row(cells);
        }
      }
    }
  }

  private static List<Discovery> discoveries(CompareResult comparison, int level) {
    int[] tested = comparison.study().features().tested();
    double[] pValues = comparison.study().features().pValues();
    List<Discovery> discoveries = new ArrayList<>();
    for (int column = 0; column < tested.length; column++) {
      List<Boolean> found = new ArrayList<>();
      for (CompareResult.Run run : comparison.runs()) {
        found.add(run.findings().get(level).selected()[column]);
      }
      if (found.contains(true)) {
        discoveries.add(new Discovery(tested[column], found, pValues[tested[column]]));
      }
    }
    discoveries.sort(Discovery.MOST_AGREED_FIRST);
    return discoveries;
  }
}
