package org.sparksda.study;

import java.util.List;
import org.sparksda.base.Indices;
import org.sparksda.prepare.FeatureStatus;

/** Every feature of the input, in its order, whether it is tested or not. */
public final class FeatureTable {
  private final List<String> names;
  private final List<String> annotationNames;
  private final List<List<String>> annotations;
  private final FeatureStatus[] statuses;

  FeatureTable(
      List<String> names,
      List<String> annotationNames,
      List<List<String>> annotations,
      FeatureStatus[] statuses) {
    this.names = names;
    this.annotationNames = List.copyOf(annotationNames);
    this.annotations = annotations;
    this.statuses = statuses;
  }

  public int size() {
    return names.size();
  }

  public String name(int feature) {
    return names.get(feature);
  }

  public FeatureStatus status(int feature) {
    return statuses[feature];
  }

  /** The input row of each column of the data set, ascending. */
  public int[] tested() {
    return Indices.where(statuses.length, feature -> statuses[feature] == FeatureStatus.TESTED);
  }

  public List<String> annotationNames() {
    return annotationNames;
  }

  public String annotation(int feature, int column) {
    return annotations.get(column).get(feature);
  }

  List<String> names() {
    return names;
  }
}
