package org.sparksda.precision;

import java.io.Serializable;
import java.util.List;
import org.sparksda.base.Workers;
import org.sparksda.design.SampleSubset;
import org.sparksda.design.StudyMatrix;

/**
 * An estimator whose tuning value the data will choose.
 *
 * @param example the estimator at any tuning value, for its name and its limit
 */
record UntunedEstimator(PrecisionEstimator example, Tuner tuner) implements PrecisionEstimator {
  /** Chooses the tuning value from residual rows. */
  @FunctionalInterface
  interface Tuner extends Serializable {
    PrecisionEstimator tune(TuningSample data, Workers workers);
  }

  @Override
  public String name() {
    return example.name();
  }

  @Override
  public void checkSize(int features) {
    example.checkSize(features);
  }

  @Override
  public PrecisionEstimator tuned(StudyMatrix data, long seed, Workers workers) {
    return workers.once(
        List.of(name(), data, seed),
        PrecisionEstimator.class,
        () -> tunedOn(data.all(), seed, workers));
  }

  /** Tunes on this part alone. A caller with many parts should tune once instead. */
  @Override
  public PrecisionEstimate fit(SampleSubset part) {
    return tunedOn(part, 0, Workers.local()).fit(part);
  }

  private PrecisionEstimator tunedOn(SampleSubset part, long seed, Workers workers) {
    checkSize(part.features().length);
    TuningSample data = TuningSample.of(part, seed);
    return data.features() == 0 ? example : tuner.tune(data, workers);
  }
}
