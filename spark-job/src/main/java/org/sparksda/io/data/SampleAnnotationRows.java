package org.sparksda.io.data;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.sparksda.io.table.TableLayout;
import org.sparksda.io.table.TextRow;
import org.sparksda.samples.SampleSheet.Column;
import org.sparksda.samples.SheetHints;
import org.sparksda.text.CellKind;
import org.sparksda.text.NameMatch;
import org.sparksda.text.Notes;

/**
 * Finds the rows that describe the samples in a table with features in rows: groups, ages or
 * batches, just above the header or just below it.
 */
final class SampleAnnotationRows {
  /** A row of labels further down than this is a feature with typing errors. */
  private static final int DEEPEST = 10;

  private final TableLayout layout;
  private final List<TextRow> head;
  private final NameColumn names;
  private final ReadOptions options;
  private final SheetHints hints;
  private final List<Column> columns = new ArrayList<>();
  private final List<TextRow> titles = new ArrayList<>();

  private final boolean startAboveHeader;

  /** How many of the first rows below the header describe the samples. */
  private int below;

  /**
   * Sorts the rows.
   *
   * @param above the rows above the header
   * @param head the first rows below it
   */
  SampleAnnotationRows(
      TableLayout layout,
      List<TextRow> above,
      List<TextRow> head,
      NameColumn names,
      ReadOptions options,
      SheetHints hints) {
    this.layout = layout;
    this.head = head;
    this.names = names;
    this.options = options;
    this.hints = hints;
    above.forEach(this::takeFromAbove);
    startAboveHeader = !columns.isEmpty();
    if (names.place() >= 0) {
      takeFromBelow();
    }
  }

  /** Each with a cell for every column of the table. */
  List<Column> columns() {
    return columns;
  }

  boolean startAboveHeader() {
    return startAboveHeader;
  }

  /** The rows above the header that say nothing of the samples. */
  List<TextRow> titles() {
    return titles;
  }

  /** The table from its first feature on. */
  TableLayout features() {
    return layout.from(head.get(below).line());
  }

  /** Says which rows were taken, and which of the next may have been missed. */
  void report(Notes notes) {
    if (!columns.isEmpty()) {
      notes.warn(
          "%s: these first rows were taken to describe the samples, and not for features: %s.",
          layout.file(), Notes.all(columns.stream().map(Column::name).toList()));
    }
    List<String> doubtful =
        head.stream()
            .skip(below)
            .limit(DEEPEST)
            .takeWhile(this::isDoubtful)
            .map(this::name)
            .toList();
    if (!doubtful.isEmpty() && options.annotations() == null) {
      notes.warn(
          "%s: these first rows were read as features, but may describe the samples: %s. If they"
              + " do, list them, as in --annotations \"%s\".",
          layout.file(), Notes.all(doubtful), Notes.shown(doubtful.get(0)));
    }
  }

  /** A row's title stands to the left of the values. Merged cells leave gaps after each label. */
  private void takeFromAbove(TextRow row) {
    int first = IntStream.range(0, row.size()).filter(k -> !row.isEmpty(k)).findFirst().orElse(0);
    boolean titled = !names.leaves(first) || !head.get(head.size() - 1).kind(first).isNumber();
    String title = names.nameIn(row);
    String name = !title.isEmpty() ? title : titled ? row.text(first) : "group";
    boolean full = 2 * row.filled() > layout.width() - first;
    boolean aligned = layout.ragged() || row.size() >= layout.width();
    if (!aligned || row.filled() < 2 || !(full || hints.isVariable(name))) {
      titles.add(row);
      return;
    }
    List<String> cells = new ArrayList<>(row.texts(0, layout.width()));
    List<String> labels = cells.stream().filter(cell -> !cell.isEmpty()).toList();
    if (!full && labels.stream().distinct().count() == labels.size()) {
      for (int k = first + (titled ? 2 : 1); k < cells.size(); k++) {
        cells.set(k, cells.get(k).isEmpty() ? cells.get(k - 1) : cells.get(k));
      }
    }
    columns.add(new Column(name, cells));
  }

  private void takeFromBelow() {
    int last = head.size() - 1; // which must be left for a feature
    if (!columns.isEmpty() && last > 0 && head.get(0).filled() == 1) {
      below++; // the name of pandas's index, under a header of several rows
    }
    int first = below;
    int guessed = 0;
    for (int i = first; i < last; i++) {
      TextRow row = head.get(i);
      boolean adjacent = i == below + guessed;
      boolean certain = hints.isVariable(name(row)) || isText(row);
      if (isListed(row) || (adjacent && certain) || (i < DEEPEST && hasLabels(row))) {
        below = i + 1;
        guessed = 0;
      } else if (adjacent && hasSampleVariableName(row)) {
        guessed++;
      }
    }
    // Ages and weights with no row of groups beside them may be the very features.
    below += below > first || !columns.isEmpty() ? guessed : 0;
    for (TextRow row : head.subList(first, below)) {
      columns.add(new Column(name(row), row.texts(0, layout.width())));
    }
  }

  private boolean isListed(TextRow row) {
    List<String> listed = Objects.requireNonNullElse(options.annotations(), List.of());
    return NameMatch.of(listed, layout.columns()).recognised() < listed.size()
        && NameMatch.of(listed, List.of(name(row))).recognised() > 0;
  }

  private boolean hasSampleVariableName(TextRow row) {
    return !List.of().equals(options.annotations()) && AmbiguousColumns.isSampleVariable(name(row));
  }

  /** Beside other rows about the samples, whole numbers above fractions are suspect too. */
  private boolean isDoubtful(TextRow row) {
    boolean fractions = count(head.get(head.size() - 1), CellKind.REAL) > layout.width() / 2;
    boolean whole =
        count(row, CellKind.WHOLE) > layout.width() / 2 && count(row, CellKind.REAL) == 0;
    return hasSampleVariableName(row) || (!columns.isEmpty() && fractions && whole);
  }

  private boolean isText(TextRow row) {
    return count(row, CellKind.WHOLE) + count(row, CellKind.REAL) == 0
        && 2 * count(row, CellKind.TEXT) > layout.width();
  }

  /** Different labels, unlike the "ND" of a feature that was never detected. */
  private boolean hasLabels(TextRow row) {
    TextRow feature = head.get(head.size() - 1);
    List<String> labels =
        IntStream.range(0, layout.width())
            .filter(k -> names.leaves(k) && feature.kind(k).isNumber())
            .filter(k -> row.kind(k) == CellKind.TEXT)
            .mapToObj(row::text)
            .distinct()
            .toList();
    return isText(row) && labels.size() > 1 && labels.stream().noneMatch(CellKind::isNonDetect);
  }

  private long count(TextRow row, CellKind kind) {
    return IntStream.range(0, layout.width())
        .filter(k -> names.leaves(k) && row.kind(k) == kind)
        .count();
  }

  /** MicrobiomeAnalyst and its kin write "#CLASS" or "#CLASS:diet". */
  private String name(TextRow row) {
    String name = names.nameIn(row);
    return hints.isVariable(name) ? name : name.replaceFirst("^#(CLASS:)?", "");
  }
}
