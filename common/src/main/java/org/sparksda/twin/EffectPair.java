package org.sparksda.twin;

/**
 * A number for each feature's effect z, and the same number for its null twin e. Whatever takes a
 * pair must treat its two halves alike.
 */
record EffectPair(double[] effect, double[] twin) {
  /** z1 = (z + e) / √2, which is all that the screen may see. */
  double[] screeningPart() {
    double[] part = new double[effect.length];
    double scale = Math.sqrt(0.5);
    for (int j = 0; j < part.length; j++) {
      part[j] = scale * (effect[j] + twin[j]);
    }
    return part;
  }

  EffectPair swapped() {
    return new EffectPair(twin, effect);
  }
}
