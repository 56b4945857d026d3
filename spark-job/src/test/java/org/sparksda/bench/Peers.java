package org.sparksda.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.sparksda.base.Indices;
import org.sparksda.linalg.Matrix;
import org.sparksda.text.NumberStyle;

/**
 * One data set in the form that {@code peers.R} reads, and the lists that limma and sva make of it.
 */
record Peers(Path folder) {
  static final List<String> METHODS = List.of("limma", "sva");

  /** {@code model} has the tested column last, and {@code samples} names its rows. */
  static Peers write(
      Path folder, List<String> samples, Map<String, double[]> values, Matrix model, boolean counts)
      throws IOException {
    Files.createDirectories(folder);
    List<String> data = new ArrayList<>(List.of("feature," + String.join(",", samples)));
    values.forEach((name, own) -> data.add('"' + name + "\"," + joined(Arrays.stream(own))));
    Files.write(folder.resolve("data.csv"), data);

    List<String> design =
        new ArrayList<>(List.of(joined(IntStream.range(0, model.columns()).asDoubleStream())));
    for (int row : Indices.all(model.rows())) {
      design.add(
          joined(
              IntStream.range(0, model.columns())
                  .mapToDouble(k -> model.get(row, model.columns() - 1 - k))));
    }
    Files.write(folder.resolve("design.csv"), design);
    if (counts) {
      Files.createFile(folder.resolve("counts"));
    }
    return new Peers(folder);
  }

  /** One R process does them all. */
  static void run(List<Peers> all) throws IOException, InterruptedException {
    List<String> command =
        new ArrayList<>(
            List.of("Rscript", "scripts/benchmarks/peers.R", String.join(",", METHODS)));
    all.forEach(peers -> command.add(peers.folder.toString()));
    if (new ProcessBuilder(command).inheritIO().start().waitFor() != 0) {
      throw new IOException("peers.R failed");
    }
  }

  Set<String> discoveries(String method, double alpha) throws IOException {
    int column = 1 + METHODS.indexOf(method);
    return Files.readAllLines(folder.resolve("peers.tsv")).stream()
        .skip(1)
        .map(line -> line.split("\t"))
        .filter(cells -> NumberStyle.PLAIN.parse(cells[column]) <= alpha)
        .map(cells -> cells[0])
        .collect(Collectors.toSet());
  }

  private static String joined(DoubleStream numbers) {
    return numbers
        .mapToObj(x -> Double.isNaN(x) ? "NA" : Double.toString(x))
        .collect(Collectors.joining(","));
  }
}
