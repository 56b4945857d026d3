package org.sparksda.io.data;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.sparksda.io.InputLimits;
import org.sparksda.io.table.Table;
import org.sparksda.samples.SampleSheet;
import org.sparksda.samples.SampleSheet.Column;

/**
 * A table with a row for each sample. It is read whole before the samples are chosen, since their
 * names run down all of it.
 */
record FeaturesInColumns(
    List<String> features,
    List<String> samples,
    List<double[]> rows,
    SampleSheet ownSheet,
    ReadOptions options)
    implements DataSource {

  static FeaturesInColumns read(
      Table table, RowLayout layout, List<String> features, ReadOptions options) {
    Measurements rows = FeaturesInRows.readRows(table, layout, InputLimits.SAMPLES, "samples");
    List<Column> columns = new ArrayList<>();
    for (int k = 0; k < rows.annotationNames().size(); k++) {
      columns.add(new Column(rows.annotationNames().get(k), rows.annotations().get(k)));
    }
    SampleSheet own = SampleSheet.own(table.name(), columns);
    return new FeaturesInColumns(features, rows.names(), rows.values(), own, options);
  }

  @Override
  public Measurements read(int[] chosen) {
    List<double[]> values = new ArrayList<>(features.size());
    for (int j = 0; j < features.size(); j++) {
      int feature = j;
      values.add(Arrays.stream(chosen).mapToDouble(i -> rows.get(i)[feature]).toArray());
    }
    return new Measurements(features, List.of(), List.of(), values);
  }
}
