package org.sparksda.cli;

import java.io.PrintWriter;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.sparksda.job.Progress;
import org.sparksda.text.Notes;

/**
 * The short result goes to standard output. Notices, warnings and progress go to standard error.
 */
final class Terminal {
  private final PrintWriter out;
  private final PrintWriter err;
  private final ProgressLine progress;
  private final Set<String> shown = new HashSet<>();

  Terminal(PrintWriter out, PrintWriter err, boolean interactive) {
    this.out = out;
    this.err = err;
    progress = new ProgressLine(err, interactive, System::nanoTime);
  }

  /** One line of the result, formatted the same way in every locale. */
  void print(String format, Object... arguments) {
    out.println(printable(String.format(Locale.ROOT, format, arguments)));
    out.flush();
  }

  /** Rows in aligned columns: the first to the left, the others to the right. */
  void table(List<List<String>> rows) {
    int[] widths = new int[rows.get(0).size()];
    for (List<String> row : rows) {
      for (int column = 0; column < widths.length; column++) {
        widths[column] = Math.max(widths[column], row.get(column).length());
      }
    }
    for (List<String> row : rows) {
      StringBuilder line = new StringBuilder();
      for (int column = 0; column < widths.length; column++) {
        String padding = " ".repeat(widths[column] - row.get(column).length());
        line.append("  ").append(column == 0 ? row.get(0) + padding : padding + row.get(column));
      }
      print("%s", line);
    }
  }

  void notice(String message) {
    progress.clear();
    err.println(printable(message));
    err.flush();
  }

  void warning(String message) {
    notice("Warning: " + message);
  }

  /** Shows those of the notes that have not been shown yet. */
  void show(Notes notes) {
    notes.notices().stream().filter(shown::add).forEach(this::notice);
    notes.warnings().stream().filter(shown::add).forEach(this::warning);
  }

  Progress progress() {
    return progress;
  }

  /** Control characters in a user's text must not steer the terminal. */
  private static String printable(String text) {
    return text.replaceAll("[\\p{Cc}&&[^\\n]]", " ");
  }
}
