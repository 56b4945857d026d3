package org.sparksda.study;

import java.io.Serializable;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.sparksda.base.InputException;
import org.sparksda.base.Words;
import org.sparksda.method.Procedure;
import org.sparksda.prepare.FeaturePreparer;
import org.sparksda.prepare.LibrarySizes;
import org.sparksda.prepare.MissingPolicy;
import org.sparksda.prepare.TopVariance;
import org.sparksda.prepare.Transform;
import org.sparksda.samples.SamplePlan;
import org.sparksda.text.Notes;

/**
 * What is to be done to the values before they are tested.
 *
 * @param source what messages call the data
 */
public record PreparationOptions(
    String source, Transform transform, MissingPolicy missing, @Nullable TopVariance topVariance)
    implements Serializable {
  public static PreparationOptions of(String source, Procedure procedure) {
    return new PreparationOptions(
        source, procedure.transform(), procedure.missing(), procedure.topVariance());
  }

  /** Refuses the first value that the transform or the policy on missing values rules out. */
  public void check(String feature, double[] values, SamplePlan plan) {
    boolean refuses = missing == MissingPolicy.REFUSE;
    for (int i = 0; i < values.length && (refuses || transform != Transform.NONE); i++) {
      if (refuses && Double.isNaN(values[i])) {
        throw InputException.of(
            "%s, feature %s, sample %s: the value is missing. Fill it in, or give --missing drop or"
                + " --missing impute.",
            source, Notes.shown(feature), Notes.shown(plan.names().get(i)));
      }
      if (!transform.accepts(values[i])) {
        throw InputException.of(
            "%s, feature %s, sample %s: --transform %s cannot take %s. If the data are logarithms"
                + " already, leave it out.",
            source,
            Notes.shown(feature),
            Notes.shown(plan.names().get(i)),
            Words.of(transform),
            values[i]);
      }
    }
  }

  /** The step for each feature. The library sizes are found only if the transform needs them. */
  public FeaturePreparer preparation(
      SamplePlan plan, Supplier<LibrarySizes> librarySizes, Notes notes) {
    double[] sizes = new double[0];
    if (transform == Transform.LOGCPM) {
      LibrarySizes libraries = librarySizes.get();
      sizes = libraries.sizes();
      for (int i = 0; i < sizes.length; i++) {
        if (sizes[i] == 0) {
          throw InputException.of(
              "%s: the sample %s has no counts at all. Take it out of the sheet or the data.",
              source, Notes.shown(plan.names().get(i)));
        }
      }
      Hints.onLibraries(libraries, plan, notes);
    }
    return new FeaturePreparer(transform, sizes, plan.smallestGroup(), missing, plan.pairs());
  }

  public InputException noFeatures() {
    return InputException.of("%s has no features. Add its rows of values.", source);
  }
}
