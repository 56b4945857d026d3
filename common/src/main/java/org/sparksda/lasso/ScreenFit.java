package org.sparksda.lasso;

import java.util.List;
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

  /** The coarse path, in standard errors, and its tolerance. */
  private static final int COARSE_LENGTH = 25;

  private static final double COARSE_TOP = 4;
  private static final double COARSE_BOTTOM = 0.3;
  private static final double COARSE_TOLERANCE = 1e-4;

  /**
   * Walks down the LASSO path until over a third of the penalised features are in, and keeps the
   * fit with the least AIC = n (z − m)ᵀ Ω (z − m) + 2 · #{m_j ≠ 0}.
   *
   * @param free the features that carry no penalty
   */
  public static ScreenFit byAic(Precision omega, double[] z, int n, int[] free) {
    int largestSize = largestSize(z, free);
    return best(
        new Lasso(omega, z, free),
        n,
        lasso -> lasso.size() > largestSize ? Double.POSITIVE_INFINITY : aic(lasso, n),
        largestSize);
  }

  /**
   * The same choice on a short path and to a loose tolerance, for a caller that needs S alone. Here
   * Ω is the precision of z itself, so λ is in standard errors.
   */
  public static ScreenFit coarselyByAic(Precision omega, double[] z, int[] free) {
    Lasso lasso = new Lasso(omega, z, free);
    boolean converged = lasso.solve(Double.POSITIVE_INFINITY, COARSE_TOLERANCE);
    double top = Math.min(lasso.largestPenalty(), COARSE_TOP);
    double[] best = lasso.coefficients();
    double least = aic(lasso, 1);
    for (int step = 0; step < COARSE_LENGTH && top > COARSE_BOTTOM; step++) {
      double penalty = top * Math.pow(COARSE_BOTTOM / top, step / (COARSE_LENGTH - 1.0));
      converged &= lasso.solve(penalty, COARSE_TOLERANCE);
      if (lasso.size() > largestSize(z, free)) {
        break;
      }
      double value = aic(lasso, 1);
      if (value < least) {
        least = value;
        best = lasso.coefficients();
      }
    }
    return of(best, converged);
  }

  /** What the user should know of this fit. */
  public List<String> warnings() {
    return converged
        ? List.of()
        : List.of(
            "The LASSO did not converge, which can cost power. Nearly identical features are the"
                + " usual cause.");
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
    return of(lasso.coefficients(), converged);
  }

  private static ScreenFit of(double[] kept, boolean converged) {
    return new ScreenFit(kept, Indices.where(kept.length, j -> kept[j] != 0), converged);
  }

  private static int largestSize(double[] z, int[] free) {
    return free.length + Math.max(1, (z.length - free.length) / 3);
  }

  private static double aic(Lasso lasso, int n) {
    return n * lasso.loss() + 2 * lasso.size();
  }
}
