package org.sparksda.io.data;

import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.sparksda.io.data.ColumnProfile.Content;
import org.sparksda.io.data.ReadOptions.Orientation;
import org.sparksda.io.table.HeaderRow;
import org.sparksda.io.table.TextRow;
import org.sparksda.samples.SheetHints;
import org.sparksda.text.ColumnFamily;
import org.sparksda.text.NameMatch;

/**
 * The column that names a text table's rows.
 *
 * @param place or -1 if there is none
 * @param skipped how many first columns are empty, or hold the row numbers that R and pandas add
 */
record NameColumn(int place, int skipped) {
  static NameColumn alone(int place) {
    return new NameColumn(place, 0);
  }

  /**
   * The first column if it holds names, or else a later one of text, or of titled numbers.
   *
   * @param headed whether the table has a header
   */
  static NameColumn find(
      List<ColumnProfile> columns, List<TextRow> head, boolean headed, SheetHints hints) {
    int first = 0;
    while (first + 1 < columns.size() && isEmptyOrRowNumbers(columns, head, first, hints)) {
      first++;
    }
    IntPredicate free = k -> !hints.isVariable(columns.get(k).name());
    if (free.test(first) && holdsNames(columns, head, first, headed, hints)) {
      return new NameColumn(first, first);
    }
    int text = amongTexts(columns, head, free);
    IntStream numbers =
        IntStream.range(first, columns.size())
            .filter(
                free.and(
                    k -> isTitledNumbers(columns.get(k)) && different(head, k) == head.size()));
    return new NameColumn(text >= 0 ? text : numbers.findFirst().orElse(-1), first);
  }

  /**
   * The column of text with the most different cells, if most of its cells are different; or -1.
   */
  static int amongTexts(List<ColumnProfile> columns, List<TextRow> head, IntPredicate allowed) {
    return IntStream.range(0, columns.size())
        .filter(k -> columns.get(k).isText() && allowed.test(k))
        .filter(k -> 2 * different(head, k) > head.size())
        .boxed()
        .max(
            Comparator.comparingLong((Integer k) -> different(head, k))
                .thenComparing(k -> HeaderRow.isTitleOfNames(columns.get(k).name())))
        .orElse(-1);
  }

  /** The column of text that has the most of the sheet's samples, if any has several; or -1. */
  static int ofSamples(List<ColumnProfile> columns, List<TextRow> head, SheetHints hints) {
    int best = -1;
    int most = ColumnFamily.FEWEST - 1;
    for (int k = 0; k < columns.size(); k++) {
      if (columns.get(k).isText() || HeaderRow.isTitleOfNames(columns.get(k).name())) {
        int found = hints.match(cells(head, k).stream().distinct().toList()).recognised();
        if (found > most && 2 * found > head.size()) {
          best = k;
          most = found;
        }
      }
    }
    return best;
  }

  String nameIn(TextRow row) {
    return place < 0 ? "" : row.text(place);
  }

  /** Whether a column is neither this one nor a skipped one. */
  boolean leaves(int column) {
    return column >= skipped && column != place;
  }

  /** How many of the first so many columns it leaves. */
  int left(int columns) {
    return columns - skipped - (place >= skipped && place < columns ? 1 : 0);
  }

  private static boolean isEmptyOrRowNumbers(
      List<ColumnProfile> columns, List<TextRow> head, int column, SheetHints hints) {
    if (!columns.get(column).name().isEmpty()) {
      return false;
    }
    ColumnProfile next = columns.get(column + 1);
    boolean beforeNames =
        (next.isText() && !hints.isVariable(next.name()))
            || (!next.name().isEmpty() && HeaderRow.isTitleOfNames(next.name()));
    return columns.get(column).content() == Content.EMPTY
        || (beforeNames && NameMatch.areDefaultNames(cells(head, column)));
  }

  /** Whole numbers are names too (Entrez's, or a row index), unless they are a column of counts. */
  private static boolean holdsNames(
      List<ColumnProfile> columns,
      List<TextRow> head,
      int column,
      boolean headed,
      SheetHints hints) {
    ColumnProfile profile = columns.get(column);
    if (profile.isText() || (headed && HeaderRow.isTitleOfNames(profile.name()))) {
      return true;
    }
    if (hints.match(columns.stream().map(ColumnProfile::name).toList()).recognises(column)) {
      return false;
    }
    if (2 * hints.match(cells(head, column)).recognised() > head.size()) {
      return true;
    }
    return profile.isWhole()
        && different(head, column) == head.size()
        && new AmbiguousColumns(columns, Orientation.ROWS).contains(column);
  }

  private static boolean isTitledNumbers(ColumnProfile column) {
    return column.isWhole() && !column.name().isEmpty() && HeaderRow.isTitleOfNames(column.name());
  }

  private static long different(List<TextRow> head, int column) {
    return cells(head, column).stream().filter(cell -> !cell.isEmpty()).distinct().count();
  }

  private static List<String> cells(List<TextRow> head, int column) {
    return head.stream().map(row -> row.text(column)).toList();
  }
}
