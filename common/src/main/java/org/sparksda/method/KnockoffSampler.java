package org.sparksda.method;

import java.io.Serializable;
import java.util.Arrays;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.sparksda.linalg.Cholesky;
import org.sparksda.linalg.Matrix;
import org.sparksda.linalg.Precision;

/**
 * Draws the knockoffs' products with the response. The whitened model has the Gram matrix G, which
 * is Ω scaled to a unit diagonal, and unit noise, so no design matrix is needed. Nothing here
 * depends on the data, or on the scale of Ω.
 *
 * @param separations s; 0 for a feature whose knockoff is its copy
 * @param noiseRoot L, where L Lᵀ = 2 I − S^½ G⁻¹ S^½ and S = diag(s)
 */
record KnockoffSampler(double[] separations, Matrix noiseRoot) implements Serializable {
  /** The best s leaves the noise's covariance singular, so s stays this far inside. */
  private static final double INSIDE = 1 - 1e-4;

  /**
   * An s_j below this share of the mean is a 0 that the solver kept off its bound. It would toss a
   * coin for the sign of W_j, where a copy ties.
   */
  private static final double NEGLIGIBLE_SHARE = 0.01;

  /** Below this, rounding and not the data would decide which of a pair enters first. */
  private static final double NEGLIGIBLE = 1e-7;

  static KnockoffSampler of(Precision omega, KnockoffSeparation separation) {
    Matrix gram = omega.toMatrix().withUnitDiagonal();
    double[] best = separation.of(gram);
    double mean = Arrays.stream(best).average().orElseThrow();
    double smallest = Math.max(NEGLIGIBLE_SHARE * mean, NEGLIGIBLE);
    double[] s = Arrays.stream(best).map(x -> x < smallest ? 0 : INSIDE * x).toArray();

    Matrix noise = Cholesky.of(gram).inverse();
    for (int j = 0; j < s.length; j++) {
      for (int i = 0; i < s.length; i++) {
        noise.set(i, j, (i == j ? 2 : 0) - Math.sqrt(s[i] * s[j]) * noise.get(i, j));
      }
    }
    return new KnockoffSampler(s, Cholesky.of(noise).lower());
  }

  /** u = Xᵀy, followed by ũ = (I − S G⁻¹) u + N(0, 2 S − S G⁻¹ S). */
  double[] products(NormalModel model, UniformRandomProvider random) {
    int p = separations.length;
    double[] diagonal = model.omega().diagonal();
    double[] noise =
        noiseRoot.times(ZigguratSampler.NormalizedGaussian.of(random).samples(p).toArray());
    double[] products = Arrays.copyOf(model.innovated(), 2 * p);
    for (int j = 0; j < p; j++) {
      double leastSquares = model.effect()[j] * Math.sqrt(model.samples() * diagonal[j]); // G⁻¹u
      products[p + j] =
          products[j] - separations[j] * leastSquares + Math.sqrt(separations[j]) * noise[j];
    }
    return products;
  }

  /** The mean correlation of a feature and its knockoff. Near 1 there is no power. */
  double similarity() {
    return 1 - Arrays.stream(separations).average().orElseThrow();
  }
}
