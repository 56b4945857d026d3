package org.sparksda.precision;

import java.util.Arrays;
import org.sparksda.linalg.ColumnStore;

/**
 * The graphical lasso's W, whose rows and columns a sweep replaces in turn, each by a product W β.
 * Writing one row would miss the cache in every column. So the rows wait, and a column receives
 * them when it is read, or when enough of them have gathered.
 */
final class WorkingCovariance {
  private static final int MOST_WAITING_ROWS = 8;

  private final int size;

  /** W, and in one more column the product. */
  private final ColumnStore store;

  /** Each column lacks the rows from its entry here up to the sweep's position. */
  private final int[] firstWaiting;

  private int position;

  /** A mixture of S and I, which is positive definite and within λ of S. */
  WorkingCovariance(double[][] correlations, double penalty, boolean isSingle) {
    size = correlations.length;
    store = isSingle ? ColumnStore.ofFloats(size, size + 1) : ColumnStore.ofDoubles(size, size + 1);
    firstWaiting = new int[size];
    double share = Math.max(0, 1 - penalty);
    for (int j = 0; j < size; j++) {
      for (int i = 0; i < size; i++) {
        store.set(i, j, share * correlations[j][i]);
      }
      store.set(j, j, 1 + penalty);
    }
  }

  int size() {
    return size;
  }

  /** Copies the entries of column j at the first {@code count} of the rows. */
  void gather(int j, int[] rows, int count, double[] entries) {
    update(j);
    for (int k = 0; k < count; k++) {
      entries[k] = store.get(rows[k], j);
    }
  }

  /** Makes the product W β, where β has so many coefficients, for the given features. */
  void multiply(double[] coefficients, int[] features, int count) {
    for (int k = 0; k < count; k++) {
      update(features[k]);
    }
    store.combine(size, coefficients, features, count);
  }

  /** Brings the product up to date after β_j grew by the step. */
  void addToProduct(int j, double step) {
    update(j);
    store.add(size, step, j);
  }

  /** An entry of the product. */
  double product(int i) {
    return store.get(i, size);
  }

  /**
   * Replaces the sweep's next row and column by the product, except on the diagonal, and returns
   * the largest change. That uses the product up.
   */
  double replaceNext() {
    int j = position;
    update(j);
    store.set(j, size, store.get(j, j));
    double largest = store.largestDifference(j, size);
    store.swap(j, size);
    keepNext();
    return largest;
  }

  /** Passes over the sweep's next row and column. After the last, a new sweep begins. */
  void keepNext() {
    update(position++);
    if (position % MOST_WAITING_ROWS == 0 || position == size) {
      for (int j = 0; j < size; j++) {
        update(j);
      }
    }
    if (position == size) {
      position = 0;
      Arrays.fill(firstWaiting, 0);
    }
  }

  private void update(int j) {
    store.mirror(j, firstWaiting[j], position);
    firstWaiting[j] = position;
  }
}
