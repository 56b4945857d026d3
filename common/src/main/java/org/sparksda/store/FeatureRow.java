package org.sparksda.store;

import java.io.Serializable;
import java.util.List;

/**
 * One feature of the input.
 *
 * @param position distinct, and ascending in the input's order; there may be gaps
 * @param values one for each sample that is used, with NaN for a missing one
 */
public record FeatureRow(long position, String name, List<String> annotations, double[] values)
    implements Serializable {
  /** The same row at its place from 0. If the input names no rows, its number is its name. */
  public FeatureRow at(long place, boolean named) {
    return new FeatureRow(place, named ? name : String.valueOf(place + 1), annotations, values);
  }
}
