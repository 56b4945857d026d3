package org.sparksda.report;

import java.io.IOException;
import java.io.OutputStream;
import org.sparksda.output.TableCells;
import org.sparksda.output.TsvWriter;
import org.sparksda.result.Mirror;
import org.sparksda.simulation.Score;

/** The true FDP and TDP, of {q ≤ α} as α varies and of the best split's {W ≥ t} as t does. */
final class TruthCurves {
  static final String BY_ALPHA = "truth-by-alpha.tsv";
  static final String BY_THRESHOLD = "truth-by-threshold.tsv";

  private static final int DIGITS = 6;

  private TruthCurves() {}

  static void writeByAlpha(OutputStream out, RowSummary rows) throws IOException {
    double[] grid = rows.levels().grid();
    int[] discoveries = rows.levels().atMost();
    int[] found = rows.trueLevels().atMost();
    try (TsvWriter table = new TsvWriter(out)) {
      table.row("alpha", "discoveries", "false_discoveries", "fdp", "tdp");
      for (int k = 0; k < grid.length; k++) {
        Score score = new Score(discoveries[k], discoveries[k] - found[k], rows.signals());
        table.row(
            TableCells.number(grid[k], DIGITS),
            Integer.toString(score.discoveries()),
            Integer.toString(score.falseDiscoveries()),
            TableCells.number(score.fdp(), DIGITS),
            TableCells.number(score.tdp(), DIGITS));
      }
    }
  }

  static void writeByThreshold(OutputStream out, Mirror mirror, int signals) throws IOException {
    try (TsvWriter table = new TsvWriter(out)) {
      table.row("t", "discoveries", "false_discoveries", "fdp", "tdp", "estimated_fdp");
      for (Mirror.Point point : mirror.points()) {
        int positives = Math.toIntExact(point.positives());
        Score score = new Score(positives, positives - Math.toIntExact(point.found()), signals);
        table.row(
            TableCells.number(Math.abs(point.statistic().w()), DIGITS),
            Integer.toString(score.discoveries()),
            Integer.toString(score.falseDiscoveries()),
            TableCells.number(score.fdp(), DIGITS),
            TableCells.number(score.tdp(), DIGITS),
            TableCells.number(point.estimatedFdp(), DIGITS));
      }
    }
  }
}
