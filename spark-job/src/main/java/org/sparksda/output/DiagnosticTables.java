package org.sparksda.output;

import java.io.IOException;
import java.io.OutputStream;
import java.util.function.IntFunction;
import org.sparksda.filter.Diagnostics;
import org.sparksda.filter.FlipSign;
import org.sparksda.filter.Mirror;
import org.sparksda.filter.Stability;

/** The three diagnostics of SDA, a table each. */
public final class DiagnosticTables {
  public static final String MIRROR = "mirror.tsv";
  public static final String FLIP_SIGN = "flip-sign.tsv";
  public static final String STABILITY = "stability.tsv";

  private static final int DIGITS = 6;

  private final Diagnostics diagnostics;
  private final IntFunction<String> names;

  /** {@code names} gives the name of each tested feature, by its column in the data. */
  public DiagnosticTables(Diagnostics diagnostics, IntFunction<String> names) {
    this.diagnostics = diagnostics;
    this.names = names;
  }

  public void writeTo(ResultDirectory out) {
    out.write(MIRROR, this::writeMirror);
    out.write(FLIP_SIGN, this::writeFlipSign);
    out.write(STABILITY, this::writeStability);
  }

  void writeMirror(OutputStream out) throws IOException {
    try (TsvWriter table = new TsvWriter(out)) {
      table.row("feature", "w", "t", "positives", "negatives", "estimated_fdp", "best_split");
      for (Mirror.Point point : diagnostics.mirror().points()) {
        table.row(
            name(point.feature()),
            TableCells.number(point.statistic(), DIGITS),
            TableCells.number(Math.abs(point.statistic()), DIGITS),
            String.valueOf(point.positives()),
            String.valueOf(point.negatives()),
            TableCells.number(point.estimatedFdp(), DIGITS),
            String.valueOf(point.selected()));
      }
    }
  }

  void writeFlipSign(OutputStream out) throws IOException {
    try (TsvWriter table = new TsvWriter(out)) {
      table.row("feature", "largest_correlation", "partner");
      for (FlipSign.Entry entry : diagnostics.flipSign().entries()) {
        table.row(
            name(entry.feature()),
            TableCells.number(entry.largestCorrelation(), DIGITS),
            entry.partner() < 0 ? TableCells.NA : name(entry.partner()));
      }
    }
  }

  void writeStability(OutputStream out) throws IOException {
    try (TsvWriter table = new TsvWriter(out)) {
      table.row("feature", "even_votes", "odd_votes", "wins_even", "wins_odd");
      for (Stability.Entry entry : diagnostics.stability().entries()) {
        table.row(
            name(entry.feature()),
            String.valueOf(entry.evenVotes()),
            String.valueOf(entry.oddVotes()),
            String.valueOf(entry.winsEven()),
            String.valueOf(entry.winsOdd()));
      }
    }
  }

  private String name(int column) {
    return TableCells.text(names.apply(column));
  }
}
