package org.sparksda.io.data;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import org.sparksda.base.InputException;
import org.sparksda.io.data.ReadOptions.Orientation;
import org.sparksda.io.table.TableLayout;
import org.sparksda.io.table.TextRow;
import org.sparksda.text.Notes;
import org.sparksda.text.NumberStyle;

/**
 * The roles of a text table's columns and its style of numbers, by which any task parses a row.
 *
 * @param nameColumn the column of the row's name, or -1
 */
public record RowLayout(
    TableLayout table,
    Orientation features,
    int nameColumn,
    int[] annotationColumns,
    int[] valueColumns,
    NumberStyle style)
    implements Serializable {

  /** The same layout, reading only the values at the given places. */
  public RowLayout restrictedTo(int[] places) {
    int[] columns = Arrays.stream(places).map(place -> valueColumns[place]).toArray();
    return new RowLayout(table, features, nameColumn, annotationColumns, columns, style);
  }

  /** Whether the rows have names of their own. */
  public boolean named() {
    return nameColumn >= 0;
  }

  public List<String> annotationNames() {
    return Arrays.stream(annotationColumns).mapToObj(table::label).toList();
  }

  /** The row's name, or else its number, given its place from 0. */
  public String name(TextRow row, long place) {
    return named() ? row.text(nameColumn) : String.valueOf(place + 1);
  }

  public String annotation(TextRow row, int annotation) {
    return row.text(annotationColumns[annotation]);
  }

  /** The row's numbers, with NaN for the missing ones. */
  public double[] values(TextRow row) {
    double[] values = new double[valueColumns.length];
    for (int k = 0; k < values.length; k++) {
      try {
        values[k] = row.number(valueColumns[k], style);
      } catch (NumberFormatException e) {
        throw notANumber(row, valueColumns[k]);
      }
    }
    return values;
  }

  private InputException notANumber(TextRow row, int column) {
    boolean inRows = features == Orientation.ROWS;
    return InputException.of(
        "%s%s, %s %s: %s",
        table.place(row),
        nameColumn < 0
            ? ""
            : (inRows ? ", feature " : ", sample ") + Notes.shown(row.text(nameColumn)),
        inRows ? "sample" : "feature",
        Notes.shown(table.label(column)),
        style.complaint(row.text(column)));
  }
}
