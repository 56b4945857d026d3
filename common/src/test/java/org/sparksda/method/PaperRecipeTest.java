package org.sparksda.method;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sparksda.Golden;
import org.sparksda.base.InputException;
import org.sparksda.linalg.Precision;
import org.sparksda.simulation.Generator;
import org.sparksda.simulation.Performance;
import org.sparksda.simulation.Scenario;
import org.sparksda.simulation.Signals;
import org.sparksda.simulation.Structure;

class PaperRecipeTest {
  private static final double ALPHA = 0.2;
  private static final int REPLICATIONS = 16;

  @ParameterizedTest
  @CsvSource({"AR, banded", "CS, poet"})
  void holdsTheFdrAndBeatsBenjaminiHochberg(Structure structure, String name) {
    Performance paper = performance(paper(MethodOption.PRECISION, name), structure);

    assertThat(paper.fdr()).isLessThan(ALPHA + 2 * paper.fdrError());
    assertThat(paper.power())
        .isGreaterThan(2 * performance(Examples.method("bh"), structure).power());
  }

  /**
   * Near the penalty that StARS takes here. The power is too close to BH's for a quick test to tell
   * them apart, so the study {@code signal-size-estimated.conf} compares them.
   */
  @Test
  void glassoHoldsTheFdrOnTheSparseCovarianceAndGainsOnIndependence() {
    Performance glasso = performance(paper(MethodOption.PENALTY, "0.23"), Structure.SPARSE);
    Performance diagonal = performance(paper(MethodOption.PRECISION, "diagonal"), Structure.SPARSE);

    assertThat(glasso.fdr()).isLessThan(ALPHA + 2 * glasso.fdrError());
    assertThat(glasso.power()).isGreaterThan(diagonal.power());
  }

  @Test
  void recordsTheChosenPenaltyWhichGivesTheSameResultByHand() {
    Findings tuned = Examples.method("rsda-paper").analyse(Examples.goldenOneSample(), ALPHA, 1);
    String penalty = String.valueOf(tuned.settings().get("penalty"));
    Findings byHand =
        paper(MethodOption.PENALTY, penalty).analyse(Examples.goldenOneSample(), ALPHA, 1);

    assertThat(tuned.settings()).containsEntry("precision", "glasso");
    assertThat(tuned.discoveries()).isNotEmpty();
    assertThat(byHand.qValues()).isEqualTo(tuned.qValues());
  }

  @Test
  void theFullSampleVariantAlwaysWarns() {
    Findings findings =
        paper(MethodOption.PRECISION_FROM, "all").analyse(Examples.goldenOneSample(), ALPHA, 1);

    assertThat(findings.warnings()).singleElement().asString().contains("--precision-from all");
  }

  @ParameterizedTest
  @CsvSource({"PENALTY, 0.3", "FACTORS, 2", "BANDWIDTH, 1", "PRECISION_FROM, all"})
  void aKnownMatrixRefusesTheEstimatorsOptions(MethodOption option, String text) {
    MethodOptions known = Examples.known(Precision.of(Golden.matrix("omega.csv")));

    assertThatThrownBy(() -> Methods.named("rsda", known.with(option, text)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("known");
  }

  @ParameterizedTest
  @ValueSource(strings = {"0", "-0.1", "NaN", "1e999", "0,3", "1f", ""})
  void aPenaltyMustBeAPositiveNumber(String text) {
    assertThatThrownBy(() -> MethodOptions.none().with(MethodOption.PENALTY, text))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("above 0");
  }

  private static Method paper(MethodOption option, String text) {
    return Methods.named("rsda-paper", MethodOptions.none().with(option, text));
  }

  /** In the paper's setting: n = 90, p = 500, ρ = 0.8, and a tenth signals of size 0.2. */
  private static Performance performance(Method method, Structure structure) {
    Generator generator =
        new Generator(Scenario.of(90, 500, structure, 0.8, Signals.of(0.1, 0.2)), 1);
    return Performance.of(
        IntStream.range(0, REPLICATIONS)
            .mapToObj(generator::replication)
            .map(draw -> draw.score(method.analyse(draw.data(), ALPHA, draw.seed()).selected()))
            .toList());
  }
}
