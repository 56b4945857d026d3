package org.sparksda.linalg;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntConsumer;
import org.sparksda.base.ConnectedComponents;

/**
 * Inverts a sparse covariance matrix. Its connected components are diagonal blocks, and the inverse
 * has the same blocks, so each is inverted alone.
 */
public final class BlockInverse {
  private BlockInverse() {}

  /**
   * The inverse, sparse where it can be.
   *
   * @param onLargestBlock told the size of the largest dense matrix, before any is made
   * @throws NotPositiveDefiniteException if there is none
   */
  public static Precision of(SparseMatrix covariance, IntConsumer onLargestBlock) {
    int size = covariance.dimension();
    List<int[]> blocks =
        ConnectedComponents.of(
            size,
            j ->
                Arrays.copyOfRange(
                    covariance.rows, covariance.starts[j], covariance.starts[j + 1]));
    int largest = blocks.stream().mapToInt(block -> block.length).max().orElse(0);
    onLargestBlock.accept(largest);
    if (2 * largest > size) {
      return Precision.ofCovariance(Precision.sparse(covariance).toMatrix());
    }
    SparseMatrix.Builder inverse = new SparseMatrix.Builder(size);
    for (int[] block : blocks) {
      try {
        Precision.ofCovariance(dense(covariance, block))
            .forEachEntry((i, j, value) -> inverse.add(block[i], block[j], value));
      } catch (NotPositiveDefiniteException inBlock) {
        throw new NotPositiveDefiniteException(block[inBlock.index()]);
      }
    }
    return Precision.sparse(inverse.build());
  }

  private static Matrix dense(SparseMatrix matrix, int[] block) {
    Matrix dense = new Matrix(block.length, block.length);
    for (int k = 0; k < block.length; k++) {
      dense.set(k, k, matrix.diagonal[block[k]]);
      for (int at = matrix.starts[block[k]]; at < matrix.starts[block[k] + 1]; at++) {
        dense.set(Arrays.binarySearch(block, matrix.rows[at]), k, matrix.values[at]);
      }
    }
    return dense;
  }
}
