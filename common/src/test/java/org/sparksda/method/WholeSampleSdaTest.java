package org.sparksda.method;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sparksda.base.Indices;
import org.sparksda.base.InputException;
import org.sparksda.base.Workers;
import org.sparksda.design.Design;
import org.sparksda.design.LinearModel;
import org.sparksda.design.StudyMatrix;
import org.sparksda.filter.Vote;
import org.sparksda.linalg.Matrix;
import org.sparksda.linalg.Vectors;

class WholeSampleSdaTest {
  private static final int N = 36;
  private static final int P = 240;
  private static final int[] SIGNALS = Indices.where(P, j -> j % 12 == 5);
  private static final double EFFECT = 1.6;
  private static final MethodOptions FEW = MethodOptions.none().with(MethodOption.TWINS, "20");
  private static final Method WSDA = Methods.named("wsda", FEW);

  /** Runs each unit on its own copy of what is shared, last unit first, as a cluster might. */
  private static final Workers SCATTERED =
      new Workers() {
        @Override
        public <S, R> List<R> map(String name, S shared, int count, Task<S, R> task) {
          List<R> results = new ArrayList<>();
          for (int unit = count - 1; unit >= 0; unit--) {
            results.add(0, copy(copy(task).run(copy(shared), unit)));
          }
          return results;
        }
      };

  @Test
  void neitherTheUnitsNorTheDirectionOfTheContrastChangeTheList() {
    Matrix values = values(N);
    values.set(3, 8, Double.NaN);
    Findings findings = WSDA.analyse(new StudyMatrix(values, firstAgainstRest(12, N)), 0.1, 1);
    assertThat(findings.discoveries()).contains(SIGNALS).hasSizeLessThan(30);

    boolean[] inB = new boolean[N];
    Arrays.fill(inB, 12, N, true);
    Findings swapped = WSDA.analyse(new StudyMatrix(values, Design.twoGroups(inB)), 0.1, 1);
    assertThat(swapped.qValues()).isEqualTo(findings.qValues());
    assertThat(vote(swapped).meanStatistics()).isEqualTo(vote(findings).meanStatistics());

    for (double unit : new double[] {1e-8, 1e8}) {
      Matrix scaled = new Matrix(N, P, Vectors.scaled(values.values(), unit));
      assertThat(WSDA.analyse(new StudyMatrix(scaled, firstAgainstRest(12, N)), 0.1, 1).qValues())
          .isEqualTo(findings.qValues());
    }
  }

  /** Features that share their weights take a shorter way, which must end in the same place. */
  @Test
  void aFeatureWhoseWeightsDifferByRoundingChangesNothing() {
    StudyMatrix data = new StudyMatrix(values(N), firstAgainstRest(12, N));
    for (int j = 0; j < P; j++) {
      for (int i = 0; i < N; i++) {
        data.values().set(i, j, data.values().get(i, j) + 2 * Math.sin(j) * Math.cos(i));
      }
    }
    Matrix weights = new Matrix(N, P, Vectors.ones(N * P));
    weights.set(0, 9, 1 + 1e-14);

    Vote weighted =
        vote(WSDA.analyse(new StudyMatrix(data.values(), data.design(), weights), 0.1, 1));

    assertThat(weighted.meanStatistics())
        .containsExactly(vote(WSDA.analyse(data, 0.1, 1)).meanStatistics(), within(1e-8));
  }

  @ParameterizedTest
  @ValueSource(strings = {"240", "100"})
  void aContrastGivesTheSameBytesAloneOrAmongOthersAndOnAnyWorker(String blocks) {
    Method method = Methods.named("wsda", FEW.with(MethodOption.BLOCKS, blocks));
    List<Design> contrasts =
        List.of(threeGroups(1, -1, 0), threeGroups(0, 1, -1), threeGroups(1, 0, -1));
    StudyMatrix data = new StudyMatrix(values(N), contrasts.get(1));
    List<Findings> together = new ArrayList<>();

    method.analyseEach(data, contrasts, 0.1, 1, SCATTERED, together::add);

    assertThat(together).hasSize(3);
    for (int k = 0; k < 3; k++) {
      Findings alone = method.analyse(data.withDesign(contrasts.get(k)), 0.1, 1);
      assertThat(together.get(k).qValues()).isEqualTo(alone.qValues());
      assertThat(vote(together.get(k)).meanStatistics()).isEqualTo(vote(alone).meanStatistics());
      assertThat(vote(together.get(k)).adjustedEffects()).isEqualTo(vote(alone).adjustedEffects());
    }
    assertThat(together.get(0).discoveries()).hasSizeGreaterThan(SIGNALS.length / 2);
    // This contrast has no effects. It may have a short list by chance, but not the first one's.
    assertThat(together.get(1).discoveries()).hasSizeLessThan(SIGNALS.length / 2);
  }

