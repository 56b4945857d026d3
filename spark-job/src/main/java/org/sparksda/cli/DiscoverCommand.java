package org.sparksda.cli;

import org.sparksda.screen.Analysis;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.ParentCommand;

/** {@code sda discover}: whole-sample SDA, for any design. */
@Command(
    name = "discover",
    description =
        "Find the features with an effect: what limma finds, and what the correlation adds.",
    sortOptions = false,
    abbreviateSynopsis = true,
    footer = {
      "%nExample:",
      "  sda discover --data expression.csv.gz --samples samples.csv --group mol_biol \\",
      "      --contrast BCR/ABL,NEG --out out/leukemia"
    })
final class DiscoverCommand implements Runnable {
  @ParentCommand private Main main;
  @Mixin private ScreenFlags flags;

  @Override
  public void run() {
    new ScreenRun(Analysis.DISCOVER, flags, main).run();
  }
}
