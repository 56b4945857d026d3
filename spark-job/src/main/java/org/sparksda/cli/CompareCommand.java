package org.sparksda.cli;

import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.ParentCommand;

/** {@code sda compare}: one fit of each method, cut at each α. */
@Command(
    name = "compare",
    description = "Run several methods on one data set.",
    sortOptions = false,
    abbreviateSynopsis = true,
    footer = {
      "%nExample:",
      "  sda compare --data expression.csv.gz --samples samples.csv --group mol_biol \\",
      "      --top-variance 0.1 --methods rsda,bh,pfa-a --alpha 0.05,0.1 --out out/compare"
    })
final class CompareCommand implements Runnable {
  @ParentCommand private Main main;
  @Mixin private StudyFlags study;
  @Mixin private RunOptions run;
  @Mixin private ComparisonFlags chosen;

  @Override
  public void run() {
    new CompareRun(study, chosen, run, main).execute();
  }
}
