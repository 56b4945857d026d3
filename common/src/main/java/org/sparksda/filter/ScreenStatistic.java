package org.sparksda.filter;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.sparksda.design.SampleSubset;
import org.sparksda.lasso.ScreenFit;
import org.sparksda.linalg.Precision;
import org.sparksda.linalg.Vectors;
import org.sparksda.precision.FactorAdjustment;
import org.sparksda.precision.PrecisionEstimator;

/** The first part's statistic T1 in W = T1 · T2. The choice changes power, not W's symmetry. */
public enum ScreenStatistic {
  /** √n1 · m1_j / σ_j. */
  LASSO,

  /** m1_j. */
  LASSO_UNSCALED,

  /** √(n1 Ω_jj) · (m1_j + (Ω (z1 − m1))_j / Ω_jj). */
  DEBIASED,

  /** √n1 · (Ω z1)_j / √Ω_jj. */
  INNOVATED,

  /** The adjusted z-score of the principal factor approximation, on D1. */
  FACTOR_ADJUSTED;

  /** T1 for each member of S, whose σ² are given. */
  double[] on(
      SampleSubset first,
      PrecisionEstimator estimator,
      Precision omega,
      ScreenFit screen,
      double[] variances) {
    int[] support = screen.support();
    double[] fitted = Vectors.gather(screen.coefficients(), support);
    double root = Math.sqrt(first.size());
    return switch (this) {
      case LASSO -> each(support, k -> root * fitted[k] / Math.sqrt(variances[k]));
      case LASSO_UNSCALED -> fitted;
      case DEBIASED -> {
        double[] left = first.effect().clone();
        Vectors.add(left, -1, screen.coefficients());
        double[] corrections = innovated(omega, left, support);
        double[] diagonal = Vectors.gather(omega.diagonal(), support);
        yield each(support, k -> root * (Math.sqrt(diagonal[k]) * fitted[k] + corrections[k]));
      }
      case INNOVATED -> Vectors.scaled(innovated(omega, first.effect(), support), root);
      case FACTOR_ADJUSTED -> {
        FactorAdjustment adjustment = estimator.factorAdjustment(first, omega);
        yield Vectors.gather(adjustment.scores(first.effect(), first.size()).adjusted(), support);
      }
    };
  }

  /** (Ω x)_j / √Ω_jj on the support. */
  private static double[] innovated(Precision omega, double[] x, int[] support) {
    double[] products = omega.times(x, support);
    double[] diagonal = omega.diagonal();
    return each(support, k -> products[k] / Math.sqrt(diagonal[support[k]]));
  }

  private static double[] each(int[] support, IntToDoubleFunction formula) {
    double[] values = new double[support.length];
    Arrays.setAll(values, formula);
    return values;
  }
}
