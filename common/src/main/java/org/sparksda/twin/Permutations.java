package org.sparksda.twin;

import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.ArraySampler;
import org.sparksda.design.Design;
import org.sparksda.design.WeightedProjection;
import org.sparksda.linalg.Vectors;

/**
 * Twins that are the contrast c with its samples shuffled. They have c's shape, so skewed errors
 * reach z and e alike, and they spread over all the residuals. Like limma, they take the samples
 * for equally noisy.
 */
record Permutations(Design design) implements TwinSampler {
  /** A shuffle that leaves less than this share of the usual residual nearly repeats the model. */
  private static final double LEAST_SHARE = 0.25;

  private static final int MOST_SHUFFLES = 50;

  @Override
  public Draw draw(UniformRandomProvider random) {
    double[] shuffled = shuffle(random);
    return (estimator, length, roots) -> {
      for (int i = 0; i < estimator.length; i++) {
        estimator[i] = roots[i] > 0 ? shuffled[i] : 0;
      }
    };
  }

  private double[] shuffle(UniformRandomProvider random) {
    WeightedProjection projection = design.model().projection();
    double least = LEAST_SHARE * projection.degreesOfFreedom() / design.samples();
    double[] shuffled = design.direction();
    for (int attempt = 0; attempt < MOST_SHUFFLES; attempt++) {
      double[] residuals = ArraySampler.shuffle(random, shuffled).clone();
      projection.subtractFit(residuals);
      if (Vectors.dot(residuals, residuals) > least) {
        break;
      }
    }
    return shuffled;
  }
}
