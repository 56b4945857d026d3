package org.sparksda.prepare;

/** What is done to each value before anything else. */
public enum Transform {
  NONE,
  /** log₂(x + 1). */
  LOG2,
  /** log₂(10⁶ (x + 0.5) / L), for counts from a library of size L. */
  LOGCPM,
  /** {@link #LOGCPM} of the well counted features, with voom's weight for each value. */
  VOOM,
  /** Whichever of none, log2 and voom the values call for. It is resolved before it is applied. */
  AUTO;

  public boolean isForCounts() {
    return this == LOGCPM || this == VOOM;
  }

  /** Whether the transform is defined for the value. A missing value stays missing. */
  boolean accepts(double value) {
    return Double.isNaN(value)
        || switch (this) {
          case NONE, AUTO -> true;
          case LOG2 -> value > -1;
          case LOGCPM, VOOM -> value >= 0;
        };
  }
}
