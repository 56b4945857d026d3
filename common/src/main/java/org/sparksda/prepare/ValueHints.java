package org.sparksda.prepare;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoublePredicate;
import org.sparksda.base.Words;
import org.sparksda.design.StudyMatrix;
import org.sparksda.design.TTests;
import org.sparksda.linalg.Matrix;
import org.sparksda.samples.ModelPlan;
import org.sparksda.samples.SamplePlan;
import org.sparksda.text.Notes;

/** Warnings about values that are valid, and yet probably not what the user meant. */
final class ValueHints {
  private static final double NEARLY_ALL = 0.95;

  /** No logarithm of a measurement, to base 2, is this large. */
  private static final double LARGEST_LOG = 40;

  /** Libraries that follow the design by this many standard errors do not do so by chance. */
  private static final double PLAIN_T = 4;

  /** After voom's filter, libraries that differ by less than this leave hardly any zeros. */
  private static final double FILTERED_DEPTH_FACTOR = 3;

  private ValueHints() {}

  /** Where a transform that the user chose is not the one that the values call for. */
  static void onTransform(
      Transform chosen, ValueScale scale, List<double[]> sample, boolean weighs, Notes notes) {
    if (chosen == Transform.NONE && scale.transform() == Transform.VOOM) {
      notes.warn(
          "The values look like raw counts. Consider --transform %s.", weighs ? "voom" : "logcpm");
    } else if (chosen == Transform.NONE && scale.transform() == Transform.LOG2) {
      notes.warn(
          "The values look like unlogged intensities. Consider --transform log2, or logcpm if they"
              + " are estimated counts.");
    } else if (chosen != Transform.NONE
        && scale.transform() == Transform.NONE
        && scale.doubt() == null
        && share(sample, value -> value >= LARGEST_LOG) == 0
        && share(sample, value -> value != Math.rint(value)) > 0.5) {
      notes.warn(
          "The values look like logarithms already. Check that --transform %s is wanted.",
          Words.of(chosen));
    }
  }

  /** {@code code} is NaN if there is none. */
  static void onCode(double code, Notes notes) {
    if (!Double.isNaN(code)) {
      notes.warn(
          "The data hold %.0f again and again, far from all other values. If it means \"not measured\", it swamps the variances and hides real effects: give --missing-values %.0f.",
          code, code);
    }
  }

  static void onOneSample(Transform transform, List<double[]> sample, Notes notes) {
    if (transform.isForCounts() || share(sample, value -> value >= 0) > NEARLY_ALL) {
      notes.warn(
          "Nearly all values are positive, so nearly every mean differs from zero. To compare"
              + " groups, give --samples and --group.");
    }
  }

  static void onLibraries(
      Transform transform, LibrarySizes libraries, SamplePlan plan, Notes notes) {
    if (libraries.sparse()) {
      notes.warn(
          "Hardly any feature has a count in every sample, so the library sizes are rough. logcpm"
              + " is not made for counts this sparse.");
    }
    double least = transform == Transform.VOOM ? Math.log(FILTERED_DEPTH_FACTOR) : 0;
    double[] logs = Arrays.stream(libraries.sizes()).map(Math::log).toArray();
    for (ModelPlan model : plan.models()) {
      double[] own = model.valuesOf(logs);
      for (ModelPlan.Contrast contrast : model.contrasts()) {
        TTests test = TTests.of(new StudyMatrix(new Matrix(own.length, 1, own), contrast.design()));
        if (!model.isOneSample()
            && Math.abs(test.effect()[0]) > Math.max(least, PLAIN_T * test.standardError()[0])) {
          notes.warn(
              "The library sizes follow %s (a factor of %.2f). Features with many zero counts may"
                  + " then be found falsely: keep only the well counted ones.",
              plan.contrasts().size() == 1 ? "what is compared" : contrast.name(),
              Math.exp(test.effect()[0]));
        }
      }
    }
  }

  /** Among the observed values. */
  private static double share(List<double[]> features, DoublePredicate test) {
    long observed = 0;
    long passing = 0;
    for (double[] values : features) {
      for (double value : values) {
        observed += Double.isNaN(value) ? 0 : 1;
        passing += !Double.isNaN(value) && test.test(value) ? 1 : 0;
      }
    }
    return (double) passing / observed;
  }
}
