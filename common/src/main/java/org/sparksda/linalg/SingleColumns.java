package org.sparksda.linalg;

import java.util.Arrays;

/** A {@link ColumnStore} in single precision. */
final class SingleColumns implements ColumnStore {
  private final float[][] columns;

  SingleColumns(int rows, int columns) {
    this.columns = new float[columns][rows];
  }

  @Override
  public double get(int row, int column) {
    return columns[column][row];
  }

  @Override
  public void set(int row, int column, double value) {
    columns[column][row] = (float) value;
  }

  @Override
  public void add(int target, double weight, int source) {
    float[] y = columns[target];
    float[] x = columns[source];
    float a = (float) weight;
    for (int i = 0; i < y.length; i++) {
      y[i] += a * x[i];
    }
  }

  @Override
  public void combine(int target, double[] weights, int[] sources, int count) {
    Arrays.fill(columns[target], 0);
    int k = 0;
    for (; k + 3 < count; k += 4) {
      addFour(columns[target], weights, sources, k);
    }
    for (; k < count; k++) {
      add(target, weights[k], sources[k]);
    }
  }

  private void addFour(float[] y, double[] weights, int[] sources, int k) {
    float a = (float) weights[k];
    float b = (float) weights[k + 1];
    float c = (float) weights[k + 2];
    float d = (float) weights[k + 3];
    float[] xa = columns[sources[k]];
    float[] xb = columns[sources[k + 1]];
    float[] xc = columns[sources[k + 2]];
    float[] xd = columns[sources[k + 3]];
    for (int i = 0; i < y.length; i++) {
      y[i] += (a * xa[i] + b * xb[i]) + (c * xc[i] + d * xd[i]);
    }
  }

  @Override
  public double largestDifference(int first, int second) {
    float[] x = columns[first];
    float[] y = columns[second];
    float largest = 0;
    for (int i = 0; i < x.length; i++) {
      float difference = Math.abs(x[i] - y[i]);
      if (difference > largest) {
        largest = difference;
      }
    }
    return largest;
  }

  @Override
  public void swap(int first, int second) {
    float[] held = columns[first];
    columns[first] = columns[second];
    columns[second] = held;
  }

  @Override
  public void mirror(int column, int from, int to) {
    float[] target = columns[column];
    for (int row = from; row < to; row++) {
      target[row] = columns[row][column];
    }
  }
}
