package org.sparksda.io;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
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
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sparksda.screen.PreparedData;

/** What a plain table's rows and columns are taken for, and when the user is asked. */
class LayoutTest {
  private static final Path WITH_SYMBOLS = INPUTS.resolve("same/with-symbols.tsv");
  private static final Path SAMPLES_IN_ROWS = INPUTS.resolve("same/samples-in-rows.csv");

  @TempDir Path folder;

  @Test
  void withoutASheetANumericAnnotationIsAskedAbout() {
    assertThat(refusal(() -> load("--data", WITH_SYMBOLS))).contains("entrez_id", "--annotations");
    PreparedData study = load("--data", WITH_SYMBOLS, "--annotations", "entrez_id");
    assertThat(study.samples()).isEqualTo(36);
    assertThat(study.features().annotationNames()).containsExactly("symbol", "entrez_id");
    assertThat(load("--data", WITH_SYMBOLS, "--annotations", "none").samples()).isEqualTo(37);
  }

  @ParameterizedTest
  @ValueSource(strings = {"conservation", "gc", "w1"})
  void soIsOneAtTheOtherEdge(String name) {
    String values = name.equals("w1") ? ",%d\n" : ",0.%d5\n";
    List<String> lines = read(CLEAN).lines().toList();
    StringBuilder text = new StringBuilder(lines.get(0) + "," + name + "\n");
    for (int i = 1; i < lines.size(); i++) {
      text.append(lines.get(i)).append(String.format(Locale.ROOT, values, i));
    }
    assertThat(refusal(() -> load("--data", file(text.toString()))))
        .contains(name, "--annotations");
  }

  @Test
  void anAgeBesideTheFeaturesIsNoFeature() {
    List<String> lines = read(SAMPLES_IN_ROWS).lines().toList();
    Path data =
        file(
            IntStream.range(0, lines.size())
                .mapToObj(i -> lines.get(i) + "," + (i == 0 ? "age" : 20 + i))
                .collect(joining("\n")));
    assertThat(refusal(() -> load("--data", data, "--group", "group"))).contains("age");
    PreparedData adjusted = load("--data", data, "--group", "group", "--covariates", "age");
    assertThat(adjusted.features().size()).isEqualTo(120);
  }

  @Test
  void aTypingErrorDoesNotTurnASampleIntoAnAnnotation() {
    Path data = INPUTS.resolve("refused/typo-in-a-number.csv");
    assertThat(refusal(() -> load("--data", data))).contains("7.1O");
  }

  @Test
  void theLongerSideIsGuessedAndASquareIsAskedAbout() {
    PreparedData study = load("--data", CLEAN);
    assertThat(study.comparison()).isEqualTo("the mean of 36 samples against zero");
    assertThat(warnings(study))
        .contains("guessed to be the rows", "Nearly all values are positive");
    Path square = file(read(CLEAN).lines().limit(41).collect(joining("\n")));
    assertThat(refusal(() -> load("--data", square)))
        .contains("40 rows and 36 columns", "--features");
    assertThat(load("--data", square, "--features", "columns").samples()).isEqualTo(40);
  }

  @Test
  void bareNumbers() {
    String bare =
        read(CLEAN)
            .lines()
            .skip(1)
            .map(l -> l.substring(l.indexOf(',') + 1))
            .collect(joining("\n"));
    PreparedData study = load("--data", file(bare));
    assertThat(study.dataset().values().values())
        .isEqualTo(load("--data", CLEAN).dataset().values().values());
    assertThat(names(study)).startsWith("1", "2");
    assertThat(warnings(study)).contains("no header");
  }

  @Test
  void countsUnderNumberedSamplesAreAskedAbout() {
    Path data = file("locus,17,5,23,8\ng1,3,9,4,2\ng2,8,1,1,6\n");
    assertThat(refusal(() -> load("--data", data, "--features", "rows"))).contains("--header");
    assertThat(names(load("--data", data, "--features", "rows", "--header", "yes"))).hasSize(2);
    assertThat(names(load("--data", data, "--features", "rows", "--header", "no"))).hasSize(3);
  }

  @Test
  void pandasDefaultsOnBothSides() {
    PreparedData study =
        load(
            "--data",
            file(",0,1,2,3\n0,0.5,-1.5,2.25,1.5\n1,1.5,0.25,-3.5,2\n"),
            "--features",
            "rows");
    assertThat(names(study)).containsExactly("0", "1");
    assertThat(study.dataset().values().column(1)).containsExactly(1.5, 0.25, -3.5, 2);
  }

  @Test
  void numbersAsNamesOfFeatures() {
    PreparedData study = compare(file(read(CLEAN).replaceAll("(?m)^(\\d+)_[a-z_]+", "$1")), SHEET);
    assertThat(names(study)).startsWith("1161", "1179");
    assertThat(study.samples()).isEqualTo(36);
  }

  @Test
  void aRowOfGroupsBelowTheHeader() {
    String groups =
        read(SHEET).lines().map(l -> l.substring(l.indexOf(',') + 1)).collect(joining(","));
    Path data = file(read(CLEAN).replaceFirst("\n", "\n" + groups + "\n"));
    assertSame(load("--data", data, "--group", "group"), compare(CLEAN, SHEET));
  }

