package org.sparksda.linalg;

/**
 * A matrix with an array for each column, in single or in double precision. Where a loop is bound
 * by reading the matrix, single precision doubles its speed. The arithmetic is in the same
 * precision as the entries.
 */
public sealed interface ColumnStore permits SingleColumns, DoubleColumns {
  /** Zeros, which will hold about seven digits. */
  static ColumnStore ofFloats(int rows, int columns) {
    return new SingleColumns(rows, columns);
  }

  /** Zeros, which will hold about sixteen digits. */
  static ColumnStore ofDoubles(int rows, int columns) {
    return new DoubleColumns(rows, columns);
  }

  double get(int row, int column);

  void set(int row, int column, double value);

  /** Target column += weight · source column. */
  void add(int target, double weight, int source);

  /** Target column = Σ weights[k] · column sources[k], over the first {@code count} sources. */
  void combine(int target, double[] weights, int[] sources, int count);

  /** The largest absolute difference between two columns in one row. */
  double largestDifference(int first, int second);

  /** Exchanges two columns, without copying them. */
  void swap(int first, int second);

  /** Copies a column's mirror image into it, on the rows from {@code from} up to {@code to}. */
  void mirror(int column, int from, int to);
}
