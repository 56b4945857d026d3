package org.sparksda.io.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.sparksda.base.InputException;
import org.sparksda.text.CellKind;
import org.sparksda.text.Notes;
import org.sparksda.text.NumberStyle;

/** The first full row of a table, below any titles and comments: its header, if it has one. */
public final class HeaderRow {
  private static final Pattern TITLE_OF_NAMES =
      Pattern.compile(
          "(?i)(#|T: )?((gene|probe|probe.?set|feature|sample|protein|transcript|entrez|row|otu|asv)s?"
              + "[ ._-]?)?(ids?|names?|symbol|id_ref)?");

  /** So many rows about the samples may stand above the header. */
  private static final int MOST_ROWS_ABOVE = 10;

  /** So many values do not fall in order by chance. */
  private static final int ORDERED_RUN = 10;

  /** Among more names than this, one of another pattern is no accident. */
  private static final int FEW_NAMES = 4;

  private final Table table;
  private final int index;
  private final TextRow row;
  private final List<TextRow> below;

  /** Whether a row is a header. */
  public enum Verdict {
    YES,
    NO,
    UNSURE
  }

  private HeaderRow(Table table, int index) {
    this.table = table;
    this.index = index;
    row = table.head().get(index);
    List<TextRow> rest = table.head().subList(index + 1, table.head().size());
    below = rest.stream().filter(next -> !next.startsWith('#')).toList();
  }

  /**
   * Finds the first full row.
   *
   * @param known recognises the header by what it must hold, where the caller knows that
   */
  public static HeaderRow of(Table table, Predicate<TextRow> known) {
    List<TextRow> head = table.head();
    List<TextRow> plain = head.stream().filter(row -> !row.startsWith('#')).toList();
    int usual = median(plain.stream().mapToInt(TextRow::filled).toArray());
    Predicate<TextRow> full = row -> 2 * row.filled() > usual || lacksOnlyFirstCell(row, usual);
    int first = 0;
    while (first < head.size()
        && (head.get(first).startsWith('#') || !full.test(head.get(first)))) {
      first++;
    }
    if (first == head.size()) {
      throw InputException.of("%s has only comments where a table should start.", table.name());
    }
    for (int i = Math.max(first - 1, 0); i < Math.min(first + 4, head.size()); i++) {
      if (known.test(head.get(i)) && !(i < first && known.test(head.get(first)))) {
        return new HeaderRow(table, i);
      }
    }
    for (int i = 0; i < first && !isTitledRow(head.get(first)); i++) {
      if (isCommentedHeader(head.get(i), head.get(first))) {
        return new HeaderRow(table, i);
      }
    }
    HeaderRow candidate = new HeaderRow(table, first);
    boolean commentedHeader =
        first > 0
            && head.get(first - 1).startsWith('#')
            && head.get(first - 1).extent() == candidate.row.extent()
            && candidate.verdict() != Verdict.YES;
    return commentedHeader ? new HeaderRow(table, first - 1) : candidate;
  }

  /** Whether a column's title, such as "gene_id", says that it holds the rows' names. */
  public static boolean isTitleOfNames(String title) {
    return TITLE_OF_NAMES.matcher(title).matches();
  }

  public static boolean hasDigit(String name) {
    return name.chars().anyMatch(Character::isDigit);
  }

  public TextRow row() {
    return row;
  }

  /** The rows above it, other than comments. */
  public List<TextRow> above() {
    return table.head().subList(0, index).stream().filter(next -> !next.startsWith('#')).toList();
  }

  /** The row of the samples' names, if this one is a row of their groups above it; or else this. */
  public HeaderRow belowGroups() {
    boolean groups = false;
    for (int i = index; i < Math.min(index + MOST_ROWS_ABOVE, table.head().size() - 1); i++) {
      TextRow next = table.head().get(i);
      int cells = next.extent() - 1;
      long different = next.texts(1, next.extent()).stream().distinct().count();
      boolean named = 2 * next.count(1, CellKind.TEXT::equals) > cells || isTitledRow(next);
      if (named && 4 * different > 3L * cells && next.count(1, CellKind.REAL::equals) == 0) {
        return groups ? new HeaderRow(table, i) : this;
      }
      groups |= cells >= FEW_NAMES && 3 * different <= 2L * cells && (i == index || named);
    }
    return this;
  }

