package org.sparksda.design;

import java.io.Serializable;
import org.sparksda.base.InputException;
import org.sparksda.base.Seeds;
import org.sparksda.linalg.Matrix;

/**
 * The features to test, and what is compared.
 *
 * @param values a row for each sample and a column for each feature; NaN is a value to impute
 */
public record StudyMatrix(Matrix values, Design design) implements Serializable {
  public StudyMatrix {
    if (values.rows() != design.samples()) {
      throw InputException.of(
          "The data have %d rows, but the design has %d samples. Give a row for each sample.",
          values.rows(), design.samples());
    }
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
