package org.sparksda.io.data;

import java.util.ArrayList;
import java.util.List;
import org.sparksda.base.InputException;
import org.sparksda.base.Words;
import org.sparksda.io.InputLimits;
import org.sparksda.io.data.ReadOptions.Orientation;
import org.sparksda.io.table.HeaderRow;
import org.sparksda.io.table.RowReader;
import org.sparksda.io.table.Table;
import org.sparksda.io.table.TableLayout;
import org.sparksda.io.table.TextRow;
import org.sparksda.samples.SampleSheet.Column;
import org.sparksda.samples.SheetHints;
import org.sparksda.text.CellKind;
import org.sparksda.text.NameMatch;
import org.sparksda.text.Notes;

/** Works out a table of no particular format: its header, its row names and which way it lies. */
final class PlainTable {
  private static final List<String> FEATURE_COUNTS =
      List.of("Geneid", "Chr", "Start", "End", "Strand", "Length");

  /** With nothing else to go by, the features are the side that is so many times longer. */
  private static final int LONGER = 3;

  private final Table table;
  private final ReadOptions options;
  private final SheetHints hints;
  private final Notes notes;
  private final boolean headed;
  private final TableLayout frame;
  private final List<TextRow> head;
  private final int nameColumn;

  private record Choice(Orientation features, String reason) {}

  PlainTable(Table table, ReadOptions options, SheetHints hints, Notes notes) {
    this.table = table;
    this.options = options;
    this.hints = hints;
    this.notes = notes;
    HeaderRow top = HeaderRow.of(table, this::namesSamplesOrVariables);
    headed = options.header() != null ? options.header() : isHeader(top);
    frame = headed ? top.asHeader(notes) : top.asValues(notes);
    head = table.headOf(frame);
    if (head.isEmpty()) {
      throw InputException.of("%s has a header, but no rows of values. Add them.", table.name());
    }
    nameColumn = nameColumn();
  }

  TableOutline outline() {
    if (frame.width() > FEATURE_COUNTS.size()
        && frame.columns().subList(0, FEATURE_COUNTS.size()).equals(FEATURE_COUNTS)) {
      return TableOutline.ofFormat("featureCounts table", frame, firstCount(), List.of());
    }
    Choice choice = orientation();
    List<Column> sampleRows = new ArrayList<>();
    TableLayout values = frame;
    if (choice.features == Orientation.ROWS && nameColumn >= 0) {
      for (int i = 0; i + 1 < head.size() && describesSamples(head.get(i)); i++) {
        sampleRows.add(new Column(name(head.get(i)), head.get(i).texts(0, frame.width())));
        values = frame.from(head.get(i + 1).line());
      }
    }
    if (!sampleRows.isEmpty()) {
      notes.warn(
          "%s: these first rows were taken to describe the samples, and not for features: %s.",
          table.name(), Notes.all(sampleRows.stream().map(Column::name).toList()));
    }
    return new TableOutline(
        values, headed, nameColumn, -1, sampleRows, choice.features, choice.reason);
  }

  /** featureCounts can be asked for further attributes, which it puts before the counts. */
  private int firstCount() {
    boolean onlyCounts =
        frame.columns().stream()
            .skip(FEATURE_COUNTS.size())
            .allMatch(n -> n.matches("(?i).*\\.[bs]am"));
    return onlyCounts ? FEATURE_COUNTS.size() : -1;
  }

  /** A stray value may equal a name, but not half of a row's. */
  private boolean namesSamplesOrVariables(TextRow row) {
    if (row.extent() < 3 || (!hints.namesSamples() && hints.variables().isEmpty())) {
      return false;
    }
    List<String> cells = row.texts(1, row.extent());
    if (NameMatch.of(hints.variables(), cells).recognised() > 0) {
      return true;
    }
    return hints.namesSamples()
        && cells.stream().distinct().count() > cells.size() / 2
        && 2 * hints.match(cells).recognised() > cells.size();
  }

  private boolean isHeader(HeaderRow top) {
    HeaderRow.Verdict verdict = top.verdict();
    if (verdict == HeaderRow.Verdict.YES || namesSamplesOrVariables(top.row())) {
      return true;
    }
    if (verdict == HeaderRow.Verdict.NO) {
      notes.warn(
          "%s seems to have no header, so line %d was read as values. If it is one, give --header"
              + " yes.",
          table.name(), top.row().line());
      return false;
    }
    if (hints.match(top.row().texts(1, top.row().extent())).recognised() >= LONGER) {
      return true;
    }
    throw InputException.of(
        "%s, line %d (%s) may be a header or a row of values. Give --header yes or --header no.",
        table.name(), top.row().line(), Notes.some(top.row().texts(0, top.row().extent())));
  }

  /** The first column, past any margin and the row numbers that R and pandas add; or -1. */
  private int nameColumn() {
    int column = 0;
    while (column + 1 < frame.width() && isMargin(column)) {
      column++;
    }
    if (isVariable(frame.columns().get(column))) {
      return -1;
    }
    return holdsNames(column) ? column : -1;
  }

