package org.sparksda.io.table;

import java.io.Serializable;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sparksda.base.InputException;
import org.sparksda.text.Notes;

/**
 * Where a table's body lies in its file, and what its columns are called.
 *
 * @param columns a name for each field of a row; empty where the header gives none
 * @param firstLine the body starts on this line or after it
 * @param ragged whether a row may leave out its last cells, as a worksheet's do
 * @param endMark the first cell of a row that must close the body, if the format has one
 * @param declaredRows the number of rows that the file promises, or -1
 */
public record TableLayout(
    String file,
    List<String> columns,
    long firstLine,
    boolean ragged,
    @Nullable String endMark,
    long declaredRows)
    implements Serializable {

  /** A body that runs to the end of the table. */
  public static TableLayout of(Table table, List<String> columns, long firstLine) {
    return new TableLayout(
        table.name(), List.copyOf(columns), firstLine, table.dialect() == null, null, -1);
  }

  public TableLayout from(long line) {
    return new TableLayout(file, columns, line, ragged, endMark, declaredRows);
  }

  public TableLayout endingAt(String mark) {
    return new TableLayout(file, columns, firstLine, ragged, mark, declaredRows);
  }

  public TableLayout declaring(long rows) {
    return new TableLayout(file, columns, firstLine, ragged, endMark, rows);
  }

  public int width() {
    return columns.size();
  }

  /** A column's name, or its number if it has none. */
  public String label(int column) {
    return label(columns.get(column), column);
  }

  public static String label(String name, int column) {
    return name.isEmpty() ? "column " + (column + 1) : name;
  }

  /** The file and the line, to begin a message with. */
  public String place(TextRow row) {
    return file + (ragged ? ", row " : ", line ") + row.line();
  }

  /** False for a comment among the body's rows. Refuses a row that does not fit the columns. */
  public boolean admits(TextRow row) {
    if (row.startsWith('#') && (2 * row.filled() <= width() || !fits(row))) {
      return false;
    }
    if (!fits(row)) {
      throw InputException.of(
          "%s (%s) has %s, and should have %d. %s",
          place(row),
          Notes.shown(row.text(0)),
          Notes.count(row.size() < width() ? row.size() : row.extent(), "field"),
          width(),
          row.size() < width()
              ? "Complete or remove it; if it is the last line, the file may be cut short."
              : "Give each column a name, and put quotes around text that holds the separator.");
    }
    if (repeatsHeader(row)) {
      throw InputException.of("%s repeats the header. Remove that line.", place(row));
    }
    return true;
  }

  RowReader body(RowReader rows) {
    return new Body(rows);
  }

  private boolean fits(TextRow row) {
    return row.extent() <= width() && (ragged || row.size() >= width());
  }

  private boolean repeatsHeader(TextRow row) {
    return IntStream.range(0, width()).allMatch(k -> row.text(k).equals(columns.get(k)));
  }

  private final class Body implements RowReader {
    private final RowReader rows;
    private long count;

    Body(RowReader rows) {
      this.rows = rows;
    }

    @Override
    public @Nullable TextRow next() {
      for (TextRow row = rows.next(); row != null; row = rows.next()) {
        if (endMark != null && row.text(0).equalsIgnoreCase(endMark)) {
          return null;
        }
        if (row.line() >= firstLine && admits(row)) {
          count++;
          return row;
        }
      }
      if (endMark != null) {
        throw InputException.of(
            "%s ends without %s, so it is cut short. Download it again.", file, endMark);
      }
      if (declaredRows >= 0 && count != declaredRows) {
        throw InputException.of(
            "%s declares %d rows of values, and has %d. If none were lost, correct that number.",
            file, declaredRows, count);
      }
      return null;
    }

    @Override
    public void close() {
      rows.close();
    }
  }
}
