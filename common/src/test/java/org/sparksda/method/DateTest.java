package org.sparksda.method;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.sparksda.base.Indices;
import org.sparksda.design.StudyMatrix;
import org.sparksda.linalg.Cholesky;
import org.sparksda.linalg.Matrix;
import org.sparksda.linalg.Precision;
import org.sparksda.linalg.Vectors;

class DateTest {
  @Test
  void aSmallComponentGetsTheMinimiserOfThePenalisedDistance() {
    Matrix a = Cholesky.of(Examples.autoregressive(6, 0.7)).inverse();
    for (int seed = 0; seed < 20; seed++) {
      double[] y = Vectors.scaled(Examples.draw(4, new double[6], 0.3, seed).all().effect(), 6);
      DateExcision excision = new DateExcision(y, a.toColumns());
      double[] entries = excision.largestPenalties();
      for (double penalty : new double[] {0, 1, 4}) {
        int[] reported = excision.reported(penalty);

        assertThat(reported).isEqualTo(byBruteForce(y, a, penalty));
        assertThat(Arrays.stream(reported)).allMatch(j -> entries[j] > penalty);
      }
    }
  }

  /** Without noise y = A d, which is not 0 beside the signals. */
  @Test
  void aLargeComponentLosesTheSignalsNeighbours() {
    Matrix a = Cholesky.of(Examples.autoregressive(30, 0.8)).inverse();
    double[] d = Vectors.scatter(new double[] {1, -1, 1}, new int[] {4, 13, 22}, 30);

    assertThat(new DateExcision(a.times(d), a.toColumns()).reported(1))
        .containsExactlyInAnyOrder(4, 13, 22);
  }

  /** In R, at the cut 2.5: {@code f <- 0.9 * 2 * pnorm(-2.5); f / (f + 0.1 * pnorm(0.5))}. */
  @Test
  void thePenaltyIsWhereTheFalseShareReachesAlpha() {
    DateSignalModel model = new DateSignalModel(0.1, 1, new double[] {3}, 2);

    assertThat(model.falseShare(6)).isCloseTo(0.139154, within(1e-5));
    assertThat(model.penalty(0.139154)).isCloseTo(6, within(1e-3));
    assertThat(model.penalty(0.5)).isZero();
  }

  @Test
  void strongSignalsAreFoundAndTheirNeighboursAreNot() {
    int[] signals = {5, 30, 55, 80};
    double[] mu = Vectors.scatter(new double[] {0.6, -0.6, 0.6, 0.6}, signals, 100);
    StudyMatrix data = Examples.draw(90, mu, 0.8, 1);
    Precision omega = Precision.ofCovariance(Examples.autoregressive(100, 0.8));

    Findings findings = Methods.named("date", Examples.known(omega)).analyse(data, 0.05, 1);

    assertThat(findings.discoveries()).isEqualTo(signals);
  }

  private static int[] byBruteForce(double[] y, Matrix a, double penalty) {
    int[] best = {};
    double least = Double.POSITIVE_INFINITY;
    for (int code = 0; code < 729; code++) {
      double[] d = new double[6];
      for (int j = 0, rest = code; j < 6; j++, rest /= 3) {
        d[j] = rest % 3 - 1;
      }
      int[] members = Indices.where(6, j -> d[j] != 0);
      double[] error = y.clone();
      Vectors.add(error, -1, a.times(d));
      double cost = Vectors.dot(error, Cholesky.of(a).solve(error)) + penalty * members.length;
      if (cost < least) {
        least = cost;
        best = members;
      }
    }
    return best;
  }
}
