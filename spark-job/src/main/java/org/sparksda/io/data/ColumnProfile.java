package org.sparksda.io.data;

import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.sparksda.io.table.TableLayout;
import org.sparksda.io.table.TextRow;
import org.sparksda.text.CellKind;

/** A column as every format can describe it: by its name, and by the kind of its values. */
public record ColumnProfile(String name, Content content) {
  /** What a column holds. */
  public enum Content {
    EMPTY,
    TEXT,
    /** One whole number throughout, such as a failed sample's zeros. */
    CONSTANT,
    WHOLE,
    REAL
  }

  /** The columns of a text table or a worksheet, judged by its first rows. */
  static List<ColumnProfile> of(TableLayout layout, List<TextRow> head) {
    return IntStream.range(0, layout.width())
        .mapToObj(k -> new ColumnProfile(layout.columns().get(k), content(head, k)))
        .toList();
  }

  boolean isText() {
    return content == Content.TEXT;
  }

  private static Content content(List<TextRow> head, int column) {
    List<CellKind> kinds = head.stream().map(row -> row.kind(column)).toList();
    int wholes = Collections.frequency(kinds, CellKind.WHOLE);
    int reals = Collections.frequency(kinds, CellKind.REAL);
    int texts = Collections.frequency(kinds, CellKind.TEXT);
    if (texts > wholes + reals) { // fewer are typing errors, which must be refused and not skipped
      return Content.TEXT;
    }
    if (reals > 0 || wholes == 0) {
      return reals > 0 ? Content.REAL : Content.EMPTY;
    }
    String first = head.get(0).text(column);
    boolean constant = head.stream().allMatch(row -> row.text(column).equals(first));
    return constant ? Content.CONSTANT : Content.WHOLE;
  }
}
