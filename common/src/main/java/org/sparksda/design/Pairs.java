package org.sparksda.design;

import java.io.Serializable;

/** For each pair, the place of its sample in group A and of its sample in group B. */
public record Pairs(int[] inA, int[] inB) implements Serializable {
  public int size() {
    return inA.length;
  }

  /** A minus B, for each pair. */
  public double[] differences(double[] values) {
    double[] differences = new double[size()];
    for (int pair = 0; pair < differences.length; pair++) {
      differences[pair] = values[inA[pair]] - values[inB[pair]];
    }
    return differences;
  }
}
