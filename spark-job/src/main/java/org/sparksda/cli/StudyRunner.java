package org.sparksda.cli;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sparksda.job.Cluster;
import org.sparksda.output.SummaryJson;
import org.sparksda.report.HtmlPage;
import org.sparksda.simulate.Experiment;
import org.sparksda.simulate.Measurement;
import org.sparksda.simulate.Rerun;
import org.sparksda.simulate.SparkFleet;
import org.sparksda.simulate.StudyRun;
import org.sparksda.simulation.Score;
import org.sparksda.text.Notes;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** What the commands that run a study share: their options, and the run from start to end. */
final class StudyRunner {
  @Mixin private RunOptions run;

  @Option(
      names = "--rerun",
      paramLabel = "CELL,METHOD,N",
      description = "Run one method on one replication, show its score or failure, write nothing.")
  @Nullable String rerun;

  /**
   * Returns the exit status.
   *
   * @param summary what the command has to say there itself
   * @param shownWarnings those that the command has given already
   */
  int run(
      Experiment study,
      SummaryJson summary,
      List<String> shownWarnings,
      Stopwatch stopwatch,
      Main main,
      StudyPresenter digest) {
    Terminal terminal = main.terminal();
    if (rerun != null) {
      return runAlone(Rerun.parse(rerun, study), study, terminal);
    }
    try (Cluster cluster = new Cluster(digest.command(), terminal::warning);
        StudyRun work =
            new StudyRun(study, run.out, run.overwrite, Cluster.hadoopConfiguration())) {
      announce(study, work, terminal);
      compute(work, cluster, stopwatch, terminal);
      List<Measurement> measurements = work.writeTables();
      List<String> warnings = warnings(study, measurements);
      List<String> allWarnings = Stream.concat(shownWarnings.stream(), warnings.stream()).toList();
      digest.report(main.arguments(), measurements, allWarnings).writeTo(work.directory());
      summary
          .put("seed", study.seed())
          .put("cells", study.cells())
          .put("replications", study.replications())
          .put("methods", study.methods())
          .put("keys", study.keys())
          .put("fits_computed", work.fitsLeft())
          .put("failed", measurements.stream().mapToLong(Measurement::failed).sum())
          .put("warnings", allWarnings);
      digest.summarize(measurements, summary);
      work.directory().publish(summary.put("seconds", stopwatch.seconds()));
      warnings.forEach(terminal::warning);
      digest.print(measurements, terminal);
      terminal.print("Every figure is in %s.", work.directory().pathOf(StudyRun.SUMMARY));
      terminal.print("The report is %s.", work.directory().pathOf(HtmlPage.FILE));
    }
    return ExitCode.OK;
  }

  /** Starts Spark only if there is something to compute. */
  private static void compute(StudyRun work, Cluster cluster, Stopwatch watch, Terminal terminal) {
    if (work.fitsLeft() > 0) {
      SparkFleet fleet = new SparkFleet(cluster.spark());
      watch.compute(
          () -> {
            work.compute(fleet, terminal.progress());
            return work;
          });
    }
  }

  private static void announce(Experiment study, StudyRun work, Terminal terminal) {
    terminal.notice(
        Notes.count(study.cells(), "cell")
            + ", "
            + Notes.count(study.replications(), "replication")
            + " each, "
            + Notes.count(study.methods().size(), "method")
            + ".");
    if (!study.fixed().isEmpty()) {
      terminal.notice("In every cell: " + spelled(study.fixed()) + ".");
    }
    if (work.resumes()) {
      terminal.notice(
          "Resuming from saved work: " + Notes.count(work.fitsLeft(), "fit") + " left.");
    }
  }

  /** For each method, how often it failed or warned, with the first example of each. */
  private static List<String> warnings(Experiment study, List<Measurement> measurements) {
    List<String> warnings = new ArrayList<>();
    for (String method : study.methods()) {
      List<Measurement> own = measurements.stream().filter(m -> m.method().equals(method)).toList();
      long failed = own.stream().mapToLong(Measurement::failed).sum();
      own.stream()
          .flatMap(m -> m.failure().map(remark -> failure(m, remark, failed)).stream())
          .findFirst()
          .ifPresent(warnings::add);
      long warned = own.stream().mapToLong(Measurement::warned).sum();
      own.stream()
          .flatMap(m -> m.warning().stream())
          .findFirst()
          .map(first -> " warned in " + Notes.count(warned, "replication") + ": " + first.message())
          .ifPresent(text -> warnings.add(method + text));
    }
    return warnings;
  }

  private static String failure(Measurement where, Measurement.Remark first, long count) {
    return String.format(
        Locale.ROOT,
        "%s failed in %s, which its FDR and power leave out. The first: %s\nTo run that one alone,"
            + " add '%s' to this command.",
        where.method(),
        Notes.count(count, "replication"),
        first.message(),
        new Rerun(where.row(), first.replication()).option());
  }

  private static int runAlone(Rerun one, Experiment study, Terminal terminal) {
    Map<String, String> cell = new LinkedHashMap<>();
    study.keys().forEach(key -> cell.put(key, one.row().values().get(cell.size())));
    terminal.notice("Cell " + one.row().cell() + ": " + spelled(cell) + ".");
    try {
      Score score = one.run();
      terminal.print(
          "%s, replication %d: %d discoveries, %d of them false; %d true effects.",
          one.row().recipe().method(),
          one.replication(),
          score.discoveries(),
          score.falseDiscoveries(),
          score.signals());
      return ExitCode.OK;
    } catch (RuntimeException | StackOverflowError | AssertionError failure) {
      StringWriter trace = new StringWriter();
      failure.printStackTrace(new PrintWriter(trace));
      terminal.notice("The method failed: " + trace);
      return ExitCode.SOFTWARE;
    }
  }

  private static String spelled(Map<String, String> values) {
    return String.join(
        ", ", values.entrySet().stream().map(e -> e.getKey() + " = " + e.getValue()).toList());
  }
}
