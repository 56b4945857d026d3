package org.sparksda.ml;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sparksda.distributed.FeatureFrame;
import org.sparksda.distributed.SparkResources;
import org.sparksda.samples.MatchedSamples;
import org.sparksda.samples.SamplePlan;
import org.sparksda.samples.SampleSheet;
import org.sparksda.screen.FeatureSource;
import org.sparksda.screen.KnownDependence;

/** A DataFrame of features and one of samples, as the pipeline's source. */
record FrameSource(
    FeatureFrame frame,
    MatchedSamples samples,
    @Nullable SampleSheet designMatrix,
    @Nullable KnownDependence known,
    SparkResources spark)
    implements FeatureSource {

  static final String NAME = "The DataFrame of features";

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public List<String> annotationNames() {
    return frame.layout().annotationNames();
  }

  @Override
  public Values read(SamplePlan plan) {
    return new Values(frame.read(plan.samples(), spark), plan);
  }
}
