package org.sparksda.design;

/**
 * The samples in two parts.
 *
 * @param screening D1, which alone decides Ω, the screen and the standard errors
 * @param checking D2, which gives nothing but its effects
 */
public record Split(SampleSubset screening, SampleSubset checking) {
  /** The same samples, on the given features only. */
  public Split restrictedTo(int[] features) {
    return new Split(screening.restrictedTo(features), checking.restrictedTo(features));
  }
}
