package org.sparksda.method;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sparksda.base.InputException;
import org.sparksda.base.Workers;
import org.sparksda.design.Design;
import org.sparksda.design.SampleSubset;
import org.sparksda.design.Split;
import org.sparksda.design.StudyMatrix;
import org.sparksda.filter.Ranking;
import org.sparksda.filter.ScreenRule;
import org.sparksda.filter.SplitKernel;
import org.sparksda.filter.Threshold;
import org.sparksda.filter.Vote;
import org.sparksda.linalg.Matrix;
import org.sparksda.linalg.Vectors;
import org.sparksda.precision.Estimators;
import org.sparksda.simulation.ErrorLaw;
import org.sparksda.simulation.Generator;
import org.sparksda.simulation.Performance;
import org.sparksda.simulation.Scenario;
import org.sparksda.simulation.Score;
import org.sparksda.simulation.Signals;
import org.sparksda.simulation.SimulatedData;
import org.sparksda.simulation.Structure;

class RSdaTest {
  private static final MethodOptions FEW_SPLITS =
      MethodOptions.none().with(MethodOption.SPLITS, "15");
  private static final Method RSDA = Methods.named("rsda", FEW_SPLITS);

  @Test
  void holdsTheFdrAndBeatsBenjaminiHochberg() {
    Method bh = Methods.named("bh", MethodOptions.none());
    Performance ours = simulate(one -> RSDA.analyse(one.data(), 0.1, one.seed()).selected());
    Performance theirs = simulate(one -> bh.analyse(one.data(), 0.1, one.seed()).selected());

    assertThat(ours.fdr()).isLessThan(0.1 + 2 * ours.fdrError());
    assertThat(ours.power()).isGreaterThan(2 * theirs.power());
  }

  /** Shows that the test above can fail. */
  @Test
  void checkingOnTheScreeningPartWouldLoseTheFdr() {
    SplitKernel kernel = new SplitKernel(Estimators.named("auto"), ScreenRule.PROTECTED);
    Performance leaky =
        simulate(
            one -> {
              List<Ranking> rankings = new ArrayList<>();
              for (int split = 0; split < 5; split++) {
                SampleSubset first = one.data().split(one.seed(), split).screening();
                rankings.add(kernel.rank(new Split(first, first)));
              }
              return new Vote(rankings, one.data().features(), Threshold.POOLED, 0.1).majority();
            });

    assertThat(leaky.fdr()).isGreaterThan(0.3);
  }

  @ParameterizedTest
  @ValueSource(strings = {"auto", "diagonal"})
  void scalingTheDataOrSwappingTheContrastKeepsTheDiscoveries(String precision) {
    Method method = Methods.named("rsda", FEW_SPLITS.with(MethodOption.PRECISION, precision));
    StudyMatrix data = twoGroups(40, 150);
    int[] found = method.analyse(data, 0.2, 1).discoveries();
    boolean[] inB = new boolean[40];
    Arrays.fill(inB, 20, 40, true);

    assertThat(found).isNotEmpty();
    assertThat(
            method
                .analyse(new StudyMatrix(data.values(), Design.twoGroups(inB)), 0.2, 1)
                .discoveries())
        .isEqualTo(found);
    for (double factor : new double[] {1e-8, -3, 1e8}) {
      Matrix scaled = new Matrix(40, 150, Vectors.scaled(data.values().values(), factor));
      assertThat(method.analyse(new StudyMatrix(scaled, data.design()), 0.2, 1).discoveries())
          .isEqualTo(found);
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {6, 40, 300})
  void anyNumberOfFeaturesWorks(int samples) {
    for (int p = 1; p <= 25; p++) {
      StudyMatrix data = twoGroups(samples, p);
      for (int sample : data.design().group(0)) {
        data.values().set(sample, 0, data.values().get(sample, 0) + 50);
      }

      Findings findings = RSDA.analyse(data, 0.2, 1);

      assertThat(Arrays.stream(findings.qValues())).hasSize(p).allMatch(q -> q >= 0 && q <= 1);
      assertThat(findings.discoveries()).contains(0);
    }
  }

  @Test
  void duplicatedFeaturesGiveFiniteStatistics() {
    StudyMatrix data = twoGroups(40, 60);
    for (int distinct : new int[] {1, 2, 30}) {
      int[] repeated = new int[60];
      Arrays.setAll(repeated, j -> j % distinct);
      StudyMatrix copies = new StudyMatrix(data.values().selectColumns(repeated), data.design());

      assertThat(Arrays.stream(RSDA.analyse(copies, 0.2, 1).vote().meanStatistics()))
          .allMatch(Double::isFinite);
    }
  }

  @Test
  void eachAlphaUsesTheFirstSplitsOfOneSequence() {
    Method method = Methods.named("rsda", MethodOptions.none());
    StudyMatrix data = twoGroups(20, 20);

    List<Findings> both = method.analyse(data, List.of(0.2, 0.005), 1, Workers.local());

    assertThat(both.stream().map(findings -> findings.vote().splits())).containsExactly(100, 200);
    assertThat(both.get(0).qValues()).isEqualTo(method.analyse(data, 0.2, 1).qValues());
  }

  @Test
  void anOptionOverridesThePreset() {
    MethodOptions options =
        MethodOptions.none()
            .with(MethodOption.PRECISION, "diagonal")
            .with(MethodOption.PRESET, "paper");

    Findings findings = Methods.named("rsda", options).analyse(twoGroups(12, 30), 0.2, 1);

    assertThat(findings.settings())
        .containsEntry("splits", 10)
        .containsEntry("precision", "diagonal")
        .containsEntry("screening", "lasso")
        .containsEntry("threshold", "mirror")
        .containsEntry("reduce", "overlap");
    assertThat(findings.selected()).isEqualTo(findings.vote().overlapArgmax());
    assertThat(findings.warnings()).singleElement().asString().contains("moderated t-test");
  }

  @Test
  void aMisspelledValueGetsTheNearestValidOne() {
    assertThatThrownBy(() -> MethodOptions.none().with(MethodOption.THRESHOLD, "miror"))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("Did you mean 'mirror'?");
  }

  private static StudyMatrix twoGroups(int n, int p) {
    Scenario scenario =
        new Scenario(n, p, Structure.AR, 0.6, ErrorLaw.NORMAL, Signals.of(0.15, 1), 2);
    return new Generator(scenario, 1).replication(0).data();
  }

  private static Performance simulate(Function<SimulatedData, boolean[]> method) {
    Generator generator =
        new Generator(Scenario.of(90, 200, Structure.AR, 0.8, Signals.of(0.1, 0.2)), 1);
    List<Score> scores = new ArrayList<>();
    for (int number = 0; number < 60; number++) {
      SimulatedData replication = generator.replication(number);
      scores.add(replication.score(method.apply(replication)));
    }
    return Performance.of(scores);
  }
}
