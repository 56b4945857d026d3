package org.sparksda.io.cells;

import java.util.function.DoubleSupplier;
import org.sparksda.io.hdf5.Hdf5Array;
import org.sparksda.io.hdf5.Hdf5Node;
import org.sparksda.linalg.EntryVisitor;

/**
 * SciPy's compressed sparse rows, as a group of HDF5 arrays. Row i has the values {@code data[k]}
 * in the columns {@code indices[k]}, for k from {@code indptr[i]} up to {@code indptr[i + 1]}.
 * Compressed columns are the same for the transpose.
 */
final class CompressedSparseMatrix {
  private CompressedSparseMatrix() {}

  /** Visits the stored values in one pass, which holds a block of each array. */
  static void forEachEntry(Hdf5Node group, int rows, int columns, EntryVisitor visitor) {
    Hdf5Array data = group.get("data").array();
    Hdf5Array indices = group.get("indices").array();
    Hdf5Array indptr = group.get("indptr").array();
    long stored = data.length();
    if (indptr.length() != rows + 1L
        || indices.length() != stored
        || stored > (long) rows * columns) {
      throw group.malformed("has data, indices and indptr whose lengths do not fit its shape");
    }
    DoubleSupplier values = data.numbers();
    DoubleSupplier places = indices.numbers();
    DoubleSupplier ends = indptr.numbers();
    long next = whole(group, "indptr", ends, 0, 0);
    for (int row = 0; row < rows; row++) {
      long end = whole(group, "indptr", ends, row == rows - 1 ? stored : next, stored);
      for (; next < end; next++) {
        int column = (int) whole(group, "indices", places, 0, columns - 1L);
        visitor.visit(row, column, values.getAsDouble());
      }
    }
  }

  private static long whole(
      Hdf5Node group, String array, DoubleSupplier numbers, long least, long most) {
    double number = numbers.getAsDouble();
    long whole = (long) number;
    if ((double) whole != number || whole < least || whole > most) {
      throw group
          .get(array)
          .malformed("has " + whole + " where it needs a number from " + least + " to " + most);
    }
    return whole;
  }
}
