package org.sparksda.screen;

import java.util.List;
import org.sparksda.base.Indices;
import org.sparksda.base.InputException;
import org.sparksda.linalg.Matrix;
import org.sparksda.linalg.NotPositiveDefiniteException;
import org.sparksda.linalg.Precision;
import org.sparksda.precision.KnownPrecision;
import org.sparksda.samples.ModelPlan;

/**
 * A known precision or covariance as a library's caller gives it: a row and a column for every
 * feature, in their order.
 *
 * @param matrices one, or one for each of groups A and B; symmetric
 */
public record KnownArrays(boolean isPrecision, List<double[][]> matrices)
    implements KnownDependence {

  @Override
  public KnownPrecision of(List<String> names, int[] tested, ModelPlan model) {
    List<Precision> each =
        matrices.stream()
            .map(matrix -> of(Matrix.ofColumns(matrix), tested, names.size()))
            .toList();
    return each.size() == 1
        ? KnownPrecision.shared(each.get(0))
        : KnownPrecision.perGroup(each.get(0), each.get(1));
  }

  /** The inverse of the covariance's sub-matrix, which is not the precision's sub-matrix. */
  private Precision of(Matrix matrix, int[] tested, int features) {
    if (matrix.rows() != features) {
      throw InputException.of(
          "The known matrix has %d rows, and the data have %d features. Give a row and a column for"
              + " each.",
          matrix.rows(), features);
    }
    try {
      if (!isPrecision) {
        return Precision.ofCovariance(matrix.selectRows(tested).selectColumns(tested));
      }
      Precision whole = Precision.of(matrix);
      whole.factor(Indices.all(features));
      return whole.marginal(tested);
    } catch (NotPositiveDefiniteException e) {
      throw InputException.of(
          "The known matrix is not positive definite: its factorisation fails at row %d. Check it;"
              + " a covariance of fewer samples than features never is.",
          isPrecision ? e.index() : tested[e.index()]);
    }
  }
}
