package org.sparksda.linalg;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sparksda.base.Indices;

class DenseGradientTest {
  private static final int SIZE = 200;
  private static final double SCALE = 3;

  /** Against Ω (z − m) in full, while the penalty falls and every violator moves. */
  @ParameterizedTest
  @ValueSource(doubles = {0.01, 0.1, 1})
  void theBoundHidesNoViolator(double loading) {
    Random random = new Random(1);
    Precision omega = twoFactors(loading, random).scaled(SCALE);
    double[] z = Operators.gaussians(SIZE, random);
    double[] diagonal = omega.diagonal();
    double[] weights = Arrays.stream(diagonal).map(Math::sqrt).toArray();
    double[] m = new double[SIZE];
    Gradient gradient = omega.gradient(z);
    int staleRounds = 0;

    for (int round = 0; round < 150; round++) {
      double penalty = 60 * Math.pow(0.97, round);
      double[] residual = z.clone();
      Vectors.add(residual, -1, m);
      double[] exact = omega.times(residual);
      double[] reported = gradient.allBeyond(penalty, weights).clone();
      int[] violators = Indices.where(SIZE, j -> Math.abs(exact[j]) > penalty * weights[j]);

      assertThat(Indices.where(SIZE, j -> Math.abs(reported[j]) > penalty * weights[j]))
          .isEqualTo(violators);
      assertThat(gradient.loss(z, m)).isCloseTo(Vectors.dot(residual, exact), within(1e-6));
      staleRounds +=
          Indices.where(SIZE, j -> Math.abs(reported[j] - exact[j]) > 1e-8).length > 0 ? 1 : 0;
      for (int j : violators) {
        gradient.track(j);
        assertThat(gradient.at(j)).isCloseTo(exact[j], within(1e-8));
      }
      for (int j : violators) {
        double step = 0.1 * gradient.at(j) / diagonal[j];
        gradient.move(j, step);
        m[j] += step;
      }
    }
    assertThat(staleRounds).isPositive();
  }

  /** I + FᵀF, with each feature in its own units. */
  private static Precision twoFactors(double loading, Random random) {
    Matrix factors =
        new Matrix(2, SIZE, Vectors.scaled(Operators.gaussians(2 * SIZE, random), loading));
    Matrix matrix = factors.transposeTimes(factors);
    Vectors.add(matrix.values(), 1, Matrix.identity(SIZE).values());
    double[] units = random.doubles(SIZE, 0.2, 2).toArray();
    return Precision.dense(matrix.columnsDividedBy(units).transposed().columnsDividedBy(units));
  }
}
