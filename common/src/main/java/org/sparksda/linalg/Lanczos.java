package org.sparksda.linalg;

import java.util.Arrays;
import java.util.function.UnaryOperator;
import org.apache.commons.rng.UniformRandomProvider;
import org.sparksda.base.Seeds;

/**
 * The leading eigenvalues of a positive definite matrix that is known only through its products
 * with vectors, by Lanczos's iteration. It may count a repeated eigenvalue only once, so it is
 * meant for matrices estimated from data, which have none.
 */
public final class Lanczos {
  /** The largest ‖A v − λ v‖ / λ that is accepted. The error of λ is about its square. */
  private static final double TOLERANCE = 1e-4;

  private static final int FIRST_EXTRA_STEPS = 30;

  private final UnaryOperator<double[]> operator;
  private final UniformRandomProvider random = Seeds.random(0);
  private final double[][] basis;
  private final double[] diagonal;
  private final double[] offDiagonal;
  private double[] next;
  private int steps;

  private Lanczos(UnaryOperator<double[]> operator, int dimension) {
    this.operator = operator;
    basis = new double[dimension][];
    diagonal = new double[dimension];
    offDiagonal = new double[dimension];
    next = new double[dimension];
  }

  /** The {@code count} largest eigenvalues and their vectors. */
  public static Eigen leading(UnaryOperator<double[]> operator, int dimension, int count) {
    Lanczos lanczos = new Lanczos(operator, dimension);
    for (int wanted = 3 * count + FIRST_EXTRA_STEPS; ; wanted += wanted / 2) {
      while (lanczos.steps < Math.min(wanted, dimension)) {
        lanczos.step();
      }
      Eigen small = Eigen.leading(lanczos.tridiagonal(), count);
      if (lanczos.steps == dimension || lanczos.hasConverged(small)) {
        Matrix span = Matrix.ofColumns(Arrays.copyOf(lanczos.basis, lanczos.steps));
        return new Eigen(small.values(), span.times(small.vectors()));
      }
    }
  }

  private void step() {
    if (steps == 0 || offDiagonal[steps - 1] == 0) {
      Arrays.setAll(next, i -> random.nextDouble(-1, 1));
      orthogonalise(next);
    }
    double[] direction = Vectors.scaled(next, 1 / Math.sqrt(Vectors.dot(next, next)));
    next = operator.apply(direction);
    diagonal[steps] = Vectors.dot(direction, next);
    basis[steps++] = direction;
    orthogonalise(next);
    double length = Math.sqrt(Vectors.dot(next, next));
    // With nothing left the span is invariant, and the next step starts afresh outside it.
    offDiagonal[steps - 1] = length > 1e-10 * diagonal[steps - 1] ? length : 0;
  }

  /** The newest directions come first, since they hold all of x that is not rounding. */
  private void orthogonalise(double[] x) {
    for (int pass = 0; pass < 2; pass++) {
      for (int k = steps - 1; k >= 0; k--) {
        Vectors.add(x, -Vectors.dot(basis[k], x), basis[k]);
      }
    }
  }

  private Matrix tridiagonal() {
    Matrix matrix = new Matrix(steps, steps);
    for (int k = 0; k < steps; k++) {
      matrix.set(k, k, diagonal[k]);
      if (k > 0) {
        matrix.set(k, k - 1, offDiagonal[k - 1]);
        matrix.set(k - 1, k, offDiagonal[k - 1]);
      }
    }
    return matrix;
  }

  private boolean hasConverged(Eigen small) {
    for (int k = 0; k < small.values().length; k++) {
      double residual = offDiagonal[steps - 1] * Math.abs(small.vectors().get(steps - 1, k));
      if (residual > TOLERANCE * small.values()[k]) {
        return false;
      }
    }
    return true;
  }
}
