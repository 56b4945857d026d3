package org.sparksda.method;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.sparksda.base.Indices;
import org.sparksda.base.InputException;
import org.sparksda.base.SharingWorkers;
import org.sparksda.base.Workers;
import org.sparksda.design.Design;
import org.sparksda.design.StudyMatrix;
import org.sparksda.linalg.Matrix;
import org.sparksda.linalg.Precision;
import org.sparksda.linalg.Vectors;
import org.sparksda.simulation.Performance;
import org.sparksda.simulation.Signals;
import org.sparksda.simulation.Structure;

/** What every method promises. */
class MethodsTest {
  private static final int N = 60;
  private static final int P = 60;
  private static final double RHO = 0.3;
  private static final int[] SIGNALS = Indices.where(P, j -> j % 6 == 3);
  private static final Precision OMEGA = Precision.ofCovariance(Examples.autoregressive(P, RHO));

  /** These choose one split, or excise anew at each α, so their sets need not grow with α. */
  private static final Set<String> NOT_NESTED = Set.of("rsda-paper", "date");

  static List<String> names() {
    return Methods.names();
  }

  @ParameterizedTest
  @MethodSource("names")
  void findsStrongSignalsInEveryDesignAroundGapsAndConstants(String name) {
    boolean[] inA = new boolean[N];
    double[] indicator = new double[N];
    for (int i = 0; i < N; i += 2) {
      inA[i] = true;
      indicator[i] = 1;
    }
    double[] ones = new double[N];
    Arrays.fill(ones, 1);
    double[][] numbers = Examples.draw(N, new double[2], 0, 7).values().toColumns();
    double[][] covariate = {numbers[1]};

    for (MethodOptions options : List.of(MethodOptions.none(), Examples.known(OMEGA))) {
      Method method = Methods.amongOthers(name, options);
      checkFindings(method, planted(Design.oneSample(N), ones, 1));
      checkFindings(method, planted(Design.twoGroups(inA), indicator, 2));
      checkFindings(method, planted(Design.twoGroups(inA, covariate), indicator, 2));
      checkFindings(method, planted(Design.trait(numbers[0], covariate), numbers[0], 1));
    }
  }

  @Test
  void methodsOnOneDataSetTuneOnceAndFindWhatEachWouldAlone() {
    StudyMatrix data = Examples.draw(N, new double[P], RHO, 3);
    StudyMatrix other = Examples.draw(N, new double[P], 0.9, 4);
    MethodOptions glasso = MethodOptions.none().with(MethodOption.PRECISION, "glasso");
    List<String> stages = new ArrayList<>();
    Workers sharing =
        new SharingWorkers(
            new Workers() {
              @Override
              public <S, R> List<R> map(String name, S shared, int count, Task<S, R> task) {
                stages.add(name);
                return Workers.local().map(name, shared, count, task);
              }
            });

    for (StudyMatrix each : List.of(data, other)) {
      stages.clear();
      for (String name : List.of("sda", "ss", "date")) {
        Method method = Methods.amongOthers(name, glasso);
        Findings shared = method.analyse(each, List.of(0.2), 1, sharing).get(0);
        Findings alone = method.analyse(each, 0.2, 1);

        assertThat(shared.qValues()).containsExactly(alone.qValues());
        assertThat(shared.settings()).isEqualTo(alone.settings());
      }
      assertThat(stages)
          .filteredOn(stage -> stage.startsWith("subsamples"))
          .isNotEmpty()
          .doesNotHaveDuplicates();
    }
  }

  @ParameterizedTest
  @MethodSource("names")
  void copesWithOneFeatureWithNoVarianceAndWithCopies(String name) {
    Method method = Examples.method(name);
    double[][] noise = Examples.draw(12, new double[3], 0, 1).values().toColumns();
    double[][] copies = {noise[0], noise[0], noise[1], Vectors.scaled(noise[1], -2), noise[2]};

    for (double[][] columns : List.of(new double[][] {noise[0]}, new double[3][12], copies)) {
      StudyMatrix data = new StudyMatrix(Matrix.ofColumns(columns), Design.oneSample(12));

      double[] qValues = method.analyse(data, 0.1, 1).qValues();

      assertThat(Arrays.stream(qValues)).hasSize(columns.length).allMatch(q -> q >= 0 && q <= 1);
    }
  }

  @ParameterizedTest
  @MethodSource("names")
  void neitherPreparingNorTheUnitsChangeTheFindings(String name) {
    double[] mu = new double[P];
    Arrays.stream(SIGNALS).forEach(j -> mu[j] = 0.5);
    StudyMatrix data = Examples.draw(N, mu, RHO, 2);
    Method known = Methods.amongOthers(name, Examples.known(OMEGA));
    Method estimated = Examples.method(name);

    assertThat(known.prepared(data.design(), P).analyse(data, 0.2, 1).qValues())
        .containsExactly(known.analyse(data, 0.2, 1).qValues(), within(1e-12));
    for (double unit : new double[] {1e-8, 1e8}) {
      Matrix values = new Matrix(N, P, Vectors.scaled(data.values().values(), unit));
      assertThat(estimated.analyse(new StudyMatrix(values, data.design()), 0.2, 1).discoveries())
          .isEqualTo(estimated.analyse(data, 0.2, 1).discoveries());
    }
  }

