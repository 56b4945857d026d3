package org.sparksda.method;

import java.util.Arrays;
import org.sparksda.linalg.Eigen;
import org.sparksda.linalg.Matrix;

/** The choice of s: feature j and its knockoff have the correlation 1 − s_j. */
enum KnockoffSeparation {
  /** The largest s that all features can share. */
  EQUAL(5000),

  /** The s with the largest sum. */
  SDP(2500);

  /** Both take O(p³) time, and several p × p matrices. */
  final int mostFeatures;

  KnockoffSeparation(int mostFeatures) {
    this.mostFeatures = mostFeatures;
  }

  /** s for a Gram matrix with a unit diagonal. */
  double[] of(Matrix gram) {
    if (this == SDP) {
      return KnockoffSdp.solve(gram);
    }
    double[] s = new double[gram.rows()];
    Arrays.fill(s, equal(gram));
    return s;
  }

  /** min(1, 2 λ_min(G)). */
  static double equal(Matrix gram) {
    return Math.min(1, 2 * Eigen.valuesOf(gram)[gram.rows() - 1]);
  }
}
