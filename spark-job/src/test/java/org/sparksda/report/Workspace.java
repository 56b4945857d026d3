package org.sparksda.report;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.sparksda.cli.Invocation;

/** A directory with a small study in it, and the commands' results. */
record Workspace(Path directory) {
  static final String STUDY = " --data ./data.tsv --samples ./sheet.tsv";
  static final int FEATURES = 120;
  static final int SIGNALS = 30;

  private static final int SAMPLES = 24;

  /**
   * Writes data.tsv, sheet.tsv and truth.tsv. The first features are higher in the even samples.
   */
  Workspace withStudy(IntFunction<String> names, String text) throws IOException {
    Random random = new Random(1);
    List<String> samples = IntStream.range(0, SAMPLES).mapToObj(i -> text + i).toList();
    StringBuilder data = new StringBuilder("feature\tsymbol " + text + "\tchromosome\t");
    data.append(String.join("\t", samples)).append('\n');
    StringBuilder truth = new StringBuilder("feature\teffect\n");
    for (int j = 0; j < FEATURES; j++) {
      double effect = j < SIGNALS ? 1.3 : 0;
      truth.append(names.apply(j) + "\t" + effect + "\n");
      data.append(names.apply(j) + "\t" + text + "G" + j + "\t" + text + "chr" + j / 40);
      for (int i = 0; i < SAMPLES; i++) {
        data.append('\t').append((float) (random.nextGaussian() + (i % 2 == 0 ? effect : 0)));
      }
      data.append('\n');
    }
    StringBuilder sheet =
        new StringBuilder("sample\tgroup\tpair\tage\tsite\tdonor\tcage\tweight\n");
    for (int i = 0; i < SAMPLES; i++) {
      String group = text + (i % 2 == 0 ? "treated" : "control");
      sheet.append(samples.get(i) + "\t" + group + "\tp" + i / 2 + "\t" + (20 + i));
      sheet.append(
          "\t%s\td%d-%d\tc%d-%d\t%d\n"
              .formatted(i < SAMPLES / 2 ? "x" : "y", i % 2, i / 4, i % 2, i / 8, 50 + i * 7 % 11));
    }
    Files.writeString(file("data.tsv"), data);
    Files.writeString(file("sheet.tsv"), sheet);
    Files.writeString(file("truth.tsv"), truth);
    return this;
  }

  Workspace withStudy() throws IOException {
    return withStudy(j -> "f" + j, "s");
  }

  Path file(String name) {
    return directory.resolve(name);
  }

  /** A word that starts with ./ is a file of this directory. The result goes to out/. */
  Invocation attempt(String commandLine) {
    List<String> arguments = new ArrayList<>();
    for (String word : (commandLine + " --out ./out").split(" ", -1)) {
      arguments.add(word.startsWith("./") ? file(word.substring(2)).toString() : word);
    }
    return Invocation.of(arguments);
  }

  /** Runs a command that must succeed, and returns its report. */
  Path run(String commandLine) {
    Invocation run = attempt(commandLine);
    assertThat(run.status()).as(run.err()).isZero();
    return file("out/report.html");
  }

  JsonNode summary() throws IOException {
    return new ObjectMapper().readTree(file("out/summary.json").toFile());
  }

  /** The rows of one of the result's tables, without its header. */
  List<List<String>> table(String name) throws IOException {
    return Files.readAllLines(file("out/" + name)).stream()
        .skip(1)
        .map(line -> List.of(line.split("\t", -1)))
        .toList();
  }

  /** A table's rows, each by the names of its columns. */
  List<Map<String, String>> records(String name) throws IOException {
    try (CsvReader<NamedCsvRecord> rows =
        CsvReader.builder().fieldSeparator('\t').ofNamedCsvRecord(file(name))) {
      return rows.stream().map(NamedCsvRecord::getFieldsAsMap).toList();
    }
  }
}
