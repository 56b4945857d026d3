package org.sparksda.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.sparksda.cli.Studies.CLEAN;
import static org.sparksda.cli.Studies.INPUTS;
import static org.sparksda.cli.Studies.SHEET;
import static org.sparksda.cli.Studies.assertSame;
import static org.sparksda.cli.Studies.compare;
import static org.sparksda.cli.Studies.load;
import static org.sparksda.cli.Studies.read;
import static org.sparksda.cli.Studies.refusal;
import static org.sparksda.cli.Studies.warnings;
import static org.sparksda.cli.Studies.write;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorOutputStream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sparksda.prepare.FeatureStatus;
import org.sparksda.screen.PreparedData;

/** The clean matrix and sheet, saved in the ways that people save them. */
class SavedFormsTest {
  private static final PreparedData CLEAN_STUDY = compare(CLEAN, SHEET);

  @TempDir Path folder;

  static Stream<Named<UnaryOperator<String>>> forms() {
    return Stream.of(
        Named.of("tabs", text -> text.replace(',', '\t')),
        Named.of("semicolons", text -> text.replace(',', ';')),
        Named.of("bars", text -> text.replace(',', '|')),
        Named.of(
            "aligned by spaces", text -> eachLine(text, line -> " " + line.replace(",", "   "))),
        Named.of("a space after each comma", text -> text.replace(",", ", ")),
        Named.of("tabs and decimal commas", text -> text.replace(',', '\t').replace('.', ',')),
        Named.of("spaces and decimal commas", text -> text.replace(',', ' ').replace('.', ',')),
        Named.of("all quoted", text -> quoted(text, ",")),
        Named.of("quoted after a space", text -> quoted(text, ", ")),
        Named.of("quoted decimal commas", text -> quoted(text, ",").replace('.', ',')),
        Named.of("Windows line ends", text -> text.replace("\n", "\r\n")),
        Named.of("old Mac line ends", text -> text.replace('\n', '\r')),
        Named.of("no last line end", String::strip),
        Named.of("a byte-order mark", text -> "\uFEFF" + text),
        Named.of("Excel's separator line", text -> "sep=;\n" + text.replace(',', ';')),
        Named.of("a title", text -> "Study 12, second run\n\n" + text),
        Named.of("a padded title", text -> "Study 12,,,\n,,,\n" + text),
        Named.of("comments", text -> "# made, by, hand\n" + text + "# the end\n"),
        Named.of("a commented header", text -> "#" + text),
        Named.of("empty rows", text -> text.replace("\n", "\n,,\n\n")),
        Named.of("trailing empty columns", text -> text.replace("\n", ",,\n")),
        Named.of("a leading empty column", text -> eachLine(text, line -> "," + line)),
        Named.of("R's row numbers", SavedFormsTest::numbered),
        Named.of("an empty corner", text -> text.substring(text.indexOf(','))),
        Named.of("a short header", text -> text.substring(text.indexOf(',') + 1)),
        Named.of("no-break spaces", text -> text.replace(",", "\u00a0,")));
  }

  @ParameterizedTest
  @MethodSource("forms")
  void theMatrix(UnaryOperator<String> form) {
    assertSame(compare(write(folder.resolve("data"), form.apply(read(CLEAN))), SHEET), CLEAN_STUDY);
  }

  @ParameterizedTest
  @MethodSource("forms")
  void theMatrixWithSamplesInRows(UnaryOperator<String> form) {
    String text = form.apply(read(INPUTS.resolve("same/samples-in-rows.csv")));
    assertSame(
        load("--data", write(folder.resolve("data"), text), "--group", "group"), CLEAN_STUDY);
  }

