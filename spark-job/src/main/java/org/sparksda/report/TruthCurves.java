package org.sparksda.report;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.function.IntFunction;
import org.sparksda.filter.Mirror;
import org.sparksda.io.known.Truth;
import org.sparksda.output.TableCells;
import org.sparksda.output.TsvWriter;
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

  /** {@code found} is what {@link #found} gives for this mirror. */
  static void writeByThreshold(OutputStream out, Mirror mirror, int[] found, int signals)
      throws IOException {
    try (TsvWriter table = new TsvWriter(out)) {
      table.row("t", "discoveries", "false_discoveries", "fdp", "tdp", "estimated_fdp");
      for (int k = 0; k < found.length; k++) {
        Mirror.Point point = mirror.points().get(k);
        Score score = new Score(point.positives(), point.positives() - found[k], signals);
        table.row(
            TableCells.number(Math.abs(point.statistic()), DIGITS),
            Integer.toString(score.discoveries()),
            Integer.toString(score.falseDiscoveries()),
            TableCells.number(score.fdp(), DIGITS),
            TableCells.number(score.tdp(), DIGITS),
            TableCells.number(point.estimatedFdp(), DIGITS));
      }
    }
  }

  /** At each point of the mirror, the number of true effects with W ≥ t. */
  static int[] found(Mirror mirror, IntFunction<String> names, Truth truth) {
    List<Mirror.Point> points = mirror.points();
    int[] amongLargest = new int[points.size() + 1];
    int positives = 0;
    for (Mirror.Point point : points) {
      if (point.statistic() > 0) {
        boolean real = truth.hasEffect(names.apply(point.feature()));
        amongLargest[positives + 1] = amongLargest[positives] + (real ? 1 : 0);
        positives++;
      }
    }
    return points.stream().mapToInt(point -> amongLargest[point.positives()]).toArray();
  }
}
