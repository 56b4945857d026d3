package org.sparksda.simulation;

import java.io.Serializable;
import org.sparksda.linalg.Matrix;
import org.sparksda.linalg.Precision;

/** A true Σ, in a form that suits its structure. */
interface Covariance extends Serializable {
  /** Up to this many features, a structure may keep a p × p matrix. */
  int MOST_DENSE = 2_000;

  /** The columns of E Σ^½ from {@code from} up to {@code to}. They do not depend on the range. */
  Matrix correlate(ErrorMatrix errors, int from, int to);

  /** Σ⁻¹. */
  Precision precision();
}
