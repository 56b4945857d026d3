package org.sparksda.prepare;

/** What becomes of a feature with a missing value. */
public enum MissingPolicy {
  DROP,
  /** Each part of a split fills it in with its own mean of the feature. */
  IMPUTE,
  REFUSE
}
