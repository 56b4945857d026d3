package org.sparksda.simulation;

import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sparksda.linalg.Eigen;
import org.sparksda.linalg.Matrix;
import org.sparksda.linalg.Precision;
import org.sparksda.linalg.SparseMatrix;
import org.sparksda.linalg.Vectors;

/**
 * The AR(1) covariance Σ_ij = ρ^|i − j|. Errors are correlated by the symmetric root Σ^½, or by the
 * autoregressive recursion where that matrix would be too large.
 */
final class Autoregression implements Covariance {
  private static final int SHORTEST_STRETCH = 4_096;
  private static final double FORGOTTEN = 1e-17;

  private final int features;
  private final double rho;
  private final @Nullable Matrix root;

  Autoregression(int features, double rho) {
    this.features = features;
    this.rho = rho;
    root = features <= MOST_DENSE && rho != 0 ? eigen().map(Math::sqrt) : null;
  }

  @Override
  public Matrix correlate(ErrorMatrix errors, int from, int to) {
    if (root == null) {
      return recur(errors, from, to);
    }
    Matrix all = errors.columns(0, features).times(root);
    return to - from == features ? all : all.selectColumns(IntStream.range(from, to).toArray());
  }

  @Override
  public Precision precision() {
    // xᵀΩx = x_0² + Σ (x_j − ρ x_{j−1})² / (1 − ρ²)
    double weight = 1 / (1 - rho * rho);
    SparseMatrix.Builder omega = new SparseMatrix.Builder(features);
    omega.add(0, 0, 1);
    for (int j = 1; j < features; j++) {
      omega.add(j, j, weight);
      omega.add(j, j - 1, -rho * weight);
      omega.add(j - 1, j - 1, rho * rho * weight);
    }
    return Precision.sparse(omega.build());
  }

  /**
   * x_j = ρ x_{j−1} + √(1 − ρ²) e_j. Each fixed stretch of features starts the recursion afresh, so
   * far back that the start is lost in rounding. So no range needs all the features before it.
   */
  private Matrix recur(ErrorMatrix errors, int from, int to) {
    int memory = (int) Math.min(features, Math.ceil(Math.log(FORGOTTEN) / Math.log(Math.abs(rho))));
    int stretch = Math.max(SHORTEST_STRETCH, memory);
    Matrix columns = new Matrix(errors.rows(), to - from);
    for (int first = from - from % stretch; first < to; first += stretch) {
      int start = Math.max(0, first - memory);
      double[] x = errors.column(start);
      for (int j = start; j < Math.min(to, first + stretch); j++) {
        if (j > start) {
          x = Vectors.scaled(x, rho);
          Vectors.add(x, Math.sqrt(1 - rho * rho), errors.column(j));
        }
        if (j >= Math.max(from, first)) {
          columns.setColumn(j - from, x);
        }
      }
    }
    return columns;
  }

  /**
   * The closed form, which is far cheaper than a general solver: at the k-th frequency θ, the
   * eigenvector is sin(jθ + φ(θ)) and the eigenvalue (1 − ρ²) / (1 − 2ρ cos θ + ρ²).
   */
  private Eigen eigen() {
    double[] values = new double[features];
    Matrix waves = new Matrix(features, features);
    for (int k = 0; k < features; k++) {
      double theta = frequency(rho > 0 ? k + 1 : features - k);
      double phase = phase(theta);
      values[k] = (1 - rho * rho) / (1 - 2 * rho * Math.cos(theta) + rho * rho);
      for (int j = 0; j < features; j++) {
        waves.set(j, k, Math.sin((j + 1) * theta + phase));
      }
    }
    return new Eigen(values, waves.columnsDividedBy(waves.columnNorms()));
  }

  /** Solves (p + 1) θ + 2 φ(θ) = kπ by bisection. The left side rises on (0, π). */
  private double frequency(int k) {
    double theta = Math.PI / 2;
    for (double step = Math.PI / 4; step > Math.ulp(theta); step /= 2) {
      theta += (features + 1) * theta + 2 * phase(theta) < k * Math.PI ? step : -step;
    }
    return theta;
  }

  private double phase(double theta) {
    return Math.atan2(rho * Math.sin(theta), 1 - rho * Math.cos(theta));
  }
}
