package org.sparksda.linalg;

import java.util.Arrays;

/**
 * The LASSO's {@link Gradient} for a dense Ω. A step updates only the coordinates in the solver's
 * working set, through a compact copy of their block of Ω that stays in cache. The other
 * coordinates are brought up to date in one pass when they are asked for.
 */
final class DenseGradient implements Gradient {
  private final double[][] columns;
  private final double scale;
  private final double[] all;
  private final int[] slots;
  private final int[] tracked;
  private final double[][] movedColumns;
  private final double[][] block;
  private final double[] onTracked;
  private final double[] pending;
  private int count;
  private int complete;
  private int capacity;
  private boolean hasMoved;

  DenseGradient(double[][] columns, double scale, double[] start) {
    this.columns = columns;
    this.scale = scale;
    int size = start.length;
    all = start;
    slots = new int[size];
    tracked = new int[size];
    movedColumns = new double[size][];
    block = new double[size][];
    onTracked = new double[size];
    pending = new double[size];
    capacity = Math.min(size, 16 + 2 * size / 5); // a screen ends near a third of the features
  }

  @Override
  public void track(int j) {
    if (count == capacity) {
      capacity = Math.min(all.length, 2 * capacity);
      for (int slot = 0; slot < count; slot++) {
        block[slot] = Arrays.copyOf(block[slot], capacity);
      }
    }
    int added = count++;
    slots[j] = added;
    tracked[added] = j;
    onTracked[added] = all[j];
    block[added] = new double[capacity];
    for (int slot = 0; slot < count; slot++) {
      block[added][slot] = columns[j][tracked[slot]];
    }
  }

  /** Mirrors the newly tracked rows together, which touches each older row once. */
  private void completeBlock() {
    for (int slot = 0; slot < count; slot++) {
      for (int added = Math.max(complete, slot + 1); added < count; added++) {
        block[slot][added] = block[added][slot];
      }
    }
    complete = count;
  }

  @Override
  public double at(int j) {
    return onTracked[slots[j]];
  }

  @Override
  public void move(int j, double step) {
    if (complete < count) {
      completeBlock();
    }
    hasMoved = true;
    pending[slots[j]] -= scale * step;
    Vectors.add(onTracked, -scale * step, block[slots[j]], 0, count);
  }

  @Override
  public double[] all() {
    if (hasMoved) {
      int moved = 0;
      for (int slot = 0; slot < count; slot++) {
        if (pending[slot] != 0) {
          movedColumns[moved] = columns[tracked[slot]];
          pending[moved++] = pending[slot];
        }
      }
      Vectors.addAll(all, pending, movedColumns, moved, 0, all.length);
      Arrays.fill(pending, 0, count, 0);
      hasMoved = false;
    }
    return all;
  }
}
