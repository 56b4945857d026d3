package org.sparksda.screen;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.sparksda.samples.MatchedSamples;
import org.sparksda.samples.SamplePlan;
import org.sparksda.samples.SampleSheet;
import org.sparksda.store.FeatureInput;
import org.sparksda.text.NumberStyle;

/** A study's data, wherever they are: arrays, files or a DataFrame. No value has been read yet. */
public interface FeatureSource {
  /**
   * Features that have been read.
   *
   * @param plan says which samples their values are of. It is the one that was asked for, or that
   *     plan {@link SamplePlan#afterMerging} if the source has merged the replicates itself.
   * @param summed whether it merged them by adding up counts
   */
  record Values(FeatureInput features, SamplePlan plan, boolean summed) {
    public Values(FeatureInput features, SamplePlan plan) {
      this(features, plan, false);
    }
  }

  /** What messages call the data. */
  String name();

  MatchedSamples samples();

  List<String> annotationNames();

  /** Reads every feature's values on the plan's samples. */
  Values read(SamplePlan plan);

  /** The user's own model, if the design names coefficients. */
  default @Nullable SampleSheet designMatrix() {
    return null;
  }

  /** The decimal mark of a sheet whose numbers leave that open. */
  default NumberStyle.@Nullable Decimal decimal() {
    return NumberStyle.Decimal.POINT;
  }

  default @Nullable KnownDependence known() {
    return null;
  }

  /** How the data were read, as the settings of a run record it. What does not apply is null. */
  default Map<String, Object> settings() {
    return Map.of();
  }
}
