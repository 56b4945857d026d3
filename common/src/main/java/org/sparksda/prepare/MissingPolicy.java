package org.sparksda.prepare;

/** What becomes of a feature with a missing value. */
public enum MissingPolicy {
  DROP,
  /** Each part of a split fills it in with its own mean of the feature. */
  IMPUTE,
  REFUSE,
  /** The missing value has weight 0. */
  KEEP;

  boolean keepsFeature() {
    return this == IMPUTE || this == KEEP;
  }

  /** A method that fits all the samples never imputes, and no other can give a value weight 0. */
  MissingPolicy under(boolean wholeSample) {
    if (!keepsFeature()) {
      return this;
    }
    return wholeSample ? KEEP : IMPUTE;
  }
}
