package org.sparksda.io.data;

import java.util.List;
import org.sparksda.io.table.TextRow;
import org.sparksda.text.CellKind;

/** What a column holds in a table's first rows. */
record ColumnProfile(int texts, int wholes, int reals) {
  static ColumnProfile of(List<TextRow> rows, int column) {
    int texts = 0;
    int wholes = 0;
    int reals = 0;
    for (TextRow row : rows) {
      CellKind kind = row.kind(column);
      texts += kind == CellKind.TEXT ? 1 : 0;
      wholes += kind == CellKind.WHOLE ? 1 : 0;
      reals += kind == CellKind.REAL ? 1 : 0;
    }
    return new ColumnProfile(texts, wholes, reals);
  }

  /** A few texts among numbers are typing errors, which must be refused and not skipped. */
  boolean isText() {
    return texts > wholes + reals;
  }

  boolean isWhole() {
    return wholes > 0 && reals == 0;
  }

  boolean isEmpty() {
    return texts + wholes + reals == 0;
  }
}
