package org.sparksda.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.apache.hadoop.conf.Configuration;
import org.jspecify.annotations.Nullable;
import org.sparksda.base.Words;
import org.sparksda.distributed.SparkResources;
import org.sparksda.io.known.Truth;
import org.sparksda.job.Cluster;
import org.sparksda.output.DiagnosticTables;
import org.sparksda.output.ResultDirectory;
import org.sparksda.output.ResultsTable;
import org.sparksda.output.ScreenSummary;
import org.sparksda.output.SummaryJson;
import org.sparksda.prepare.TransformedFeatures;
import org.sparksda.report.HtmlPage;
import org.sparksda.report.ScreenReport;
import org.sparksda.result.VoteDiagnostics;
import org.sparksda.screen.Analysis;
import org.sparksda.screen.ScreenOutcome;
import org.sparksda.screen.ScreenPipeline;
import org.sparksda.screen.ScreenRequest;
import org.sparksda.simulation.Score;
import org.sparksda.study.HeldInputs;
import org.sparksda.study.InputRequest;
import org.sparksda.study.ResolvedInput;
import org.sparksda.text.Notes;

/**
 * One run of {@code screen} or {@code discover}: build a request, call the pipeline, show the
 * outcome.
 */
final class ScreenRun {
  private final Analysis analysis;
  private final ScreenFlags flags;
  private final List<String> arguments;
  private final Terminal terminal;
  private final Configuration hadoop;
  private final HeldInputs held;
  private final Stopwatch stopwatch = new Stopwatch();
  private final Notes notes = new Notes();
  private final InputRequest input;
  private final @Nullable Truth truth;
  private final ScreenRequest request;

  /** An outcome, with its report. */
  record Finished(ScreenOutcome outcome, ScreenReport report) {}

  /** A usage error answers here, before Spark starts. */
  ScreenRun(Analysis analysis, ScreenFlags flags, Main main) {
    this(
        analysis,
        flags,
        main.arguments(),
        main.terminal(),
        HeldInputs.NONE,
        Cluster.hadoopConfiguration());
  }

  ScreenRun(
      Analysis analysis,
      ScreenFlags flags,
      List<String> arguments,
      Terminal terminal,
      HeldInputs held,
      Configuration hadoop) {
    this.analysis = analysis;
    this.flags = flags;
    this.arguments = arguments;
    this.terminal = terminal;
    this.held = held;
    this.hadoop = hadoop;
    input = flags.study.input(flags.reader);
    truth =
        flags.truth == null
            ? null
            : Truth.read(held.table(flags.truth, null, hadoop, notes), notes);
    String method = Objects.requireNonNullElse(flags.method, analysis.defaultMethod());
    VoteDiagnostics.Request diagnostics =
        new VoteDiagnostics.Request(analysis == Analysis.SCREEN, signals());
    request = flags.study.request(analysis, method, flags.alpha, diagnostics);
    request.options().chosenMethod();
  }

  void run() {
    try (Cluster cluster = new Cluster(Words.of(analysis), terminal::warning)) {
      cluster.warmUp();
      try (ResultDirectory out = flags.run.claim(hadoop, files());
          SparkResources spark = new SparkResources(cluster::spark, terminal.progress())) {
        publish(compute(spark), out);
      }
    }
  }

  /** On a caller's Spark. Without {@code --out}, no file is written. */
  Finished runOn(SparkResources spark) {
    stopwatch.restart();
    try (ResultDirectory out = flags.run.out.isEmpty() ? null : flags.run.claim(hadoop, files())) {
      Finished finished = compute(spark);
      if (out == null) {
        print(finished);
      } else {
        publish(finished, out);
      }
      return finished;
    }
  }

  SummaryJson summary(Finished finished) {
    SummaryJson summary = ScreenSummary.of(finished.outcome());
    Score score = finished.report().score();
    if (score != null) {
      summary.put("truth", ScreenSummary.entries(score));
    }
    return summary.put("seconds", stopwatch.seconds());
  }

  private Finished compute(SparkResources spark) {
    stopwatch.startReading();
    ResolvedInput source = new ResolvedInput(input, request, held, hadoop, spark, notes);
    ScreenOutcome outcome =
        ScreenPipeline.run(request, source, spark.workers(), notes, this::accept);
    stopwatch.stop();
    terminal.show(notes);

    if (flags.truth != null) {
      outcome.inputSettings().put("truth", flags.truth);
    }
    return new Finished(outcome, new ScreenReport(outcome, arguments, truth));
  }

  private void accept(TransformedFeatures features) {
    if (truth != null) {
      truth.checkAgainst(features, notes);
    }
    terminal.show(notes);
    stopwatch.startComputing();
  }

  private void publish(Finished finished, ResultDirectory out) {
    ResultsTable.write(finished.outcome(), flags.format, out, hadoop);
    VoteDiagnostics diagnostics = finished.outcome().first().diagnostics();
    if (diagnostics != null) {
      DiagnosticTables.write(diagnostics, out);
    }
    finished.report().writeTo(out);
    out.publish(summary(finished));

    print(finished);
    terminal.print("Every feature is in %s.", out.pathOf(ResultsTable.fileName(flags.format)));
    terminal.print("The report is %s.", out.pathOf(HtmlPage.FILE));
  }

  private void print(Finished finished) {
    ScreenReport report = finished.report();
    new ScreenPrinter(terminal, finished.outcome()).print(report.best(), report.score());
  }

  private String[] files() {
    List<String> files =
        new ArrayList<>(List.of(ResultsTable.fileName(flags.format), HtmlPage.FILE));
    if (analysis == Analysis.SCREEN) {
      files.addAll(DiagnosticTables.FILES);
    }
    return files.toArray(String[]::new);
  }

  private Set<String> signals() {
    return truth == null ? Set.of() : truth.signals();
  }
}
