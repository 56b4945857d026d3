package org.sparksda.simulation;

import java.io.Serializable;
import org.sparksda.linalg.Matrix;
import org.sparksda.linalg.Precision;

/**
 * The true covariance Σ of simulated data. It turns independent errors into correlated ones, and
 * gives its inverse.
 */
interface Covariance extends Serializable {
  /** Up to this many features, a structure may keep a p × p matrix. */
  int MOST_DENSE = 2_000;

  /** The columns of E Σ^½ from {@code from} up to {@code to}. They do not depend on the range. */
  Matrix correlate(ErrorMatrix errors, int from, int to);

  /** Σ⁻¹. */
  Precision precision();
}
