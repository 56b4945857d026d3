package org.sparksda.cli;

import java.util.ArrayList;
import java.util.List;
import org.sparksda.output.ResultRow;
import org.sparksda.output.ScreenSummary;
import org.sparksda.output.TableCells;

/** The short result of {@code screen}, for people. */
final class ScreenPrinter {
  static final int FEATURES_SHOWN = 10;
  private static final int DIGITS = 3;

  private ScreenPrinter() {}

  /** Prints what was compared, what was found, how stable that is, and the first of the rows. */
  static void print(Terminal terminal, ScreenSummary summary, List<ResultRow> bestFirst) {
    terminal.print("Compared:    %s", summary.comparison());
    terminal.print("Tested:      %,d of %,d features", summary.tested(), summary.features());
    if (summary.settings().get("block-count") instanceof Integer blocks && blocks > 1) {
      terminal.print("Blocks:      %,d (only the correlation within each is used)", blocks);
    }
    ScreenSummary.Splits splits = summary.splits();
    terminal.print(
        "Discoveries: %,d at a false discovery rate of %s (%s%s)",
        summary.discoveries(),
        TableCells.number(summary.alpha(), 6),
        summary.method(),
        splits == null || splits.count() == 1 ? "" : ", " + splits.count() + " splits");
    if (splits != null && !Double.isNaN(splits.stability()) && summary.discoveries() > 0) {
      terminal.print(
          "Stability:   %.2f (the overlap of the even and the odd splits' lists; 1 is the same list)",
          splits.stability());
    }
    if (summary.discoveries() == 0) {
      terminal.print("%nThe nearest to being discovered:");
    }
    printBest(terminal, bestFirst, summary.discoveries() > 0);
  }

  private static void printBest(Terminal terminal, List<ResultRow> rows, boolean discoveredOnly) {
    List<List<String>> table = new ArrayList<>();
    table.add(List.of("feature", "q_value", "effect", "votes", "p_value"));
    rows.stream()
        .filter(row -> discoveredOnly ? row.selected() : !Double.isNaN(row.qValue()))
        .limit(FEATURES_SHOWN)
        .forEach(row -> table.add(line(row)));
    terminal.print("");
    terminal.table(table);
    terminal.print("");
  }

  private static List<String> line(ResultRow row) {
    ResultRow.Splits splits = row.splits();
    return List.of(
        row.feature(),
        TableCells.number(row.qValue(), DIGITS),
        TableCells.number(row.effect(), DIGITS),
        splits == null ? TableCells.NA : Integer.toString(splits.votes()),
        TableCells.number(row.pValue(), DIGITS));
  }
}
