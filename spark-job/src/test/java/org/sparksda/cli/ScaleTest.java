package org.sparksda.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The commands give one result whatever the format, and whoever reads the data. */
class ScaleTest {
  private static final String DATA = "--n 30 --p 900 --groups 2 --structure ar --rho 0.6";

  private final Path directory;
  private StringWriter err = new StringWriter();

  ScaleTest(@TempDir Path directory) {
    this.directory = directory;
  }

  @Test
  void textAndParquetAgreeOnTheDriverAndOnTheExecutors() throws IOException {
    succeed("generate " + DATA + " --out @/text");
    succeed("generate " + DATA + " --format parquet --out @/parquet");
    String screen = "screen --samples @/text/samples.tsv --group group --splits 5 --blocks 200";
    succeed(screen + " --data @/text/data.tsv --out @/driver");
    succeed(screen + " --data @/text/data.tsv --read-by executors --out @/executors");
    succeed(screen + " --data @/parquet/data.parquet --truth @/text/truth.tsv --out @/typed");

    List<String> expected = lines("driver/results.tsv");
    assertThat(expected).hasSize(901);
    assertThat(lines("executors/results.tsv")).isEqualTo(expected);
    assertThat(lines("typed/results.tsv"))
        .map(line -> line.substring(0, line.lastIndexOf('\t'))) // less the column of positions
        .isEqualTo(expected);
    assertThat(directory.resolve("typed/report.html")).isNotEmptyFile();
  }

  @Test
  void anExportIsReadAlikeByTheExecutors() throws IOException {
    succeed("generate --n 12 --p 60 --groups 2 --out @/text");
    List<String> export = new ArrayList<>();
    for (String line : lines("text/data.tsv")) {
      export.add(line.replaceFirst("([^\t]*)\t(.*)", "$2\t$1"));
    }
    export.set(0, export.get(0).replaceAll("s\\d+", "LFQ intensity $0"));
    export.add(1, "#!{Type}" + "E\t".repeat(12) + "T");
    export.add("<LOD\t" + "1.5\t".repeat(11) + "faint");
    export.add("9000\t".repeat(11) + "1\t__no_feature");
    Files.write(directory.resolve("export.txt"), export);
    String screen = "screen --samples @/text/samples.tsv --group group --splits 5 --data @/";
    succeed(screen + "text/data.tsv --out @/plain");
    succeed(screen + "export.txt --missing-values <LOD --read-by executors --out @/executors");

    List<String> results = lines("executors/results.tsv");
    assertThat(results.subList(0, 61)).isEqualTo(lines("plain/results.tsv"));
    assertThat(results.subList(61, 63))
        .map(line -> line.replaceFirst("\t.*\t", " "))
        .containsExactly("faint missing", "__no_feature filtered");
  }

  @Test
  void aBadValueInALateStretchHasItsLineAndStatusTwo() throws IOException {
    succeed("generate --n 12 --p 900 --out @/text");
    List<String> lines = lines("text/data.tsv");
    lines.set(800, lines.get(800).replaceFirst("\t[^\t]*$", "\toops"));
    Files.writeString(directory.resolve("bad.tsv"), String.join("\r\n", lines));

    assertThat(run("screen --data @/bad.tsv --read-by executors --out @/out")).isEqualTo(2);
    assertThat(err.toString())
        .contains("bad.tsv, line 801, feature f800, sample s12: \"oops\" is not a number")
        .doesNotContain("\tat ");
    assertThat(directory.resolve("out/summary.json")).doesNotExist();
  }

  @Test
  void aComparatorRefusesBlocksByName() {
    assertThat(run("screen --data @/none --method knockoff --blocks 100 --out @/out")).isEqualTo(2);
    assertThat(err.toString()).contains("--blocks does not apply to the method knockoff");
  }

  private List<String> lines(String file) throws IOException {
    return Files.readAllLines(directory.resolve(file));
  }

  private void succeed(String line) {
    int status = run(line);
    assertThat(status).as(err.toString()).isZero();
  }

  /** An {@code @} stands for the test's directory. */
  private int run(String line) {
    List<String> arguments = new ArrayList<>();
    for (String word : line.split(" ", -1)) {
      arguments.add(word.replace("@", directory.toString()));
    }
    err = new StringWriter();
    PrintWriter out = new PrintWriter(new StringWriter());
    return Main.run(out, new PrintWriter(err, true), arguments.toArray(String[]::new));
  }
}
