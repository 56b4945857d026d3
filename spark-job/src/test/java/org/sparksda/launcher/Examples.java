package org.sparksda.launcher;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;

/** Small inputs, and what an embedded run makes of them. */
final class Examples {
  static final int SIGNALS = 20;
  static final String SCREEN = "screen --features rows --splits 12";
  static final String DISCOVER = "discover --features rows --twins 12";
  static final String DISCOVER_IN_BLOCKS = DISCOVER + " --blocks 40";

  private static final String STUDY =
      """
      replications = 12
      methods = [bh, rsda]
      splits = 4
      grid {
        n = 30, p = 60, structure = ar, rho = [0, 0.6], errors = normal
        signals = 0.2, size = 0.8, alpha = 0.2, precision = known
      }
      """;

  private static final Map<String, Path> EMBEDDED = new HashMap<>();
  private static Path directory;

  private Examples() {}

  static Path data() throws IOException {
    return directory().resolve("data.tsv");
  }

  static Path study() throws IOException {
    return directory().resolve("study.conf");
  }

  /** {@code results.tsv} of a command on {@link #data}, run embedded. */
  static String embeddedResults(String command) throws Exception {
    return Files.readString(embedded(command + " --data data.tsv").resolve("results.tsv"));
  }

  /** The scores of {@link #study}, run embedded. */
  static List<String> embeddedScores() throws Exception {
    return scores(Files.readString(embedded("simulate --study study.conf").resolve("summary.tsv")));
  }

  /** A study's summary without its last column, the seconds. */
  static List<String> scores(String summary) {
    return summary.lines().map(line -> line.substring(0, line.lastIndexOf('\t'))).toList();
  }

  static List<String> discoveries(String results) {
    List<List<String>> rows = results.lines().map(row -> List.of(row.split("\t"))).toList();
    int selected = rows.get(0).indexOf("selected");
    return rows.stream()
        .filter(cells -> cells.get(selected).equals("true"))
        .map(cells -> cells.get(0))
        .toList();
  }

  static JsonNode json(Path file) throws IOException {
    return new ObjectMapper().readTree(file.toFile());
  }

  static List<String> names(Path directory) throws IOException {
    if (!Files.exists(directory)) {
      return List.of();
    }
    try (Stream<Path> files = Files.list(directory)) {
      return files.map(file -> file.getFileName().toString()).toList();
    }
  }

  /**
   * Features {@code f0}, {@code f1} and so on in rows, correlated, the first few with an effect.
   */
  static void writeData(Path file, int features, int samples) throws IOException {
    Random random = new Random(1);
    double[] noise = random.doubles(samples).map(unused -> random.nextGaussian()).toArray();
    try (Writer out = Files.newBufferedWriter(file)) {
      StringBuilder row = new StringBuilder("feature");
      for (int i = 0; i < samples; i++) {
        row.append("\ts").append(i);
      }
      for (int j = 0; j < features; j++) {
        out.append(row).append('\n');
        row = new StringBuilder("f" + j);
        for (int i = 0; i < samples; i++) {
          noise[i] = 0.6 * noise[i] + 0.8 * random.nextGaussian();
          row.append('\t').append(Math.round(100 * (noise[i] + (j < SIGNALS ? 1.5 : 0))));
        }
      }
      out.append(row).append('\n');
    }
  }

  /** The driver reads only the top of it, so an executor finds the value {@code 1.2.3}. */
  static Path writeDataWithABadLastRow(Path file) throws IOException {
    writeData(file, 5_000, 48);
    return Files.writeString(
        file, "last" + "\t1".repeat(47) + "\t1.2.3\n", StandardOpenOption.APPEND);
  }

  private static Path embedded(String command) throws Exception {
    if (!EMBEDDED.containsKey(command)) {
      Path out = directory().resolve("out-" + EMBEDDED.size());
      Command.in(directory(), Command.SDA).line(command).with("--out", out).succeed().expectQuiet();
      EMBEDDED.put(command, out);
    }
    return EMBEDDED.get(command);
  }

  private static Path directory() throws IOException {
    if (directory == null) {
      directory = Files.createTempDirectory(Command.TARGET, "examples");
      writeData(directory.resolve("data.tsv"), 120, 48);
      Files.writeString(directory.resolve("study.conf"), STUDY);
    }
    return directory;
  }
}
