package org.sparksda.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.apache.commons.statistics.distribution.TDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.sparksda.base.InputException;
import org.sparksda.linalg.Eigen;
import org.sparksda.linalg.Matrix;

class GeneratorTest {
  @ParameterizedTest
  @CsvSource({"AR, 0.8", "AR, -0.9", "AR, 0", "AR, 0.999", "CS, 0.8", "CS, 0", "CS, -0.02"})
  void precisionInvertsTheStatedCovariance(Structure structure, double rho) {
    Matrix sigma = structure.covariance(30, rho, 1).precision().covariance();
    for (int i = 0; i < 30; i++) {
      for (int j = 0; j < 30; j++) {
        int lag = Math.abs(i - j);
        double stated = Math.pow(rho, structure == Structure.AR ? lag : Math.min(lag, 1));
        assertThat(sigma.get(i, j)).isCloseTo(stated, within(1e-9));
      }
    }
  }

  @Test
  void sparseCovarianceHasUnitDiagonalAndAboutOnePartnerForEachFeature() {
    int p = 400;
    Matrix sigma = Structure.SPARSE.covariance(p, 0, 1).precision().covariance();
    for (int j = 0; j < p; j++) {
      assertThat(sigma.get(j, j)).isCloseTo(1, within(1e-12));
      sigma.set(j, j, 0);
    }
    double[] correlations = Arrays.stream(sigma.values()).filter(x -> x != 0).toArray();
    // γ_i γ_j / √((1 + γ_i²)(1 + γ_j²)) runs from 1/2 to 4/5 as the γ's run from 1 to 2.
    assertThat(Arrays.stream(correlations)).allMatch(x -> x >= 0.5 && x <= 0.8);
    assertThat(correlations.length).isBetween(300, 500);
  }

  @ParameterizedTest
  @CsvSource({"AR, 0.8", "AR, -0.9", "AR, 0", "AR, 0.999", "CS, 0.8", "CS, -0.02", "SPARSE, 0"})
  void errorsAreMultipliedByTheSymmetricRoot(Structure structure, double rho) {
    ErrorMatrix errors = new ErrorMatrix(Scenario.of(5, 41, structure, rho, Signals.none()), 3);
    Covariance covariance = structure.covariance(41, rho, 1);
    Matrix root = Eigen.of(covariance.precision().covariance()).map(Math::sqrt);
    assertThat(covariance.correlate(errors, 0, 41).values())
        .containsExactly(errors.columns(0, 41).times(root).values(), within(1e-8));
  }

  @ParameterizedTest
  @EnumSource
  void dataHaveTheTrueCovariance(Structure structure) {
    int n = 20_000;
    Generator generator = new Generator(Scenario.of(n, 8, structure, 0.6, Signals.none()), 1);
    Matrix x = generator.replication(1).data().values();
    double[] sample = Arrays.stream(x.transposeTimes(x).values()).map(sum -> sum / n).toArray();
    assertThat(sample).containsExactly(generator.precision().covariance().values(), within(0.04));
  }

  @Test
  void theRecursionHasNoSeamBetweenItsStretches() {
    ErrorMatrix errors =
        new ErrorMatrix(Scenario.of(4, 9_000, Structure.AR, -0.9, Signals.none()), 3);
    Matrix x = new Autoregression(9_000, -0.9).correlate(errors, 0, 9_000);
    double expected = errors.column(0)[0];
    for (int j = 1; j < 9_000; j++) {
      expected = -0.9 * expected + Math.sqrt(1 - 0.81) * errors.column(j)[0];
      assertThat(x.get(0, j)).isCloseTo(expected, within(1e-12));
    }
  }

  @ParameterizedTest
  @EnumSource
  void errorsFollowTheirLaw(ErrorLaw law) {
    DoubleUnaryOperator distribution =
        switch (law) {
          case NORMAL -> NormalDistribution.of(0, 1)::cumulativeProbability;
          case T3 -> x -> TDistribution.of(3).cumulativeProbability(x * Math.sqrt(3));
          case EXPONENTIAL -> x -> 1 - Math.exp(-(x + 1));
        };
    Scenario scenario = new Scenario(100, 200, Structure.AR, 0, law, Signals.none(), 1);
    double[] x = new Generator(scenario, 1).replication(1).data().values().values();
    Arrays.sort(x);
    double distance = 0;
    for (int i = 0; i < x.length; i++) {
      double gap = distribution.applyAsDouble(x[i]) - (i + 0.5) / x.length;
      distance = Math.max(distance, Math.abs(gap));
    }
    assertThat(distance * Math.sqrt(x.length)).isLessThan(1.95); // Kolmogorov's 0.1% point
  }

