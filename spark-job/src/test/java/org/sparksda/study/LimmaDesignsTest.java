package org.sparksda.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sparksda.cli.Studies;
import org.sparksda.result.MarginalTest;
import org.sparksda.result.ResultRow;
import org.sparksda.screen.Analysis;
import org.sparksda.screen.ScreenOutcome;

/**
 * Every design, from its files, against limma on the same model. {@code designs/make.R} has the
 * calls.
 */
class LimmaDesignsTest {
  private static final Path FILES = Path.of("../examples/mice");
  private static final Path EXPECTED = Path.of("src/test/resources/designs/limma.csv");

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          unequal groups    | KO - WT        | --group genotype
          covariates        | KO - WT        | --group genotype --covariates weight,batch
          high - control    | high - control | --group treatment --reference control --covariates batch
          low - control     | low - control  | --group treatment --contrast low,control --contrast high,low --covariates batch
          pairs             | KO - WT        | --group genotype --pair litter --covariates weight
          weight            | weight         | --trait weight,glucose --covariates batch
          glucose           | glucose        | --trait weight,glucose --covariates batch
          replicates        | KO - WT        | --group genotype --subject mouse
          repeated measures | high - control | --group treatment --reference control --subject mouse
          interaction       | (KO:high - KO:control) - (WT:high - WT:control) | --group genotype,treatment --interaction KO:high,KO:control,WT:high,WT:control
          interaction within subjects | (KO:high - KO:control) - (WT:high - WT:control) | --group genotype,treatment --interaction KO:high,KO:control,WT:high,WT:control --subject mouse
          matrix            | genotypeWT:weight | --design-matrix @/matrix.csv --coefficient genotypeWT:weight
          """)
  void valuesWithHolesAndCountsAgreeWithLimma(String design, String contrast, String options) {
    for (String data : List.of("values", "counts")) {
      Map<String, ResultRow> rows = rows(run(data, options + " --method limma"), contrast);
      List<String[]> expected =
          Studies.read(EXPECTED)
              .lines()
              .map(line -> line.split(","))
              .filter(
                  cells ->
                      cells[0].equals(design) && cells[1].equals(data) && !cells[3].equals("NA"))
              .toList();

      assertThat(expected).hasSizeGreaterThan(30);
      expected.forEach(cells -> assertAgrees(rows.get(cells[2]).test(), cells));
    }
  }

  @Test
  void aContrastsRowsDoNotDependOnTheOrderOfTheContrasts() {
    String options = "--group treatment --covariates batch --twins 10 ";
    ScreenOutcome one = run("counts", options + "--contrast high,control --contrast low,control");
    ScreenOutcome other = run("counts", options + "--contrast low,control --contrast high,control");

    assertThat(other.first().contrast().name()).isEqualTo("low - control");
    assertThat(one.first().counts().discoveries()).isPositive();
    for (String contrast : List.of("high - control", "low - control")) {
      assertThat(rows(one, contrast)).isEqualTo(rows(other, contrast));
    }
  }

  /** The smoothers are our own, so all that follows from them agrees to within a per cent. */
  private static void assertAgrees(MarginalTest test, String[] cells) {
    double[] limma = Arrays.stream(cells).skip(3).mapToDouble(Double::parseDouble).toArray();
    String place = String.join(" ", List.of(cells).subList(0, 3));
    double error = limma[1];
    assertThat(test.effect())
        .as(place)
        .isCloseTo(limma[0], within(cells[1].equals("values") ? 1e-7 : 0.01 * error));
    assertThat(test.standardError()).as(place).isCloseTo(error, withinPercentage(1));
    assertThat(test.low()).as(place).isCloseTo(limma[2], within(0.03 * error));
    assertThat(test.high()).as(place).isCloseTo(limma[3], within(0.03 * error));
    assertThat(Math.log(test.pValue()))
        .as(place)
        .isCloseTo(Math.log(limma[4]), within(0.01 - 0.02 * Math.log(limma[4])));
  }

  private static ScreenOutcome run(String data, String options) {
    String line = "--data @/" + data + ".csv --samples @/samples.csv " + options;
    return Studies.run(Analysis.DISCOVER, line.replace("@", FILES.toString()).split(" "));
  }

  private static Map<String, ResultRow> rows(ScreenOutcome outcome, String contrast) {
    return outcome.contrasts().stream()
        .filter(own -> own.contrast().name().equals(contrast))
        .flatMap(own -> own.rows().collect("rows").stream())
        .collect(Collectors.toMap(ResultRow::feature, row -> row));
  }
}
