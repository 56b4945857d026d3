package org.sparksda.study;

import java.util.Arrays;
import java.util.List;
import org.sparksda.base.Words;
import org.sparksda.design.StudyMatrix;
import org.sparksda.design.TTests;
import org.sparksda.linalg.Matrix;
import org.sparksda.prepare.LibrarySizes;
import org.sparksda.prepare.Transform;
import org.sparksda.samples.SamplePlan;
import org.sparksda.text.Notes;

/** Warnings about input that is valid, and yet probably not what the user meant. */
public final class Hints {
  /** The values are judged by about so many features, spread over the file. */
  private static final int SAMPLED_FEATURES = 1000;

  private static final double NEARLY_ALL = 0.95;

  /** No logarithm of a measurement, to base 2, is this large. */
  private static final double LARGEST_LOG = 40;

  /** Unlogged measurements have a long tail: the largest is so many times the mean. */
  private static final double LONG_TAIL = 5;

  /** Libraries that follow the design by this many standard errors do not do so by chance. */
  private static final double PLAIN_T = 4;

  private Hints() {}

  /** Of so many features, one in this many is looked at. */
  public static long stride(long features) {
    return 1 + (features - 1) / SAMPLED_FEATURES;
  }

  public static void onValues(
      List<double[]> features, SamplePlan plan, Transform transform, Notes notes) {
    long observed = 0;
    long negative = 0;
    long fractional = 0;
    double sum = 0;
    double largest = 0;
    for (int j = 0; j < features.size(); j += (int) stride(features.size())) {
      for (double value : features.get(j)) {
        if (!Double.isNaN(value)) {
          observed++;
          negative += value < 0 ? 1 : 0;
          fractional += value != Math.rint(value) ? 1 : 0;
          sum += value;
          largest = Math.max(largest, value);
        }
      }
    }
    boolean positive = observed - negative > NEARLY_ALL * observed;
    if (transform == Transform.NONE && largest > LARGEST_LOG && negative + fractional == 0) {
      notes.warn("The values look like raw counts. Consider --transform logcpm.");
    } else if (transform == Transform.NONE
        && positive
        && largest > Math.max(LARGEST_LOG, LONG_TAIL * sum / observed)) {
      notes.warn(
          "The values look like unlogged intensities. Consider --transform log2, or logcpm if they"
              + " are estimated counts.");
    } else if (transform != Transform.NONE && largest < LARGEST_LOG && 2 * fractional > observed) {
      notes.warn(
          "The values look like logarithms already. Check that --transform %s is wanted.",
          Words.of(transform));
    }
    if (plan.isOneSample() && (positive || transform == Transform.LOGCPM)) {
      notes.warn(
          "Nearly all values are positive, so nearly every mean differs from zero. To compare"
              + " groups, give --samples and --group.");
    }
  }

  static void onLibraries(LibrarySizes libraries, SamplePlan plan, Notes notes) {
    if (libraries.sparse()) {
      notes.warn(
          "Hardly any feature has a count in every sample, so the library sizes are rough. logcpm"
              + " is not made for counts this sparse.");
    }
    double[] logs = Arrays.stream(libraries.sizes()).map(Math::log).toArray();
    double[] values = plan.pairs() == null ? logs : plan.pairs().differences(logs);
    TTests test = TTests.of(new StudyMatrix(new Matrix(values.length, 1, values), plan.design()));
    if (!plan.isOneSample() && Math.abs(test.effect()[0]) > PLAIN_T * test.standardError()[0]) {
      notes.warn(
          "The library sizes follow what is compared (a factor of %.2f). Features with many zero"
              + " counts may then be found falsely: keep only the well counted ones.",
          Math.exp(test.effect()[0]));
    }
  }

  public static void onKeeping(long kept, long features, Notes notes) {
    notes.notice("Kept the %d most variable of %d features.", kept, features);
  }

  /** A feature that the design fits exactly has no standard error, and so no statistic. */
  static void onPerfectFits(FeatureTable features, TTests marginal, Notes notes) {
    ExampleNames perfect = new ExampleNames();
    Arrays.stream(features.tested())
        .filter(j -> Double.isNaN(marginal.standardError()[j]))
        .forEach(j -> perfect.add(j, features.name(j)));
    onPerfectFits(perfect, notes);
  }

  public static void onPerfectFits(ExampleNames perfect, Notes notes) {
    if (perfect.count() > 0) {
      notes.warn(
          "No variance is left to test %s against, as when one separates the groups perfectly."
              + " Look at these yourself: %s.",
          Notes.count(perfect.count(), "feature"), perfect.names());
    }
  }
}
