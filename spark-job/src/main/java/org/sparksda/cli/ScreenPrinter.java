package org.sparksda.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.sparksda.output.TableCells;
import org.sparksda.result.ResultRow;
import org.sparksda.result.RowCounts;
import org.sparksda.result.Verdict;
import org.sparksda.result.VoteSummary;
import org.sparksda.screen.Analysis;
import org.sparksda.screen.ContrastOutcome;
import org.sparksda.screen.ScreenOutcome;
import org.sparksda.simulation.Score;
import org.sparksda.text.Notes;

/** The short result of {@code screen} and {@code discover}, for people. */
record ScreenPrinter(Terminal terminal, ScreenOutcome outcome) {
  private static final int FEATURES_SHOWN = 10;
  private static final int DIGITS = 3;

  /**
   * Prints what was compared and what was found.
   *
   * @param best the first contrast's best rows, which are shown if it is the only one
   */
  void print(List<ResultRow> best, @Nullable Score score) {
    ContrastOutcome first = outcome.first();
    boolean several = outcome.contrasts().size() > 1;
    terminal.print(
        "Compared:    %s",
        several
            ? outcome.contrasts().size() + " contrasts, each at its own rate"
            : outcome.comparison());
    terminal.print("Tested:      %,d of %,d features", outcome.tested(), outcome.featureCount());
    if (first.settings().get("block-count") instanceof Integer blocks && blocks > 1) {
      terminal.print("Blocks:      %,d (only the correlation within each is used)", blocks);
    }
    terminal.print(
        "Discoveries: %,d at a false discovery rate of %s (%s%s)",
        outcome.discoveries(),
        TableCells.number(outcome.options().alpha(), 6),
        outcome.method(),
        replications(first));
    if (!several && !Double.isNaN(first.stability()) && outcome.discoveries() > 0) {
      terminal.print(
          "Stability:   %.2f (the overlap of the even and the odd %s' lists; 1 is the same list)",
          first.stability(), replicationsAre(first));
    }
    if (outcome.options().analysis() == Analysis.DISCOVER) {
      terminal.print("");
      outcome.contrasts().forEach(this::printBesideLimma);
    }
    if (!several) {
      printBest(best);
    }
    terminal.print("");
    if (score != null) {
      terminal.print(
          "Against the truth: %,d false (FDP %.3f), and %,d of %,d true effects found (TDP %.3f).",
          score.falseDiscoveries(),
          score.fdp(),
          score.discoveries() - score.falseDiscoveries(),
          score.signals(),
          score.tdp());
    }
  }

  private void printBesideLimma(ContrastOutcome contrast) {
    RowCounts counts = contrast.counts();
    String overlap =
        counts.shared() == counts.marginal()
            ? ", all among them"
            : String.format(Locale.ROOT, ", %,d of them among these", counts.shared());
    terminal.print(
        "%s: %,d %s; limma's test finds %,d%s",
        Notes.shown(contrast.contrast().name()),
        counts.discoveries(),
        counts.discoveries() == 1 ? "discovery" : "discoveries",
        counts.marginal(),
        counts.marginal() == 0 ? "" : overlap);
  }

  private void printBest(List<ResultRow> rows) {
    boolean anyFound = outcome.discoveries() > 0;
    terminal.print(anyFound ? "" : "%nThe nearest to being discovered:%n");
    List<List<String>> table = new ArrayList<>();
    table.add(List.of("feature", "q_value", "effect", "votes", "p_value"));
    rows.stream()
        .filter(row -> row.selected() || !anyFound)
        .limit(FEATURES_SHOWN)
        .forEach(row -> table.add(line(row)));
    terminal.table(table);
  }

  private static String replications(ContrastOutcome contrast) {
    VoteSummary votes = contrast.votes();
    return votes == null || votes.replications() == 1
        ? ""
        : ", " + votes.replications() + " " + replicationsAre(contrast);
  }

  private static String replicationsAre(ContrastOutcome contrast) {
    return contrast.settings().containsKey("twins") ? "twins" : "splits";
  }

  private static List<String> line(ResultRow row) {
    Verdict.Votes votes = row.votes();
    return List.of(
        row.feature(),
        TableCells.number(row.qValue(), DIGITS),
        TableCells.number(row.effect(), DIGITS),
        votes == null ? TableCells.NA : Integer.toString(votes.count()),
        TableCells.number(row.pValue(), DIGITS));
  }
}