  @ParameterizedTest
  @CsvSource({"AR, 50", "AR, 9000", "CS, 9000", "SPARSE, 9000"})
  void aRunOfFeaturesIsThatPartOfTheWhole(Structure structure, int p) {
    Generator generator = new Generator(Scenario.of(4, p, structure, 0.8, Signals.of(0.3, 1)), 1);
    int[] run = IntStream.range(p * 2 / 5, p * 19 / 20).toArray();
    assertThat(generator.draw(2).values(run[0], run[0] + run.length).values())
        .containsExactly(
            generator.replication(2).data().values().selectColumns(run).values(), within(1e-14));
  }

  @Test
  void signalsHaveTheStatedNumberSizeAndRuns() {
    assertThat(nonZero(effects(1_000, Signals.of(0.1, 0.3))).length).isBetween(70, 130);
    assertThat(nonZero(effects(1_000, Signals.of(1, 0.3)))).hasSize(1);
    assertThat(nonZero(effects(1_000, Signals.none()))).isEmpty();
    assertThat(nonZero(effects(23, new Signals(22, 0.3, 0, 5)))).hasSize(22);

    double[] effects = effects(1_000, new Signals(200, 0.3, 0.1, 5));
    assertThat(Arrays.stream(nonZero(effects)))
        .hasSize(200)
        .allMatch(effect -> Math.abs(effect) >= 0.2 && Math.abs(effect) <= 0.4)
        .anyMatch(effect -> effect < -0.38)
        .anyMatch(effect -> effect > 0 && effect < 0.22);
    for (int j = 0; j < effects.length; j++) {
      assertThat(Math.signum(effects[j])).isEqualTo(Math.signum(effects[j - j % 5]));
    }
  }

  @ParameterizedTest
  @CsvSource({"1", "2"})
  void theDesignMeasuresTheTrueEffects(int groups) {
    Scenario scenario =
        new Scenario(10_000, 12, Structure.CS, 0.5, ErrorLaw.NORMAL, Signals.of(6, 1), groups);
    SimulatedData replication = new Generator(scenario, 1).replication(1);
    assertThat(replication.data().all().effect())
        .containsExactly(replication.effects(), within(0.08));
  }

  @Test
  void dataDependOnTheSeedAndTheNumberButNotOnAnUnusedRho() {
    double[] first = sparseValues(0.8, 1, 1);
    assertThat(sparseValues(0.2, 1, 1)).isEqualTo(first);
    assertThat(sparseValues(0.8, 2, 1)).isNotEqualTo(first);
    assertThat(sparseValues(0.8, 1, 2)).isNotEqualTo(first);
  }

  @Test
  void impossibleScenariosAreRefused() {
    assertThatThrownBy(() -> Scenario.of(90, 500, Structure.CS, -0.1, Signals.none()))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("-1/(p - 1)");
    assertThatThrownBy(() -> Scenario.of(90, 5, Structure.AR, 0, Signals.of(6, 1)))
        .hasMessageContaining("only p = 5");
    assertThatThrownBy(() -> new Scenario(9, 5, Structure.AR, 0, ErrorLaw.T3, Signals.none(), 2))
        .hasMessageContaining("even");
  }

  @Test
  void scoresAreAveragedWithTheirErrors() {
    SimulatedData replication =
        new Generator(Scenario.of(5, 4, Structure.AR, 0, Signals.of(3, 1)), 1).replication(1);
    Score all = replication.score(new boolean[] {true, true, true, true});
    Score none = replication.score(new boolean[4]);
    assertThat(all).isEqualTo(new Score(4, 1, 3));
    assertThat(Performance.of(List.of(all, none)))
        .usingRecursiveComparison()
        .withEqualsForType((a, b) -> Math.abs(a - b) < 1e-12, Double.class)
        .isEqualTo(new Performance(0.125, 0.125, 0.5, 0.5, 0.125 * Math.sqrt(2), 2));
  }

  private static double[] effects(int p, Signals signals) {
    return new Generator(Scenario.of(4, p, Structure.AR, 0, signals), 1).draw(1).effects();
  }

  private static double[] nonZero(double[] effects) {
    return Arrays.stream(effects).filter(effect -> effect != 0).toArray();
  }

  private static double[] sparseValues(double rho, long seed, int number) {
    Scenario scenario = Scenario.of(5, 20, Structure.SPARSE, rho, Signals.of(0.2, 1));
    return new Generator(scenario, seed).replication(number).data().values().values();
  }
}
