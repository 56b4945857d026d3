package org.sparksda.distributed;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sparksda.design.Design;
import org.sparksda.design.StudyMatrix;
import org.sparksda.design.TTests;
import org.sparksda.linalg.Matrix;
import org.sparksda.output.ResultRow;
import org.sparksda.prepare.FeaturePreparer;
import org.sparksda.prepare.FeatureStatus;
import org.sparksda.screen.FeatureRow;

/** All that is known of a prepared feature before the splits, but for its values. */
record Entry(
    long position,
    String name,
    List<String> annotations,
    FeatureStatus status,
    double variance,
    double effect,
    double pValue)
    implements Serializable {
  /** Some rows' entries, given what the preparation made of each. */
  static List<Entry> of(
      List<FeatureRow> rows, List<FeaturePreparer.Feature> prepared, Design design) {
    double[][] values =
        prepared.stream().map(FeaturePreparer.Feature::values).toArray(double[][]::new);
    TTests tests = TTests.of(new StudyMatrix(Matrix.ofColumns(values), design));
    double[] pValues = tests.pValues();
    List<Entry> entries = new ArrayList<>();
    for (int j = 0; j < rows.size(); j++) {
      FeatureRow row = rows.get(j);
      entries.add(
          new Entry(
              row.position(),
              row.name(),
              row.annotations(),
              prepared.get(j).status(),
              prepared.get(j).variance(),
              tests.effect()[j],
              pValues[j]));
    }
    return entries;
  }

  boolean isTested() {
    return status == FeatureStatus.TESTED;
  }

  Entry filtered() {
    return new Entry(position, name, annotations, FeatureStatus.FILTERED, variance, effect, pValue);
  }

  ResultRow untested() {
    return result(false, Double.NaN, null);
  }

  ResultRow result(boolean selected, double qValue, ResultRow.@Nullable Splits splits) {
    return new ResultRow(
        position, name, selected, qValue, effect, splits, pValue, status, annotations);
  }
}
