package org.sparksda.cli;

import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParentCommand;

/** {@code sda calibrate}: a study whose replications come from the user's own residuals. */
@Command(
    name = "calibrate",
    description = "Check that methods hold their error rate on data like yours.",
    sortOptions = false,
    abbreviateSynopsis = true,
    footer = {
      "%nExample:",
      "  sda calibrate --data expression.csv.gz --samples samples.csv --group mol_biol \\",
      "      --top-variance 0.1 --methods rsda,sda,bh --out out/calibrate"
    })
final class CalibrateCommand implements Callable<Integer> {
  @ParentCommand private Main main;
  @Mixin private StudyFlags study;
  @Mixin private StudyRunner runner;

  @Option(
      names = "--signals",
      paramLabel = "K",
      description =
          "How many of your strongest effects to plant; 0 is a pure permutation check. Default: as"
              + " many as BH finds, and at least 10.")
  private @Nullable Integer signals;

  @Option(
      names = "--replications",
      paramLabel = "N",
      description = "How many data sets to make. Default: 50.")
  private int replications = 50;

  @Mixin private ComparisonFlags chosen;

  @Override
  public Integer call() {
    return new CalibrateRun(study, chosen, signals, replications, runner, main).execute();
  }
}
