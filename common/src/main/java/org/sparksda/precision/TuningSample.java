package org.sparksda.precision;

import java.io.Serializable;
import java.util.Arrays;
import org.apache.commons.rng.sampling.ArraySampler;
import org.sparksda.base.Indices;
import org.sparksda.base.Seeds;
import org.sparksda.design.SampleSubset;
import org.sparksda.linalg.Matrix;

/** The residual rows that tuning subsamples, and the seed of its draws. */
record TuningSample(Matrix residuals, int degreesOfFreedom, long seed) implements Serializable {
  /** On those of the part's features that have variance. */
  static TuningSample of(SampleSubset part, long seed) {
    Matrix residuals = part.restrictedTo(part.varyingFeatures()).residuals();
    return new TuningSample(residuals, part.degreesOfFreedom(), Seeds.derive(seed, "tuning"));
  }

  int rows() {
    return residuals.rows();
  }

  int features() {
    return residuals.columns();
  }

  /** The numbered random order of the rows. */
  int[] shuffle(int number) {
    return ArraySampler.shuffle(Seeds.random(Seeds.derive(seed, number)), Indices.all(rows()));
  }

  /** The numbered subsample, of so many rows. */
  Matrix subsample(int number, int size) {
    return residuals.selectRows(Arrays.copyOf(shuffle(number), size));
  }
}
