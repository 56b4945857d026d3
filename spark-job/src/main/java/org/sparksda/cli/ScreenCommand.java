package org.sparksda.cli;

import java.util.List;
import java.util.function.IntFunction;
import org.apache.hadoop.conf.Configuration;
import org.apache.spark.api.java.JavaSparkContext;
import org.jspecify.annotations.Nullable;
import org.sparksda.base.Workers;
import org.sparksda.distributed.Screened;
import org.sparksda.distributed.SpreadInput;
import org.sparksda.distributed.SpreadStudy;
import org.sparksda.filter.Diagnostics;
import org.sparksda.filter.FlipSign;
import org.sparksda.filter.Vote;
import org.sparksda.job.Cluster;
import org.sparksda.job.SparkWorkers;
import org.sparksda.method.BlockOption;
import org.sparksda.method.Findings;
import org.sparksda.method.Method;
import org.sparksda.method.Methods;
import org.sparksda.output.DiagnosticTables;
import org.sparksda.output.ResultDirectory;
import org.sparksda.output.ResultRow;
import org.sparksda.output.ResultsTable;
import org.sparksda.output.ScreenSummary;
import org.sparksda.output.SummaryJson;
import org.sparksda.report.HtmlPage;
import org.sparksda.report.RowSummary;
import org.sparksda.report.ScreenSource;
import org.sparksda.report.SplitEvidence;
import org.sparksda.study.BlockColumn;
import org.sparksda.study.InputRequest;
import org.sparksda.study.ResolvedInput;
import org.sparksda.study.Study;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParentCommand;

/** {@code sda screen}: read, design, broadcast, splits, reduce, write. */
@Command(
    name = "screen",
    description = "Find the features with an effect.",
    sortOptions = false,
    abbreviateSynopsis = true,
    footer = {
      "%nExample:",
      "  sda screen --data expression.csv.gz --samples samples.csv --group mol_biol \\",
      "      --contrast BCR/ABL,NEG --top-variance 0.1 --out out/leukemia"
    })
final class ScreenCommand implements Runnable {
  @ParentCommand private Main main;
  @Mixin private InputOptions input;
  @Mixin private RunOptions run;

  @Option(
      names = "--alpha",
      paramLabel = "A",
      description = "The false discovery rate to hold. Default: 0.1.")
  private double alpha = 0.1;

  @Option(
      names = "--method",
      paramLabel = "NAME",
      completionCandidates = MethodNames.class,
      description = "One of ${COMPLETION-CANDIDATES}. Default: rsda.")
  private String methodName = "rsda";

  @Mixin private MethodFlags flags;
  @Mixin private ScaleOptions scale;
  @Mixin private ScreenReporter reporter;

  @Override
  public void run() {
    Findings.checkAlpha(alpha);
    Methods.named(methodName, flags.options()); // a usage error answers before Spark starts
    BlockOption blocking = flags.options().blocking();
    InputRequest request = input.request(blocking.column());
    Configuration hadoop = Cluster.hadoopConfiguration();
    try (Cluster cluster = new Cluster("screen", main.terminal()::warning)) {
      cluster.warmUp();
      try (ResultDirectory out = run.claim(hadoop, files())) {
        Stopwatch stopwatch = new Stopwatch();
        reporter.readTruth(hadoop);
        ResolvedInput opening = stopwatch.read(() -> ResolvedInput.of(request, hadoop));
        SpreadInput spread = new SpreadInput(opening, hadoop);
        if (scale.byExecutors(spread, request, blocking)) {
          BlockColumn.among(opening.annotationNames(), blocking); // refused before any reading
          JavaSparkContext spark = cluster.spark();
          try (SpreadStudy study =
              stopwatch.read(() -> spread.study(spark, main.terminal().progress()))) {
            screen(opening, study, hadoop, out, stopwatch);
          }
        } else {
          screen(stopwatch.read(() -> Study.of(opening)), cluster, hadoop, out, stopwatch);
        }
      }
    }
  }

  private String[] files() {
    return new String[] {
      scale.resultsName(),
      HtmlPage.FILE,
      DiagnosticTables.MIRROR,
      DiagnosticTables.FLIP_SIGN,
      DiagnosticTables.STABILITY
    };
  }

