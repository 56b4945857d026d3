package org.sparksda.filter;

import java.io.Serializable;
import java.util.Arrays;
import org.sparksda.design.SampleSubset;
import org.sparksda.design.StudyMatrix;
import org.sparksda.precision.PrecisionEstimate;
import org.sparksda.precision.PrecisionEstimator;

/**
 * The one Ω of {@link PrecisionFrom#ALL}.
 *
 * @param features the columns of the data that it covers, ascending: those with variance
 */
public record FullSamplePrecision(int[] features, PrecisionEstimate estimate)
    implements Serializable {
  static FullSamplePrecision of(StudyMatrix data, PrecisionEstimator estimator) {
    SampleSubset all = data.all();
    SampleSubset varying = all.restrictedTo(all.varyingFeatures());
    return new FullSamplePrecision(varying.features(), estimator.fit(varying));
  }

  boolean covers(int feature) {
    return Arrays.binarySearch(features, feature) >= 0;
  }

  /** The estimate for the part's features alone, all of which it must cover. */
  PrecisionEstimate on(SampleSubset part) {
    int[] places =
        Arrays.stream(part.features()).map(j -> Arrays.binarySearch(features, j)).toArray();
    return new PrecisionEstimate(estimate.precision().marginal(places), estimate.warnings());
  }
}
