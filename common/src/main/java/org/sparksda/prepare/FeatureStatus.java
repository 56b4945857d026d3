package org.sparksda.prepare;

/** Whether a feature is tested, or why it is not. */
public enum FeatureStatus {
  TESTED,
  /** Not among the most variable, or counted in too few samples. */
  FILTERED,
  CONSTANT,
  MISSING
}
