package org.sparksda.io.data;

import java.util.List;
import org.sparksda.io.data.ReadOptions.Orientation;
import org.sparksda.io.table.TableLayout;
import org.sparksda.samples.SampleSheet.Column;

/**
 * A data file's header, row names and orientation, as its format gives them.
 *
 * @param nameColumn the column of the rows' names, or -1; those before it hold nothing of use
 * @param firstSample the column where the samples start if the format says so, or else -1
 * @param sampleRows rows about the samples, each with a cell for every column of the layout
 * @param reason why the features were taken to lie as they do
 */
record TableOutline(
    TableLayout layout,
    boolean headed,
    int nameColumn,
    int firstSample,
    List<Column> sampleRows,
    Orientation features,
    String reason) {

  /** A format with features in rows, whose samples start at a known column. */
  static TableOutline ofFormat(
      String format, TableLayout layout, int firstSample, List<Column> sampleRows) {
    return new TableOutline(
        layout, true, 0, firstSample, sampleRows, Orientation.ROWS, "as in any " + format);
  }

  /** The first column after the names. */
  int firstValue() {
    return nameColumn + 1;
  }

  /** A column's name, or else its number among the columns of values. */
  String columnName(int column) {
    return headed ? layout.columns().get(column) : String.valueOf(column + 1 - firstValue());
  }
}
