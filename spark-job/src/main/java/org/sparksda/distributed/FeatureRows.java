package org.sparksda.distributed;

import java.util.List;
import org.apache.spark.api.java.JavaRDD;
import org.sparksda.screen.FeatureRow;
import org.sparksda.screen.RowOrder;

/**
 * Every feature of an input, in any partitions and any order.
 *
 * @param named whether the rows have names; if not, they are numbered from 1 in their order
 */
public record FeatureRows(
    JavaRDD<FeatureRow> rows, List<String> annotationNames, RowOrder order, boolean named) {
  /** Rows with names, ordered by their positions. */
  public FeatureRows(JavaRDD<FeatureRow> rows, List<String> annotationNames) {
    this(rows, annotationNames, RowOrder.BY_POSITION, true);
  }
}
