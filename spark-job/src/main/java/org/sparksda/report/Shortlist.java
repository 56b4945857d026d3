package org.sparksda.report;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sparksda.base.Seeds;
import org.sparksda.result.ResultRow;

/** The first few of many rows by some order, whichever way the rows arrive. */
final class Shortlist implements Serializable {
  private final Order order;
  private final int size;
  private final List<ResultRow> rows = new ArrayList<>();
  private @Nullable ResultRow last;

  enum Order implements Comparator<ResultRow> {
    /** The discoveries, and then the others, each as in {@code results.tsv}. */
    BEST,
    SMALLEST_P,
    /** A shuffle that depends on the rows' positions alone. */
    RANDOM,
    INPUT;

    @Override
    public int compare(ResultRow a, ResultRow b) {
      int sign =
          switch (this) {
            case BEST ->
                a.selected() == b.selected()
                    ? ResultRow.BEST_FIRST.compare(a, b)
                    : Boolean.compare(b.selected(), a.selected());
            case SMALLEST_P -> Double.compare(a.pValue(), b.pValue());
            case RANDOM ->
                Long.compare(Seeds.derive(0, a.position()), Seeds.derive(0, b.position()));
            case INPUT -> 0;
          };
      return sign != 0 ? sign : Long.compare(a.position(), b.position());
    }
  }

  Shortlist(Order order, int size) {
    this.order = order;
    this.size = size;
  }

  void add(ResultRow row) {
    if (last == null || order.compare(row, last) < 0) {
      rows.add(row);
      if (rows.size() == 2 * size) {
        trim();
      }
    }
  }

  List<ResultRow> rows() {
    trim();
    return List.copyOf(rows);
  }

  private void trim() {
    rows.sort(order);
    if (rows.size() >= size) {
      rows.subList(size, rows.size()).clear();
      last = rows.get(size - 1);
    }
  }
}
