package org.sparksda.io.data;

import java.util.List;
import org.sparksda.base.Indices;
import org.sparksda.io.data.ReadOptions.Orientation;
import org.sparksda.io.table.TableLayout;
import org.sparksda.samples.SampleSheet.Column;

/**
 * A data file's header, row names and orientation, as its format gives them.
 *
 * @param annotations the columns that the format marks as no values
 * @param settled whether all the other columns are values
 * @param sampleRows rows about the samples, each with a cell for every column
 * @param reason why the features were taken to lie as they do
 */
record TableOutline(
    TableLayout layout,
    boolean headed,
    NameColumn names,
    int[] annotations,
    boolean settled,
    List<Column> sampleRows,
    Orientation features,
    String reason) {

  /** A format with features in rows, whose samples start at a known column, or else at -1. */
  static TableOutline ofFormat(
      String format, TableLayout layout, int firstSample, List<Column> sampleRows) {
    return new TableOutline(
        layout,
        true,
        NameColumn.alone(0),
        Indices.all(Math.max(firstSample, 0)),
        firstSample >= 0,
        sampleRows,
        Orientation.ROWS,
        "as in any " + format);
  }

  /** A column's name, or else its number among the columns of values. */
  String columnName(int column) {
    return headed ? layout.columns().get(column) : String.valueOf(names.left(column + 1));
  }
}
