package org.sparksda.precision;

import java.io.Serializable;
import java.util.Map;
import org.sparksda.base.Workers;
import org.sparksda.design.SampleSubset;
import org.sparksda.design.StudyMatrix;
import org.sparksda.linalg.Precision;

/** A source of Ω, the inverse of n · Cov(z), for any part of the samples. */
public interface PrecisionEstimator extends Serializable {
  /** Its name, as {@code --precision} spells it. */
  String name();

  /** Ω on the part's features, every one of which must have variance in it. */
  PrecisionEstimate fit(SampleSubset part);

  /** Refuses more features than it can handle, before any work starts. */
  default void checkSize(int features) {}

  /** This estimator with its tuning values chosen, once, on all the samples' residuals. */
  default PrecisionEstimator tuned(StudyMatrix data, long seed, Workers workers) {
    return this;
  }

  /** The principal factors of an Ω that this estimator fitted on the part. */
  default FactorAdjustment factorAdjustment(SampleSubset part, Precision omega) {
    return FactorAdjustment.ofEstimate(omega, part.size());
  }

  /** The tuning values in force, by name. */
  default Map<String, Number> tuning() {
    return Map.of();
  }
}
