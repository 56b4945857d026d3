package org.sparksda.prepare;

/** Whether a feature is tested, or why it is not. */
public enum FeatureStatus {
  TESTED,
  /** Not among the most variable, counted in too few samples, or a counter's summary. */
  FILTERED,
  CONSTANT,
  MISSING
}
