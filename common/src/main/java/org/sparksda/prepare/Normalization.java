package org.sparksda.prepare;

/** How the samples are made comparable with each other, for values that are not counts. */
public enum Normalization {
  NONE,
  /** Each sample is shifted, so that all have the same median. */
  MEDIAN,
  /** Each sample is given the same distribution: the mean of theirs (Bolstad and others, 2003). */
  QUANTILE
}
