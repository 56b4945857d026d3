package org.sparksda.io.data;

import java.util.List;
import org.sparksda.base.InputException;
import org.sparksda.io.data.ReadOptions.Orientation;
import org.sparksda.io.table.HeaderRow;
import org.sparksda.io.table.Table;
import org.sparksda.io.table.TableLayout;
import org.sparksda.io.table.TextRow;
import org.sparksda.samples.SheetHints;
import org.sparksda.text.ColumnFamily;
import org.sparksda.text.NameMatch;
import org.sparksda.text.Notes;

/** Finds the header, the column of row names and the orientation of a table in no known format. */
final class PlainTable {
  private static final List<String> FEATURE_COUNTS =
      List.of("Geneid", "Chr", "Start", "End", "Strand", "Length");

  private final Table table;
  private final ReadOptions options;
  private final SheetHints hints;
  private final Notes notes;
  private final boolean headed;
  private final TableLayout layout;
  private final List<TextRow> head;
  private final List<ColumnProfile> profiles;
  private final HeaderRow firstRow;
  private final NameColumn names;

  PlainTable(Table table, ReadOptions options, SheetHints hints, Notes notes) {
    this.table = table;
    this.options = options;
    this.hints = hints;
    this.notes = notes;
    HeaderRow found = HeaderRow.of(table, this::namesSamplesOrVariables);
    boolean certain = Boolean.FALSE.equals(options.header()) || namesSamples(found.row());
    firstRow = certain ? found : found.belowGroups();
    headed = options.header() != null ? options.header() : firstRow != found || isHeader();
    layout = headed ? firstRow.layout(notes) : firstRow.asValues(notes);
    head = table.headOf(layout);
    if (head.isEmpty()) {
      throw InputException.of("%s has a header, but no rows of values. Add them.", table.name());
    }
    profiles = ColumnProfile.of(layout, head);
    names = nameColumn();
  }

  TableOutline outline() {
    List<TextRow> above = headed ? firstRow.above() : List.of();
    if (layout.width() > FEATURE_COUNTS.size()
        && layout.columns().subList(0, FEATURE_COUNTS.size()).equals(FEATURE_COUNTS)) {
      firstRow.reportTitles(above, notes);
      return TableOutline.ofFormat("featureCounts table", layout, firstCount(), List.of());
    }
    if (headed && (options.features() == null || hints.namesSamples())) {
      LongTableCheck.run(table, layout, profiles, names.skipped(), hints);
    }
    SampleAnnotationRows rows =
        new SampleAnnotationRows(layout, above, head, names, options, hints);
    OrientationRule.Choice choice =
        options.features() != null
            ? new OrientationRule.Choice(options.features(), "as --features says")
            : new OrientationRule(table, layout, names, hints, notes).choose(head, rows);
    boolean inRows = choice.features() == Orientation.ROWS;
    firstRow.reportTitles(inRows ? rows.titles() : above, notes);
    if (inRows) {
      rows.report(notes);
    }
    return new TableOutline(
        inRows ? rows.features() : layout,
        headed,
        names,
        new int[0],
        false,
        inRows ? rows.columns() : List.of(),
        choice.features(),
        choice.reason());
  }

  /** featureCounts can be asked for further attributes, which it puts before the counts. */
  private int firstCount() {
    boolean onlyCounts =
        layout.columns().stream()
            .skip(FEATURE_COUNTS.size())
            .allMatch(n -> n.matches("(?i).*\\.[bs]am"));
    return onlyCounts ? FEATURE_COUNTS.size() : -1;
  }

  private boolean namesSamplesOrVariables(TextRow row) {
    List<String> cells = row.texts(1, row.extent());
    boolean variables =
        areMostlyDifferent(cells) && NameMatch.of(hints.variables(), cells).recognised() > 0;
    return row.extent() >= 3 && (variables || namesSamples(row));
  }

  private static boolean areMostlyDifferent(List<String> cells) {
    return cells.stream().distinct().count() > cells.size() / 2;
  }

  /** A stray value may equal a name, but not half of a row's. */
  private boolean namesSamples(TextRow row) {
    List<String> cells = row.texts(1, row.extent());
    return hints.namesSamples()
        && areMostlyDifferent(cells)
        && 2 * hints.match(cells).recognised() > cells.size();
  }

  private boolean isHeader() {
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
    if (hints.match(firstRow.row().texts(1, firstRow.row().extent())).recognised()
        >= ColumnFamily.FEWEST) {
      return true;
    }
    throw InputException.of(
        "%s, line %d (%s) may be a header or a row of values. Give --header yes or --header no.",
        table.name(),
        firstRow.row().line(),
        Notes.some(firstRow.row().texts(0, firstRow.row().extent())));
  }

  /** With samples in rows, the sheet may point to another column than the usual one. */
  private NameColumn nameColumn() {
    NameColumn usual = NameColumn.find(profiles, head, headed, hints);
    List<String> cells = head.stream().map(usual::nameIn).toList();
    if (!hints.namesSamples()
        || hints.hasSamplesAmong(layout.columns())
        || hints.hasSamplesAmong(cells)) {
      return usual;
    }
    int ofSamples = NameColumn.ofSamples(profiles, head, hints);
    // A sheet of numbers may mean the rows' numbers, unless the first column names them.
    boolean numbered =
        usual.place() != usual.skipped() && hints.hasSamplesAmong(List.of("1", "2", "3"));
    return ofSamples >= 0 || numbered ? new NameColumn(ofSamples, usual.skipped()) : usual;
  }
}
