package org.sparksda.io;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.sparksda.cli.Studies.assertSame;
import static org.sparksda.cli.Studies.compare;
import static org.sparksda.cli.Studies.load;
import static org.sparksda.cli.Studies.names;
import static org.sparksda.cli.Studies.refusal;
import static org.sparksda.cli.Studies.warnings;
import static org.sparksda.cli.Studies.write;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sparksda.screen.PreparedData;

/** One small study, as other programs write it. Each form must give the plain table's values. */
class ToolExportsTest {
  private static final int SAMPLES = 8;
  private static final int FEATURES = 12;
  private static final String GROUPS = cells(ToolExportsTest::group);
  private static final String NAMES = cells(ToolExportsTest::sample);
  private static final String HEADER = "id\t" + NAMES + "\n";
  private static final String BODY = rows(j -> "g" + j + "\t" + values(j));
  private static final String SHEET = "sample\tgroup\n" + sheetRows("");

  private final Path folder;
  private final Path sheet;
  private final PreparedData plain;

  ToolExportsTest(@TempDir Path folder) {
    this.folder = folder;
    sheet = write(folder.resolve("sheet"), SHEET);
    plain = compare(data(HEADER + BODY), sheet);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "D:\\runs\\2024\\@.raw",
        "/data/day#/@.mzML",
        "/data/@.d/",
        "E:\\dia\\@.wiff.dia",
        "/data/runs/@",
        "D..runs.@.raw",
        "LFQ intensity @",
        "LFQ.intensity.@",
        "@.mzML Peak area",
        "datafile:@.mzML:area",
        "[#] @.raw.PG.Quantity",
        "@ MaxLFQ Intensity",
        "2024010#_@_S#_L001",
        "quant/@/abundance.tsv"
      })
  void wordsAroundTheSamplesNames(String form) {
    PreparedData study = compare(data("id\t" + titles(form) + "\n" + BODY), sheet);

    assertSame(study, plain);
    assertThat(warnings(study)).contains(" = c1");
  }

  @Test
  void aSheetOfFilesAgainstMzminesColumns() {
    Path files = write(folder.resolve("files"), SHEET.replaceAll("(\\d)\t", "$1.mzML\t"));

    assertSame(compare(data("id\t" + titles("@.mzML Peak area") + "\n" + BODY), files), plain);
  }

  @Test
  void ofSeveralFamiliesTheUserChoosesOne() {
    List<String> families =
        List.of("Identification type", "Intensity", "LFQ intensity", "MS/MS count");
    String header = families.stream().map(name -> titles(name + " @")).collect(joining("\t"));
    String types = cells(i -> "By matching");
    String body =
        rows(
            j -> String.join("\t", "g" + j, "7", types, values(j + 1), values(j), cells(i -> "3")));
    Path data = data("Protein IDs\tIntensity\t" + header + "\n" + body);

    assertThat(refusal(() -> compare(data, sheet)))
        .contains(": Intensity, LFQ intensity, MS/MS count.", "--quantity \"LFQ intensity\"");
    assertSame(compare(data, sheet, "--quantity", "lfq"), plain);
    assertThat(compare(data, sheet, "--quantity", "Intensity").dataset().values().column(0))
        .isEqualTo(plain.dataset().values().column(1));
    assertThat(refusal(() -> compare(data, sheet, "--quantity", "iBAQ")))
        .contains("no column iBAQ");
  }

  @Test
  void rowNumbersAreNotLookedForInsideNames() {
    Path data = data("id\t" + titles("run_#") + "\n" + BODY);
    String rows = lines(SAMPLES, i -> (i + 1) + "\t" + sample(i) + "\t" + group(i));
    Path numbered = write(folder.resolve("numbered"), "\tsample\tgroup\n" + rows);

    assertThat(refusal(() -> compare(data, numbered))).contains("No sample");
  }

  @Test
  void numberedSamplesAreNotFoundInALongerSeries() {
    String rows = lines(SAMPLES, i -> (i + 1) + "\t" + group(i));
    Path numbered = write(folder.resolve("numbered"), "sample\tgroup\n" + rows);
    String series = "id\t" + titles("gene_#") + "\t" + titles("gene_1#") + "\n";

    assertSame(compare(data("id\t" + titles("Intensity #") + "\n" + BODY), numbered), plain);
    Path data = data(series + rows(j -> "g" + j + "\t" + values(j) + "\t" + values(j)));
    assertThat(refusal(() -> compare(data, numbered))).contains("No sample");
  }

  @Test
  void namesInALastColumn() {
    String body = rows(j -> values(j) + "\tkinase\tg" + j + "\t" + (j < 9 ? "S" + j : ""));

    assertSame(compare(data(NAMES + "\tfamily\tProtein IDs\tGenes\n" + body), sheet), plain);
  }

  @Test
  void namesInALastColumnBesideARowOfGroups() {
    String header = NAMES + "\tid\n";
    String groups = GROUPS + "\tgroup\n";
    String body = rows(j -> values(j) + "\tg" + j);

    assertSame(load("--data", data(header + groups + body), "--group", "group"), plain);
    assertSame(load("--data", data(groups + header + body), "--group", "group"), plain);
  }

  @Test
  void samplesNamedInALaterColumn() {
    String rows =
        lines(SAMPLES, i -> "well" + i + "\t" + across(j -> value(i, j)) + "\t" + sample(i));

    assertSame(compare(data("well\t" + across(j -> "g" + j) + "\twho\n" + rows), sheet), plain);
  }

  @Test
  void perseus() {
    Path data =
        data(
            (NAMES + "\tReverse\tPeptides\tProtein IDs\n")
                + ("#!{Description}" + cells(i -> "") + "\t\tHow many\tTheir names\n")
                + ("#!{Type}" + cells(i -> "E") + "\tC\tN\tT\n")
                + ("#!{C:Arm}" + GROUPS + "\t\t\t\n")
                + ("#!{N:Age}" + cells(i -> "" + (30 + i * i)) + "\t\t\t\n")
                + rows(j -> values(j) + "\t\t" + j + "\tg" + j));

    assertSame(compare(data, sheet), plain);
    assertSame(load("--data", data, "--group", "Arm"), plain);
    assertThat(load("--data", data, "--trait", "Age").comparison()).contains("slope on Age");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "#SampleID\tgroup\n#q2:types\tcategorical\n",
        "sample-id\tgroup\n#q2:types\tcategorical\n",
        "#SampleID\tgroup\n#An example mapping file\n#for a study\n",
        "# made by hand\n#Sample ID\tgroup\n# a note\t\n#q2:types\t\n"
      })
  void qiimeSheetsAndBiomTables(String header) {
    Path qiime = write(folder.resolve("qiime"), header + sheetRows(""));
    String body = rows(j -> "g" + j + "\t" + values(j) + "\tk__Bacteria; p__Firmicutes");
    Path biom = data("# Constructed from biom file\n#OTU ID\t" + NAMES + "\ttaxonomy\n" + body);
    PreparedData study = compare(biom, qiime);

    assertSame(study, plain);
    assertThat(study.warnings()).isEqualTo(plain.warnings());
  }

  @Test
  void aRowOfGroupsAboveTheHeader() {
    String merged = GROUPS.replace("\tctrl", "\t").replace("trt\ttrt\ttrt\ttrt", "trt\t\t\t");
    String order = "Injection order\t" + cells(i -> "" + (i + 1)) + "\n";
    for (String above :
        List.of(
            "group\t" + GROUPS + "\n",
            "\t" + GROUPS + "\n",
            "group\t" + merged + "\n",
            "My study\ngroup\t" + GROUPS + "\n" + order,
            order + "group\t" + GROUPS + "\n")) {
      assertSame(load("--data", data(above + HEADER + BODY), "--group", "group"), plain);
      assertSame(compare(data(above + HEADER + BODY), sheet), plain);
    }
  }

  @Test
  void theGroupsOfPandasMsDialAndMicrobiomeAnalyst() {
    String pandas = "group\t" + GROUPS + "\nsample\t" + NAMES + "\ngene\t" + cells(i -> "") + "\n";
    String msDial = "\tgroup\t" + GROUPS + "\nid\tspectrum\t" + NAMES + "\n";
    String analyst = "#NAME\t" + NAMES + "\n#CLASS:group\t" + GROUPS + "\n";
    for (String text :
        List.of(
            pandas + BODY, msDial + rows(j -> "g" + j + "\t70:1\t" + values(j)), analyst + BODY)) {
      assertSame(load("--data", data(text), "--group", "group"), plain);
    }
  }

  @Test
  void numericRowsAboutTheSamples() {
    String groups = "group\t" + GROUPS + "\n";
    String numbers = "\t" + cells(i -> "" + (30 + i * i)) + "\n";
    for (String rows :
        List.of(
            groups + "Age (years)" + numbers + "RIN" + numbers,
            "Age (years)" + numbers + "Freezer" + numbers + groups)) {
      PreparedData study = load("--data", data(HEADER + rows + BODY), "--group", "group");
      assertSame(study, plain);
      assertThat(warnings(study)).contains("Age (years)");
    }
    Path unknown = data(HEADER + groups + "Freezer" + numbers + BODY);
    assertThat(warnings(load("--data", unknown, "--group", "group")))
        .contains("--annotations \"Freezer\"");
    assertSame(load("--data", unknown, "--group", "group", "--annotations", "Freezer"), plain);
    PreparedData alone = compare(data(HEADER + "Age" + numbers + BODY), sheet);
    assertThat(names(alone)).startsWith("Age");
    assertThat(warnings(alone)).contains("--annotations \"Age\"");
  }

  @ParameterizedTest
  @CsvSource({"ND, 0, 6", "< LOD, 5, 6", "BLQ, 11, 8", "<0.05, 5, 8", "trace, 5, 7"})
  void aFeatureThatIsMostlyNotDetected(String word, int feature, int count) {
    String rows =
        lines(
            SAMPLES,
            i -> sample(i) + "\t" + across(j -> j == feature && i < count ? word : value(i, j)));
    Path data = data("sample\t" + across(j -> "g" + j) + "\n" + rows);

    assertThat(warnings(compare(data, sheet)))
        .contains("test: g" + feature + ".", "--missing-values \"" + word + "\"");
    assertThat(names(compare(data, sheet, "--missing-values", word))).isEqualTo(names(plain));
  }

  @Test
  void listedSpellingsAreMissing() {
    String holes = HEADER + BODY.replace(value(0, 0), "@").replace(value(5, 3), "@");
    PreparedData expected = compare(data(holes.replace("@", "NA")), sheet, "--missing", "impute");
    for (String word : List.of("< lod", "<0.2", "-Inf", "---")) {
      Path data = data(holes.replace("@", word));
      assertThat(refusal(() -> compare(data, sheet))).contains("--missing-values \"" + word + '"');
      assertSame(
          compare(data, sheet, "--missing", "impute", "--missing-values", "<LOD,<0.*,-inf,---"),
          expected);
    }
  }

  @Test
  void listedSpellingsAreMissingInSheets() {
    String doses = lines(SAMPLES, i -> sample(i) + "\t" + (i == 2 ? "n.d." : i * i));
    Object[] options = {
      "--data",
      data(HEADER + BODY),
      "--samples",
      write(sheet, "sample\tdose\n" + doses),
      "--trait",
      "dose",
      "--missing-values",
      "n.d."
    };

    assertThat(refusal(() -> load(Arrays.copyOf(options, 6))))
        .contains("--missing-values \"n.d.\"");
    assertThat(warnings(load(options))).contains("without a value for dose: c3");
  }

  @Test
  void aCountersSummaryChangesNothing() {
    String counts = rows(j -> "g" + j + "\t" + cells(i -> value(i, j).substring(0, 2)));
    String summary = "\t" + cells(i -> "" + 1000 * (i + 1)) + "\n";
    PreparedData expected = compare(data(HEADER + counts), sheet, "--transform", "logcpm");
    Path data = data(HEADER + "N_unmapped" + summary + counts + "__no_feature" + summary);
    PreparedData study = compare(data, sheet, "--transform", "logcpm");

    assertThat(study.dataset().values().values()).isEqualTo(expected.dataset().values().values());
    assertThat(names(study)).hasSize(FEATURES + 2);
    assertThat(warnings(study)).contains("N_unmapped, __no_feature");
    assertThat(refusal(() -> compare(data(HEADER + "_empty" + summary), sheet))).contains("only");
  }

  @Test
  void aSheetWithARowForEachLane() {
    String lanes = "sample\tgroup\tlane\n" + sheetRows("\tL1") + sheetRows("\tL2");
    Path data = data(HEADER + BODY);
    PreparedData study = compare(data, write(sheet, lanes));

    assertSame(study, plain);
    assertThat(study.warnings()).isEqualTo(plain.warnings());
    assertThat(refusal(() -> compare(data, sheet, "--covariates", "lane")))
        .contains("c1 twice, on lines 2 and 10", "lane (L1, L2)");
  }

  @Test
  void aSheetWithoutAHeader() {
    assertThat(refusal(() -> compare(data(HEADER + BODY), write(sheet, sheetRows("")))))
        .contains("no header", "c1, ctrl");
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void aLongTable(boolean bySample) {
    IntFunction<String> row =
        k -> {
          int i = bySample ? k / FEATURES : k % SAMPLES;
          int j = bySample ? k % FEATURES : k / SAMPLES;
          return String.join("\t", "g" + j, "0." + k, sample(i), group(i), value(i, j), "S" + j);
        };
    String text = "Assay\tLOD\tSampleID\tgroup\tNPX\tsymbol\n" + lines(SAMPLES * FEATURES, row);
    Path data = data(text);
    String advice = "--long-sample \"SampleID\" --long-feature \"Assay\" --long-value \"NPX\"";
    Object[] options = advice.replace("\"", "").split(" ", -1);

    assertThat(refusal(() -> compare(data, sheet))).contains("long table", advice);
    assertThat(refusal(() -> load("--data", data, "--group", "group"))).contains(advice);
    PreparedData study = compare(data, sheet, options);
    assertSame(study, plain);
    assertThat(study.features().annotationNames()).containsExactly("symbol");
    Path names = write(folder.resolve("names"), "sample\n" + NAMES.replace('\t', '\n'));
    assertSame(compare(data, names, options), plain);
    assertSame(compare(data(text + row.apply(0)), sheet, options), plain);
    assertThat(warnings(compare(data(text.replace(row.apply(20) + "\n", "")), sheet, options)))
        .contains("no row for 1 combination");
    assertThat(refusal(() -> compare(data(text + "g0\t1\tc1\tctrl\t2.5\tS0"), sheet, options)))
        .contains("line 98, feature g0, sample c1", "2.5");
    Path mistyped = data(text + row.apply(0).replace("ctrl", "Ctrl"));
    assertThat(refusal(() -> compare(mistyped, names, options)))
        .contains("line 98", "column group has \"Ctrl\"", "has \"ctrl\"");
    assertSame(compare(mistyped, sheet, options), plain);
  }

  @Test
  void repeatedMeasuresInRowsAreNoLongTable() {
    String rows =
        lines(
            16,
            i ->
                "p"
                    + i / 4
                    + "\tday"
                    + i % 4
                    + "\t"
                    + group(i / 2)
                    + "\t"
                    + across(j -> value(i, j)));
    Path data = data("subject\tvisit\tgroup\t" + across(j -> "g" + j) + "\n" + rows);

    assertThat(names(load("--data", data, "--group", "group"))).isEqualTo(names(plain));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"a 5\" dish", "5\"", "one\rtwo", "end\r", "one\r\ntwo", "a\tb", "\"so\" it"})
  void whatSubmittersTypeIntoASeriesMatrix(String typed) {
    String text =
        ("!Series_title\t\"" + typed + "\"\n\n")
            + ("!Sample_description\t" + cells(i -> '"' + (i % 3 == 1 ? typed : "x") + '"') + "\n")
            + ("!Sample_characteristics_ch1\t" + cells(i -> "\"group: " + group(i) + '"') + "\n")
            + ("!series_matrix_table_begin\n" + HEADER + BODY + "!series_matrix_table_end\n");

    assertSame(load("--data", data(text), "--group", "group"), plain);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "\n", "\r\n"})
  void aLoneCarriageReturnInTheLastField(String end) {
    String body = rows(j -> "g" + j + "\t" + values(j) + "\t\"note" + (j == 11 ? "\r\"" : "\""));
    PreparedData study = compare(data("id\t" + NAMES + "\tnote\n" + body.strip() + end), sheet);

    assertSame(study, plain);
  }

  private Path data(String text) {
    return write(folder.resolve("data"), text);
  }

  private static String sample(int i) {
    return (i < 4 ? "c" : "t") + (i % 4 + 1);
  }

  private static String group(int i) {
    return i < 4 ? "ctrl" : "trt";
  }

  private static String value(int i, int j) {
    return (10 + (7 * i + 3 * j) % 11) + "." + (10 + i) + (10 + j);
  }

  private static String values(int j) {
    return cells(i -> value(i, j));
  }

  /** With each sample's name for @, and its number for #. */
  private static String titles(String form) {
    return cells(i -> form.replace("@", sample(i)).replace("#", "" + (i + 1)));
  }

  private static String sheetRows(String end) {
    return lines(SAMPLES, i -> sample(i) + "\t" + group(i) + end);
  }

  private static String cells(IntFunction<String> ofSample) {
    return IntStream.range(0, SAMPLES).mapToObj(ofSample).collect(joining("\t"));
  }

  private static String across(IntFunction<String> ofFeature) {
    return IntStream.range(0, FEATURES).mapToObj(ofFeature).collect(joining("\t"));
  }

  private static String rows(IntFunction<String> ofFeature) {
    return lines(FEATURES, ofFeature);
  }

  private static String lines(int count, IntFunction<String> line) {
    return IntStream.range(0, count).mapToObj(line).collect(joining("\n", "", "\n"));
  }
}
