package org.sparksda.io.data;

import java.util.ArrayList;
import java.util.List;
import org.sparksda.io.InputLimits;
import org.sparksda.io.table.RowReader;
import org.sparksda.io.table.Table;
import org.sparksda.io.table.TextRow;
import org.sparksda.samples.SampleSheet;

/** A table with a row for each feature. Only the samples that are asked for are ever parsed. */
public record FeaturesInRows(
    Table table, RowLayout layout, List<String> samples, SampleSheet ownSheet, ReadOptions options)
    implements DataSource {

  @Override
  public Measurements read(int[] chosen) {
    return readRows(table, layout.restrictedTo(chosen), InputLimits.FEATURES, "features");
  }

  /** Every row's name, annotations and values. */
  static Measurements readRows(Table table, RowLayout layout, int limit, String things) {
    List<String> names = new ArrayList<>();
    List<List<String>> annotations = new ArrayList<>();
    layout.annotationNames().forEach(name -> annotations.add(new ArrayList<>()));
    List<double[]> values = new ArrayList<>();
    long width = layout.valueColumns().length;
    long bytes = 0;
    try (RowReader rows = table.body(layout.table())) {
      for (TextRow row = rows.next(); row != null; row = rows.next()) {
        String name = layout.name(row, names.size());
        names.add(name);
        values.add(layout.values(row));
        // The values are held twice: as they were read, and as the matrix that is tested.
        bytes += 2 * (InputLimits.bytesOf(name) + Double.BYTES * width);
        for (int k = 0; k < annotations.size(); k++) {
          String annotation = layout.annotation(row, k);
          annotations.get(k).add(annotation);
          bytes += InputLimits.bytesOf(annotation);
        }
        InputLimits.checkCount(table.name(), names.size(), limit, things);
        InputLimits.checkValues(table.name(), names.size() * width);
        InputLimits.checkMemory(table.name(), bytes);
      }
    }
    return new Measurements(names, layout.annotationNames(), annotations, values);
  }
}
