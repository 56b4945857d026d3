package org.sparksda.ml;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import org.apache.spark.ml.linalg.SparseVector;
import org.apache.spark.ml.linalg.Vector;
import org.apache.spark.ml.linalg.Vectors;
import org.sparksda.base.Indices;
import org.sparksda.base.InputException;
import org.sparksda.result.ResultRow;
import org.sparksda.screen.ScreenOutcome;

/**
 * What a fitted selector knows.
 *
 * @param selected the features' indices, ascending
 * @param qValues for every feature; NaN if it was not tested
 */
record Selection(
    int[] selected, double[] qValues, double[] effects, String comparison, List<String> warnings)
    implements Serializable {

  /** All that a task needs of a selection. */
  record Slicer(int[] selected, int features) implements Serializable {
    /** A sparse vector stays sparse. */
    Vector slice(Vector vector) {
      checkSize(vector.size());
      if (!(vector instanceof SparseVector sparse)) {
        return Vectors.dense(Arrays.stream(selected).mapToDouble(vector::apply).toArray());
      }
      int[] places =
          Arrays.stream(sparse.indices()).map(j -> Arrays.binarySearch(selected, j)).toArray();
      int[] kept = Indices.where(places.length, k -> places[k] >= 0);
      return Vectors.sparse(
          selected.length,
          Arrays.stream(kept).map(k -> places[k]).toArray(),
          Arrays.stream(kept).mapToDouble(k -> sparse.values()[k]).toArray());
    }

    void checkSize(int size) {
      if (size != features) {
        throw InputException.of(
            "The vectors have %d entries, and the selector was fitted on %d. Give the same"
                + " features, in the same order.",
            size, features);
      }
    }
  }

  static Selection of(ScreenOutcome outcome) {
    List<ResultRow> rows = outcome.first().rows().collect("results");
    return new Selection(
        Indices.where(rows.size(), j -> rows.get(j).selected()),
        rows.stream().mapToDouble(ResultRow::qValue).toArray(),
        rows.stream().mapToDouble(ResultRow::effect).toArray(),
        outcome.comparison(),
        outcome.notes().warnings());
  }

  Slicer slicer() {
    return new Slicer(selected, qValues.length);
  }
}
