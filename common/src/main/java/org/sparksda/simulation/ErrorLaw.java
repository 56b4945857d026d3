package org.sparksda.simulation;

import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.apache.commons.rng.sampling.distribution.TSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;

/** The distribution of the independent errors in simulated data. Each has mean 0 and variance 1. */
public enum ErrorLaw {
  NORMAL,

  /** Heavy tails: Student's t with 3 degrees of freedom, over √3. */
  T3,

  /** Skewed: a standard exponential, less 1. */
  EXPONENTIAL;

  ContinuousSampler sampler(UniformRandomProvider random) {
    return switch (this) {
      case NORMAL -> ZigguratSampler.NormalizedGaussian.of(random);
      case T3 -> {
        ContinuousSampler t = TSampler.of(random, 3);
        yield () -> t.sample() / Math.sqrt(3);
      }
      case EXPONENTIAL -> {
        ContinuousSampler exponential = ZigguratSampler.Exponential.of(random);
        yield () -> exponential.sample() - 1;
      }
    };
  }
}
