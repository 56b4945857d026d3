package org.sparksda.design;

import java.io.Serializable;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.sparksda.base.InputException;
import org.sparksda.linalg.Matrix;

/**
 * What a feature's mean may depend on: the columns of a model matrix, and perhaps a fixed effect
 * for each subject. The subjects are not columns. A fit absorbs them by centring within each, so
 * hundreds of them cost no more than one column does.
 */
public final class LinearModel implements Serializable {
  private final Matrix x;
  private final int @Nullable [] subjects;
  private final int residualDegreesOfFreedom;

  /**
   * A model whose columns need not be independent.
   *
   * @param x a row for each sample
   * @param subjects each sample's subject, numbered from 0
   */
  public LinearModel(Matrix x, int @Nullable [] subjects) {
    if (!Arrays.stream(x.values()).allMatch(Double::isFinite)) {
      throw new InputException("A model matrix needs a finite number in every cell.");
    }
    if (subjects != null
        && (subjects.length != x.rows() || Arrays.stream(subjects).anyMatch(s -> s < 0))) {
      throw InputException.of("Each of the %d samples needs a subject, from 0 up.", x.rows());
    }
    this.x = x.copy();
    this.subjects = subjects == null ? null : subjects.clone();
    residualDegreesOfFreedom = new WeightedProjection(this.x, this.subjects).degreesOfFreedom();
  }

  public int samples() {
    return x.rows();
  }

  /** A copy of the model matrix. */
  public Matrix matrix() {
    return x.copy();
  }

  /** Each sample's subject, if subjects are fixed effects. */
  public int @Nullable [] subjects() {
    return subjects == null ? null : subjects.clone();
  }

  /** Those of a feature that has a value in every sample. */
  public int residualDegreesOfFreedom() {
    return residualDegreesOfFreedom;
  }

  /** Whether complete data determine this combination of the columns' coefficients. */
  public boolean isEstimable(double[] contrast) {
    return projection().direction(contrast, new double[samples()]) > 0;
  }

  /** How much of each sample's fitted value is its own value, in complete data. */
  public double[] leverages() {
    double[] leverages = new double[samples()];
    for (double[] direction : projection().fittedSpace()) {
      Arrays.setAll(leverages, i -> leverages[i] + direction[i] * direction[i]);
    }
    return leverages;
  }

  /** A new least-squares projection, in which every sample has weight 1 until it is reweighed. */
  public WeightedProjection projection() {
    return new WeightedProjection(x, subjects);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof LinearModel model
        && x.rows() == model.x.rows()
        && Arrays.equals(x.values(), model.x.values())
        && Arrays.equals(subjects, model.subjects);
  }

  @Override
  public int hashCode() {
    return Objects.hash(x.rows(), Arrays.hashCode(x.values()), Arrays.hashCode(subjects));
  }
}
