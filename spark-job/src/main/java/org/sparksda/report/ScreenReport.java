package org.sparksda.report;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.sparksda.io.known.Truth;
import org.sparksda.output.ResultDirectory;
import org.sparksda.result.Mirror;
import org.sparksda.result.ResultRow;
import org.sparksda.result.VoteDiagnostics;
import org.sparksda.screen.ScreenOutcome;
import org.sparksda.simulation.Score;
import org.sparksda.text.Notes;

/**
 * The report of {@code screen} and {@code discover}. Making it reads the outcome's rows where they
 * are. It then holds only what the page shows, and needs the outcome no longer.
 */
public final class ScreenReport {
  private static final List<String> SCRIPTS =
      List.of(
          "screen-text.js",
          "screen-methods.js",
          "screen-contrasts.js",
          "screen-list.js",
          "screen-effects.js",
          "screen-feature.js",
          "screen-values.js",
          "screen-samples.js",
          "screen-splits.js",
          "screen-votes.js",
          "screen.js");

  private final HtmlPage page;
  private final RowSummary first;
  private final @Nullable Mirror mirror;
  private final @Nullable Score score;

  /**
   * Makes the report of an outcome.
   *
   * @param arguments the command line's, if the run had one
   * @param truth of the only contrast, if it is known
   */
  public ScreenReport(
      ScreenOutcome outcome, @Nullable List<String> arguments, @Nullable Truth truth) {
    Notes notes = outcome.notes();
    Provenance run =
        Provenance.of(arguments, outcome.settings(), notes.notices(), notes.warnings());
    Set<String> signals = truth == null ? null : truth.signals();
    ScreenViewBuilder builder =
        new ScreenViewBuilder(outcome, signals, HtmlPage.DATA_BYTES - PageJson.of(run).length);
    page = new HtmlPage("screen.html", SCRIPTS, run, builder.build());
    first = builder.firstRows();
    VoteDiagnostics diagnostics = outcome.first().diagnostics();
    mirror = diagnostics == null ? null : diagnostics.mirror();
    score = truth == null ? null : first.score(outcome.discoveries());
  }

  /** Writes the page, and leaves the stream open. */
  public void write(OutputStream out) throws IOException {
    page.write(out);
  }

  /** Writes the page and, if the truth is known, its curves. */
  public void writeTo(ResultDirectory out) {
    page.writeTo(out);
    if (score != null) {
      out.write(TruthCurves.BY_ALPHA, file -> TruthCurves.writeByAlpha(file, first));
    }
    Mirror statistics = mirror;
    if (score != null && statistics != null) {
      out.write(
          TruthCurves.BY_THRESHOLD,
          file -> TruthCurves.writeByThreshold(file, statistics, first.signals()));
    }
  }

  /** Of a run with one contrast: its discoveries, and then the next best. */
  public List<ResultRow> best() {
    return first.best();
  }

  /** The list against the truth, if that is known. */
  public @Nullable Score score() {
    return score;
  }
}