  @Test
  void aLastColumnWithoutANameDoesNotShiftTheSamples() {
    String text =
        read(CLEAN).replace("\n", ",7.5\n").replaceFirst(",7.5\n", "\n").replace("probe", "locus");
    assertThat(refusal(() -> compare(file(text), SHEET)))
        .contains("line 2", "38 fields", "should have 37");
  }

  @Test
  void aSampleThatTheSheetLacksIsNamed() {
    Path sheet = write(folder.resolve("sheet"), read(SHEET).replace("03002,BCR/ABL\n", ""));
    for (Path data : List.of(CLEAN, SAMPLES_IN_ROWS, INPUTS.resolve("same/v12.gct"))) {
      PreparedData study = compare(data, sheet);
      assertThat(study.samples()).isEqualTo(35);
      assertThat(warnings(study)).contains("03002");
    }
  }

  @Test
  void namesThatWereSavedAsDecimals() {
    Path sheet = write(folder.resolve("sheet"), read(SHEET).replaceAll("(?m)^0?(\\d+)", "$1.0"));
    assertSame(compare(CLEAN, sheet), compare(CLEAN, SHEET));
  }

  @Test
  void aSheetOfOtherSamples() {
    Path sheet = write(folder.resolve("sheet"), read(SHEET).replaceAll("(?m)^(\\d)", "P$1"));
    assertThat(refusal(() -> compare(CLEAN, sheet))).contains("No sample", "P01005", "01010");
  }

  @Test
  void namesThatOnlyLooseMatchingConfusesAreRefused() {
    Path data = file(read(CLEAN).replace("01005,01010", "X01005,001005"));
    Path sheet = write(folder.resolve("sheet"), read(SHEET).replace("01005", "1005"));
    assertThat(refusal(() -> compare(data, sheet))).contains("X01005, 001005");
  }

  @Test
  void twoColumnsThatCouldNameTheSamples() {
    Path data = file("gene,1,2,3,4,5,6\ng,1.5,2.5,3.25,7.5,8.25,9.5\n");
    Path sheet =
        write(folder.resolve("sheet"), "row,id,group\n1,6,a\n2,5,a\n3,4,a\n4,3,b\n5,2,b\n6,1,b\n");
    assertThat(refusal(() -> compare(data, sheet))).contains("--sample-column");
    assertThat(compare(data, sheet, "--sample-column", "id").features().effects()[0])
        .isCloseTo(-6, within(1e-12));
  }

  @Test
  void rowNumbersDoNotOutvoteTheNames() {
    Path data = file("gene,1,2,3,4,5,6,7\ng,1.5,2.5,3.25,7.5,8.25,9.5,4.5\n");
    String rows = ",id,group\n1,6,a\n2,5,a\n3,4,a\n4,3,b\n5,2,b\n6,1,b\n7,9,b\n";
    Path sheet = write(folder.resolve("sheet"), rows);
    assertThat(refusal(() -> compare(data, sheet))).contains("--sample-column");
    assertThat(compare(data, sheet, "--sample-column", "id").features().effects()[0])
        .isCloseTo(-6, within(1e-12));
  }

  @Test
  void samplesNumberedFromOneAreNotMatchedWithRowsFromZero() {
    Path data = file("g,h\n" + "1.5,2.5\n3.25,0.5\n".repeat(4));
    Path sheet = write(folder.resolve("sheet"), ",group\n0,a\n1,a\n2,a\n3,a\n4,b\n5,b\n6,b\n7,b\n");
    assertThat(refusal(() -> compare(data, sheet, "--features", "columns")))
        .contains("numbered from 1", "from 0");
  }

  @Test
  void formatsKeepTheirWord() {
    String gct = read(INPUTS.resolve("same/v12.gct"));
    Path shorter = file(gct.substring(0, gct.stripTrailing().lastIndexOf('\n')));
    assertThat(refusal(() -> compare(shorter, SHEET))).contains("declares 120", "has 119");
    assertThat(refusal(() -> compare(file(gct.replace("120\t36", "120\t35")), SHEET)))
        .contains("declares 35 samples");
    Path series =
        file("!Series_title\tx\n!series_matrix_table_begin\n" + read(CLEAN).replace(',', '\t'));
    assertThat(refusal(() -> compare(series, SHEET))).contains("cut short");
  }

  @Test
  void classFiles() {
    Path data = file("gene,s1,s2,s3,s4,s5,s6\ng,1.5,2.5,3.5,7.5,8.5,9.5\nh,1,3,2,1,3,2.5\n");
    Function<String, PreparedData> with =
        text -> load("--data", data, "--samples", write(folder.resolve("cls"), text));
    assertThat(with.apply("6 2 1\n# a b\nb b b a a a\n").features().effects()[0])
        .isCloseTo(-6, within(1e-12));
    PreparedData numbered = with.apply("6 2 1\n#a\tb\n1\t1\t1\t0\t0\t0\n");
    assertThat(numbered.features().effects()[0]).isCloseTo(-6, within(1e-12));
    assertThat(warnings(numbered)).contains("GSEA");
    PreparedData trait = with.apply("#numeric\n#dose\n0 2 4 12 14 16\n");
    assertThat(trait.comparison()).contains("slope on dose");
    assertThat(trait.features().effects()[0]).isCloseTo(0.5, within(1e-12));
    assertThat(refusal(() -> with.apply("5 2 1\n# a b\n0 0 0 1 1\n"))).contains("5 labels");
  }

  private Path file(String text) {
    return write(folder.resolve("data"), text);
  }
}
