package org.sparksda.io.known;

import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.sparksda.base.InputException;
import org.sparksda.io.table.RowReader;
import org.sparksda.io.table.Table;
import org.sparksda.io.table.TextRow;
import org.sparksda.text.Notes;
import org.sparksda.text.NumberStyle;
import org.sparksda.text.NumberStyle.Decimal;

/** A square real matrix in Matrix Market's coordinate or array form, general or symmetric. */
final class MatrixMarket {
  private static final String BANNER = "%%matrixmarket";

  private final String file;
  private final RowReader rows;
  private final NumberStyle style;

  private MatrixMarket(String file, RowReader rows, NumberStyle style) {
    this.style = style;
    this.file = file;
    this.rows = rows;
  }

  static boolean recognises(Table table) {
    return banner(table).startsWith(BANNER);
  }

  static NamedMatrix read(Table table, @Nullable Decimal decimal, Notes notes) {
    String banner = banner(table);
    if (!banner.matches(
        BANNER + " matrix (coordinate|array) (real|double|integer) (general|symmetric)")) {
      throw InputException.of(
          "%s, line 1 declares \"%s\". Give a real matrix, general or symmetric.",
          table.name(), Notes.shown(banner));
    }
    List<TextRow> numbers = table.head().stream().filter(row -> !row.startsWith('%')).toList();
    // The format has points, so only the user's word makes a comma a decimal mark.
    boolean commas =
        decimal == Decimal.COMMA
            && numbers.stream().anyMatch(row -> row.text(row.extent() - 1).contains(","));
    NumberStyle style =
        commas ? NamedMatrix.style(table.name(), numbers, 0, decimal, notes) : NumberStyle.PLAIN;
    try (RowReader rows = table.rows()) {
      MatrixMarket reader = new MatrixMarket(table.name(), rows, style);
      boolean coordinate = banner.contains("coordinate");
      return new NamedMatrix(reader.read(coordinate, banner.endsWith("symmetric")), List.of());
    }
  }

  private MatrixEntries read(boolean coordinate, boolean symmetric) {
    TextRow sizes = line(coordinate ? 3 : 2);
    int size = (int) whole(sizes, 0, 1, Integer.MAX_VALUE);
    if (whole(sizes, 1, 1, Integer.MAX_VALUE) != size) {
      throw InputException.of(
          "%s is not square: it has %s rows and %s columns. Give a row and a column for each"
              + " feature.",
          file, sizes.text(0), sizes.text(1));
    }
    MatrixEntries entries = new MatrixEntries(file, size, symmetric);
    if (coordinate) {
      for (long left = whole(sizes, 2, 0, (long) size * size); left > 0; left--) {
        TextRow row = line(3);
        entries.add(
            (int) whole(row, 0, 1, size) - 1, (int) whole(row, 1, 1, size) - 1, number(row, 2));
      }
    } else {
      for (int j = 0; j < size; j++) {
        for (int i = symmetric ? j : 0; i < size; i++) {
          entries.add(i, j, number(line(1), 0));
        }
      }
    }
    TextRow extra = next();
    if (extra != null) {
      throw InputException.of(
          "%s, line %d is past the entries that the file declares. Correct its line of sizes.",
          file, extra.line());
    }
    return entries;
  }

  private TextRow line(int fields) {
    TextRow row = next();
    if (row == null) {
      throw InputException.of(
          "%s has fewer entries than it declares, so it is cut short. Write it again.", file);
    }
    if (row.extent() != fields) {
      throw InputException.of(
          "%s, line %d has %s, and should have %d. Correct it.",
          file, row.line(), Notes.count(row.extent(), "field"), fields);
    }
    return row;
  }

  private @Nullable TextRow next() {
    TextRow row = rows.next();
    while (row != null && row.startsWith('%')) {
      row = rows.next();
    }
    return row;
  }

  private long whole(TextRow row, int cell, long least, long most) {
    double value = number(row, cell);
    if (value != Math.rint(value) || value < least || value > most) {
      throw InputException.of(
          "%s, line %d: %s is not a whole number from %d to %d. Correct it.",
          file, row.line(), Notes.shown(row.text(cell)), least, most);
    }
    return (long) value;
  }

  private double number(TextRow row, int cell) {
    return NamedMatrix.entry(file, row, cell, style);
  }

  private static String banner(Table table) {
    TextRow first = table.head().get(0);
    String line = String.join(" ", first.texts(0, Math.min(first.extent(), 10)));
    return line.toLowerCase(Locale.ROOT).replaceAll("\\s+", " ");
  }
}
