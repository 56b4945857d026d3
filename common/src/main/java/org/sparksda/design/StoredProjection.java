package org.sparksda.design;

import java.io.Serializable;
import java.util.Arrays;
import org.sparksda.linalg.Vectors;

/**
 * A {@link WeightedProjection} kept for later, in n + k² numbers for n samples and k columns. Using
 * it again costs O(nk), where finding it again would cost O(nk²).
 *
 * @param roots the square root of each sample's weight
 * @param combinations for each vector of the orthonormal basis, one after another, the k
 *     coefficients that make it from the whitened columns
 */
public record StoredProjection(double[] roots, double[] combinations) implements Serializable {
  /** Applies one stored projection after another without allocating, on one thread. */
  public static final class Applier {
    private final double[][] columns;
    private final SubjectCentring subjects;
    private final double[] products;
    private final double[] coefficients;
    private final double[] scratch;
    private double[] roots = new double[0];
    private double[] combinations = new double[0];

    public Applier(LinearModel model) {
      columns = model.matrix().toColumns();
      subjects = new SubjectCentring(model.subjects());
      products = new double[columns.length];
      coefficients = new double[columns.length];
      scratch = new double[model.samples()];
    }

    public void load(StoredProjection projection) {
      roots = projection.roots;
      combinations = projection.combinations;
      subjects.weigh(roots);
    }

    /** Fills in the vector whose product with whitened data estimates an estimable contrast. */
    public void estimator(double[] contrast, double[] estimator) {
      fittedWithProducts(contrast, estimator);
    }

    /** Turns a whitened vector into its residuals, in place. */
    public void subtractFit(double[] whitened) {
      subjects.centre(whitened);
      for (int i = 0; i < scratch.length; i++) {
        scratch[i] = roots[i] * whitened[i];
      }
      for (int column = 0; column < columns.length; column++) {
        products[column] = Vectors.dot(columns[column], scratch);
      }
      fittedWithProducts(products, scratch);
      Vectors.add(whitened, -1, scratch);
    }

    /** X (XᵀX)⁻ t, for whitened and centred X: the fitted vector whose products with X are t. */
    private void fittedWithProducts(double[] t, double[] fitted) {
      int k = columns.length;
      Arrays.fill(coefficients, 0);
      for (int from = 0; from < combinations.length; from += k) {
        double coordinate = Vectors.dot(combinations, from, t, 0, k);
        for (int column = 0; column < k; column++) {
          coefficients[column] += coordinate * combinations[from + column];
        }
      }
      Arrays.fill(fitted, 0);
      Vectors.addAll(fitted, coefficients, columns, k, 0, fitted.length);
      for (int i = 0; i < fitted.length; i++) {
        fitted[i] *= roots[i];
      }
      subjects.centre(fitted);
    }
  }
}
