package org.sparksda.io.data;

import java.util.ArrayList;
import java.util.List;
import org.sparksda.base.Indices;
import org.sparksda.store.FeatureInput;
import org.sparksda.store.FeatureRow;

/**
 * Every feature of a data file, in its order.
 *
 * @param annotations for each of the annotation names, a text for each feature
 * @param values for each feature, a number or NaN for each sample that was asked for
 */
public record Measurements(
    List<String> names,
    List<String> annotationNames,
    List<List<String>> annotations,
    List<double[]> values) {

  /** The same features, as the pipeline takes them. */
  public FeatureInput toInput() {
    List<FeatureRow> rows = new ArrayList<>(names.size());
    for (int j : Indices.all(names.size())) {
      List<String> own = annotations.stream().map(column -> column.get(j)).toList();
      rows.add(new FeatureRow(j, names.get(j), own, values.get(j)));
    }
    return FeatureInput.of(rows, annotationNames);
  }
}
