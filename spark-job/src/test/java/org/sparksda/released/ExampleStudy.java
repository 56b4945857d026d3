package org.sparksda.released;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The inputs of the fixtures: 18 pairs of samples, and 90 correlated features, 18 with effects. */
final class ExampleStudy {
  static final int SAMPLES = 36;
  static final int FEATURES = 90;
  static final double CORRELATION = 0.6;

  private static final String STUDY_FILE =
      """
      seed = 3
      methods = [bh, sda, rsda]
      splits = 5
      grid {
        n = 45
        p = 60
        rho = [0, 0.6]
        signals = 12
        size = 0.5
        alpha = [0.1, 0.2]
        precision = [known, auto]
      }
      """;

  final double[][] values = new double[SAMPLES][FEATURES];
  final boolean[] treated = new boolean[SAMPLES];
  final double[] age = new double[SAMPLES];
  final double[] dose = new double[SAMPLES];

  ExampleStudy() {
    Random random = new Random(1);
    for (int i = 0; i < SAMPLES; i++) {
      treated[i] = i % 2 == 1;
      age[i] = 30 + random.nextInt(40);
      dose[i] = (treated[i] ? 10 : 0) + random.nextInt(5);
      double error = random.nextGaussian();
      for (int j = 0; j < FEATURES; j++) {
        error = CORRELATION * error + 0.8 * random.nextGaussian();
        double effect = treated[i] && j % 5 == 0 ? (j % 2 == 0 ? 1 : -1) * (0.7 + j / 90.0) : 0;
        values[i][j] = Math.round(100 * (8 + effect + error)) / 100.0;
      }
    }
  }

  /** The values with a constant feature, and a missing value in every seventh of the others. */
  double[][] withHoles() {
    double[][] holes = new double[SAMPLES][];
    for (int i = 0; i < SAMPLES; i++) {
      holes[i] = values[i].clone();
      holes[i][1] = 8;
    }
    for (int j = 3; j < FEATURES; j += 7) {
      holes[j % SAMPLES][j] = Double.NaN;
    }
    return holes;
  }

  double[][] counts() {
    double[][] counts = new double[SAMPLES][FEATURES];
    for (int i = 0; i < SAMPLES; i++) {
      for (int j = 0; j < FEATURES; j++) {
        counts[i][j] = Math.rint((1 + i % 3) * StrictMath.pow(2, values[i][j]));
      }
    }
    return counts;
  }

  void writeTo(Path directory) throws IOException {
    Files.createDirectories(directory);
    Files.write(directory.resolve("values.csv"), matrix(values));
    Files.write(directory.resolve("holes.csv"), matrix(withHoles()));
    Files.write(directory.resolve("counts.csv"), matrix(counts()));
    Files.write(directory.resolve("samples.csv"), sheet());
    Files.writeString(directory.resolve("study.conf"), STUDY_FILE);
  }

  private List<String> sheet() {
    List<String> lines = new ArrayList<>(List.of("sample,arm,patient,age,batch,dose"));
    for (int i = 0; i < SAMPLES; i++) {
      String arm = treated[i] ? "treated" : "control";
      lines.add(
          String.join(",", "s" + i, arm, "p" + i / 2, text(age[i]), text(i % 3), text(dose[i])));
    }
    return lines;
  }

  private static List<String> matrix(double[][] values) {
    List<String> lines = new ArrayList<>(List.of("gene,chromosome," + eachSample(i -> "s" + i)));
    for (int j = 0; j < FEATURES; j++) {
      int feature = j;
      lines.add("g" + j + ",chr" + (1 + j / 30) + "," + eachSample(i -> text(values[i][feature])));
    }
    return lines;
  }

  private static String eachSample(IntFunction<String> cell) {
    return IntStream.range(0, SAMPLES).mapToObj(cell).collect(Collectors.joining(","));
  }

  private static String text(double value) {
    return Double.isNaN(value) ? "NA" : Double.toString(value).replaceFirst("\\.0$", "");
  }
}
