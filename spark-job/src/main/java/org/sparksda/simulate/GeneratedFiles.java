package org.sparksda.simulate;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.util.concurrent.atomic.AtomicLong;
import org.sparksda.job.Progress;
import org.sparksda.linalg.Matrix;
import org.sparksda.linalg.Precision;
import org.sparksda.output.TableCells;
import org.sparksda.output.TsvWriter;
import org.sparksda.simulation.Generator;

/** One simulated data set as the text files that {@code screen} reads. */
public final class GeneratedFiles {
  /** Every feature has variance 1, so fixed decimals lose as little in one as in another. */
  static final int DECIMALS = 6;

  private static final int VALUES_AT_A_TIME = 1 << 22;
  private static final int FEWEST_FEATURES_AT_A_TIME = 2_000;

  private final Generator generator;
  private final Generator.Draw draw;
  private final int samples;
  private final int features;

  public GeneratedFiles(Generator generator, int replication) {
    this.generator = generator;
    draw = generator.draw(replication);
    samples = generator.design().samples();
    features = generator.features();
  }

  /** Names are padded with zeros, so that they sort in the features' order. */
  public static String featureName(int feature, int features) {
    return numbered("f", feature, features);
  }

  public static String sampleName(int sample, int samples) {
    return numbered("s", sample, samples);
  }

  public Generator.Draw draw() {
    return draw;
  }

  /** Features in rows. Only a run of them is in memory at a time. */
  public void writeData(OutputStream out, Progress progress) throws IOException {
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

  public void writeTruth(OutputStream out) throws IOException {
    try (TsvWriter table = new TsvWriter(out)) {
      table.row("feature", "effect");
      for (int j = 0; j < features; j++) {
        table.row(featureName(j, features), TableCells.number(draw.effects()[j], 10));
      }
    }
  }

  /** The names are such that the default contrast, later minus earlier, measures the effects. */
  public void writeSamples(OutputStream out) throws IOException {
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
  public void writePrecision(OutputStream out) throws IOException {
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
