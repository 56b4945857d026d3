package org.sparksda.cli;

import java.util.LinkedHashMap;
import java.util.Map;
import org.sparksda.base.Words;
import org.sparksda.job.Cluster;
import org.sparksda.output.ResultDirectory;
import org.sparksda.output.TableFormat;
import org.sparksda.simulate.DataKey;
import org.sparksda.simulate.GeneratedFiles;
import org.sparksda.simulation.Scenario;
import picocli.CommandLine.Command;
import picocli.CommandLine.IModelTransformer;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParentCommand;
import picocli.CommandLine.Spec;

/** {@code sda generate}: one replication of a simulated cell, as files. It needs no Spark. */
@Command(
    name = "generate",
    description = "Write one simulated data set, and its truth.",
    sortOptions = false,
    abbreviateSynopsis = true,
    modelTransformer = GenerateCommand.DataKeysAsOptions.class)
final class GenerateCommand implements Runnable {
  @ParentCommand private Main main;
  @Spec private CommandSpec spec;
  @Mixin private RunOptions run;

  @Option(names = "--seed", paramLabel = "N", description = "Fixes the data. Default: 1.")
  long seed = 1;

  @Option(
      names = "--replication",
      paramLabel = "N",
      description = "Which data set of a study with this seed and these keys. Default: 1.")
  int replication = 1;

  @Option(
      names = "--format",
      paramLabel = "tsv|parquet",
      description = "Of the data. Default: tsv.")
  TableFormat format = TableFormat.TSV;

  @Option(names = "--with-precision", description = "Also write the true precision matrix.")
  boolean withPrecision;

  /** A grid's keys and these options are one list. */
  static final class DataKeysAsOptions implements IModelTransformer {
    @Override
    public CommandSpec transform(CommandSpec command) {
      for (DataKey key : DataKey.values()) {
        command.addOption(
            OptionSpec.builder("--" + Words.of(key))
                .type(String.class)
                .paramLabel("VALUE")
                .description(key.help())
                .build());
      }
      return command;
    }
  }

  @Override
  public void run() {
    Stopwatch stopwatch = new Stopwatch();
    Terminal terminal = main.terminal();
    Scenario scenario = DataKey.scenario(givenKeys());
    GeneratedFiles.Request request =
        new GeneratedFiles.Request(scenario, seed, replication, format, withPrecision);
    try (Cluster cluster = new Cluster("generate", terminal::warning);
        ResultDirectory directory =
            run.claim(Cluster.hadoopConfiguration(), request.files().toArray(String[]::new))) {
      GeneratedFiles files =
          stopwatch.compute(
              () -> GeneratedFiles.write(request, directory, cluster, terminal.progress()));
      directory.publish(
          files
              .summary()
              .put("settings", DataKey.allResolved(givenKeys()))
              .put("seconds", stopwatch.seconds()));
      terminal.print(
          "%,d samples and %,d features, %,d with an effect.",
          scenario.n(), scenario.p(), files.signals());
      request.files().forEach(name -> terminal.print("  %s", directory.pathOf(name)));
    }
  }

  private Map<String, String> givenKeys() {
    Map<String, String> given = new LinkedHashMap<>();
    for (String key : Words.ofAll(DataKey.values())) {
      String value = spec.findOption("--" + key).getValue();
      if (value != null) {
        given.put(key, value);
      }
    }
    return given;
  }
}
