package org.sparksda.filter;

import java.io.Serializable;

/**
 * What one null twin's screen says of the effects once they are adjusted for the other features.
 *
 * @param features those that the screen kept, ascending
 * @param effects the least-squares estimate of each, in the data's units
 * @param share the weight of the adjusted evidence beside the features' own, from 0 to 1
 * @param among the number of features that the share was found on
 */
public record AdjustedEffects(int[] features, double[] effects, double share, int among)
    implements Serializable {
  /** Those of a replication that has none, such as a sample split. */
  public static final AdjustedEffects NONE = new AdjustedEffects(new int[0], new double[0], 0, 0);
}
