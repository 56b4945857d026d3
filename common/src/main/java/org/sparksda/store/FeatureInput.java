package org.sparksda.store;

import java.util.List;

/**
 * Every feature of an input as it was read, in any partitions and any order.
 *
 * @param named whether the rows have names; if not, they are numbered from 1 in their order
 */
public record FeatureInput(
    FeatureStore<FeatureRow> rows, List<String> annotationNames, RowOrder order, boolean named) {

  /** Named rows in one memory, in their order. */
  public static FeatureInput of(List<FeatureRow> rows, List<String> annotationNames) {
    int values = rows.isEmpty() ? 0 : rows.get(0).values().length;
    return new FeatureInput(
        LocalFeatures.of(rows, values), annotationNames, RowOrder.BY_POSITION, true);
  }
}
