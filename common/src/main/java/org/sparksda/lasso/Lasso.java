package org.sparksda.lasso;

import org.sparksda.linalg.Gradient;
import org.sparksda.linalg.Precision;

/**
 * The LASSO that screens features: it estimates the true effects m from the observed effects z,
 * whose precision is Ω. It minimises ½ (z − m)ᵀ Ω (z − m) + λ Σ √Ω_jj |m_j| by coordinate descent,
 * for one λ after another. Sweeps visit a working set, which grows until no other feature violates
 * its optimality condition.
 */
public final class Lasso {
  private static final int MOST_SWEEPS = 5000;

  /** Features this near their bound are admitted ahead, which mostly saves a second round. */
  private static final double NEARLY = 0.95;

  private final double[] z;
  private final double[] diagonal;
  private final double[] inverseDiagonal;
  private final double[] weights;
  private final double[] coefficients;
  private final Gradient gradient;

  /**
   * The weights, but infinite once a feature is working, so that one comparison finds violators.
   */
  private final double[] idleWeights;

  private final int[] working;
  private int workingSize;

  /** The solution before the current one, and the penalties of the two. */
  private final double[] previous;

  private double previousPenalty = Double.POSITIVE_INFINITY;
  private double currentPenalty = Double.POSITIVE_INFINITY;

  /** Starts with the free features, which carry no penalty, at z, and the others at 0. */
  public Lasso(Precision omega, double[] z, int[] free) {
    int p = z.length;
    this.z = z;
    diagonal = omega.diagonal();
    inverseDiagonal = new double[p];
    weights = new double[p];
    for (int j = 0; j < p; j++) {
      inverseDiagonal[j] = 1 / diagonal[j];
      weights[j] = Math.sqrt(diagonal[j]);
    }
    coefficients = new double[p];
    previous = new double[p];
    gradient = omega.gradient(z);
    idleWeights = weights.clone();
    working = new int[p];
    for (int j : free) {
      weights[j] = 0;
      admit(j);
    }
    for (int j : free) {
      set(j, z[j]);
    }
  }

  /**
   * Solves at the penalty λ, starting from the current coefficients.
   *
   * @param tolerance the sweeps end when every step has Ω_jj · step² below this
   * @return whether they ended that way
   */
  public boolean solve(double penalty, double tolerance) {
    admitViolators(NEARLY * penalty);
    extrapolate(penalty);
    int sweeps = 0;
    do {
      while (sweep(penalty, tolerance) >= tolerance) {
        if (++sweeps == MOST_SWEEPS) {
          return false;
        }
      }
    } while (admitViolators(penalty));
    return true;
  }

  /** The smallest λ that keeps the penalised features at 0, once the free ones are fitted. */
  public double largestPenalty() {
    double[] all = gradient.all();
    double largest = 0;
    for (int j = 0; j < all.length; j++) {
      if (weights[j] > 0) {
        largest = Math.max(largest, Math.abs(all[j]) / weights[j]);
      }
    }
    return largest;
  }

  /** A copy of m. */
  public double[] coefficients() {
    return coefficients.clone();
  }

  /** Goes back to coefficients that this solver has held before. */
  public void restore(double[] earlier) {
    previousPenalty = Double.POSITIVE_INFINITY;
    currentPenalty = Double.POSITIVE_INFINITY;
    for (int k = 0; k < workingSize; k++) {
      set(working[k], earlier[working[k]]);
    }
  }

  /** The number of non-zero coefficients. */
  public int size() {
    int size = 0;
    for (int k = 0; k < workingSize; k++) {
      size += coefficients[working[k]] != 0 ? 1 : 0;
    }
    return size;
  }

  /** (z − m)ᵀ Ω (z − m). */
  public double loss() {
    return gradient.loss(z, coefficients);
  }

  /** The path is piecewise linear in λ, so the last two solutions point to the next. */
  private void extrapolate(double penalty) {
    boolean onPath =
        Double.isFinite(previousPenalty)
            && previousPenalty > currentPenalty
            && currentPenalty > penalty;
    double share = onPath ? (currentPenalty - penalty) / (previousPenalty - currentPenalty) : 0;
    for (int k = 0; k < workingSize; k++) {
      int j = working[k];
      double current = coefficients[j];
      double guess = current + share * (current - previous[j]);
      previous[j] = current;
      set(j, guess * current > 0 || weights[j] == 0 ? guess : 0);
    }
    previousPenalty = currentPenalty;
    currentPenalty = penalty;
  }

  /** Returns the largest Ω_jj · step². Steps far below the tolerance are not worth their update. */
  private double sweep(double penalty, double tolerance) {
    double negligible = tolerance / 16;
    double largest = 0;
    for (int k = 0; k < workingSize; k++) {
      int j = working[k];
      double pull = gradient.at(j) + diagonal[j] * coefficients[j];
      double excess = Math.abs(pull) - (weights[j] == 0 ? 0 : penalty * weights[j]);
      double best = excess > 0 ? Math.copySign(excess, pull) * inverseDiagonal[j] : 0;
      double step = best - coefficients[j];
      double gain = diagonal[j] * step * step;
      if (gain > negligible || best == 0) {
        set(j, best);
        largest = gain > largest ? gain : largest;
      }
    }
    return largest;
  }

  private boolean admitViolators(double penalty) {
    double[] all = gradient.allBeyond(penalty, weights);
    int before = workingSize;
    for (int j = 0; j < all.length; j++) {
      if (Math.abs(all[j]) > penalty * idleWeights[j]) {
        admit(j);
      }
    }
    return workingSize > before;
  }

  private void admit(int j) {
    idleWeights[j] = Double.POSITIVE_INFINITY;
    working[workingSize++] = j;
    gradient.track(j);
  }

  private void set(int j, double value) {
    if (value != coefficients[j]) {
      gradient.move(j, value - coefficients[j]);
      coefficients[j] = value;
    }
  }
}
