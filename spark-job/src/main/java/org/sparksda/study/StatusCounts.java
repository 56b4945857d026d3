package org.sparksda.study;

import java.io.Serializable;
import org.sparksda.base.InputException;
import org.sparksda.prepare.FeaturePreparer;
import org.sparksda.prepare.MissingPolicy;
import org.sparksda.samples.SamplePlan;
import org.sparksda.text.Notes;

/** What the preparation made of the features, before any filter by variance. */
public final class StatusCounts implements Serializable {
  private final ExampleNames missing = new ExampleNames();
  private final ExampleNames constant = new ExampleNames();
  private long rare;
  private long testable;
  private long holes;
  private long incomplete;

  public void add(long position, String name, FeaturePreparer.Feature feature) {
    switch (feature.status()) {
      case MISSING -> missing.add(position, name);
      case CONSTANT -> constant.add(position, name);
      case FILTERED -> rare++;
      case TESTED -> addTestable(feature.values());
    }
  }

  /** Adds the other's features, and returns this. */
  public StatusCounts addAll(StatusCounts other) {
    missing.addAll(other.missing);
    constant.addAll(other.constant);
    rare += other.rare;
    testable += other.testable;
    holes += other.holes;
    incomplete += other.incomplete;
    return this;
  }

  public long testable() {
    return testable;
  }

  /** Warns of the features that are left out or filled in. Refuses data with none to test. */
  public void report(PreparationOptions handling, SamplePlan plan, Notes notes) {
    boolean imputes = handling.missing() == MissingPolicy.IMPUTE;
    if (testable == 0) {
      throw InputException.of(
          "%s has no feature left to test: %d have missing values, %d are constant and %d have too"
              + " few counts. %s",
          handling.source(),
          missing.count(),
          constant.count(),
          rare,
          missing.count() > 0 && !imputes
              ? "Give --missing impute, or take out the samples that lack the most."
              : "Check that it is the right file.");
    }
    if (missing.count() > 0) {
      notes.warn(
          "Did not test %s with %s: %s.%s",
          Notes.count(missing.count(), "feature"),
          imputes ? "fewer than two values" : "missing values",
          missing.names(),
          imputes ? "" : " --missing impute would keep them.");
    }
    if (constant.count() > 0) {
      notes.warn(
          "Did not test %s: %s.",
          Notes.count(constant.count(), "constant feature"), constant.names());
    }
    if (rare > 0) {
      notes.warn(
          "Filtered out %s with a count in fewer than %d samples.",
          Notes.count(rare, "feature"), plan.smallestGroup());
    }
    if (holes > 0) {
      notes.warn(
          "Imputed %s in %s.",
          Notes.count(holes, "missing value"), Notes.count(incomplete, "feature"));
    }
  }

  private void addTestable(double[] values) {
    long before = holes;
    for (double value : values) {
      holes += Double.isNaN(value) ? 1 : 0;
    }
    incomplete += holes > before ? 1 : 0;
    testable++;
  }
}
