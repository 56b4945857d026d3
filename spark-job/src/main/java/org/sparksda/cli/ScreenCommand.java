package org.sparksda.cli;

import org.sparksda.screen.Analysis;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.ParentCommand;

/** {@code sda screen}: the paper's method. */
@Command(
    name = "screen",
    description = "Find the features with an effect, by the paper's R-SDA.",
    sortOptions = false,
    abbreviateSynopsis = true,
    footer = {
      "%nExample:",
      "  sda screen --data expression.csv.gz --samples samples.csv --group mol_biol \\",
      "      --contrast BCR/ABL,NEG --top-variance 0.1 --out out/leukemia"
    })
final class ScreenCommand implements Runnable {
  @ParentCommand private Main main;
  @Mixin private ScreenFlags flags;

  @Override
  public void run() {
    new ScreenRun(Analysis.SCREEN, flags, main).run();
  }
}
