package org.sparksda.study;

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

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sparksda.method.Findings;
import org.sparksda.method.MethodOptions;
import org.sparksda.method.Methods;
import org.sparksda.prepare.FeatureStatus;
import org.sparksda.screen.FeatureTable;
import org.sparksda.screen.PreparedData;

/** The example files, each as {@code inputs/README.md} says. */
class ExampleFilesTest {
  private static final PreparedData CLEAN_STUDY = compare(CLEAN, SHEET);

  @Test
  void readsTheCleanFilesAsTheyAreWritten() {
    List<String> lines = read(CLEAN).lines().skip(1).toList();
    double[] values =
        lines.stream()
            .flatMap(line -> Arrays.stream(line.split(",")).skip(1))
            .mapToDouble(Double::parseDouble)
            .toArray();
    assertThat(CLEAN_STUDY.dataset().values().values()).isEqualTo(values);
    assertThat(CLEAN_STUDY.comparison()).isEqualTo("NEG (18 samples) minus BCR/ABL (18 samples)");
    assertThat(CLEAN_STUDY.warnings()).isEmpty();
    assertThat(CLEAN_STUDY.settings())
        .containsEntry("features", "rows")
        .containsEntry("contrast", List.of("NEG", "BCR/ABL"));
  }

  @ParameterizedTest
  @CsvSource({
    "write-table.txt, ''",
    "write-csv2.csv, ''",
    "r-mangled-names.csv, X01005 = 01005",
    "with-symbols.tsv, entrez_id",
    "title-and-blank-rows.txt, Expression after RMA",
    "samples-in-rows.csv, ''",
    "v12.gct, ''",
    "v13.gct, ''",
    "series_matrix.txt.gz, ''"
  })
  void dataWithTheSheet(String file, String warning) {
    PreparedData study = compare(same(file), SHEET);
    assertSame(study, CLEAN_STUDY);
    assertThat(warnings(study)).contains(warning);
    assertThat(study.warnings()).hasSize(warning.isEmpty() ? 0 : 1);
  }

  @ParameterizedTest
  @ValueSource(strings = {"samples-in-rows.csv", "v13.gct", "series_matrix.txt.gz"})
  void dataWithTheirOwnGroups(String file) {
    assertSame(load("--data", same(file), "--group", "group"), CLEAN_STUDY);
  }

  @Test
  void aClassFileNeedsNoGroup() {
    assertSame(load("--data", same("v12.gct"), "--samples", same("v12.cls")), CLEAN_STUDY);
  }

  @ParameterizedTest
  @CsvSource({"sheet-shuffled.csv, that the data lack", "sheet-from-excel.csv, 01005 = 1005"})
  void sheets(String file, String warning) {
    PreparedData study = compare(CLEAN, same(file));
    assertSame(study, CLEAN_STUDY);
    assertThat(warnings(study)).contains(warning);
  }

  @Test
  void annotationsAreCarried() {
    PreparedData study = compare(same("with-symbols.tsv"), SHEET);
    assertThat(study.features().annotationNames()).containsExactly("symbol", "entrez_id");
    assertThat(study.features().annotation(1, 0)).isEqualTo("GÈNE1");
    assertThat(study.features().annotation(1, 1)).isEqualTo("1007");
    assertThat(study.notices()).anyMatch(notice -> notice.contains("symbol, entrez_id"));
  }

  @Test
  void holesAndAConstant() {
    FeatureTable features = compare(different("holes-and-constant.csv"), SHEET).features();
    assertThat(with(features, FeatureStatus.MISSING))
        .containsExactly("1382_at", "1674_at", "1842_at", "1913_at");
    assertThat(with(features, FeatureStatus.CONSTANT)).containsExactly("32207_at");
    assertThat(features.tested()).hasSize(115);
  }

  @Test
  void repeatedAndDamagedNames() {
    PreparedData study = compare(different("repeated-names.csv"), SHEET);
    assertThat(names(study)).startsWith("1161_at", "1161_at", "=SUM(A1)", "<b>x</b>", "1-Mar");
    assertThat(warnings(study))
        .containsPattern("repeated.*1161_at")
        .containsPattern("spreadsheet.*1-Mar");
  }

  @Test
  void featureCounts() {
    PreparedData study = compare(different("featurecounts.txt"), SHEET);
    assertThat(study.samples()).isEqualTo(36);
    assertThat(study.features().annotationNames()).endsWith("Strand", "Length");
    assertThat(warnings(study)).contains("--transform logcpm", "bam/01005.bam = 01005");
    assertThat(load("--data", different("featurecounts.txt")).samples()).isEqualTo(36);
  }

  @Test
  void refusals() {
    assertThat(refusal(() -> compare(refused("typo-in-a-number.csv"), SHEET)))
        .contains("7.1O", "feature 35311_at", "sample 04016");
    long lines = read(refused("cut-short.csv")).lines().count();
    assertThat(refusal(() -> compare(refused("cut-short.csv"), SHEET)))
        .containsPattern("line " + lines + " .* has \\d+ fields, and should have 37");
    assertThat(refusal(() -> compare(refused("series_matrix-without-values.txt"), SHEET)))
        .contains("no values", "supplementary file");
    assertThat(refusal(() -> compare(CLEAN, refused("sheet-two-in-a-group.csv"))))
        .contains("BCR/ABL has 2 samples", "minimum is 3");
    assertThat(refusal(() -> compare(CLEAN, refused("sheet-sample-twice.csv"))))
        .containsPattern("sample \\d+ twice, on lines \\d+ and 38");
    Path matrix = refused("not-positive-definite.mtx");
    assertThat(refusal(() -> compare(CLEAN, SHEET, "--known-precision", matrix)))
        .contains("not positive definite");
  }

  @Test
  void theLeukemiaStudy() {
    Path folder = Path.of("../examples/leukemia");
    PreparedData study =
        load(
            "--data",
            folder.resolve("expression.csv.gz"),
            "--samples",
            folder.resolve("samples.csv"),
            "--group",
            "mol_biol",
            "--contrast",
            "BCR/ABL,NEG",
            "--top-variance",
            0.1);
    assertThat(study.comparison()).isEqualTo("BCR/ABL (37 samples) minus NEG (42 samples)");
    assertThat(study.warnings()).isEmpty();
    assertThat(study.dataset().features()).isEqualTo(1263);
    assertThat(study.features().pValues()).hasSize(12_625).doesNotContain(Double.NaN);
    // R: sum(p.adjust(Welch's p-values of the 1,263 probes, "BH") <= 0.1)
    Findings findings = Methods.named("bh", MethodOptions.none()).analyse(study.dataset(), 0.1, 1);
    assertThat(findings.discoveries()).hasSize(265);
  }

  private static List<String> with(FeatureTable features, FeatureStatus status) {
    return IntStream.range(0, features.size())
        .filter(j -> features.status(j) == status)
        .mapToObj(features::name)
        .toList();
  }

  private static Path same(String file) {
    return INPUTS.resolve("same").resolve(file);
  }

  private static Path different(String file) {
    return INPUTS.resolve("different").resolve(file);
  }

  private static Path refused(String file) {
    return INPUTS.resolve("refused").resolve(file);
  }
}
