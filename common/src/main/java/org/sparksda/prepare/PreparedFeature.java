package org.sparksda.prepare;

import java.io.Serializable;
import java.util.List;

/**
 * One feature of the input, as one model sees it.
 *
 * @param values one for each row of the model's design
 */
public record PreparedFeature(
    long position, String name, List<String> annotations, FeatureStatus status, double[] values)
    implements Serializable {

  public boolean isTested() {
    return status == FeatureStatus.TESTED;
  }
}
