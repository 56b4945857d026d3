package org.sparksda.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.sparksda.cli.Studies;

/**
 * Times the way from a plain text file to the tested features, with every feature's t-test, on
 * copies of the leukemia study. Beside it, the JDK's own way to split lines and parse numbers.
 */
public final class ReadingBenchmark {
  private static final Path LEUKEMIA = Path.of("examples/leukemia");
  private static final int RUNS = 5;

  private ReadingBenchmark() {}

  /** Arguments: a scratch directory, and the number of copies. */
  public static void main(String[] arguments) throws IOException {
    Path file = Path.of(arguments[0], "copies.csv");
    writeCopies(file, Integer.parseInt(arguments[1]));
    double megabytes = Files.size(file) / 1e6;

    double[] ours =
        seconds(
            () ->
                Studies.load(
                    "--data",
                    file,
                    "--samples",
                    LEUKEMIA.resolve("samples.csv"),
                    "--group",
                    "mol_biol"));
    double[] baseline = seconds(() -> splitAndParse(file));
    System.out.printf(
        Locale.ROOT,
        "%.0f MB: first run %.2f s; median %.2f s, %.0f MB/s; split and parseDouble %.0f MB/s%n",
        megabytes,
        ours[0],
        median(ours),
        megabytes / median(ours),
        megabytes / median(baseline));
  }

  private static void writeCopies(Path file, int copies) throws IOException {
    try (InputStream in =
            new GZIPInputStream(Files.newInputStream(LEUKEMIA.resolve("expression.csv.gz")));
        Writer out = Files.newBufferedWriter(file)) {
      List<String> lines = new String(in.readAllBytes(), UTF_8).lines().toList();
      out.write(lines.get(0) + "\n");
      for (int copy = 0; copy < copies; copy++) {
        for (String line : lines.subList(1, lines.size())) {
          out.write(copy + "_" + line + "\n");
        }
      }
    }
  }

  private static List<double[]> splitAndParse(Path file) throws IOException {
    try (Stream<String> lines = Files.lines(file)) {
      return lines
          .skip(1)
          .map(
              line ->
                  Arrays.stream(line.split(",")).skip(1).mapToDouble(Double::parseDouble).toArray())
          .toList();
    }
  }

  private static double[] seconds(Reading reading) throws IOException {
    double[] seconds = new double[RUNS];
    for (int run = 0; run < RUNS; run++) {
      long start = System.nanoTime();
      Objects.requireNonNull(reading.read());
      seconds[run] = (System.nanoTime() - start) / 1e9;
    }
    return seconds;
  }

  private static double median(double[] values) {
    return Arrays.stream(values).sorted().toArray()[values.length / 2];
  }

  private interface Reading {
    Object read() throws IOException;
  }
}
