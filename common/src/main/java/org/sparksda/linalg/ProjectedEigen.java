package org.sparksda.linalg;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.numbers.rootfinder.BrentSolver;

/**
 * The leading eigenvectors of (I − ddᵀ) G (I − ddᵀ), for one positive semi-definite G and many unit
 * vectors d. With G = QΛQᵀ and u = Qᵀd, the eigenvalues μ are the roots of Σ u_i² / (λ_i − μ), one
 * between each two λ's, and the vectors are Q (Λ − μ)⁻¹ u (Golub 1973). So each costs O(n²), where
 * a new decomposition costs O(n³).
 */
public final class ProjectedEigen {
  /** Eigenvalues closer than this share of the largest leave no room for a root between them. */
  private static final double TIED = 1e-7;

  /** An entry of u is kept this far from 0, so that every root stays between its two poles. */
  private static final double LEAST_ENTRY = 1e-30;

  /** In gaps between the poles, where the search for a root's distance from the nearer starts. */
  private static final double NEAREST = 1e-100;

  private static final double FARTHEST = 0.75;
  private static final BrentSolver SOLVER = new BrentSolver(1e-15, 0, 0);

  private final Matrix symmetric;
  private final Eigen whole;
  private final int count;
  private final boolean tied;

  /** For so many vectors, which are fewer than G's rows. */
  public ProjectedEigen(Matrix symmetric, int count) {
    this.symmetric = symmetric;
    this.count = count;
    whole = Eigen.of(symmetric);
    double[] values = whole.values();
    tied = IntStream.range(0, count).anyMatch(k -> values[k] - values[k + 1] <= TIED * values[0]);
  }

  /** A column for each vector, the leading one first. */
  public Matrix vectorsWithout(double[] d) {
    if (tied) {
      return Eigen.leading(projected(d), count).vectors();
    }
    double[] u = whole.vectors().transposeTimes(d);
    Arrays.setAll(u, i -> Math.abs(u[i]) < LEAST_ENTRY ? LEAST_ENTRY : u[i]);
    Matrix coordinates = new Matrix(u.length, count);
    for (int k = 0; k < count; k++) {
      coordinates.setColumn(k, coordinates(u, k));
    }
    return whole.vectors().times(coordinates.columnsDividedBy(coordinates.columnNorms()));
  }

  /** (Λ − μ)⁻¹ u for the k-th root. μ is measured from the nearer pole, to lose no digits. */
  private double[] coordinates(double[] u, int k) {
    double[] values = whole.values();
    double gap = values[k] - values[k + 1];
    boolean nearLower = Vectors.dot(u, solved(u, values[k + 1], gap / 2)) > 0;
    double pole = nearLower ? values[k + 1] : values[k];
    double toOther = nearLower ? gap : -gap;
    // The factor x cancels the pole, and leaves a nearly straight line.
    double share =
        SOLVER.findRoot(x -> x * Vectors.dot(u, solved(u, pole, x * toOther)), NEAREST, FARTHEST);
    return solved(u, pole, share * toOther);
  }

  /** (Λ − μ)⁻¹ u, at μ = pole + offset. */
  private double[] solved(double[] u, double pole, double offset) {
    double[] values = whole.values();
    double[] solved = new double[u.length];
    for (int i = 0; i < solved.length; i++) {
      solved[i] = u[i] / ((values[i] - pole) - offset);
    }
    return solved;
  }

  private Matrix projected(double[] d) {
    double[] pull = symmetric.times(d);
    Vectors.add(pull, -Vectors.dot(d, pull) / 2, d);
    Matrix projected = symmetric.copy();
    for (int k = 0; k < d.length; k++) {
      for (int i = 0; i < d.length; i++) {
        projected.set(i, k, projected.get(i, k) - d[i] * pull[k] - pull[i] * d[k]);
      }
    }
    return projected;
  }
}
