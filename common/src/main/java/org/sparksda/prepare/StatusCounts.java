package org.sparksda.prepare;

import java.io.Serializable;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.sparksda.base.Indices;
import org.sparksda.base.InputException;
import org.sparksda.samples.ModelPlan;
import org.sparksda.text.ExampleNames;
import org.sparksda.text.Notes;

/** What the preparation made of some features, before any filter by variance. */
final class StatusCounts implements Serializable {
  private static final int SAMPLES_NAMED = 3;
  private static final int FEWEST_TO_BLAME = 5;

  private final ExampleNames missing = new ExampleNames();
  private final ExampleNames constant = new ExampleNames();

  /** How many values each row of the design lacks, in the features that are not all missing. */
  private final long[] lacking;

  private long rare;
  private long testable;
  private long holes;
  private long incomplete;

  StatusCounts(int rows) {
    lacking = new long[rows];
  }

  void add(long position, String name, FeaturePreparer.Feature feature) {
    double[] values = feature.values();
    int absent = values.length - FeaturePreparer.observed(values);
    for (int row = 0; absent > 0 && absent < values.length && row < values.length; row++) {
      lacking[row] += Double.isNaN(values[row]) ? 1 : 0;
    }
    switch (feature.status()) {
      case MISSING -> missing.add(position, name);
      case CONSTANT -> constant.add(position, name);
      case FILTERED -> rare++;
      case TESTED -> {
        holes += absent;
        incomplete += absent > 0 ? 1 : 0;
        testable++;
      }
    }
  }

  /** Adds the other's features, and returns this. */
  StatusCounts addAll(StatusCounts other) {
    missing.addAll(other.missing);
    constant.addAll(other.constant);
    Arrays.setAll(lacking, row -> lacking[row] + other.lacking[row]);
    rare += other.rare;
    testable += other.testable;
    holes += other.holes;
    incomplete += other.incomplete;
    return this;
  }

  long testable() {
    return testable;
  }

  /** Warns of the features that are left out or incomplete. Refuses data with none to test. */
  void report(String source, FeaturePreparer preparer, Notes notes) {
    boolean keeps = preparer.missing().keepsFeature();
    if (testable == 0) {
      throw InputException.of(
          "%s has no feature left to test: %d have missing values, %d are constant and %d have too"
              + " few counts. %s",
          source,
          missing.count(),
          constant.count(),
          rare,
          missing.count() > 0 && !keeps
              ? "Give --missing impute, or --exclude the samples that lack the most: "
                  + mostLacking(preparer.model())
                  + "."
              : "Check that it is the right file.");
    }
    if (missing.count() > 0) {
      notes.warn(
          "Did not test %s with %s: %s.%s%s",
          Notes.count(missing.count(), "feature"),
          keeps ? "fewer than two values" : "missing values",
          missing.names(),
          keeps ? "" : " --missing impute would keep them.",
          mainCause(preparer.model()));
    }
    if (constant.count() > 0) {
      notes.warn(
          "Did not test %s: %s.",
          Notes.count(constant.count(), "constant feature"), constant.names());
    }
    reportRare(preparer, notes);
    reportHoles(preparer, notes);
  }

  private void reportRare(FeaturePreparer preparer, Notes notes) {
    String features = Notes.count(rare, "feature");
    if (rare > 0 && preparer.filter() != null) {
      notes.notice(
          "Filtered out %s with low counts. A feature needs about 10 counts in at least %d samples.",
          features, preparer.filter().leastSamples());
    } else if (rare > 0) {
      notes.warn(
          "Filtered out %s with a count in fewer than %d samples.",
          features, preparer.model().smallestGroup());
    }
  }

  private void reportHoles(FeaturePreparer preparer, Notes notes) {
    String cause = mainCause(preparer.model());
    String values = Notes.count(holes, "missing value");
    if (holes > 0 && preparer.missing() == MissingPolicy.KEEP) {
      notes.notice(
          "Left out %s in %s, and tested the values that are there.%s",
          values, Notes.count(incomplete, "feature"), cause);
    } else if (holes > 0) {
      notes.warn("Imputed %s in %s.%s", values, Notes.count(incomplete, "feature"), cause);
    }
  }

  /** A sentence on the sample that holds most of the missing values, if one does. */
  private String mainCause(ModelPlan model) {
    long all = Arrays.stream(lacking).sum();
    int[] rows =
        Indices.where(
            lacking.length, row -> 2 * lacking[row] > all && lacking[row] >= FEWEST_TO_BLAME);
    return rows.length == 0
        ? ""
        : String.format(
            Locale.ROOT,
            " Of the %d missing values, %d are in %s, which --exclude would leave out.",
            all,
            lacking[rows[0]],
            Notes.shown(model.nameOf(rows[0])));
  }

  private String mostLacking(ModelPlan model) {
    return IntStream.range(0, lacking.length)
        .filter(row -> lacking[row] > 0)
        .boxed()
        .sorted(Comparator.comparingLong(row -> -lacking[row]))
        .limit(SAMPLES_NAMED)
        .map(row -> Notes.shown(model.nameOf(row)) + " (" + lacking[row] + ")")
        .collect(Collectors.joining(", "));
  }
}
