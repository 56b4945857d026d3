package org.sparksda.precision;

import java.io.Serializable;
import java.util.List;
import org.sparksda.linalg.Precision;

/**
 * A positive definite Ω.
 *
 * @param warnings what the user should know about it, such as a solver that did not converge
 */
public record PrecisionEstimate(Precision precision, List<String> warnings)
    implements Serializable {
  public PrecisionEstimate(Precision precision) {
    this(precision, List.of());
  }
}
