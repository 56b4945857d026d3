package org.sparksda.screen;

import java.util.List;
import org.sparksda.precision.KnownPrecision;
import org.sparksda.samples.ModelPlan;

/** A precision or covariance matrix that the user gave, before it is cut to the tested features. */
@FunctionalInterface
public interface KnownDependence {
  /**
   * The precision of the tested features.
   *
   * @param names of all the features
   * @param tested their places among those
   */
  KnownPrecision of(List<String> names, int[] tested, ModelPlan model);
}
