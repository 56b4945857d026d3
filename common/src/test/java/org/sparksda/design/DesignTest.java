package org.sparksda.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.sparksda.Golden;
import org.sparksda.base.Indices;
import org.sparksda.base.InputException;
import org.sparksda.linalg.Matrix;

class DesignTest {
  private static final Matrix X = Golden.matrix("x.csv");

  /** {@code t.test(v)}, {@code t.test(a, b)} and {@code lm(v ~ group + age)}. */
  @Test
  void testsAgreeWithR() {
    double[][] age = {Golden.column("samples.csv", "age")};
    TTests adjusted = tests(Design.twoGroups(first(20, 45), age));

    assertMatches(tests(Design.oneSample(45)).pValues(), "one_sample_p");
    assertMatches(tests(Design.twoGroups(first(20, 45))).pValues(), "welch_p");
    assertMatches(adjusted.effect(), "adjusted_effect");
    assertMatches(adjusted.pValues(), "adjusted_p");
  }

  @Test
  void aSplitGivesTwoThirdsOfEachGroupToTheScreen() {
    StudyMatrix data = new StudyMatrix(X, Design.twoGroups(first(20, 45)));
    for (int number = 0; number < 20; number++) {
      int[] screening = data.split(1, number).screening().samples();

      assertThat(Arrays.stream(screening).filter(sample -> sample < 20)).hasSize(14);
      assertThat(Arrays.stream(screening).filter(sample -> sample >= 20)).hasSize(17);
      assertThat(data.split(1, number).checking().samples())
          .isEqualTo(Indices.complement(screening, 45));
      assertThat(data.split(1, number + 1).screening().samples()).isNotEqualTo(screening);
      assertThat(data.split(2, number).screening().samples()).isNotEqualTo(screening);
    }
  }

  @Test
  void aKnownCovarianceIsScaledByTheGroupSizes() {
    SampleSubset all = Design.twoGroups(first(20, 45)).all(X);

    assertThat(all.varianceFactor(0)).isCloseTo(45 / 20.0, within(1e-12));
    assertThat(all.varianceFactor(1)).isCloseTo(45 / 25.0, within(1e-12));
    assertThat(all.varianceFactor()).isCloseTo(45 / 20.0 + 45 / 25.0, within(1e-12));
  }

  @Test
  void aFeatureThatIsConstantWithinEachGroupHasNoVariance() {
    double[] separated = IntStream.range(0, 45).mapToDouble(i -> i < 20 ? 0.1 : 0.7).toArray();
    Matrix data = X.selectColumns(Indices.all(3));
    data.setColumn(1, separated);

    assertThat(Design.twoGroups(first(20, 45)).all(data).varyingFeatures()).containsExactly(0, 2);
    assertThat(Design.oneSample(45).all(data).varyingFeatures()).containsExactly(0, 1, 2);
  }

  @Test
  void refusesSamplesTooFewToSplit() {
    assertThatThrownBy(() -> Design.twoGroups(first(2, 10)).checkSplittable())
        .isInstanceOf(InputException.class)
        .hasMessageContaining("minimum is 3");
    assertThatThrownBy(() -> Design.oneSample(3).checkSplittable())
        .isInstanceOf(InputException.class)
        .hasMessageContaining("degrees of freedom");
    assertThat(Design.twoGroups(first(3, 6)).smallestGroup()).isEqualTo(3);
  }

  private static boolean[] first(int count, int samples) {
    boolean[] marked = new boolean[samples];
    Arrays.fill(marked, 0, count, true);
    return marked;
  }

  private static TTests tests(Design design) {
    return TTests.of(new StudyMatrix(X, design));
  }

  private static void assertMatches(double[] actual, String column) {
    assertThat(actual).containsExactly(Golden.column("t-tests.csv", column), within(1e-10));
  }
}
