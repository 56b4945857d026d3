package org.sparksda.io.data;

import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.sparksda.io.table.TableLayout;
import org.sparksda.io.table.TextRow;
import org.sparksda.text.CellKind;

/**
 * A column as every format can describe it: by its name, and by the kind of its values.
 *
 * @param word the first of its texts, if most of its cells are texts
 */
public record ColumnProfile(String name, Content content, String word) {
  /** What a column holds. */
  public enum Content {
    EMPTY,
    TEXT,
    /** Measurements of which most are no numbers, but "ND" or "(1.5)". */
    NON_DETECTS,
    /** One whole number throughout, such as a failed sample's zeros. */
    CONSTANT,
    WHOLE,
    REAL
  }

  public ColumnProfile(String name, Content content) {
    this(name, content, "");
  }

  /** The columns of a text table or a worksheet, judged by its first rows. */
  static List<ColumnProfile> of(TableLayout layout, List<TextRow> head) {
    return IntStream.range(0, layout.width())
        .mapToObj(k -> of(layout.columns().get(k), head, k))
        .toList();
  }

  boolean isText() {
    return content == Content.TEXT;
  }

  boolean isWhole() {
    return content == Content.WHOLE || content == Content.CONSTANT;
  }

  private static ColumnProfile of(String name, List<TextRow> head, int column) {
    List<CellKind> kinds = head.stream().map(row -> row.kind(column)).toList();
    int reals = Collections.frequency(kinds, CellKind.REAL);
    int numbers = reals + Collections.frequency(kinds, CellKind.WHOLE);
    // Fewer texts than that are typing errors, which must be refused and not skipped.
    if (Collections.frequency(kinds, CellKind.TEXT) > numbers) {
      List<String> words =
          head.stream()
              .filter(row -> row.kind(column) == CellKind.TEXT)
              .map(row -> row.text(column))
              .distinct()
              .toList();
      boolean oddNumbers =
          words.stream().allMatch(word -> word.chars().noneMatch(Character::isLetter));
      boolean measured =
          words.stream().allMatch(CellKind::isNonDetect)
              || (numbers > 0 && words.size() == 1)
              || (reals > 0 && oddNumbers);
      return new ColumnProfile(name, measured ? Content.NON_DETECTS : Content.TEXT, words.get(0));
    }
    if (reals > 0 || numbers == 0) {
      return new ColumnProfile(name, reals > 0 ? Content.REAL : Content.EMPTY);
    }
    boolean constant = head.stream().map(row -> row.text(column)).distinct().count() == 1;
    return new ColumnProfile(name, constant ? Content.CONSTANT : Content.WHOLE);
  }
}
