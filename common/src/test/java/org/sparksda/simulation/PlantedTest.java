package org.sparksda.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sparksda.base.Indices;
import org.sparksda.design.Design;
import org.sparksda.design.StudyMatrix;
import org.sparksda.design.TTests;
import org.sparksda.linalg.Matrix;
import org.sparksda.linalg.Vectors;

class PlantedTest {
  private static final int N = 40;
  private static final int P = 30;
  private static final double[] AGE = IntStream.range(0, N).mapToDouble(i -> i + i % 7).toArray();

  @ParameterizedTest
  @ValueSource(strings = {"one sample", "two groups", "covariate", "trait"})
  void onlyThePlantedEffectsAreLeft(String kind) {
    StudyMatrix study = study(kind);
    PlantedEffects planted = new PlantedEffects(study, 3, 1);
    double[] effects = planted.replication(1).effects();
    assertThat(Indices.where(P, j -> effects[j] != 0)).containsExactly(0, 1, 2);
    assertThat(effects[0]).isEqualTo(study.all().effect()[0]);

    int replications = 400;
    double[] mean = new double[P];
    int rejections = 0;
    for (int number = 1; number <= replications; number++) {
      TTests tests = TTests.of(planted.replication(number).data());
      Vectors.add(mean, 1.0 / replications, tests.effect());
      rejections += (int) Arrays.stream(tests.pValues(), 3, P).filter(p -> p < 0.05).count();
    }
    assertThat(mean).containsExactly(effects, within(0.12));
    assertThat((double) rejections / (replications * (P - 3))).isBetween(0.035, 0.065);
  }

  @Test
  void wholeRowsMoveAndTheCovariatesPartStays() {
    StudyMatrix study = study("covariate");
    Matrix first = new PlantedEffects(study, 0, 1).replication(1).data().values();
    double[] slopes = Design.trait(AGE, new double[0][]).all(first).effect();
    assertThat(Arrays.stream(slopes)).allMatch(slope -> Math.abs(slope - 0.5) < 0.1);

    StudyMatrix one = study("one sample");
    Matrix residuals = one.design().residualsOf(one.values());
    Matrix flipped = new PlantedEffects(one, 0, 1).replication(1).data().values();
    assertThat(flipped.values()).isNotEqualTo(residuals.values());
    assertThat(flipped.transposeTimes(flipped).values())
        .containsExactly(residuals.transposeTimes(residuals).values(), within(1e-9));
  }

  @Test
  void aMissingValueStaysOneMissingValue() {
    StudyMatrix study = study("two groups");
    study.values().set(4, 7, Double.NaN);
    Matrix values = new PlantedEffects(study, 3, 1).replication(1).data().values();
    assertThat(Arrays.stream(values.values()).filter(Double::isNaN)).hasSize(1);
    assertThat(Arrays.stream(values.column(7)).filter(Double::isNaN)).hasSize(1);
  }

  @Test
  void withoutSignalsTheIntervalIsTheExactBinomialOne() {
    // R: binom.test(0, 50)$conf.int and binom.test(12, 50)$conf.int
    FdrVerdict none = verdict(0, 0.1);
    assertThat(none.high()).isCloseTo(0.07112174, within(1e-7));
    assertThat(none.kind()).isEqualTo(FdrVerdict.Kind.HOLDS);
    FdrVerdict many = verdict(12, 0.1);
    assertThat(many.low()).isCloseTo(0.1306099, within(1e-6));
    assertThat(many.high()).isCloseTo(0.3816907, within(1e-6));
    assertThat(many.kind()).isEqualTo(FdrVerdict.Kind.EXCEEDS);
    assertThat(verdict(0, 0.05).kind()).isEqualTo(FdrVerdict.Kind.UNCLEAR);
    assertThat(verdict(50, 0.05).high()).isEqualTo(1);
  }

  private static FdrVerdict verdict(int wrong, double alpha) {
    List<Score> scores = new ArrayList<>(Collections.nCopies(wrong, new Score(1, 1, 0)));
    scores.addAll(Collections.nCopies(50 - wrong, new Score(0, 0, 0)));
    return FdrVerdict.of(Performance.of(scores), 50, alpha);
  }

  /** Every feature has an effect, and the first three have the largest. */
  private static StudyMatrix study(String kind) {
    boolean[] inA = new boolean[N];
    double[] dose = new double[N];
    for (int i = 0; i < N; i++) {
      inA[i] = i < 12 || i % 4 == 0;
      dose[i] = i % 3;
    }
    Design design =
        switch (kind) {
          case "one sample" -> Design.oneSample(N);
          case "two groups" -> Design.twoGroups(inA);
          case "covariate" -> Design.twoGroups(inA, new double[][] {AGE});
          default -> Design.trait(dose, new double[][] {AGE});
        };
    Scenario noise = Scenario.of(N, P, Structure.AR, 0.5, Signals.none());
    Matrix values = new Generator(noise, 1).replication(1).data().values();
    double ageing = design.kind() == Design.Kind.REGRESSION ? 0.5 : 0;
    for (int j = 0; j < P; j++) {
      for (int i = 0; i < N; i++) {
        double mean = (j < 3 ? -6 : 1) * design.testedVariable(i) + ageing * AGE[i];
        values.set(i, j, values.get(i, j) + mean);
      }
    }
    return new StudyMatrix(values, design);
  }
}
