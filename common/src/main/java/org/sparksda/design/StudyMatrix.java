package org.sparksda.design;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;
import org.sparksda.base.InputException;
import org.sparksda.base.Seeds;
import org.sparksda.linalg.Matrix;

/**
 * The features to test, and what is compared.
 *
 * @param values a row for each sample and a column for each feature; NaN is a missing value, which
 *     has weight 0 in the methods that take weights, and is imputed in the others
 * @param weights each value's inverse variance, up to a factor for its feature; null if all are 1
 */
public record StudyMatrix(Matrix values, Design design, @Nullable Matrix weights)
    implements Serializable {
  public StudyMatrix {
    if (values.rows() != design.samples()) {
      throw InputException.of(
          "The data have %d rows, but the design has %d samples. Give a row for each sample.",
          values.rows(), design.samples());
    }
    if (weights != null
        && (weights.rows() != values.rows() || weights.columns() != values.columns())) {
      throw new IllegalArgumentException("The weights need an entry for each value");
    }
  }

  /** Data whose values all have the same weight. */
  public StudyMatrix(Matrix values, Design design) {
    this(values, design, null);
  }

  /** The same data, for another comparison of the same samples. */
  public StudyMatrix withDesign(Design other) {
    return new StudyMatrix(values, other, weights);
  }

  /** The given features alone, which are ascending. */
  public StudyMatrix restrictedTo(int[] features) {
    if (features.length == features()) {
      return this;
    }
    Matrix theirWeights = weights == null ? null : weights.selectColumns(features);
    return new StudyMatrix(values.selectColumns(features), design, theirWeights);
  }

  public int features() {
    return values.columns();
  }

  public SampleSubset all() {
    return design.all(values);
  }

  /** The numbered split of the run's one sequence. It does not depend on the values. */
  public Split split(long seed, int number) {
    return design.split(values, Seeds.derive(Seeds.derive(seed, "split"), number));
  }
}
