package org.sparksda.store;

import java.io.Serializable;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.sparksda.base.InputException;
import org.sparksda.text.Notes;

/**
 * The order of the features: by some columns, and then by their positions.
 *
 * @param source what messages call the data
 */
public record RowOrder(String source, List<By> columns) implements Serializable {
  public static final RowOrder BY_POSITION = new RowOrder("", List.of());

  /**
   * One column to order by.
   *
   * @param annotation its place among the annotations, or -1 for the features' names
   */
  public record By(String name, int annotation, boolean numeric) implements Serializable {}

  /** One row's place in the order. */
  public record SortKey(List<Value> values, long position)
      implements Comparable<SortKey>, Serializable {
    @Override
    public int compareTo(SortKey other) {
      for (int k = 0; k < values.size(); k++) {
        Value mine = values.get(k);
        Value theirs = other.values.get(k);
        int order = mine.number.compareTo(theirs.number);
        order = order != 0 ? order : mine.text.compareTo(theirs.text);
        if (order != 0) {
          return order;
        }
      }
      return Long.compare(position, other.position);
    }
  }

  /** A number with an empty text, or a text with a zero. */
  record Value(BigDecimal number, String text) implements Serializable {}

  public SortKey key(FeatureRow row) {
    List<Value> values = new ArrayList<>(columns.size());
    for (By column : columns) {
      String cell = column.annotation < 0 ? row.name() : row.annotations().get(column.annotation);
      try {
        values.add(
            column.numeric
                ? new Value(new BigDecimal(cell), "")
                : new Value(BigDecimal.ZERO, cell));
      } catch (NumberFormatException e) {
        throw InputException.of(
            "%s, feature %s: the column %s orders the features, and has no number here. Fill it"
                + " in, or give another column as --order-by.",
            source, Notes.shown(row.name()), column.name);
      }
    }
    return new SortKey(values, row.position());
  }
}
