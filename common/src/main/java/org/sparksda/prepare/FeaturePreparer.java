package org.sparksda.prepare;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sparksda.base.Workers;
import org.sparksda.design.Design;
import org.sparksda.design.StudyMatrix;
import org.sparksda.linalg.Matrix;
import org.sparksda.linalg.Vectors;
import org.sparksda.linear.ExpressionFilter;
import org.sparksda.linear.Voom;
import org.sparksda.samples.ModelPlan;
import org.sparksda.store.FeatureRow;
import org.sparksda.text.SummaryRows;

/**
 * What is done to one feature in one model, whatever the others hold: transform it, keep the
 * model's rows, take the pairs' differences, and see whether it can be tested.
 *
 * @param filter for {@code --transform voom}
 * @param voom likewise, if the method takes weights
 */
record FeaturePreparer(
    Workers.Shared<ValueTransform> transform,
    ModelPlan model,
    MissingPolicy missing,
    @Nullable ExpressionFilter filter,
    @Nullable Voom voom)
    implements Serializable {

  /** A spread below this share of the values themselves is rounding noise. */
  private static final double NOISE = 1e-12;

  /**
   * One feature, ready for the design.
   *
   * @param values one for each row of the model, or for each pair
   * @param status before any filter by variance
   * @param variance around the mean of the observed values
   */
  record Feature(double[] values, FeatureStatus status, double variance) {}

  /** Prepares a row of the input. A counter's summary is no feature, and has no values. */
  Feature apply(FeatureRow row) {
    if (!SummaryRows.isSummary(row.name())) {
      return apply(row.values());
    }
    double[] none = new double[model.design().samples()];
    Arrays.fill(none, Double.NaN);
    return new Feature(none, FeatureStatus.FILTERED, 0);
  }

  /** Prepares a feature's values as they were read. They are not changed. */
  Feature apply(double[] raw) {
    ValueTransform step = transform.value();
    double[] transformed = step.apply(raw);
    double[] values = model.valuesOf(transformed);
    double variance = Vectors.varianceOfObserved(values);
    if (observed(values) < (missing.keepsFeature() ? 2 : values.length)) {
      return new Feature(values, FeatureStatus.MISSING, variance);
    }
    if (step.transform().isForCounts()) {
      double[] counts = Vectors.gather(step.counts(raw), model.rows());
      long counted = Arrays.stream(counts).filter(count -> count > 0).count();
      if (counted == 0) {
        Arrays.fill(values, Double.NaN); // nothing is left but the library sizes
      }
      if (filter == null ? counted < model.smallestGroup() : !filter.keeps(counts)) {
        return new Feature(values, FeatureStatus.FILTERED, variance);
      }
    }
    boolean constant = Math.sqrt(variance) <= NOISE * largest(transformed, model.rows());
    return new Feature(values, constant ? FeatureStatus.CONSTANT : FeatureStatus.TESTED, variance);
  }

  /** Some features' prepared values as columns, with their weights if they have any. */
  StudyMatrix matrix(List<double[]> prepared) {
    Design design = model.design();
    Matrix values = new Matrix(design.samples(), prepared.size());
    for (int j = 0; j < prepared.size(); j++) {
      values.setColumn(j, prepared.get(j));
    }
    StudyMatrix plain = new StudyMatrix(values, design);
    return voom == null ? plain : new StudyMatrix(values, design, voom.weights(plain));
  }

  static int observed(double[] values) {
    int observed = 0;
    for (double value : values) {
      observed += Double.isNaN(value) ? 0 : 1;
    }
    return observed;
  }

  private static double largest(double[] values, int[] rows) {
    double largest = 0;
    for (int row : rows) {
      largest = Math.abs(values[row]) > largest ? Math.abs(values[row]) : largest;
    }
    return largest;
  }
}
