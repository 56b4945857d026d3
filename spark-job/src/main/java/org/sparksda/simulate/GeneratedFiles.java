package org.sparksda.simulate;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import org.sparksda.base.InputException;
import org.sparksda.base.Words;
import org.sparksda.io.parquet.ParquetDirectoryWriter;
import org.sparksda.job.Cluster;
import org.sparksda.job.Progress;
import org.sparksda.job.SparkWorkers;
import org.sparksda.linalg.Matrix;
import org.sparksda.linalg.Precision;
import org.sparksda.output.ResultDirectory;
import org.sparksda.output.SummaryJson;
import org.sparksda.output.TableCells;
import org.sparksda.output.TableFormat;
import org.sparksda.output.TsvWriter;
import org.sparksda.simulation.Generator;
import org.sparksda.simulation.Scenario;
import org.sparksda.simulation.Structure;

/**
 * What {@code generate} writes: one simulated data set and its truth, as files that {@code screen}
 * reads.
 */
public final class GeneratedFiles {
  /** Every feature has variance 1, so fixed decimals lose as little in one as in another. */
  static final int DECIMALS = 6;

  private static final int VALUES_AT_A_TIME = 1 << 22;
  private static final int FEWEST_FEATURES_AT_A_TIME = 2_000;
  private static final int MOST_FEATURES_OF_A_DENSE_PRECISION = 5_000;
  private static final String TRUTH = "truth.tsv";
  private static final String SAMPLES = "samples.tsv";
  private static final String PRECISION = "precision.mtx";

  private final Request request;
  private final Generator generator;
  private final Generator.Draw draw;
  private final int samples;
  private final int features;

  /** Which data set is to be written, and how. */
  public record Request(
      Scenario scenario, long seed, int replication, TableFormat format, boolean withPrecision) {
    public Request {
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

    /** The names of the files, the data's first. */
    public List<String> files() {
      List<String> names = new ArrayList<>(List.of("data." + Words.of(format), TRUTH));
      if (scenario.groups() == 2) {
        names.add(SAMPLES);
      }
      if (withPrecision) {
        names.add(PRECISION);
      }
      return names;
    }
  }

  private GeneratedFiles(Request request) {
    this.request = request;
    generator = new Generator(request.scenario, request.seed);
    draw = generator.draw(request.replication);
    samples = generator.design().samples();
    features = generator.features();
  }

  /** Writes the files, still unpublished. Only Parquet starts Spark. */
  public static GeneratedFiles write(
      Request request, ResultDirectory directory, Cluster cluster, Progress progress) {
    GeneratedFiles files = new GeneratedFiles(request);
    List<String> names = request.files();
    String data = names.get(0);
    if (request.format == TableFormat.TSV) {
      directory.write(data, out -> files.writeData(out, progress));
    } else {
      ParquetDirectoryWriter parts =
          new ParquetDirectoryWriter(
              directory.pathOf(data), directory.stage(data), Cluster.hadoopConfiguration());
      new GeneratedParquet(files.draw, files.samples, files.features, parts)
          .write(new SparkWorkers(cluster.spark(), progress));
    }
    directory.write(TRUTH, files::writeTruth);
    if (names.contains(SAMPLES)) {
      directory.write(SAMPLES, files::writeSamples);
    }
    if (names.contains(PRECISION)) {
      directory.write(PRECISION, files::writePrecision);
    }
    return files;
  }

  public SummaryJson summary() {
    return new SummaryJson("generate")
        .put("seed", request.seed)
        .put("replication", request.replication)
        .put("samples", samples)
        .put("features", features)
        .put("signals", signals());
  }

  /** How many features have an effect. */
  public long signals() {
    return Arrays.stream(draw.effects()).filter(effect -> effect != 0).count();
  }

  /** Names are padded with zeros, so that they sort in the features' order. */
  static String featureName(int feature, int features) {
    return numbered("f", feature, features);
  }

  static String sampleName(int sample, int samples) {
    return numbered("s", sample, samples);
  }

  /** Features in rows. Only a run of them is in memory at a time. */
  private void writeData(OutputStream out, Progress progress) throws IOException {
    try (TsvWriter table = new TsvWriter(out)) {
      String[] fields = new String[1 + samples];
      fields[0] = "feature";
      for (int i = 0; i < samples; i++) {
        fields[1 + i] = sampleName(i, samples);
      }
      table.row(fields);
      int run = Math.max(FEWEST_FEATURES_AT_A_TIME, VALUES_AT_A_TIME / samples);
      double scale = Math.pow(10, DECIMALS);
      for (int from = 0; from < features; from += run) {
        progress.update("features", from, features);
        Matrix values = draw.values(from, Math.min(features, from + run));
        for (int j = 0; j < values.columns(); j++) {
          fields[0] = featureName(from + j, features);
          for (int i = 0; i < samples; i++) {
            long units = Math.round(scale * values.get(i, j));
            fields[1 + i] = BigDecimal.valueOf(units, DECIMALS).toPlainString();
          }
          table.row(fields);
        }
      }
    }
    progress.update("features", features, features);
  }

  private void writeTruth(OutputStream out) throws IOException {
    try (TsvWriter table = new TsvWriter(out)) {
      table.row("feature", "effect");
      for (int j = 0; j < features; j++) {
        table.row(featureName(j, features), TableCells.number(draw.effects()[j], 10));
      }
    }
  }

  /** The names are such that the default contrast, later minus earlier, measures the effects. */
  private void writeSamples(OutputStream out) throws IOException {
    try (TsvWriter table = new TsvWriter(out)) {
      table.row("sample", "group");
      for (int group = 0; group < 2; group++) {
        for (int sample : generator.design().group(group)) {
          table.row(sampleName(sample, samples), group == 0 ? "treated" : "control");
        }
      }
    }
  }

  /** The true Ω of one sample's row: its lower triangle, in Matrix Market's coordinate format. */
  private void writePrecision(OutputStream out) throws IOException {
    Precision precision = generator.precision();
    AtomicLong entries = new AtomicLong();
    precision.forEachEntry((i, j, value) -> entries.incrementAndGet());
    try (Writer text = new BufferedWriter(new OutputStreamWriter(out, UTF_8))) {
      text.write("%%MatrixMarket matrix coordinate real symmetric\n");
      text.write(features + " " + features + " " + entries + "\n");
      precision.forEachEntry(
          (i, j, value) -> {
            try {
              text.write((i + 1) + " " + (j + 1) + " " + value + "\n");
            } catch (IOException e) {
              throw new UncheckedIOException(e);
            }
          });
    }
  }

  private static String numbered(String prefix, int index, int count) {
    String number = Integer.toString(index + 1);
    return prefix + "0".repeat(Integer.toString(count).length() - number.length()) + number;
  }
}
