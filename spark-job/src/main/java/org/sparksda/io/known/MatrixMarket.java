package org.sparksda.io.known;

import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.sparksda.base.InputException;
import org.sparksda.io.table.RowReader;
import org.sparksda.io.table.Table;
import org.sparksda.io.table.TextRow;
import org.sparksda.linalg.EntryVisitor;
import org.sparksda.text.Notes;
import org.sparksda.text.NumberStyle;
import org.sparksda.text.NumberStyle.Decimal;

/** Reads a real matrix in Matrix Market's coordinate or array form, general or symmetric. */
public final class MatrixMarket {
  private static final String BANNER = "%%matrixmarket";

  private final String file;
  private final RowReader lines;
  private final NumberStyle style;
  private final boolean coordinate;
  private final boolean symmetric;
  private final int rows;
  private final int columns;
  private final long storedEntries;

  /** Reads the banner and the line of sizes. The caller closes the lines. */
  public MatrixMarket(String file, RowReader lines, NumberStyle style) {
    this.file = file;
    this.style = style;
    this.lines = lines;
    TextRow first = lines.next();
    String banner = first == null ? "" : banner(first);
    if (!banner.matches(
        BANNER + " matrix (coordinate|array) (real|double|integer) (general|symmetric)")) {
      throw InputException.of(
          "%s, line 1 declares \"%s\". Give a real matrix, general or symmetric.",
          file, Notes.shown(banner));
    }
    coordinate = banner.contains("coordinate");
    symmetric = banner.endsWith("symmetric");
    TextRow sizes = line(coordinate ? 3 : 2);
    rows = (int) whole(sizes, 0, 1, Integer.MAX_VALUE);
    columns = (int) whole(sizes, 1, 1, Integer.MAX_VALUE);
    storedEntries = coordinate ? whole(sizes, 2, 0, (long) rows * columns) : 0;
    if (symmetric) {
      checkSquare();
    }
  }

  static boolean recognises(Table table) {
    return banner(table.head().get(0)).startsWith(BANNER);
  }

  /** A known precision or covariance. */
  static NamedMatrix read(Table table, @Nullable Decimal decimal, Notes notes) {
    List<TextRow> numbers = table.head().stream().filter(row -> !row.startsWith('%')).toList();
    // The format has points, so only the user's word makes a comma a decimal mark.
    boolean commas =
        decimal == Decimal.COMMA
            && numbers.stream().anyMatch(row -> row.text(row.extent() - 1).contains(","));
    NumberStyle style =
        commas ? NamedMatrix.style(table.name(), numbers, 0, decimal, notes) : NumberStyle.PLAIN;
    try (RowReader lines = table.rows()) {
      MatrixMarket matrix = new MatrixMarket(table.name(), lines, style);
      matrix.checkSquare();
      MatrixEntries entries = new MatrixEntries(table.name(), matrix.rows, matrix.symmetric);
      matrix.forEachStored(entries::add);
      return new NamedMatrix(entries, List.of());
    }
  }

  public int rows() {
    return rows;
  }

  public int columns() {
    return columns;
  }

  /**
   * Reads the rest of the file. An entry of a symmetric matrix is visited with its mirror image.
   */
  public void forEachEntry(EntryVisitor visitor) {
    forEachStored(
        (i, j, value) -> {
          visitor.visit(i, j, value);
          if (symmetric && i != j) {
            visitor.visit(j, i, value);
          }
        });
  }

  private void forEachStored(EntryVisitor visitor) {
    if (coordinate) {
      for (long left = storedEntries; left > 0; left--) {
        TextRow row = line(3);
        visitor.visit(
            (int) whole(row, 0, 1, rows) - 1, (int) whole(row, 1, 1, columns) - 1, number(row, 2));
      }
    } else {
      for (int j = 0; j < columns; j++) {
        for (int i = symmetric ? j : 0; i < rows; i++) {
          visitor.visit(i, j, number(line(1), 0));
        }
      }
    }
    TextRow extra = next();
    if (extra != null) {
      throw InputException.of(
          "%s, line %d is past the entries that the file declares. Correct its line of sizes.",
          file, extra.line());
    }
  }

  private void checkSquare() {
    if (rows != columns) {
      throw InputException.of(
          "%s is not square: it has %d rows and %d columns. Give a row and a column for each"
              + " feature.",
          file, rows, columns);
    }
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
    TextRow row = lines.next();
    while (row != null && row.startsWith('%')) {
      row = lines.next();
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

  private static String banner(TextRow first) {
    String line = String.join(" ", first.texts(0, Math.min(first.extent(), 10)));
    return line.toLowerCase(Locale.ROOT).replaceAll("\\s+", " ");
  }
}