  /** With the matrix on the driver. */
  private void screen(
      Study study,
      Cluster cluster,
      Configuration hadoop,
      ResultDirectory out,
      Stopwatch stopwatch) {
    Terminal terminal = main.terminal();
    Method method = Methods.named(methodName, flags.options(study));
    method.check(study.dataset().design(), study.dataset().features());
    study.notices().forEach(terminal::notice);
    study.warnings().forEach(terminal::warning);
    reporter.checkTruth(study.features(), terminal);

    Workers workers = new SparkWorkers(cluster.spark(), terminal.progress());
    Findings findings =
        stopwatch.compute(
            () -> method.analyse(study.dataset(), List.of(alpha), flags.seed, workers).get(0));
    findings.warnings().forEach(terminal::warning);

    List<ResultRow> rows = ResultsTable.rows(study, findings);
    ScreenSummary summary = ScreenSummary.of(method.name(), flags.seed, study, findings);
    List<String> annotations = study.features().annotationNames();
    scale.write(out, annotations, rows, hadoop);
    int[] tested = study.features().tested();
    SplitEvidence splits =
        writeDiagnostics(findings, j -> study.features().name(tested[j]), out, stopwatch);
    RowSummary digest = reporter.digest(summary, annotations);
    rows.forEach(digest::add);
    SummaryJson json =
        reporter.write(out, main.arguments(), summary, digest, ScreenSource.of(study), splits);
    out.publish(json.put("seconds", stopwatch.seconds()));
    print(summary, rows, out);
  }

  /** With the rows on the executors. They pass by the driver once, as a stream. */
  private void screen(
      ResolvedInput opening,
      SpreadStudy study,
      Configuration hadoop,
      ResultDirectory out,
      Stopwatch stopwatch) {
    Terminal terminal = main.terminal();
    List<String> notices = opening.notes().notices();
    notices.forEach(terminal::notice);
    opening.notes().warnings().forEach(terminal::warning);

    Method method = Methods.named(methodName, flags.options());
    Screened result = stopwatch.compute(() -> study.screen(method, alpha, flags.seed));
    result.methodWarnings().forEach(terminal::warning);

    ScreenSummary summary = result.summary().after(opening.settings());
    RowSummary digest = reporter.digest(summary, result.annotationNames());
    SpreadTables tables = new SpreadTables(result, out);
    List<ResultRow> best =
        tables.writeResults(
            scale.format,
            hadoop,
            row -> {
              digest.add(row);
              reporter.see(row.feature());
            });
    reporter.checkTruth(terminal);
    tables.writeMirror();
    Screened.Whole whole = result.whole();
    SplitEvidence splits =
        whole == null
            ? result.evidence(reporter.truth())
            : writeDiagnostics(whole.findings(), whole.names()::get, out, stopwatch);
    ScreenSource source =
        new ScreenSource(opening.plan(), result.annotationNames(), notices, study::valuesOf);
    SummaryJson json = reporter.write(out, main.arguments(), summary, digest, source, splits);
    out.publish(json.put("seconds", stopwatch.seconds()));
    print(summary, best, out);
  }

  private void print(ScreenSummary summary, List<ResultRow> rows, ResultDirectory out) {
    Terminal terminal = main.terminal();
    ScreenPrinter.print(terminal, summary, rows);
    reporter.printScore(terminal);
    terminal.print("Every feature is in %s.", out.pathOf(scale.resultsName()));
    terminal.print("The report is %s.", out.pathOf(HtmlPage.FILE));
  }

  /** SDA's go into tables. Another method that ranks by W still has a mirror for the report. */
  private static @Nullable SplitEvidence writeDiagnostics(
      Findings findings, IntFunction<String> names, ResultDirectory out, Stopwatch stopwatch) {
    if (findings.diagnostics() == null) {
      Vote vote = findings.vote();
      return vote == null ? null : new SplitEvidence(Diagnostics.of(vote, FlipSign.NONE), names);
    }
    Diagnostics diagnostics = stopwatch.compute(findings.diagnostics());
    new DiagnosticTables(diagnostics, names).writeTo(out);
    return new SplitEvidence(diagnostics, names);
  }
}