  @ParameterizedTest
  @MethodSource("forms")
  void theSheet(UnaryOperator<String> form) {
    assertSame(
        compare(CLEAN, write(folder.resolve("sheet"), form.apply(read(SHEET)))), CLEAN_STUDY);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "UTF-8",
        "UTF-16",
        "x-UTF-16LE-BOM",
        "UTF-16LE",
        "UTF-16BE",
        "UTF-32",
        "windows-1252"
      })
  void encodings(String charset) {
    // The one accent comes long after the part of the file that is sniffed.
    String text = read(CLEAN).replaceFirst("\n", "\n".repeat(70_000)).replace("1299_at", "Gène–1");
    Path file = write(folder.resolve("data"), text.getBytes(Charset.forName(charset)));
    PreparedData study = compare(file, SHEET);
    assertThat(study.features().name(2)).isEqualTo("Gène–1");
    assertThat(study.features().effects()).isEqualTo(CLEAN_STUDY.features().effects());
    assertThat(warnings(study).contains("Windows-1252")).isEqualTo(charset.equals("windows-1252"));
  }

  @Test
  void compressionGoesByContent() throws IOException {
    byte[] plain = Files.readAllBytes(CLEAN);
    ByteArrayOutputStream gzip = new ByteArrayOutputStream();
    ByteArrayOutputStream bzip2 = new ByteArrayOutputStream();
    for (int from = 0; from < plain.length; from += 10_000) { // in members, as bgzip and pbzip2 do
      int length = Math.min(10_000, plain.length - from);
      try (OutputStream first = new GZIPOutputStream(gzip);
          OutputStream second = new BZip2CompressorOutputStream(bzip2)) {
        first.write(plain, from, length);
        second.write(plain, from, length);
      }
    }
    assertSame(compare(write(folder.resolve("a.csv"), gzip.toByteArray()), SHEET), CLEAN_STUDY);
    assertSame(compare(write(folder.resolve("b.gz"), bzip2.toByteArray()), SHEET), CLEAN_STUDY);
    assertSame(compare(write(folder.resolve("c.bz2"), plain), SHEET), CLEAN_STUDY);
    Path cut = write(folder.resolve("d.gz"), Arrays.copyOf(gzip.toByteArray(), gzip.size() - 99));
    assertThat(refusal(() -> compare(cut, SHEET))).contains("cut short");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"", "NA", "NaN", "nan", "N/A", "#N/A", "null", "NULL", "None", ".", "-", "?"})
  void missingValues(String spelling) {
    String text = read(CLEAN).replace("1161_at,9.96", "1161_at," + spelling);
    PreparedData study = compare(write(folder.resolve("data"), text), SHEET);
    assertThat(study.features().status(0)).isEqualTo(FeatureStatus.MISSING);
    assertThat(study.dataset().features()).isEqualTo(119);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "9.9d",
        "1f",
        "0x1p3",
        "Inf",
        "-Inf",
        "1e400",
        "9.9.6",
        "\"9,96\"",
        "\"9,960\"",
        "<0.1",
        "5%",
        "1-2",
        "1e",
        "9 96"
      })
  void whatIsNoNumber(String cell) {
    Path file =
        write(folder.resolve("data"), read(CLEAN).replace("1161_at,9.96", "1161_at," + cell));
    assertThat(refusal(() -> compare(file, SHEET)))
        .contains("line 2", "1161_at", "01005", cell.replace("\"", ""));
  }

  @Test
  void aMarkThatMayStandBetweenThousandsIsAskedAbout() {
    Path file = write(folder.resolve("data"), "gene\ta1\ta2\ta3\ta4\ng\t995\t1,038\t2,210\t7\n");
    assertThat(refusal(() -> load("--data", file, "--features", "rows"))).contains("--decimal");
    assertThat(
            load("--data", file, "--features", "rows", "--decimal", "point")
                .dataset()
                .values()
                .values())
        .containsExactly(995, 1038, 2210, 7);
    assertThat(
            load("--data", file, "--features", "rows", "--decimal", "comma")
                .dataset()
                .values()
                .values())
        .containsExactly(995, 1.038, 2.21, 7);
  }

  @Test
  void marksThatShowWhatTheyAre() {
    Path file =
        write(folder.resolve("data"), "gene;a1;a2;a3;a4\ng;1.038;\u22121.234,5;2 210;1E-2\n");
    assertThat(load("--data", file, "--features", "rows").dataset().values().values())
        .containsExactly(1038, -1234.5, 2210, 0.01);
  }

  @Test
  void strayQuotesDoNotMergeRows() {
    String text = read(CLEAN).replace("1179_at", "\"1179_at").replace("1299_at", "1299_at\"");
    assertThat(refusal(() -> compare(write(folder.resolve("data"), text), SHEET)))
        .contains("line 3", "quote");
  }

  @Test
  void aRepeatedHeaderIsNoFeature() {
    Path file = write(folder.resolve("data"), read(CLEAN) + read(CLEAN));
    assertThat(refusal(() -> compare(file, SHEET))).contains("line 122", "repeats the header");
  }

  @Test
  void whatIsNoTable() {
    assertThat(refusal(() -> compare(folder.resolve("absent"), SHEET))).contains("does not exist");
    assertThat(refusal(() -> compare(folder, SHEET))).contains("is a directory");
    Map.of(
            "", "is empty",
            "\n\n", "blank",
            "<!DOCTYPE html>\n<html>", "web page",
            "7z\274\257\047\034", "7-Zip",
            "\320\317\021\340\241", ".xls",
            "abc\0\1\2", "binary",
            "probe,01005,01010,03002\n", "no rows")
        .forEach(
            (content, cause) -> {
              Path file = write(folder.resolve("data"), content.getBytes(ISO_8859_1));
              assertThat(refusal(() -> compare(file, SHEET))).contains(cause);
            });
  }

  @Test
  void limits() {
    Path wide = write(folder.resolve("wide"), "1,".repeat(InputLimits.FIELDS_IN_A_LINE + 1));
    assertThat(refusal(() -> load("--data", wide))).contains("line 1", "5,000,000 fields");
    Path endless =
        write(folder.resolve("endless"), "x".repeat(InputLimits.CHARACTERS_IN_A_LINE + 1));
    assertThat(refusal(() -> load("--data", endless))).contains("line 1", "67,108,864 characters");
    Path tall = write(folder.resolve("tall"), "#1.2\n999999999\t1\nName\tDescription\ta\n");
    assertThat(refusal(() -> load("--data", tall))).contains("20,000,000 features");
  }

  private static String eachLine(String text, UnaryOperator<String> change) {
    return text.lines().map(change).collect(joining("\n", "", "\n"));
  }

  private static String quoted(String text, String separator) {
    return eachLine(text, line -> '"' + line.replace(",", '"' + separator + '"') + '"');
  }

  private static String numbered(String text) {
    List<String> lines = text.lines().toList();
    return IntStream.range(0, lines.size())
        .mapToObj(i -> (i == 0 ? "\"\"" : "\"" + i + "\"") + "," + lines.get(i))
        .collect(joining("\n"));
  }
}
