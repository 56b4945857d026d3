package org.sparksda.io;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.sparksda.cli.Studies.CLEAN;
import static org.sparksda.cli.Studies.INPUTS;
import static org.sparksda.cli.Studies.SHEET;
import static org.sparksda.cli.Studies.assertSame;
import static org.sparksda.cli.Studies.compare;
import static org.sparksda.cli.Studies.load;
import static org.sparksda.cli.Studies.names;
import static org.sparksda.cli.Studies.read;
import static org.sparksda.cli.Studies.refusal;
import static org.sparksda.cli.Studies.warnings;
import static org.sparksda.cli.Studies.write;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sparksda.screen.PreparedData;

/** The first six features of the clean file, as pandas saves them in Parquet. */
class PandasParquetTest {
  private final PreparedData text;

  PandasParquetTest(@TempDir Path folder) {
    String six = read(CLEAN).lines().limit(7).collect(joining("\n"));
    text = compare(write(folder.resolve("six"), six), SHEET);
  }

  @Test
  void theIndexNamesTheFeatures() {
    assertSame(compare(file("index-beside-name"), SHEET), text);
    assertThat(names(compare(file("entrez-index"), SHEET))).startsWith("25", "613");
  }

  @Test
  void aListBesideTheSamplesIsNotTested() {
    Path data = file("list-annotation");

    assertSame(compare(data, SHEET), text);
    assertThat(refusal(() -> load("--data", data))).contains("--annotations \"span\"");
    assertThat(load("--data", data, "--annotations", "span").comparison()).contains("36 samples");
    assertThat(load("--data", data, "--annotations", "none").comparison()).contains("4 samples");
  }

  @Test
  void samplesInRows() {
    assertSame(compare(file("samples-in-rows"), SHEET), text);
    assertSame(load("--data", file("samples-in-rows"), "--group", "group"), text);
  }

  @Test
  void aLongTable() {
    String advice = "--long-sample \"sample\" --long-feature \"probe\" --long-value \"signal\"";

    assertThat(refusal(() -> compare(file("long"), SHEET))).contains(advice);
    assertThat(refusal(() -> load("--data", file("long")))).contains(advice);
    assertSame(
        compare(file("long"), SHEET, (Object[]) advice.replace("\"", "").split(" ", -1)), text);
  }

  @Test
  void aSampleThatOneWordHasTurnedIntoText() {
    Path data = file("text-in-a-sample");
    PreparedData study = compare(data, SHEET, "--missing-values", "ND");

    assertThat(refusal(() -> compare(data, SHEET))).contains("01010", "--missing-values \"ND\"");
    assertThat(study.dataset().values().column(0)).isEqualTo(text.dataset().values().column(0));
    assertThat(warnings(study)).contains(names(text).get(2));
  }

  private static Path file(String name) {
    return INPUTS.resolve("parquet/" + name + ".parquet");
  }
}
