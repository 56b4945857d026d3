package org.sparksda.cli;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.sparksda.base.InputException;
import org.sparksda.base.Words;
import org.sparksda.io.parquet.ParquetDirectoryWriter;
import org.sparksda.job.Cluster;
import org.sparksda.job.SparkWorkers;
import org.sparksda.output.ResultDirectory;
import org.sparksda.output.SummaryJson;
import org.sparksda.output.TableFormat;
import org.sparksda.simulate.DataKey;
import org.sparksda.simulate.GeneratedFiles;
import org.sparksda.simulate.GeneratedParquet;
import org.sparksda.simulation.Generator;
import org.sparksda.simulation.Scenario;
import org.sparksda.simulation.Structure;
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
  private static final String TRUTH = "truth.tsv";
  private static final String SAMPLES = "samples.tsv";
  private static final String PRECISION = "precision.mtx";
  private static final int MOST_FEATURES_OF_A_DENSE_PRECISION = 5_000;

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
    Map<String, String> given = givenKeys();
    Scenario scenario = DataKey.scenario(given);
    check(scenario);
    List<String> names = fileNames(scenario);
    try (ResultDirectory directory =
        run.claim(Cluster.hadoopConfiguration(), names.toArray(String[]::new))) {
      long signals = stopwatch.compute(() -> write(scenario, names, directory));
      directory.publish(
          new SummaryJson("generate")
              .put("seed", seed)
              .put("replication", replication)
              .put("samples", scenario.n())
              .put("features", scenario.p())
              .put("signals", signals)
              .put("settings", DataKey.allResolved(given))
              .put("seconds", stopwatch.seconds()));
      main.terminal()
          .print(
              "%,d samples and %,d features, %,d with an effect.",
              scenario.n(), scenario.p(), signals);
      names.forEach(name -> main.terminal().print("  %s", directory.pathOf(name)));
    }
  }

  /** Returns the number of signals. */
  private long write(Scenario scenario, List<String> names, ResultDirectory directory) {
    GeneratedFiles files = new GeneratedFiles(new Generator(scenario, seed), replication);
    if (format == TableFormat.TSV) {
      directory.write(dataName(), out -> files.writeData(out, main.terminal().progress()));
    } else {
      writeParquet(files.draw(), scenario, directory);
    }
    directory.write(TRUTH, files::writeTruth);
    if (names.contains(SAMPLES)) {
      directory.write(SAMPLES, files::writeSamples);
    }
    if (names.contains(PRECISION)) {
      directory.write(PRECISION, files::writePrecision);
    }
    return Arrays.stream(files.draw().effects()).filter(effect -> effect != 0).count();
  }

  private void writeParquet(Generator.Draw draw, Scenario scenario, ResultDirectory directory) {
    String name = dataName();
    ParquetDirectoryWriter parts =
        new ParquetDirectoryWriter(
            directory.pathOf(name), directory.stage(name), Cluster.hadoopConfiguration());
    try (Cluster cluster = new Cluster("generate", main.terminal()::warning)) {
      new GeneratedParquet(draw, scenario.n(), scenario.p(), parts)
          .write(new SparkWorkers(cluster.spark(), main.terminal().progress()));
    }
  }

  private String dataName() {
    return "data." + Words.of(format);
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

  private List<String> fileNames(Scenario scenario) {
    List<String> names = new ArrayList<>(List.of(dataName(), TRUTH));
    if (scenario.groups() == 2) {
      names.add(SAMPLES);
    }
    if (withPrecision) {
      names.add(PRECISION);
    }
    return names;
  }

  private void check(Scenario scenario) {
    if (replication < 1) {
      throw InputException.of("--replication is %d, but they are numbered from 1.", replication);
    }
    boolean dense = scenario.structure() == Structure.CS && scenario.rho() != 0;
    if (withPrecision && dense && scenario.p() > MOST_FEATURES_OF_A_DENSE_PRECISION) {
      throw InputException.of(
          "The precision of cs has no zeros, so --with-precision writes it for at most %,d"
              + " features, and p is %,d. Leave the option out, or lower --p.",
          MOST_FEATURES_OF_A_DENSE_PRECISION, scenario.p());
    }
  }
}
