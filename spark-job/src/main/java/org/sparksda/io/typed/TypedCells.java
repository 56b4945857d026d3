package org.sparksda.io.typed;

import org.jspecify.annotations.Nullable;

/** One row of a typed table, by the places of its columns. */
public interface TypedCells {
  /** A text or a number as text; empty for a null. */
  String text(int column);

  /** NaN for a null. */
  double number(int column);

  /** With NaN for each null entry. */
  double @Nullable [] array(int column);

  /** That of an array; 0 for a null. */
  default int length(int column) {
    double[] array = array(column);
    return array == null ? 0 : array.length;
  }
}
