package org.sparksda.io.data;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.sparksda.base.InputException;
import org.sparksda.base.Words;
import org.sparksda.io.InputLimits;
import org.sparksda.io.data.ReadOptions.Orientation;
import org.sparksda.io.table.RowReader;
import org.sparksda.io.table.Table;
import org.sparksda.io.table.TableLayout;
import org.sparksda.io.table.TextRow;
import org.sparksda.samples.SampleSheet.Column;
import org.sparksda.samples.SheetHints;
import org.sparksda.text.ColumnFamily;
import org.sparksda.text.NameMatch;
import org.sparksda.text.Notes;

/** Decides whether a table's features are its rows or its columns, when the user has not said. */
record OrientationRule(
    Table table, TableLayout layout, NameColumn names, SheetHints hints, Notes notes) {
  /** With nothing else to go by, the features are the side that is so many times longer. */
  private static final int LONGER = 3;

  private static final Choice IN_HEADER =
      new Choice(Orientation.ROWS, "since the sheet's samples are in the header");
  private static final Choice IN_ROWS =
      new Choice(Orientation.COLUMNS, "since the sheet's samples name the rows");

  /** Where the features are, and why. */
  record Choice(Orientation features, String reason) {}

  Choice choose(List<TextRow> head, SampleAnnotationRows rows) {
    if (hints.namesSamples()) {
      return bySheet(head);
    }
    if (hints.sheet() != null && hints.sheet().rows() == columns()) {
      return new Choice(Orientation.ROWS, "since the CLS file has a label for each column");
    }
    boolean inRow = rows.columns().stream().map(Column::name).anyMatch(hints::isVariable);
    boolean inColumn = NameMatch.of(hints.variables(), layout.columns()).recognised() > 0;
    if (inRow && (!inColumn || rows.startAboveHeader())) {
      return new Choice(Orientation.ROWS, "since a row describes the samples");
    }
    if (inColumn) {
      return new Choice(Orientation.COLUMNS, "since a column describes the samples");
    }
    return byShape(rowNames(Math.max(LONGER * (long) columns(), 1)).size());
  }

  private Choice bySheet(List<TextRow> head) {
    int inHeader = hints.match(layout.columns()).recognised();
    int inHead = hints.match(head.stream().map(names::nameIn).toList()).recognised();
    if (inHeader >= ColumnFamily.FEWEST && inHeader > 2 * inHead) {
      return IN_HEADER;
    }
    List<String> rowNames = rowNames(InputLimits.SAMPLES);
    int inRows = hints.match(rowNames).recognised();
    if (Math.max(inHeader, inRows) < ColumnFamily.FEWEST) { // the names may have words around them
      if (hints.hasSamplesAmong(layout.columns())) {
        return IN_HEADER;
      }
      if (hints.hasSamplesAmong(rowNames)) {
        return IN_ROWS;
      }
    }
    if (inHeader + inRows == 0) {
      Stream<String> both =
          Stream.concat(layout.columns().stream().limit(5), rowNames.stream().limit(5));
      throw hints.noneMatch(table.name(), both.toList());
    }
    if (inRows > 2 * inHeader) {
      return IN_ROWS;
    }
    return inHeader > 2 * inRows ? IN_HEADER : byShape(rowNames.size());
  }

  private Choice byShape(long rows) {
    long columns = columns();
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

  private int columns() {
    return names.left(layout.width());
  }

  private List<String> rowNames(long most) {
    List<String> rowNames = new ArrayList<>();
    try (RowReader rows = table.body(layout)) {
      for (TextRow row = rows.next(); row != null && rowNames.size() < most; row = rows.next()) {
        rowNames.add(names.nameIn(row));
      }
    }
    return rowNames;
  }
}