  @Test
  void adjustedEffectsAreInTheDatasUnitsAndOnlyForScreenedFeatures() {
    Matrix values = values(N);
    values.setColumn(0, new double[N]);
    Findings findings = WSDA.analyse(new StudyMatrix(values, firstAgainstRest(12, N)), 0.1, 1);

    double[] effects = vote(findings).adjustedEffects();

    assertThat(Arrays.stream(Vectors.gather(effects, SIGNALS)).average().orElseThrow())
        .isCloseTo(EFFECT, within(0.2));
    assertThat(effects[0]).isNaN();
    assertThat(Indices.where(P, j -> Double.isNaN(effects[j]))).hasSizeGreaterThan(P / 2);
    assertThat(vote(findings).adjustedShare()).isBetween(0.5, 1.0);
    assertThat(findings.settings()).containsEntry("twins", 20).doesNotContainKey("splits");
  }

  @ParameterizedTest
  @ValueSource(strings = {"diagonal", "glasso", "poet", "banded"})
  void takesThePapersEstimators(String estimator) {
    MethodOptions options = FEW.with(MethodOption.PRECISION, estimator);
    StudyMatrix data =
        new StudyMatrix(values(N), threeGroups(2, -1, -1)).restrictedTo(Indices.all(60));

    Findings findings = Methods.named("wsda", options).analyse(data, 0.1, 1);

    assertThat(findings.discoveries()).contains(5, 17, 29, 41).hasSizeLessThan(12);
    assertThat(findings.settings()).containsEntry("precision", estimator);
  }

  @ParameterizedTest
  @ValueSource(ints = {4, 9})
  void belowEightDegreesOfFreedomItIsLimmaAndSaysSo(int samples) {
    StudyMatrix data = new StudyMatrix(values(samples), firstAgainstRest(samples / 2, samples));

    Findings findings = WSDA.analyse(data, 0.1, 1);

    assertThat(WSDA.forDesign(data.design()).name()).isEqualTo("limma");
    assertThat(WSDA.forDesign(firstAgainstRest(5, 10)).name()).isEqualTo("wsda");
    assertThat(findings.qValues())
        .isEqualTo(Examples.method("limma").analyse(data, 0.1, 1).qValues());
    assertThat(findings.warnings())
        .singleElement()
        .asString()
        .contains("has " + (samples - 2), "limma");
  }

  @Test
  void onlyTheWholeSampleMethodsTakeALinearDesign() {
    for (String name : Methods.names()) {
      Method method = Examples.method(name);
      assertThat(method.usesWholeSample()).isEqualTo(List.of("wsda", "limma").contains(name));
      if (!method.usesWholeSample()) {
        assertThatThrownBy(() -> method.check(threeGroups(1, -1, 0), P))
            .isInstanceOf(InputException.class)
            .hasMessageContaining("--method wsda");
      }
    }
  }

  @Test
  void refusesAContrastThatCannotBeEstimatedAndAModelWithoutResiduals() {
    assertThatThrownBy(() -> WSDA.check(threeGroups(1, 0, 0), P))
        .hasMessageContaining("cannot be estimated");
    assertThatThrownBy(() -> WSDA.check(firstAgainstRest(1, 2), P))
        .hasMessageContaining("Add replicates");
  }

  @Test
  void twinsReachItAmongOtherMethods() {
    assertThat(Methods.reaching("wsda", FEW).given()).containsExactly(MethodOption.TWINS);
    assertThat(Methods.reaching("rsda", FEW).given()).isEmpty();
    assertThatThrownBy(() -> Methods.named("rsda", FEW)).hasMessageContaining("--twins does not");
  }

  /** The first twelve samples carry the effects. */
  private static Matrix values(int samples) {
    Matrix values = Examples.draw(samples, new double[P], 0.8, 2).values();
    for (int j : SIGNALS) {
      for (int i = 0; i < Math.min(12, samples / 2); i++) {
        values.set(i, j, values.get(i, j) + EFFECT);
      }
    }
    return values;
  }

  private static Design firstAgainstRest(int first, int samples) {
    boolean[] inA = new boolean[samples];
    Arrays.fill(inA, 0, first, true);
    return Design.twoGroups(inA);
  }

  /** The model has an intercept too, so it is rank deficient. */
  private static Design threeGroups(double first, double second, double third) {
    Matrix x = new Matrix(N, 4);
    int[] groups = new int[N];
    for (int i = 0; i < N; i++) {
      groups[i] = i / 12;
      x.set(i, 0, 1);
      x.set(i, 1 + groups[i], 1);
    }
    return Design.linear(new LinearModel(x, null), new double[] {0, first, second, third}, groups);
  }

  private static Vote vote(Findings findings) {
    return Objects.requireNonNull(findings.vote());
  }

  @SuppressWarnings("unchecked")
  private static <T> T copy(T object) {
    try {
      ByteArrayOutputStream bytes = new ByteArrayOutputStream();
      try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
        out.writeObject(object);
      }
      return (T) new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();
    } catch (IOException | ClassNotFoundException e) {
      throw new AssertionError(e);
    }
  }
}
