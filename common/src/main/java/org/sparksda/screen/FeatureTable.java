package org.sparksda.screen;

import java.util.List;
import org.sparksda.base.Indices;
import org.sparksda.prepare.FeatureStatus;
import org.sparksda.result.ResultRow;

/**
 * Every feature of the input, in its order, with its ordinary t-test, whether it is tested or not.
 */
public record FeatureTable(List<String> annotationNames, List<ResultRow> rows) {
  public int size() {
    return rows.size();
  }

  public String name(int feature) {
    return rows.get(feature).feature();
  }

  public FeatureStatus status(int feature) {
    return rows.get(feature).status();
  }

  public String annotation(int feature, int column) {
    return rows.get(feature).annotations().get(column);
  }

  /** The input row of each column of the data set, ascending. */
  public int[] tested() {
    return Indices.where(size(), feature -> rows.get(feature).isTested());
  }

  public double[] effects() {
    return rows.stream().mapToDouble(ResultRow::effect).toArray();
  }

  public double[] pValues() {
    return rows.stream().mapToDouble(ResultRow::pValue).toArray();
  }
}
