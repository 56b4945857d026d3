package org.sparksda.linalg;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import org.junit.jupiter.api.Test;

/** The updated vectors span what LAPACK finds in the projected data's own Gram matrix. */
class ProjectedEigenTest {
  private final Random random = new Random(1);

  @Test
  void randomDirectionsInDataOfAnyRankAndScale() {
    for (int round = 0; round < 200; round++) {
      int n = 6 + random.nextInt(30);
      int p = n - 2 + random.nextInt(40);
      double[] scales = random.doubles(p).map(x -> Math.pow(10, 2 * x)).toArray();
      Matrix data = new Matrix(n, p, Operators.gaussians(n * p, random)).columnsDividedBy(scales);
      compare(data, Operators.gaussians(n, random), 1 + random.nextInt(n / 2));
    }
  }

  @Test
  void aDirectionAlongAnEigenvectorOrNearlySo() {
    for (int along = 0; along < 5; along++) {
      for (double noise : new double[] {0, 1e-14, 1e-8, 1e-3}) {
        double[] direction = Vectors.scaled(Operators.gaussians(5, random), noise);
        direction[along] = 1;
        compare(diagonal(5, 4, 3, 2, 1), direction, 2);
      }
    }
  }

  @Test
  void repeatedEigenvalues() {
    compare(diagonal(3, 3, 3, 1, 0), Operators.gaussians(5, random), 2);
  }

  private static void compare(Matrix data, double[] direction, int count) {
    double[] d = Vectors.scaled(direction, 1 / Math.sqrt(Vectors.dot(direction, direction)));
    Matrix rest = data.copy();
    for (int j = 0; j < data.columns(); j++) {
      double[] column = data.column(j);
      Vectors.add(column, -Vectors.dot(d, column), d);
      rest.setColumn(j, column);
    }
    Matrix expected = Eigen.leading(rest.timesTranspose(rest), count).vectors();

    Matrix actual = new ProjectedEigen(data.timesTranspose(data), count).vectorsWithout(d);

    assertThat(actual.timesTranspose(actual).values())
        .containsExactly(expected.timesTranspose(expected).values(), within(1e-9));
  }

  private static Matrix diagonal(double... entries) {
    Matrix matrix = new Matrix(entries.length, entries.length);
    for (int k = 0; k < entries.length; k++) {
      matrix.set(k, k, entries[k]);
    }
    return matrix;
  }
}