  /** A method that passes the level may have more power, so the oracle is given that FDR too. */
  @Test
  void noMethodBeatsTheOracle() {
    Trial trial = new Trial(90, 100, Structure.AR, 0.7, Signals.of(0.1, 0.2));
    Method oracle = Methods.oracle(trial.truth(), new SignalPrior(0.1, 0.1, 0.3, 1));
    Performance ceiling = trial.run(oracle, 0.2, 60);
    assertThat(ceiling.fdr()).isBetween(0.1, 0.2 + 2 * ceiling.fdrError());

    for (String name : names()) {
      Performance rival = trial.run(Methods.amongOthers(name, trial.known()), 0.2, 60);
      Performance best = rival.fdr() > 0.2 ? trial.run(oracle, rival.fdr(), 60) : ceiling;
      assertThat(rival.power()).as(name).isLessThan(best.power() + best.powerError());
    }
  }

  @ParameterizedTest
  @CsvSource({"knockoff, '2,500'", "knockoff-equi, '5,000'", "pfa-a, '30,000'", "date, '30,000'"})
  void refusesTooManyFeaturesWithItsLimit(String name, String limit) {
    assertThatThrownBy(() -> Examples.method(name).check(Design.oneSample(20), 40_000))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(name + " takes at most " + limit + " features");
  }

  @Test
  void aMethodNamedAloneRefusesWhatDoesNotApply() {
    MethodOptions splits = MethodOptions.none().with(MethodOption.SPLITS, "5");

    assertThatThrownBy(() -> Methods.named("sda", splits))
        .hasMessageContaining("--splits does not apply to the method sda");
    assertThatThrownBy(() -> Methods.named("bh", Examples.known(OMEGA)))
        .hasMessageContaining("bh has no use for a known precision");
    assertThatThrownBy(() -> Examples.method("oracle")).hasMessageContaining("simulations only");
    assertThat(names()).doesNotContain("oracle");
  }

  @Test
  void amongOthersOnlyThePrecisionReachesAComparator() {
    MethodOptions options =
        MethodOptions.none()
            .with(MethodOption.THRESHOLD, "pooled")
            .with(MethodOption.PRECISION, "diagonal");

    Findings findings =
        Methods.amongOthers("knockoff", options).analyse(Examples.goldenOneSample(), 0.1, 1);

    assertThat(findings.settings())
        .containsEntry("threshold", "mirror")
        .containsEntry("precision", "diagonal");
    assertThat(Methods.reaching("knockoff", options).given())
        .containsExactly(MethodOption.PRECISION);
    assertThat(Methods.reaching("bh", options).given()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"ss, true", "knockoff, true", "knockoff-equi, true", "date, true", "pfa-a, false"})
  void warnsWherePoetCostsTheLevel(String name, boolean warns) {
    MethodOptions poet = MethodOptions.none().with(MethodOption.PRECISION, "poet");
    StudyMatrix data = Examples.goldenOneSample();

    assertThat(Methods.named(name, poet).analyse(data, 0.1, 1).warnings())
        .filteredOn(warning -> warning.contains("--precision poet"))
        .hasSize(warns ? 1 : 0);
    assertThat(Examples.method(name).analyse(data, 0.1, 1).warnings()).isEmpty();
  }

  private static void checkFindings(Method method, StudyMatrix data) {
    Method prepared = method.prepared(data.design(), P);
    for (Findings findings : prepared.analyse(data, List.of(0.2, 0.3), 1, Workers.local())) {
      double[] q = findings.qValues();
      assertThat(Arrays.stream(q)).hasSize(P).allMatch(x -> x >= 0 && x <= 1);
      assertThat(q[0]).isOne();
      assertThat(Arrays.stream(SIGNALS).filter(j -> findings.selected()[j])).hasSizeGreaterThan(5);
      // At so small a p, PFA fits a factor for every two features, and the signals leak into them.
      if (!method.name().equals("pfa-a")) {
        assertThat(findings.discoveries()).hasSizeLessThan(P / 2);
      }
      if (!NOT_NESTED.contains(method.name())) {
        assertThat(findings.discoveries())
            .isEqualTo(Indices.where(P, j -> q[j] <= findings.alpha()));
      }
    }
  }

  /** Feature 0 is constant, and every other one lacks a value. */
  private static StudyMatrix planted(Design design, double[] tested, double size) {
    Matrix values = Examples.draw(N, new double[P], RHO, 1).values();
    for (int j : SIGNALS) {
      double[] column = values.column(j);
      Vectors.add(column, j % 12 == 3 ? size : -size, tested);
      values.setColumn(j, column);
    }
    values.setColumn(0, new double[N]);
    for (int j = 1; j < P; j++) {
      values.set(j, j, Double.NaN);
    }
    return new StudyMatrix(values, design);
  }
}
