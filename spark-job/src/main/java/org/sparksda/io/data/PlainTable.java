package org.sparksda.io.data;

import java.util.ArrayList;
import java.util.List;
import org.sparksda.base.InputException;
import org.sparksda.base.Words;
import org.sparksda.io.InputLimits;
import org.sparksda.io.data.ColumnProfile.Content;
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

/** Finds the header, the column of row names and the orientation of a table in no known format. */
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
  private final TableLayout layout;
  private final List<TextRow> head;
  private final List<ColumnProfile> profiles;
  private final int nameColumn;

  private record OrientationChoice(Orientation features, String reason) {}

  PlainTable(Table table, ReadOptions options, SheetHints hints, Notes notes) {
    this.table = table;
    this.options = options;
    this.hints = hints;
    this.notes = notes;
    HeaderRow firstRow = HeaderRow.of(table, this::namesSamplesOrVariables);
    headed = options.header() != null ? options.header() : isHeader(firstRow);
    layout = headed ? firstRow.asHeader(notes) : firstRow.asValues(notes);
    head = table.headOf(layout);
    if (head.isEmpty()) {
      throw InputException.of("%s has a header, but no rows of values. Add them.", table.name());
    }
    profiles = ColumnProfile.of(layout, head);
    nameColumn = nameColumn();
  }

  TableOutline outline() {
    if (layout.width() > FEATURE_COUNTS.size()
        && layout.columns().subList(0, FEATURE_COUNTS.size()).equals(FEATURE_COUNTS)) {
      return TableOutline.ofFormat("featureCounts table", layout, firstCount(), List.of());
    }
    OrientationChoice choice = orientation();
    List<Column> sampleRows = new ArrayList<>();
    TableLayout values = layout;
    if (choice.features == Orientation.ROWS && nameColumn >= 0) {
      for (int i = 0; i + 1 < head.size() && describesSamples(head.get(i)); i++) {
        sampleRows.add(new Column(name(head.get(i)), head.get(i).texts(0, layout.width())));
        values = layout.from(head.get(i + 1).line());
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
        layout.columns().stream()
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

  private boolean isHeader(HeaderRow firstRow) {
    HeaderRow.Verdict verdict = firstRow.verdict();
    if (verdict == HeaderRow.Verdict.YES || namesSamplesOrVariables(firstRow.row())) {
      return true;
    }
    if (verdict == HeaderRow.Verdict.NO) {
      notes.warn(
          "%s seems to have no header, so line %d was read as values. If it is one, give --header"
              + " yes.",
          table.name(), firstRow.row().line());
      return false;
    }
    if (hints.match(firstRow.row().texts(1, firstRow.row().extent())).recognised() >= LONGER) {
      return true;
    }
    throw InputException.of(
        "%s, line %d (%s) may be a header or a row of values. Give --header yes or --header no.",
        table.name(),
        firstRow.row().line(),
        Notes.some(firstRow.row().texts(0, firstRow.row().extent())));
  }

  /** The first column, past any empty ones and the row numbers that R and pandas add; or -1. */
  private int nameColumn() {
    int column = 0;
    while (column + 1 < layout.width() && isEmptyOrRowNumbers(column)) {
      column++;
    }
    if (isVariable(layout.columns().get(column))) {
      return -1;
    }
    return holdsNames(column) ? column : -1;
  }

  private boolean isEmptyOrRowNumbers(int column) {
    if (!layout.columns().get(column).isEmpty()) {
      return false;
    }
    String next = layout.columns().get(column + 1);
    boolean beforeNames =
        (profiles.get(column + 1).isText() && !isVariable(next))
            || (!next.isEmpty() && HeaderRow.isTitleOfNames(next));
    return profiles.get(column).content() == Content.EMPTY
        || (beforeNames && NameMatch.areDefaultNames(cells(column)));
  }

  /** Whole numbers are names too (Entrez's, or a row index), unless they are a column of counts. */
  private boolean holdsNames(int column) {
    ColumnProfile profile = profiles.get(column);
    if (profile.isText() || (headed && HeaderRow.isTitleOfNames(layout.columns().get(column)))) {
      return true;
    }
    if (hints.match(layout.columns()).recognises(column)) {
      return false;
    }
    List<String> cells = cells(column);
    if (2 * hints.match(cells).recognised() > cells.size()) {
      return true;
    }
    return (profile.content() == Content.WHOLE || profile.content() == Content.CONSTANT)
        && cells.stream().distinct().count() == cells.size()
        && new AmbiguousColumns(profiles, Orientation.ROWS).contains(column);
  }

  private List<String> cells(int column) {
    return head.stream().map(row -> row.text(column)).toList();
  }

  private String name(TextRow row) {
    return nameColumn < 0 ? "" : row.text(nameColumn);
  }

  private OrientationChoice orientation() {
    if (options.features() != null) {
      return new OrientationChoice(options.features(), "as --features says");
    }
    int inHeader = hints.match(layout.columns()).recognised();
    int inHead = hints.match(head.stream().map(this::name).toList()).recognised();
    if (inHeader >= LONGER && inHeader > 2 * inHead) {
      return new OrientationChoice(Orientation.ROWS, "since the sheet's samples are in the header");
    }
    if (!hints.namesSamples()) {
      if (hints.sheet() != null && hints.sheet().rows() == layout.width() - nameColumn - 1) {
        return new OrientationChoice(
            Orientation.ROWS, "since the CLS file has a label for each column");
      }
      if (NameMatch.of(hints.variables(), layout.columns()).recognised() > 0) {
        return new OrientationChoice(Orientation.COLUMNS, "since a column describes the samples");
      }
      if (head.size() > 1 && isVariable(name(head.get(0)))) {
        return new OrientationChoice(Orientation.ROWS, "since a row describes the samples");
      }
    }
    return orientationByAllRows(inHeader);
  }

  private OrientationChoice orientationByAllRows(int inHeader) {
    int columns = layout.width() - nameColumn - 1;
    List<String> rowNames = new ArrayList<>();
    long enough = hints.namesSamples() ? InputLimits.SAMPLES : Math.max(LONGER * (long) columns, 1);
    try (RowReader rows = table.body(layout)) {
      for (TextRow row = rows.next(); row != null && rowNames.size() < enough; row = rows.next()) {
        rowNames.add(name(row));
      }
    }
    if (hints.namesSamples()) {
      int inRows = hints.match(rowNames).recognised();
      if (inHeader + inRows == 0) {
        List<String> both =
            new ArrayList<>(layout.columns().subList(0, Math.min(5, layout.width())));
        both.addAll(rowNames.subList(0, Math.min(5, rowNames.size())));
        throw hints.noneMatch(table.name(), both);
      }
      if (inRows > 2 * inHeader) {
        return new OrientationChoice(
            Orientation.COLUMNS, "since the sheet's samples are in the first column");
      }
      if (inHeader > 2 * inRows) {
        return new OrientationChoice(
            Orientation.ROWS, "since the sheet's samples are in the header");
      }
    }
    return orientationByShape(rowNames.size(), columns);
  }

  private OrientationChoice orientationByShape(long rows, long columns) {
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
    return new OrientationChoice(features, "the longer side");
  }

  private boolean isVariable(String name) {
    return NameMatch.of(hints.variables(), List.of(name)).recognised() > 0;
  }

  /** A row that the design names, or one with text and hardly a number. */
  private boolean describesSamples(TextRow row) {
    int texts = row.count(nameColumn + 1, kind -> kind == CellKind.TEXT);
    boolean noNumbers = row.count(nameColumn + 1, CellKind::isNumber) == 0;
    return isVariable(name(row)) || (noNumbers && 2 * texts > layout.width());
  }
}
