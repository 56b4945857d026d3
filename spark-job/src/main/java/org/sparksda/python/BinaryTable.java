package org.sparksda.python;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.LongStream;
import org.sparksda.io.table.Table;

/**
 * A table that Python has written, with a double for each cell, row by row. It goes to the readers
 * of text tables, with every digit kept, so it is understood as its file would be.
 *
 * @param header empty if the columns have no names
 * @param labels for each column of texts, the list in which its cells are places; else empty
 */
record BinaryTable(String file, long rows, List<String> header, List<List<String>> labels) {
  /** Past this, a double's digits are no longer those of a whole number. */
  private static final double LARGEST_WHOLE = 1e15;

  Table asTable(String name) {
    return Table.of(
        name,
        header,
        () -> {
          RecordFile records = new RecordFile(file, Double.BYTES * labels.size());
          return LongStream.range(0, rows).mapToObj(row -> cells(records.at(row))).iterator();
        });
  }

  private List<String> cells(ByteBuffer row) {
    List<String> cells = new ArrayList<>(labels.size());
    for (List<String> own : labels) {
      double value = row.getDouble();
      cells.add(own.isEmpty() ? text(value) : own.get((int) value));
    }
    return cells;
  }

  /** Whole numbers lose their ".0", since one NaN turns pandas' integers into floats. */
  private static String text(double value) {
    if (Double.isNaN(value)) {
      return "";
    }
    boolean whole = value == Math.rint(value) && Math.abs(value) < LARGEST_WHOLE;
    return whole ? Long.toString((long) value) : Double.toString(value);
  }
}
