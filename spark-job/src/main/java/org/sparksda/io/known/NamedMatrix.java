package org.sparksda.io.known;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sparksda.base.Indices;
import org.sparksda.base.InputException;
import org.sparksda.io.table.HeaderRow;
import org.sparksda.io.table.RowReader;
import org.sparksda.io.table.Table;
import org.sparksda.io.table.TableLayout;
import org.sparksda.io.table.TextRow;
import org.sparksda.text.CellKind;
import org.sparksda.text.NameMatch;
import org.sparksda.text.Notes;
import org.sparksda.text.NumberStyle;
import org.sparksda.text.NumberStyle.Decimal;

/**
 * A square matrix from a file, with the names that the file gives its rows.
 *
 * @param names of its rows and columns; empty if it has none
 */
record NamedMatrix(MatrixEntries entries, List<String> names) {
  private static final int STYLE_CELLS = 5_000;

  /** Reads a table with names in its header, its first column, both or neither. */
  static NamedMatrix ofTable(
      Table table, List<String> features, @Nullable Decimal decimal, Notes notes) {
    HeaderRow firstRow = HeaderRow.of(table, row -> false);
    List<String> first = firstRow.row().texts(0, firstRow.row().extent());
    boolean headed =
        firstRow.verdict() == HeaderRow.Verdict.YES
            || (firstRow.verdict() == HeaderRow.Verdict.UNSURE
                && 2 * NameMatch.of(first, features).recognised() > first.size());
    TableLayout layout = headed ? firstRow.asHeader(notes) : firstRow.asValues(notes);
    List<TextRow> head = table.headOf(layout);
    boolean named =
        head.stream().filter(row -> row.kind(0) == CellKind.TEXT).count() * 2 > head.size()
            || (headed && HeaderRow.isTitleOfNames(layout.columns().get(0)));
    int from = named ? 1 : 0;
    List<String> header = headed ? layout.columns().subList(from, layout.width()) : List.of();
    List<String> rowNames = named ? rowNames(table, layout) : List.of();
    int[] columns = columnPlaces(layout.width() - from, header, rowNames);
    MatrixEntries entries =
        read(table, layout, columns, style(table.name(), head, from, decimal, notes));
    // R and pandas write row numbers beside a header of real names.
    boolean numbered = NameMatch.areDefaultNames(rowNames) && !NameMatch.areDefaultNames(header);
    return new NamedMatrix(entries, named && !numbered ? rowNames : header);
  }

  String label(int row) {
    return names.isEmpty() ? String.valueOf(row + 1) : Notes.shown(names.get(row));
  }

  private static List<String> rowNames(Table table, TableLayout layout) {
    List<String> names = new ArrayList<>();
    try (RowReader rows = table.body(layout)) {
      for (TextRow row = rows.next();
          row != null && names.size() < layout.width();
          row = rows.next()) {
        names.add(row.text(0));
      }
    }
    return names;
  }

  /** Each column's row: the one of its name, if the two sides have the same names. */
  private static int[] columnPlaces(int size, List<String> header, List<String> rowNames) {
    int[] places = Indices.all(size);
    NameMatch match = NameMatch.of(header, rowNames);
    if (rowNames.size() == size
        && Indices.where(header.size(), k -> match.partner(k) >= 0).length == size) {
      Arrays.setAll(places, match::partner);
    }
    return places;
  }

  /** Whole numbers are no sign of marks between thousands here: a correlation's 1 is one. */
  static NumberStyle style(
      String file, List<TextRow> head, int from, @Nullable Decimal decimal, Notes notes) {
    List<String> cells =
        head.stream()
            .flatMap(row -> row.texts(from, row.extent()).stream())
            .filter(cell -> CellKind.of(cell) == CellKind.REAL)
            .limit(STYLE_CELLS)
            .toList();
    return NumberStyle.detect(file, cells, decimal, notes);
  }

  private static MatrixEntries read(
      Table table, TableLayout layout, int[] columns, NumberStyle style) {
    int size = columns.length;
    int from = layout.width() - size;
    MatrixEntries entries = new MatrixEntries(table.name(), size, false);
    int count = 0;
    try (RowReader rows = table.body(layout)) {
      for (TextRow row = rows.next(); row != null; row = rows.next(), count++) {
        for (int k = 0; k < size && count < size; k++) {
          entries.add(count, columns[k], entry(table.name(), row, from + k, style));
        }
      }
    }
    if (count != size) {
      throw InputException.of(
          "%s is not square: it has %d rows and %d columns of numbers. Give a row and a column for"
              + " each feature.",
          table.name(), count, size);
    }
    return entries;
  }

  /** A cell's number, which may not be missing. */
  static double entry(String file, TextRow row, int cell, NumberStyle style) {
    double value = row.numberOrNaN(cell, style);
    if (Double.isNaN(value)) {
      throw InputException.of(
          "%s, line %d, field %d: \"%s\" is not a number. The matrix needs one in every cell.",
          file, row.line(), cell + 1, Notes.shown(row.text(cell)));
    }
    return value;
  }
}
