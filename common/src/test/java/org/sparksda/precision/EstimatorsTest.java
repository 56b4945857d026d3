package org.sparksda.precision;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sparksda.Golden;
import org.sparksda.base.Indices;
import org.sparksda.base.InputException;
import org.sparksda.base.Workers;
import org.sparksda.design.Design;
import org.sparksda.design.StudyMatrix;
import org.sparksda.linalg.Matrix;
import org.sparksda.linalg.Precision;
import org.sparksda.linalg.Vectors;
import org.sparksda.simulation.Structure;

class EstimatorsTest {
  static List<String> names() {
    return Estimators.names();
  }

  /** {@code POET(t(x), K = 2, C = 0.5)$SigmaY}, whose divisor is n where ours is n − 1. */
  @Test
  void poetAgreesWithPoet() {
    Precision omega = fit(Estimators.named("poet", Map.of("factors", 2)), Examples.golden());

    assertThat(Vectors.scaled(omega.covariance().values(), 44.0 / 45))
        .containsExactly(Golden.matrix("poet-covariance.csv").values(), within(1e-9));
  }

  /** {@code lm.fit} of each feature on its two predecessors. */
  @Test
  void bandedAgreesWithLeastSquares() {
    Precision omega = fit(Estimators.named("banded", Map.of("bandwidth", 2)), Examples.golden());

    assertThat(omega.toMatrix().values())
        .containsExactly(Golden.matrix("banded.csv").values(), within(1e-9));
  }

  @Test
  void theFullBandInvertsTheSampleCovariance() {
    StudyMatrix data = Examples.of(Structure.CS, 60, 12);
    Matrix residuals = data.all().residuals();

    assertThat(fit(Estimators.named("banded", Map.of("bandwidth", 20)), data).covariance().values())
        .containsExactly(residuals.transposeTimes(residuals).values(), within(1e-10));
  }

  @Test
  void tuningFindsTheTrueStructure() {
    StudyMatrix chain = Examples.of(Structure.AR, 90, 100);
    StudyMatrix oneFactor = Examples.of(Structure.CS, 90, 100);

    assertThat(tuning("banded", chain)).isEqualTo(Map.of("bandwidth", 1));
    assertThat(tuning("banded", oneFactor).get("bandwidth").intValue()).isGreaterThan(3);
    assertThat(tuning("poet", oneFactor)).isEqualTo(Map.of("factors", 1));
    assertThat(tuning("clime", chain).get("penalty").doubleValue()).isLessThan(0.3);
  }

  @ParameterizedTest
  @MethodSource("names")
  void isPositiveDefiniteWithFewSamplesAndDuplicates(String name) {
    for (int n : new int[] {4, 10}) {
      StudyMatrix data = Examples.of(Structure.AR, n, 80);
      double[] twoValued = new double[n];
      Arrays.setAll(twoValued, i -> i % 2);
      data.values().setColumn(1, data.values().column(0));
      data.values().setColumn(2, Vectors.scaled(data.values().column(0), -3));
      data.values().setColumn(40, twoValued);
      data.values().setColumn(41, twoValued);

      Examples.assertPositiveDefinite(fit(Estimators.named(name), data));
    }
  }

  @ParameterizedTest
  @MethodSource("names")
  void takesOneOrTwoFeatures(String name) {
    Examples.assertPositiveDefinite(fit(Estimators.named(name), firstFeatures(1)));
    Examples.assertPositiveDefinite(fit(Estimators.named(name), firstFeatures(2)));
  }

  @ParameterizedTest
  @MethodSource("names")
  void followsTheScaleOfTheData(String name) {
    StudyMatrix data = Examples.of(Structure.AR, 30, 40);
    double[] expected = fit(Estimators.named(name), data).toMatrix().values();
    for (double scale : new double[] {1e-8, 1e8}) {
      Matrix scaled = new Matrix(30, 40, Vectors.scaled(data.values().values(), scale));
      Precision omega = fit(Estimators.named(name), new StudyMatrix(scaled, data.design()));

      assertThat(omega.scaled(scale * scale).toMatrix().values())
          .containsExactly(expected, within(1e-7));
    }
  }

  /** For equal groups n · Cov(z) is 4Σ, whatever the groups' means. */
  @ParameterizedTest
  @MethodSource("names")
  void twoGroupsUseTheirStackedResiduals(String name) {
    StudyMatrix one = Examples.of(Structure.AR, 400, 10);
    boolean[] inA = new boolean[400];
    Arrays.fill(inA, 0, 200, true);
    Matrix shifted = one.values().copy();
    Arrays.setAll(shifted.values(), at -> shifted.values()[at] + (inA[at % 400] ? 50 : 0));
    Precision ofTwo = fit(Estimators.named(name), new StudyMatrix(shifted, Design.twoGroups(inA)));

    assertThat(ofTwo.scaled(4).toMatrix().values())
        .containsExactly(fit(Estimators.named(name), one).toMatrix().values(), within(0.1));
  }

  @ParameterizedTest
  @ValueSource(strings = {"glasso", "poet", "banded", "clime"})
  void refusesTooManyFeaturesAndNamesTheRemedies(String name) {
    assertThatThrownBy(() -> Estimators.named(name).checkSize(200_000))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("200,000", "--blocks", "--top-variance", "auto");
  }

  @Test
  void refusesATuningValueThatDoesNotFit() {
    assertThatThrownBy(() -> Estimators.named("auto", Map.of("penalty", 0.3)))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("--penalty", "auto", "glasso or clime");
    assertThatThrownBy(() -> Estimators.named("clime", Map.of("penalty", 1)))
        .hasMessageContaining("below 1");
    assertThatThrownBy(
            () -> fit(Estimators.named("poet", Map.of("factors", 28)), Examples.golden()))
        .hasMessageContainingAll("--factors is 28", "at most 27");
  }

  private static StudyMatrix firstFeatures(int count) {
    StudyMatrix golden = Examples.golden();
    return new StudyMatrix(golden.values().selectColumns(Indices.all(count)), golden.design());
  }

  private static Map<String, Number> tuning(String name, StudyMatrix data) {
    return Estimators.named(name).tuned(data, 1, Workers.local()).tuning();
  }

  private static Precision fit(PrecisionEstimator estimator, StudyMatrix data) {
    return estimator.tuned(data, 1, Workers.local()).fit(data.all()).precision();
  }
}
