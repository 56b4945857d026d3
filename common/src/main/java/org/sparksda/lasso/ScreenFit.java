package org.sparksda.lasso;

import java.util.function.ToDoubleFunction;
import org.sparksda.base.Indices;
import org.sparksda.linalg.Precision;

/**
 * The LASSO fit that screening chooses from the path. Its support is the features that go on to be
 * checked.
 *
 * @param coefficients m1, for every feature
 * @param support S, the features whose coefficient is not zero
 * @param converged whether the solver met its tolerance all along the path
 */
public record ScreenFit(double[] coefficients, int[] support, boolean converged) {
  private static final int PATH_LENGTH = 100;
  private static final double SMALLEST_PENALTY_SHARE = 1e-4;

  /** Tolerances, as squared steps in standard errors: to compare fits, and for the one kept. */
  private static final double ALONG_PATH = 1e-6;

  private static final double KEPT = 1e-13;

  /**
   * Walks down the LASSO path until over a third of the penalised features are in, and keeps the
   * fit with the least AIC = n (z − m)ᵀ Ω (z − m) + 2 · #{m_j ≠ 0}.
   *
   * @param free the features that carry no penalty
   */
  public static ScreenFit byAic(Precision omega, double[] z, int n, int[] free) {
    int largestSize = free.length + Math.max(1, (z.length - free.length) / 3);
    return best(
        new Lasso(omega, z, free),
        n,
        lasso -> lasso.size() > largestSize ? Double.POSITIVE_INFINITY : aic(lasso, n),
        largestSize);
  }

  /** The first fit on the same path whose size is nearest the one given, even above a third. */
  public static ScreenFit bySize(Precision omega, double[] z, int n, int[] free, int size) {
    return best(new Lasso(omega, z, free), n, lasso -> Math.abs(lasso.size() - size), size);
  }

  /** The fit with the least score, on the path up to the first that is over the size. */
  private static ScreenFit best(
      Lasso lasso, int n, ToDoubleFunction<Lasso> score, int largestSize) {
    boolean converged = lasso.solve(Double.POSITIVE_INFINITY, ALONG_PATH / n);
    double top = lasso.largestPenalty();

    double[] best = lasso.coefficients();
    double bestPenalty = Double.POSITIVE_INFINITY;
    double least = score.applyAsDouble(lasso);
    for (int step = 1; step < PATH_LENGTH && lasso.size() <= largestSize; step++) {
      double penalty = top * Math.pow(SMALLEST_PENALTY_SHARE, step / (PATH_LENGTH - 1.0));
      converged &= lasso.solve(penalty, ALONG_PATH / n);
      double value = score.applyAsDouble(lasso);
      if (value < least) {
        least = value;
        best = lasso.coefficients();
        bestPenalty = penalty;
      }
    }

    lasso.restore(best);
    lasso.solve(bestPenalty, KEPT / n);
    double[] kept = lasso.coefficients();
    return new ScreenFit(kept, Indices.where(kept.length, j -> kept[j] != 0), converged);
  }

  private static double aic(Lasso lasso, int n) {
    return n * lasso.loss() + 2 * lasso.size();
  }
}
