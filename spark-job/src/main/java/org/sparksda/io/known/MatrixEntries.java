package org.sparksda.io.known;

import java.util.Arrays;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.sparksda.base.Indices;
import org.sparksda.base.InputException;
import org.sparksda.io.InputLimits;
import org.sparksda.linalg.EntryVisitor;
import org.sparksda.linalg.Matrix;

/** The entries of a square matrix as a file gives them: a list while few, and then an array. */
final class MatrixEntries {
  /** An entry may differ from its mirror image by this share of √(a_ii a_jj), as after printing. */
  private static final double ROUNDING = 1e-4;

  /** The list gives way when it holds one entry in so many. */
  private static final int SPARSE = 8;

  /** The entries, their arrangement, and its factor or inverse. */
  private static final int DENSE_COPIES = 3;

  private static final int BYTES_PER_LISTED_ENTRY = 96;

  private final String file;
  private final int size;

  /** Whether the file gives each pair once, in either triangle. */
  private final boolean triangular;

  private final double[] diagonal;
  private int[] rows = new int[16];
  private int[] columns = new int[16];
  private double[] values = new double[16];
  private int count;
  private @Nullable Matrix dense;

  MatrixEntries(String file, int size, boolean triangular) {
    InputLimits.checkCount(file, size, InputLimits.FEATURES, "rows");
    InputLimits.checkMemory(file, (long) BYTES_PER_LISTED_ENTRY * size);
    this.file = file;
    this.size = size;
    this.triangular = triangular;
    diagonal = new double[size];
  }

  static void checkRoomForDense(String file, long size) {
    InputLimits.checkValues(file, size * size);
    InputLimits.checkMemory(file, DENSE_COPIES * Double.BYTES * size * size);
  }

  int size() {
    return size;
  }

  boolean isDense() {
    return dense != null;
  }

  void add(int row, int column, double value) {
    if (value == 0) {
      return;
    }
    if (row == column) {
      checkFirst(diagonal[row], row, column);
      diagonal[row] = value;
    } else if (dense != null) {
      boolean mirrored = triangular && row < column;
      int i = mirrored ? column : row;
      int j = mirrored ? row : column;
      checkFirst(dense.get(i, j), row, column);
      dense.set(i, j, value);
    } else {
      list(row, column, value);
    }
  }

  /**
   * Visits the diagonal and the symmetrised entries below it, once: a dense matrix is then let go
   * of. Refuses an unsymmetric matrix.
   */
  void visitOnce(IntFunction<String> names, EntryVisitor visitor) {
    for (int j = 0; j < size; j++) {
      visitor.visit(j, j, diagonal[j]);
    }
    if (dense == null) {
      forEachListed(names, visitor);
      return;
    }
    for (int j = 0; j < size; j++) {
      for (int i = j + 1; i < size; i++) {
        visitor.visit(i, j, symmetrised(i, j, dense.get(i, j), dense.get(j, i), names));
      }
    }
    dense = null;
  }

  private void forEachListed(IntFunction<String> names, EntryVisitor visitor) {
    double[] pairs = new double[count];
    Arrays.setAll(
        pairs, k -> (double) Math.min(rows[k], columns[k]) * size + Math.max(rows[k], columns[k]));
    int[] order = Indices.ascending(pairs);
    for (int at = 0; at < count; ) {
      int first = order[at];
      double[] lowerAndUpper = new double[2];
      for (; at < count && pairs[order[at]] == pairs[first]; at++) {
        int k = order[at];
        int side = triangular || rows[k] > columns[k] ? 0 : 1;
        checkFirst(lowerAndUpper[side], rows[k], columns[k]);
        lowerAndUpper[side] = values[k];
      }
      int i = Math.max(rows[first], columns[first]);
      int j = Math.min(rows[first], columns[first]);
      visitor.visit(i, j, symmetrised(i, j, lowerAndUpper[0], lowerAndUpper[1], names));
    }
  }

  private double symmetrised(int i, int j, double lower, double upper, IntFunction<String> names) {
    if (triangular || lower == upper) {
      return lower;
    }
    if (Math.abs(lower - upper) > ROUNDING * Math.sqrt(Math.abs(diagonal[i] * diagonal[j]))) {
      throw InputException.of(
          "%s is not symmetric: it has %s at (%s, %s), but %s at (%s, %s). Correct one, or average"
              + " the matrix with its transpose.",
          file, lower, names.apply(i), names.apply(j), upper, names.apply(j), names.apply(i));
    }
    return (lower + upper) / 2;
  }

  private void list(int row, int column, double value) {
    if (count == values.length) {
      InputLimits.checkMemory(file, (long) BYTES_PER_LISTED_ENTRY * count);
      rows = Arrays.copyOf(rows, 2 * count);
      columns = Arrays.copyOf(columns, 2 * count);
      values = Arrays.copyOf(values, 2 * count);
    }
    rows[count] = row;
    columns[count] = column;
    values[count++] = value;
    if ((long) count * SPARSE * (triangular ? 2 : 1) > (long) size * size) {
      becomeDense();
    }
  }

  private void becomeDense() {
    checkRoomForDense(file, size);
    dense = new Matrix(size, size);
    for (int k = 0; k < count; k++) {
      add(rows[k], columns[k], values[k]);
    }
    rows = new int[0];
    columns = new int[0];
    values = new double[0];
    count = 0;
  }

  private void checkFirst(double earlier, int row, int column) {
    if (earlier != 0) {
      throw InputException.of(
          "%s gives the entry (%d, %d) twice. Give each once%s.",
          file, row + 1, column + 1, triangular ? ", and one triangle only" : "");
    }
  }
}
