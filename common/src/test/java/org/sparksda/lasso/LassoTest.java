package org.sparksda.lasso;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.sparksda.Golden;
import org.sparksda.base.Indices;
import org.sparksda.design.Design;
import org.sparksda.linalg.Matrix;
import org.sparksda.linalg.Operators;
import org.sparksda.linalg.Operators.Example;
import org.sparksda.linalg.Precision;
import org.sparksda.linalg.Vectors;

class LassoTest {
  private static final int[] NONE = {};

  /** {@code glmnet} on the whitened data, with standardised columns. */
  @Test
  void followsGlmnetsPath() {
    double[] z = Design.oneSample(45).part(Golden.matrix("x.csv"), Indices.all(30)).effect();
    Lasso lasso = new Lasso(Precision.of(Golden.matrix("omega.csv")), z, NONE);
    double[][] steps = Golden.matrix("lasso-path.csv").transposed().toColumns();
    assertThat(lasso.largestPenalty()).isCloseTo(steps[0][0], within(1e-10));

    for (double[] step : Arrays.copyOfRange(steps, 1, steps.length)) {
      assertThat(lasso.solve(step[0], 1e-20)).isTrue();

      assertThat(lasso.size()).isEqualTo((int) step[1]);
      assertThat(30 * lasso.loss() + 2 * lasso.size()).isCloseTo(step[2], within(1e-5));
      assertThat(lasso.coefficients())
          .containsExactly(Arrays.copyOfRange(step, 3, step.length), within(1e-7));
    }
  }

  @ParameterizedTest
  @EnumSource
  void theScreenMeetsTheOptimalityConditions(Operators form) {
    Random random = new Random(1);
    for (int trial = 0; trial < 40; trial++) {
      int p = 1 + random.nextInt(120);
      Example example = form.draw(p, random);
      double[] z = Operators.gaussians(p, random);
      int[] free = trial % 2 == 0 ? NONE : Indices.where(p, j -> j % 5 == 1);

      ScreenFit screen = ScreenFit.byAic(example.operator(), z, 20, free);

      double[] m = screen.coefficients();
      Vectors.add(z, -1, m);
      double[] pulls = example.times(z);
      Arrays.setAll(pulls, j -> pulls[j] / Math.sqrt(example.entries()[j][j]));
      int[] penalised = Indices.complement(free, p);
      double penalty =
          Arrays.stream(penalised).mapToDouble(j -> Math.abs(pulls[j])).max().orElse(0);
      for (int j : free) {
        assertThat(pulls[j]).isCloseTo(0, within(1e-5));
      }
      for (int j : penalised) {
        if (m[j] != 0) {
          assertThat(pulls[j]).isCloseTo(Math.signum(m[j]) * penalty, within(1e-5));
        }
      }
      assertThat(screen.converged()).isTrue();
      assertThat(screen.support().length - free.length)
          .isBetween(0, Math.max(1, penalised.length / 3));
    }
  }

  @Test
  void saysWhenItDoesNotConverge() {
    double nearlyOne = 1 - 1e-7;
    Precision omega = Precision.of(Matrix.ofRows(new double[][] {{1, nearlyOne}, {nearlyOne, 1}}));
    Lasso lasso = new Lasso(omega, new double[] {1e4, -1e4}, NONE);

    assertThat(lasso.solve(0, 1e-12)).isFalse();
  }
}
