package org.sparksda.twin;

import org.apache.commons.rng.UniformRandomProvider;
import org.sparksda.base.Seeds;

/** Draws the vectors whose residuals are the twins' directions d. */
interface TwinSampler {
  /** One twin's random choices, which all the features share. */
  @FunctionalInterface
  interface Draw {
    /**
     * Turns a feature's contrast into its twin's vector, in place.
     *
     * @param estimator the feature's c, times the length
     * @param roots the square roots of its weights
     */
    void applyTo(double[] estimator, double length, double[] roots);
  }

  /**
   * It depends on the design and the generator alone. Reversing the contrast negates its vector.
   */
  Draw draw(UniformRandomProvider random);

  /** The numbered candidate of the run's one sequence. */
  default Draw draw(long seed, int candidate) {
    return draw(Seeds.random(Seeds.derive(Seeds.derive(seed, "twin"), candidate)));
  }
}
