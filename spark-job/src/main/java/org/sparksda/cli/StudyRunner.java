package org.sparksda.cli;

import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.jspecify.annotations.Nullable;
import org.sparksda.base.Workers;
import org.sparksda.job.Cluster;
import org.sparksda.job.Progress;
import org.sparksda.job.SparkWorkers;
import org.sparksda.output.ResultDirectory;
import org.sparksda.output.SummaryJson;
import org.sparksda.report.HtmlPage;
import org.sparksda.simulate.Experiment;
import org.sparksda.simulate.Measurement;
import org.sparksda.simulate.Rerun;
import org.sparksda.simulate.StudyRun;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that {@code simulate} and {@code calibrate} share, and the steps that both take. */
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
      Experiment experiment,
      SummaryJson summary,
      List<String> shownWarnings,
      Stopwatch stopwatch,
      Main main,
      StudyPresenter presenter) {
    Terminal terminal = main.terminal();
    if (rerun != null) {
      return runAlone(Rerun.parse(rerun, experiment), experiment, terminal);
    }
    try (Cluster cluster = new Cluster(presenter.command(), terminal::warning);
        StudyRun study =
            new StudyRun(experiment, run.out, run.overwrite, Cluster.hadoopConfiguration())) {
      study.notices().forEach(terminal::notice);
      if (study.fitsLeft() > 0) {
        Workers workers = new SparkWorkers(cluster.spark(), Progress.silent());
        stopwatch.compute(() -> study.compute(workers, terminal.progress()));
      }
      List<Measurement> measurements = study.writeTables();
      List<String> warnings = Measurement.warnings(measurements);
      List<String> allWarnings = Stream.concat(shownWarnings.stream(), warnings.stream()).toList();
      ResultDirectory directory = study.directory();
      presenter.report(main.arguments(), measurements, allWarnings).writeTo(directory);
      study.summarize(measurements, summary).put("warnings", allWarnings);
      presenter.summarize(measurements, summary);
      directory.publish(summary.put("seconds", stopwatch.seconds()));
      warnings.forEach(terminal::warning);
      presenter.print(measurements, terminal);
      terminal.print("Every figure is in %s.", directory.pathOf(StudyRun.SUMMARY));
      terminal.print("The report is %s.", directory.pathOf(HtmlPage.FILE));
    }
    return ExitCode.OK;
  }

  private static int runAlone(Rerun one, Experiment experiment, Terminal terminal) {
    terminal.notice(experiment.describeCell(one.row()));
    try {
      terminal.print("%s", one.run());
      return ExitCode.OK;
    } catch (RuntimeException | StackOverflowError | AssertionError failure) {
      terminal.notice("The method failed: " + ExceptionUtils.getStackTrace(failure));
      return ExitCode.SOFTWARE;
    }
  }
}
