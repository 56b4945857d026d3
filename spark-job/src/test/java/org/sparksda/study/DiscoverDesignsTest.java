package org.sparksda.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.sparksda.cli.Studies.refusal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sparksda.cli.Studies;
import org.sparksda.result.ResultRow;
import org.sparksda.screen.Analysis;
import org.sparksda.screen.ContrastOutcome;
import org.sparksda.screen.ScreenOutcome;

/** How {@code discover} takes a sheet's labels, and what it says of a design that it cannot fit. */
class DiscoverDesignsTest {
  private static final Path FILES = Path.of("../examples/mice");
  private static final String SHEET = Studies.read(FILES.resolve("samples.csv"));
  private static final String MATRIX = Studies.read(FILES.resolve("matrix.csv"));

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "control, treated, treated - control",
    "Vehicle, aspirin, aspirin - Vehicle",
    "untreated, treated, treated - untreated",
    "normal tissue, abnormal, abnormal - normal tissue",
    "pre, post, post - pre",
    "6h, 24h, 24h - 6h",
    "10, 2, 10 - 2",
    "0.5 mg, 0.25 mg, 0.5 mg - 0.25 mg",
    "b, a, b - a"
  })
  void theDefaultDirection(String first, String second, String contrast) {
    String sheet = SHEET.replace(",WT,", "," + first + ",").replace(",KO,", "," + second + ",");
    assertThat(names(run(sheet, "--group", "genotype"))).containsExactly(contrast);
  }

  @Test
  void labelsMayHoldSpacesCommasColonsAndSlashes() {
    String sheet = SHEET.replace(",WT,", ",\"a, b/c\",").replace(",KO,", ",x:y,");
    assertThat(
            names(
                run(sheet, "--group", "genotype,treatment", "--contrast", "x:y:low,a\\, b/c:low")))
        .containsExactly("x:y:low - a, b/c:low");

    String alike = SHEET.replace("WT,low", "a:b,c").replace("KO,low", "a,b:c");
    assertThat(names(run(alike, "--group", "genotype,treatment", "--contrast", "a\\:b:c,a:b\\:c")))
        .containsExactly("a\\:b:c - a:b\\:c");
    assertThat(names(run(SHEET.replace("weight", "\"weight, g\""), "--trait", "weight, g")))
        .containsExactly("weight, g");
  }

  @Test
  void aTraitThatCannotBeTestedIsReportedAndTheRestGoOn() {
    ScreenOutcome outcome = run(SHEET, "--trait", "weight,mouse,glucose");

    assertThat(names(outcome)).containsExactly("weight", "glucose");
    assertThat(outcome.contrasts()).extracting(ContrastOutcome::samples).containsExactly(24, 22);
    assertThat(outcome.notes().warnings())
        .anyMatch(warning -> warning.startsWith("The trait mouse was not tested."));
  }

  @Test
  void excludedSamplesAndCodesAreLeftOut() {
    ScreenOutcome coded =
        run(SHEET.replace(",NA,", ",-9,"), "--trait", "glucose", "--missing-values", "0,-9");
    ScreenOutcome excluded =
        run(SHEET.replace(",NA,", ",1,"), "--trait", "glucose", "--exclude", "s04,s17");

    assertThat(coded.first().samples()).isEqualTo(22);
    assertThat(coded.first().rows().collect("rows"))
        .isEqualTo(excluded.first().rows().collect("rows"));
  }

  @Test
  void fewSamplesFallBackOnLimmaAndSaySo() {
    String others =
        IntStream.rangeClosed(3, 22).mapToObj("s%02d"::formatted).collect(Collectors.joining(","));
    ScreenOutcome outcome =
        run(SHEET, "--group", "genotype", "--exclude", others, "--method", "wsda");

    assertThat(outcome.comparison()).isEqualTo("KO (2 samples) minus WT (2 samples)");
    assertThat(outcome.method()).isEqualTo("limma");
    assertThat(outcome.notes().warnings())
        .anyMatch(warning -> warning.contains("falls back on limma"));
    assertThat(outcome.first().rows().collect("rows"))
        .filteredOn(ResultRow::isTested)
        .isNotEmpty()
        .allMatch(row -> row.qValue() == row.test().pAdjusted());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          --group genotype --covariates mouse | the covariate mouse is confounded with genotype
          --group treatment --contrast hihg,control | no group hihg among the data's samples. The nearest is high
          --group treatment | has 3 groups: control (8), high (8), low (8). Choose two with --contrast A,B, compare each with one by --reference control
          --group genotype,mouse --contrast KO:m1,WT:m1 | no sample is KO:m1, so that cell of genotype:mouse is empty
          --group mouse,treatment --contrast m1:low,m1:high | no residual degrees of freedom
          --group genotype,treatment --subject mouse --contrast KO:low,WT:low --contrast KO:high,WT:high | KO:low minus WT:low lies between the subjects of mouse
          --group genotype --subject mouse --covariates weight | no covariate that varies within a subject
          --group treatment --interaction low,high,control | four different groups
          --group genotype --exclude s1 | --exclude names s1, which is not among the data's samples
          --trait weight --reference control | cannot go with
          --group treatment --reference control --method rsda | needs a method that fits one linear model
          --group genotype --transform voom --normalize median | Leave --normalize out
          --coefficient x | go together
          """)
  void badDesignsAreRefusedInTheSheetsWords(String options, String message) {
    assertThat(refusal(() -> run(SHEET, options.split(" ")))).contains(message);
  }

  @Test
  void aSubjectInTwoGroupsByMistakeIsNamed() {
    assertThat(
            refusal(
                () ->
                    run(
                        SHEET.replace("s03,WT", "s03,KO"),
                        "--group",
                        "genotype",
                        "--subject",
                        "mouse")))
        .contains("the subject m1 has more than one value of genotype (WT in s01, KO in s03)");
  }

  @Test
  void aDesignMatrixIsMatchedByNameOrElseByPositionWithAWarning() {
    List<String> lines = MATRIX.lines().toList();
    List<String> backwards = new ArrayList<>(lines);
    Collections.reverse(backwards.subList(1, lines.size()));
    ScreenOutcome named = ofMatrix(String.join("\n", backwards), "genotypeWT");
    ScreenOutcome numbered = ofMatrix(MATRIX.replaceAll("\"s0?(\\d+)\"", "\"$1\""), "genotypeWT");

    assertThat(numbered.first().rows().collect("rows"))
        .isEqualTo(named.first().rows().collect("rows"));
    assertThat(numbered.notes().warnings())
        .anyMatch(warning -> warning.contains("taken in the order of the data"));
    assertThat(named.notes().warnings()).noneMatch(warning -> warning.contains("in the order of"));
  }

  @Test
  void badDesignMatricesAreRefused() {
    String doubled =
        MATRIX.replaceAll("(?m)(,[^,\n]*)$", "$1$1").replaceFirst("\"genotypeWT:weight\"", "copy");

    assertThat(refusal(() -> ofMatrix(MATRIX, "genotypewt2")))
        .contains("The nearest is genotypeWT");
    assertThat(refusal(() -> ofMatrix(MATRIX.replace("s07", "t07"), "weight")))
        .contains("no single row for the samples s07", "rows for no sample: t07");
    assertThat(refusal(() -> ofMatrix(MATRIX.replaceFirst("\"s24\".*\n", ""), "weight")))
        .contains("23 rows", "24 samples", "s24");
    assertThat(refusal(() -> ofMatrix(doubled, "copy")))
        .contains("confounded with genotypeWT:weight");
  }

  private ScreenOutcome ofMatrix(String matrix, String coefficient) {
    Path file = Studies.write(folder.resolve("matrix.csv"), matrix);
    return Studies.run(
        Analysis.DISCOVER,
        "--data",
        FILES.resolve("values.csv").toString(),
        "--design-matrix",
        file.toString(),
        "--coefficient",
        coefficient,
        "--method",
        "limma");
  }

  private ScreenOutcome run(String sheet, String... options) {
    List<String> arguments = new ArrayList<>(List.of(options));
    arguments.addAll(List.of("--data", FILES.resolve("values.csv").toString()));
    arguments.addAll(
        List.of("--samples", Studies.write(folder.resolve("sheet.csv"), sheet).toString()));
    if (!arguments.contains("--method")) {
      arguments.addAll(List.of("--method", "limma"));
    }
    return Studies.run(Analysis.DISCOVER, arguments.toArray(String[]::new));
  }

  private static List<String> names(ScreenOutcome outcome) {
    return outcome.contrasts().stream().map(own -> own.contrast().name()).toList();
  }
}
