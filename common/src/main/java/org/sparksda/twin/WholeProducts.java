package org.sparksda.twin;

import java.util.concurrent.atomic.AtomicReferenceArray;
import org.sparksda.linalg.Matrix;
import org.sparksda.precision.EarlierNeighbours;

/**
 * The inner products in r that the regressions on neighbours ask for, from which each twin's follow
 * by a correction. Twins mostly choose the same parents, so a row of them is found when it is first
 * needed, and kept. Several threads may share it.
 */
final class WholeProducts {
  private final Matrix residuals;
  private final EarlierNeighbours neighbours;

  /** For each feature, its own row and then one for each of its candidates. */
  private final AtomicReferenceArray<double[]> rows;

  WholeProducts(Matrix residuals, EarlierNeighbours neighbours) {
    this.residuals = residuals;
    this.neighbours = neighbours;
    rows = new AtomicReferenceArray<>(residuals.columns() + neighbours.candidates().length);
  }

  /** As {@link EarlierNeighbours#products} gives them. The caller must not change them. */
  double[] of(int feature, int place) {
    int index = neighbours.starts()[feature] + feature + (place - EarlierNeighbours.ITSELF);
    double[] row = rows.get(index);
    if (row == null) {
      row = new double[neighbours.count(feature)];
      neighbours.products(residuals, feature, place, row);
      rows.set(index, row);
    }
    return row;
  }
}
