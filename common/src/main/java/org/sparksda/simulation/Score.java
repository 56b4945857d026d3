package org.sparksda.simulation;

import java.io.Serializable;

/**
 * A list of discoveries compared with the truth: its length, its false entries, and the number of
 * true effects.
 */
public record Score(int discoveries, int falseDiscoveries, int signals) implements Serializable {
  /** The false discovery proportion, whose mean is the FDR. */
  public double fdp() {
    return (double) falseDiscoveries / Math.max(discoveries, 1);
  }

  /** The true discovery proportion, whose mean is the power. */
  public double tdp() {
    return (double) (discoveries - falseDiscoveries) / Math.max(signals, 1);
  }
}
