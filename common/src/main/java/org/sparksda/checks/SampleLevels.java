package org.sparksda.checks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.sparksda.base.Quantiles;
import org.sparksda.checks.SampleFinding.Kind;
import org.sparksda.design.StudyMatrix;
import org.sparksda.design.TTests;
import org.sparksda.linalg.Matrix;
import org.sparksda.linalg.Vectors;
import org.sparksda.prepare.TransformedFeatures;
import org.sparksda.samples.ModelPlan;
import org.sparksda.text.Notes;

/**
 * Finds a level of whole samples that follows what is compared, as when one group was loaded more
 * heavily. Counts have their library sizes instead.
 *
 * <p>Many real changes in one direction move the level too, but they leave the other features
 * without an effect. So the finding also needs hardly any feature to be left at zero.
 */
final class SampleLevels {
  /** The chance that the levels follow any contrast so closely by accident. */
  private static final double LEVEL = 0.01;

  /** If half of the features change one way, this share still has an effect of the other sign. */
  private static final double OPPOSITE_SHARE = 0.25;

  private static final int FEWEST_FEATURES = 20;
  private static final int MOST_EXAMINED = 20;

  private SampleLevels() {}

  static List<SampleFinding> find(List<double[]> values, TransformedFeatures features) {
    if (features.isNormalized() || values.size() < FEWEST_FEATURES) {
      return List.of();
    }
    double[] levels = levels(values);
    int contrasts = features.plan().contrasts().size();
    List<String> shifts = new ArrayList<>();
    int examined = 0;
    for (ModelPlan model : features.plan().models()) {
      for (ModelPlan.Contrast contrast : model.contrasts()) {
        if (model.isOneSample() || examined == MOST_EXAMINED) {
          break;
        }
        if (tests(List.of(levels), model, contrast).pValues()[0] * contrasts < LEVEL) {
          examined++;
          TTests tests = tests(values, model, contrast);
          double shift = Quantiles.medianOfObserved(tests.effect());
          if (movesNearlyAll(tests, shift)) {
            shifts.add(String.format(Locale.ROOT, "%+.3g in %s", shift, contrast.name()));
          }
        }
      }
    }
    if (shifts.isEmpty()) {
      return List.of();
    }
    return List.of(
        SampleFinding.of(
            Kind.LEVELS,
            new int[0],
            "The level of whole samples follows what is compared: nearly all features move one way,"
                + " the median one by %s. If the samples are not normalised, unchanged features are"
                + " then discovered. Unless you expect such a shift, give --normalize median or"
                + " --normalize quantile.",
            Notes.some(shifts)));
  }

  /** Each row's median distance from the features' means, in their standard deviations. */
  private static double[] levels(List<double[]> features) {
    double[][] scores = new double[features.get(0).length][features.size()];
    for (int j = 0; j < features.size(); j++) {
      double[] values = features.get(j);
      double mean = Vectors.meanOfObserved(values);
      double deviation = Math.sqrt(Vectors.varianceOfObserved(values));
      for (int row = 0; row < values.length; row++) {
        scores[row][j] = deviation > 0 ? (values[row] - mean) / deviation : Double.NaN;
      }
    }
    return Arrays.stream(scores).mapToDouble(Quantiles::medianOfObserved).toArray();
  }

  private static TTests tests(
      List<double[]> features, ModelPlan model, ModelPlan.Contrast contrast) {
    double[][] columns = features.stream().map(model::valuesOf).toArray(double[][]::new);
    return TTests.of(new StudyMatrix(Matrix.ofColumns(columns), contrast.design()));
  }

  /** Too few features move against the shift, or far more lie at the shift than at zero. */
  private static boolean movesNearlyAll(TTests tests, double shift) {
    int tested = 0;
    int opposite = 0;
    int atZero = 0;
    int atShift = 0;
    for (int j = 0; j < tests.effect().length; j++) {
      double effect = tests.effect()[j];
      double error = tests.standardError()[j];
      if (error > 0) {
        tested++;
        opposite += effect * shift <= 0 ? 1 : 0;
        atZero += Math.abs(effect) < error ? 1 : 0;
        atShift += Math.abs(effect - shift) < error ? 1 : 0;
      }
    }
    double expected = OPPOSITE_SHARE * tested;
    boolean fewOpposite =
        opposite < 0.8 * expected - 2 * Math.sqrt(expected * (1 - OPPOSITE_SHARE));
    return fewOpposite || atShift > 2 * atZero + 2 * Math.sqrt(atShift);
  }
}
