package org.sparksda.io.table;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.sparksda.base.InputException;
import org.sparksda.io.InputFile;
import org.sparksda.io.InputLimits;
import org.sparksda.text.MissingSpellings;
import org.sparksda.text.Notes;

/**
 * Rows of cells, from delimited text or a worksheet: the one reader behind the data, the sample
 * sheet and a known matrix. Its first rows are kept, to tell its layout by.
 */
public final class Table {
  private static final int HEAD_ROWS = 200;
  private static final int FEWEST_HEAD_ROWS = 4;
  private static final int HEAD_CHARACTERS = 1 << 22;

  private final String name;
  private final @Nullable Dialect dialect;
  private final Supplier<RowReader> source;
  private final MissingSpellings missing;
  private final List<TextRow> head;

  private Table(String name, @Nullable Dialect dialect, Supplier<RowReader> source) {
    this(name, dialect, source, MissingSpellings.NONE);
  }

  private Table(
      String name,
      @Nullable Dialect dialect,
      Supplier<RowReader> source,
      MissingSpellings missing) {
    this.name = name;
    this.missing = missing;
    this.dialect = dialect;
    this.source = source;
    head = first(source.get());
    if (head.isEmpty()) {
      throw InputException.of("%s has only blank lines. Give a file that holds the table.", name);
    }
  }

  /**
   * Opens a table.
   *
   * @param worksheet the one to read, if the file is a workbook; by default the first
   */
  public static Table of(InputFile file, @Nullable String worksheet, Notes notes) {
    if (file.isZip()) {
      return new Table(file.name(), null, Workbook.of(file, worksheet, notes)::rows);
    }
    if (worksheet != null) {
      throw InputException.of(
          "%s is not a workbook, so it has no worksheet %s. Leave the option out.",
          file.name(), worksheet);
    }
    Dialect dialect = Dialect.of(file);
    return new Table(file.name(), dialect, () -> dialect.rows(file, notes));
  }

  /** A table of cells that come from elsewhere. Its rows are numbered from 1, below any header. */
  public static Table of(String name, List<String> header, Supplier<Iterator<List<String>>> rows) {
    return new Table(name, null, () -> new ListedRows(header, rows.get()));
  }

  /** Reads a file of names without a header: one a line, whatever it holds, or all on one line. */
  public static List<String> names(InputFile file, int most, Notes notes) {
    Dialect dialect = Dialect.of(file);
    List<String> lines = cells(file, new Dialect(dialect.encoding(), '\t', false), most, notes);
    return lines.size() == 1 ? cells(file, dialect, most, notes) : lines;
  }

  /** The same table, in whose first rows these spellings count as missing and not as text. */
  public Table with(MissingSpellings spellings) {
    return spellings.isEmpty() ? this : new Table(name, dialect, source, spellings);
  }

  public String name() {
    return name;
  }

  /** Null unless it is delimited text. */
  public @Nullable Dialect dialect() {
    return dialect;
  }

  /** The first rows, of which there is at least one. */
  public List<TextRow> head() {
    return head;
  }

  /** Every row, from the start. */
  public RowReader rows() {
    return source.get();
  }

  /** The rows of the layout's body, each checked against it. */
  public RowReader body(TableLayout layout) {
    return layout.body(rows());
  }

  /** The first rows of the layout's body. */
  public List<TextRow> headOf(TableLayout layout) {
    return first(body(layout));
  }

  private List<TextRow> first(RowReader source) {
    List<TextRow> first = new ArrayList<>();
    long characters = 0;
    try (RowReader rows = source) {
      while (first.size() < HEAD_ROWS
          && (characters < HEAD_CHARACTERS || first.size() < FEWEST_HEAD_ROWS)) {
        TextRow row = rows.next();
        if (row == null) {
          break;
        }
        first.add(row.copy(missing));
        characters += row.characters() + row.size();
      }
    }
    return first;
  }

  private static List<String> cells(InputFile file, Dialect dialect, int most, Notes notes) {
    List<String> names = new ArrayList<>();
    try (RowReader rows = dialect.rows(file, notes)) {
      for (TextRow row = rows.next(); row != null; row = rows.next()) {
        names.addAll(row.texts(0, row.extent()));
        InputLimits.checkCount(file.name(), names.size(), most, "names");
      }
    }
    return names;
  }

  private static final class ListedRows implements RowReader {
    private final List<String> header;
    private final Iterator<List<String>> rows;
    private final TextRow row = new TextRow();
    private long line;

    ListedRows(List<String> header, Iterator<List<String>> rows) {
      this.header = header;
      this.rows = rows;
      line = header.isEmpty() ? 1 : 0;
    }

    @Override
    public @Nullable TextRow next() {
      if (line > 0 && !rows.hasNext()) {
        return null;
      }
      List<String> cells = line == 0 ? header : rows.next();
      row.begin(line++);
      cells.forEach(cell -> row.add(cell.toCharArray(), 0, cell.length()));
      return row;
    }

    @Override
    public void close() {}
  }
}
