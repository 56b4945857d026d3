package org.sparksda.twin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.sparksda.design.Design;
import org.sparksda.design.StudyMatrix;
import org.sparksda.linalg.Matrix;
import org.sparksda.linalg.Vectors;

class TwinChoiceTest {
  private static final DoubleUnaryOperator NORMAL = DoubleUnaryOperator.identity();
  private static final DoubleUnaryOperator SKEWED = Math::exp;

  @Test
  void signsAreTheRule() {
    assertThat(choice(5, 5, NORMAL, 1).sampler()).isInstanceOf(SignFlips.class);
    assertThat(choice(8, 32, NORMAL, 1).sampler()).isInstanceOf(SignFlips.class);
    assertThat(choice(20, 20, SKEWED, 1).sampler()).isInstanceOf(SignFlips.class);
  }

  @Test
  void aTinyGroupOrSkewedErrorsInUnequalGroupsGetPermutations() {
    assertThat(choice(2, 40, NORMAL, 1).sampler()).isInstanceOf(Permutations.class);
    assertThat(choice(8, 32, SKEWED, 1).sampler()).isInstanceOf(Permutations.class);
  }

  @Test
  void aSmallNoisyGroupKeepsSignsWithAWarning() {
    TwinChoice choice = choice(4, 36, NORMAL, 2);

    assertThat(choice.sampler()).isInstanceOf(SignFlips.class);
    assertThat(choice.warnings()).singleElement().asString().contains("may pass alpha");
  }

  @Test
  void equalGroupsSpreadTheirTwinsOverAllTheResiduals() {
    assertThat(new SignFlips(design(5, 5)).dimensions()).isCloseTo(8, within(1e-9));
    assertThat(new SignFlips(design(2, 40)).dimensions()).isBetween(1.0, 1.5);
  }

  @Test
  void signsAreBalancedInEachGroup() {
    for (int twin = 0; twin < 20; twin++) {
      double[] signs = Vectors.ones(11);
      new SignFlips(design(4, 7)).draw(1, twin).applyTo(signs, 1, Vectors.ones(11));

      assertThat(Arrays.stream(signs, 0, 4).sum()).isZero();
      assertThat(Math.abs(Arrays.stream(signs, 4, 11).sum())).isOne();
    }
  }

  @Test
  void aPermutationIsNeverTheContrastItself() {
    for (int twin = 0; twin < 100; twin++) {
      double[] shuffled = new double[10];
      new Permutations(design(1, 9)).draw(1, twin).applyTo(shuffled, 1, Vectors.ones(10));

      assertThat(shuffled[0]).isNegative();
    }
  }

  private static TwinChoice choice(int inA, int inB, DoubleUnaryOperator law, double spreadOfA) {
    int n = inA + inB;
    Random random = new Random(1);
    Matrix values = new Matrix(n, 300);
    Arrays.setAll(
        values.values(),
        at -> (at % n < inA ? spreadOfA : 1) * law.applyAsDouble(random.nextGaussian()));
    Design design = design(inA, inB);
    return TwinChoice.of(ModelFit.of(new StudyMatrix(values, design)), design);
  }

  private static Design design(int inA, int inB) {
    boolean[] marks = new boolean[inA + inB];
    Arrays.fill(marks, 0, inA, true);
    return Design.twoGroups(marks);
  }
}