  private boolean isMargin(int column) {
    if (!frame.columns().get(column).isEmpty()) {
      return false;
    }
    String next = frame.columns().get(column + 1);
    boolean beforeNames =
        (ColumnProfile.of(head, column + 1).isText() && !isVariable(next))
            || (!next.isEmpty() && HeaderRow.isNameOfNames(next));
    return ColumnProfile.of(head, column).isEmpty()
        || (beforeNames && NameMatch.areDefaultNames(cells(column)));
  }

  /** Whole numbers are names too (Entrez's, or a row index), unless they are a column of counts. */
  private boolean holdsNames(int column) {
    ColumnProfile profile = ColumnProfile.of(head, column);
    if (profile.isText() || (headed && HeaderRow.isNameOfNames(frame.columns().get(column)))) {
      return true;
    }
    if (hints.match(frame.columns()).recognises(column)) {
      return false;
    }
    List<String> cells = cells(column);
    if (2 * hints.match(cells).recognised() > cells.size()) {
      return true;
    }
    return profile.isWhole()
        && cells.stream().distinct().count() == cells.size()
        && AmbiguousColumns.among(frame, head, Orientation.ROWS).contains(column);
  }

  private List<String> cells(int column) {
    return head.stream().map(row -> row.text(column)).toList();
  }

  private String name(TextRow row) {
    return nameColumn < 0 ? "" : row.text(nameColumn);
  }

  private Choice orientation() {
    if (options.features() != null) {
      return new Choice(options.features(), "as --features says");
    }
    int inHeader = hints.match(frame.columns()).recognised();
    int inHead = hints.match(head.stream().map(this::name).toList()).recognised();
    if (inHeader >= LONGER && inHeader > 2 * inHead) {
      return new Choice(Orientation.ROWS, "since the sheet's samples are in the header");
    }
    if (!hints.namesSamples()) {
      if (hints.sheet() != null && hints.sheet().rows() == frame.width() - nameColumn - 1) {
        return new Choice(Orientation.ROWS, "since the CLS file has a label for each column");
      }
      if (NameMatch.of(hints.variables(), frame.columns()).recognised() > 0) {
        return new Choice(Orientation.COLUMNS, "since a column describes the samples");
      }
      if (head.size() > 1 && isVariable(name(head.get(0)))) {
        return new Choice(Orientation.ROWS, "since a row describes the samples");
      }
    }
    return orientationByAllRows(inHeader);
  }

  private Choice orientationByAllRows(int inHeader) {
    int columns = frame.width() - nameColumn - 1;
    List<String> rowNames = new ArrayList<>();
    long enough = hints.namesSamples() ? InputLimits.SAMPLES : Math.max(LONGER * (long) columns, 1);
    try (RowReader rows = table.body(frame)) {
      for (TextRow row = rows.next(); row != null && rowNames.size() < enough; row = rows.next()) {
        rowNames.add(name(row));
      }
    }
    if (hints.namesSamples()) {
      int inRows = hints.match(rowNames).recognised();
      if (inHeader + inRows == 0) {
        List<String> both = new ArrayList<>(frame.columns().subList(0, Math.min(5, frame.width())));
        both.addAll(rowNames.subList(0, Math.min(5, rowNames.size())));
        throw hints.noneMatch(table.name(), both);
      }
      if (inRows > 2 * inHeader) {
        return new Choice(Orientation.COLUMNS, "since the sheet's samples are in the first column");
      }
      if (inHeader > 2 * inRows) {
        return new Choice(Orientation.ROWS, "since the sheet's samples are in the header");
      }
    }
    return orientationByShape(rowNames.size(), columns);
  }

  private Choice orientationByShape(long rows, long columns) {
    if (Math.max(rows, columns) < LONGER * Math.min(rows, columns)) {
      throw InputException.of(
          "%s has %d rows and %d columns, and nothing says which are the features. Give --features"
              + " rows or --features columns.",
          table.name(), rows, columns);
    }
    Orientation features = rows > columns ? Orientation.ROWS : Orientation.COLUMNS;
    notes.warn(
        "%s: the features were guessed to be the %s, the longer side. --features settles it.",
        table.name(), Words.of(features));
    return new Choice(features, "the longer side");
  }

  private boolean isVariable(String name) {
    return NameMatch.of(hints.variables(), List.of(name)).recognised() > 0;
  }

  /** A row that the design names, or one with text and hardly a number. */
  private boolean describesSamples(TextRow row) {
    int texts = 0;
    int numbers = 0;
    for (int cell = nameColumn + 1; cell < frame.width(); cell++) {
      CellKind kind = row.kind(cell);
      texts += kind == CellKind.TEXT ? 1 : 0;
      numbers += kind.isNumber() ? 1 : 0;
    }
    return isVariable(name(row)) || (numbers == 0 && 2 * texts > frame.width());
  }
}
