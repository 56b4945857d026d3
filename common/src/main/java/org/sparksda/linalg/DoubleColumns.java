package org.sparksda.linalg;

import java.util.Arrays;

/** A {@link ColumnStore} in double precision. */
final class DoubleColumns implements ColumnStore {
  private final double[][] columns;

  DoubleColumns(int rows, int columns) {
    this.columns = new double[columns][rows];
  }

  @Override
  public double get(int row, int column) {
    return columns[column][row];
  }

  @Override
  public void set(int row, int column, double value) {
    columns[column][row] = value;
  }

  @Override
  public void add(int target, double weight, int source) {
    Vectors.add(columns[target], weight, columns[source]);
  }

  @Override
  public void combine(int target, double[] weights, int[] sources, int count) {
    double[][] chosen = new double[count][];
    Arrays.setAll(chosen, k -> columns[sources[k]]);
    Arrays.fill(columns[target], 0);
    Vectors.addAll(columns[target], weights, chosen, count, 0, columns[target].length);
  }

  @Override
  public double largestDifference(int first, int second) {
    double[] x = columns[first];
    double[] y = columns[second];
    double largest = 0;
    for (int i = 0; i < x.length; i++) {
      double difference = Math.abs(x[i] - y[i]);
      if (difference > largest) {
        largest = difference;
      }
    }
    return largest;
  }

  @Override
  public void swap(int first, int second) {
    double[] held = columns[first];
    columns[first] = columns[second];
    columns[second] = held;
  }

  @Override
  public void mirror(int column, int from, int to) {
    double[] target = columns[column];
    for (int row = from; row < to; row++) {
      target[row] = columns[row][column];
    }
  }
}
