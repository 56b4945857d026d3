package org.sparksda.output;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.sparksda.filter.FlipSign;
import org.sparksda.filter.MirrorCurve;
import org.sparksda.filter.Stability;
import org.sparksda.result.Mirror;
import org.sparksda.result.VoteDiagnostics;

/** The three checks on a vote, a table each. */
public final class DiagnosticTables {
  private static final String MIRROR = "mirror.tsv";
  private static final String FLIP_SIGN = "flip-sign.tsv";
  private static final String STABILITY = "stability.tsv";
  public static final List<String> FILES = List.of(MIRROR, FLIP_SIGN, STABILITY);

  private static final int DIGITS = 6;

  private DiagnosticTables() {}

  /** Writes those that the diagnostics have the numbers for. */
  public static void write(VoteDiagnostics diagnostics, ResultDirectory out) {
    VoteDiagnostics.OfFeatures features = diagnostics.features();
    MirrorCurve grid = diagnostics.grid();
    if (features != null) {
      out.write(MIRROR, file -> writeMirror(diagnostics.mirror(), file));
      out.write(FLIP_SIGN, file -> writeFlipSign(features, file));
      out.write(STABILITY, file -> writeStability(features, file));
    } else if (grid != null) {
      out.write(MIRROR, file -> writeGrid(grid, file));
    }
  }

  static void writeMirror(Mirror mirror, OutputStream out) throws IOException {
    try (TsvWriter table = new TsvWriter(out)) {
      table.row("feature", "w", "t", "positives", "negatives", "estimated_fdp", "best_split");
      for (Mirror.Point point : mirror.points()) {
        Mirror.Statistic statistic = point.statistic();
        table.row(
            TableCells.text(statistic.name()),
            TableCells.number(statistic.w(), DIGITS),
            TableCells.number(Math.abs(statistic.w()), DIGITS),
            String.valueOf(point.positives()),
            String.valueOf(point.negatives()),
            TableCells.number(point.estimatedFdp(), DIGITS),
            String.valueOf(statistic.selected()));
      }
    }
  }

  static void writeFlipSign(VoteDiagnostics.OfFeatures features, OutputStream out)
      throws IOException {
    try (TsvWriter table = new TsvWriter(out)) {
      table.row("feature", "largest_correlation", "partner");
      for (FlipSign.Entry entry : features.diagnostics().flipSign().entries()) {
        table.row(
            name(features, entry.feature()),
            TableCells.number(entry.largestCorrelation(), DIGITS),
            entry.partner() < 0 ? TableCells.NA : name(features, entry.partner()));
      }
    }
  }

  static void writeStability(VoteDiagnostics.OfFeatures features, OutputStream out)
      throws IOException {
    try (TsvWriter table = new TsvWriter(out)) {
      table.row("feature", "even_votes", "odd_votes", "wins_even", "wins_odd");
      for (Stability.Entry entry : features.diagnostics().stability().entries()) {
        table.row(
            name(features, entry.feature()),
            String.valueOf(entry.evenVotes()),
            String.valueOf(entry.oddVotes()),
            String.valueOf(entry.winsEven()),
            String.valueOf(entry.winsOdd()));
      }
    }
  }

  /** The columns of the mirror that are not about one feature, the largest t first. */
  private static void writeGrid(MirrorCurve curve, OutputStream out) throws IOException {
    try (TsvWriter table = new TsvWriter(out)) {
      table.row("t", "positives", "negatives", "estimated_fdp");
      for (int k = curve.thresholds().length - 1; k >= 0; k--) {
        table.row(
            TableCells.number(curve.thresholds()[k], DIGITS),
            String.valueOf(curve.positives()[k]),
            String.valueOf(curve.negatives()[k]),
            TableCells.number(curve.estimatedFdp(k), DIGITS));
      }
    }
  }

  private static String name(VoteDiagnostics.OfFeatures features, int column) {
    return TableCells.text(features.names().get(column));
  }
}