  /** Whether the row looks like the header of a table of numbers. */
  public Verdict verdict() {
    int from = row.extent() > 1 ? 1 : 0;
    int cells = row.extent() - from;
    int texts = row.count(from, CellKind.TEXT::equals);
    int wholes = row.count(from, CellKind.WHOLE::equals);
    if (isShort() || 2 * texts > cells || startsWithTitleOfNames() || isOrdered(from)) {
      return Verdict.YES;
    }
    List<String> names = row.texts(from, row.extent());
    if (row.count(0, CellKind.REAL::equals) > 0 || new HashSet<>(names).size() < cells) {
      return Verdict.NO;
    }
    boolean padded = names.stream().anyMatch(name -> name.length() > 1 && name.charAt(0) == '0');
    long reals = below.stream().mapToLong(next -> next.count(from, CellKind.REAL::equals)).sum();
    if (padded || (texts + wholes == cells && 2 * reals > (long) cells * below.size())) {
      return Verdict.YES;
    }
    return texts + wholes == cells ? Verdict.UNSURE : Verdict.NO;
  }

  /** The table with this row for its header. */
  public TableLayout asHeader(Notes notes) {
    reportTitles(above(), notes);
    return layout(notes);
  }

  /** The same, for a caller that makes use of rows above it and reports the others itself. */
  public TableLayout layout(Notes notes) {
    List<String> columns = new ArrayList<>(row.texts(0, row.extent()));
    if (isShort()) {
      columns.add(0, "");
      notes.notice(
          "%s: the header is one field short, so the first column names the rows.", table.name());
    }
    return TableLayout.of(table, columns, row.line() + 1);
  }

  /** The table with this row for its first row of values. */
  public TableLayout asValues(Notes notes) {
    int width = Math.max(row.extent(), median(below.stream().mapToInt(TextRow::extent).toArray()));
    reportTitles(above(), notes);
    return TableLayout.of(table, Collections.nCopies(width, ""), row.line());
  }

  /**
   * R writes no title above the row names. A last column without a name looks just the same, and to
   * take it so would shift every name; so a first name that suits no column of values rules it out.
   */
  private boolean isShort() {
    long longer = below.stream().filter(next -> next.extent() == row.extent() + 1).count();
    if (row.isEmpty(0) || 2 * longer <= below.size()) {
      return false;
    }
    TextRow next = below.get(0);
    boolean overValues =
        next.kind(1) == CellKind.REAL
            || (next.kind(1) == CellKind.WHOLE && next.kind(0) == CellKind.TEXT);
    boolean standsOut =
        row.extent() > FEW_NAMES
            && !hasDigit(row.text(0))
            && row.texts(1, row.extent()).stream().allMatch(HeaderRow::hasDigit);
    return !overValues || !(standsOut || isTitleOfNames(row.text(0)));
  }

  private boolean startsWithTitleOfNames() {
    boolean overNumbers =
        row.kind(0) == CellKind.TEXT
            && !below.isEmpty()
            && below.stream().allMatch(next -> next.kind(0).isNumber());
    boolean overValues =
        row.isEmpty(0) && below.stream().anyMatch(next -> next.kind(0) == CellKind.REAL);
    return overNumbers || (isTitleOfNames(row.text(0)) && !overValues);
  }

  /** Positions or wavelengths: a long rising run, or a short one of 0, 1, 2. */
  private boolean isOrdered(int from) {
    boolean counts = row.extent() > 2;
    boolean rises = row.extent() - from >= ORDERED_RUN;
    double previous = Double.NEGATIVE_INFINITY;
    for (int cell = from; cell < row.extent() && (counts || rises); cell++) {
      double value;
      try {
        value = NumberStyle.PLAIN.parse(row.text(cell).replace(',', '.'));
      } catch (NumberFormatException e) {
        return false;
      }
      counts &=
          row.kind(cell) == CellKind.WHOLE && (cell == from ? value <= 2 : value == previous + 1);
      rises &= value > previous;
      previous = value;
    }
    return counts || rises;
  }

  /** Warns that these rows above it were skipped. */
  public void reportTitles(List<TextRow> skipped, Notes notes) {
    List<String> titles =
        skipped.stream()
            .map(above -> String.join(" ", above.texts(0, above.extent())).strip())
            .toList();
    if (!titles.isEmpty()) {
      notes.warn(
          "%s: the table starts on line %d, and what is above was taken for a title: %s.",
          table.name(), row.line(), Notes.some(titles));
    }
  }

  /** QIIME's "#SampleID" and "#OTU ID", which other comments may follow. */
  private static boolean isCommentedHeader(TextRow row, TextRow firstPlain) {
    return row.startsWith('#')
        && isTitledRow(row)
        && row.extent() > 1
        && row.size() >= firstPlain.extent()
        && row.extent() <= firstPlain.size();
  }

  private static boolean isTitledRow(TextRow row) {
    return row.text(0).length() > 1 && isTitleOfNames(row.text(0));
  }

  /** The header of a narrow table with row names, such as ",group". */
  private static boolean lacksOnlyFirstCell(TextRow row, int usual) {
    return row.isEmpty(0) && row.extent() == usual && row.filled() == usual - 1;
  }

  private static int median(int[] values) {
    Arrays.sort(values);
    return values.length == 0 ? 0 : values[values.length / 2];
  }
}
