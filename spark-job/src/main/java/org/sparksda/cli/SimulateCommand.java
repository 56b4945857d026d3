package org.sparksda.cli;

import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.sparksda.io.InputFile;
import org.sparksda.job.Cluster;
import org.sparksda.output.SummaryJson;
import org.sparksda.simulate.Experiment;
import org.sparksda.simulate.StudyFile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParentCommand;

/** {@code sda simulate}: a study whose replications are generated, as a study file says. */
@Command(
    name = "simulate",
    description = "Measure FDR and power on a grid of simulated data. A stopped study resumes.",
    sortOptions = false,
    abbreviateSynopsis = true)
final class SimulateCommand implements Callable<Integer> {
  @ParentCommand private Main main;

  @Option(
      names = "--study",
      required = true,
      paramLabel = "FILE",
      description = "The study file. conf/studies/ has examples.")
  String file = "";

  @Option(
      names = "--replications",
      paramLabel = "N",
      description = "Data sets in each cell, in place of the file's number.")
  @Nullable Integer replications;

  @Option(names = "--seed", paramLabel = "N", description = "In place of the file's seed.")
  @Nullable Long seed;

  @Mixin private StudyRunner runner;

  @Override
  public Integer call() {
    Stopwatch stopwatch = new Stopwatch();
    Experiment study =
        stopwatch.read(
            () ->
                StudyFile.read(InputFile.at(file, Cluster.hadoopConfiguration()))
                    .study(seed, replications));
    SummaryJson summary =
        new SummaryJson("simulate").put("study", file).put("settings", study.fixed());
    return runner.run(study, summary, List.of(), stopwatch, main, new SimulationPresenter(study));
  }
}
