package org.sparksda.design;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sparksda.linalg.Matrix;
import org.sparksda.linalg.Vectors;

/**
 * Weighted least squares for one set of sample weights, by Gram and Schmidt. It works on whitened
 * vectors, whose entries are multiplied by the square roots of the weights.
 *
 * <p>One instance is reweighed for feature after feature without allocating, on one thread.
 */
public final class WeightedProjection {
  /** A column with less than this share of its length outside a span lies in it. */
  private static final double COLLINEAR = 1e-7;

  /** A column that shrinks below this share is orthogonalised again, to remove the rounding. */
  private static final double CANCELLED = 0.01;

  private final Matrix x;
  private final SubjectCentring subjects;

  /** Orthonormal vectors, of which the first {@link #rank} span what the columns add. */
  private final double[][] basis;

  /** Each whitened column's coordinates in the basis. */
  private final double[][] coordinates;

  private final double[] columnLengths;

  /** The column that gave each basis vector. */
  private final int[] pivots;

  private final double[] solution;
  private int rank;
  private int degreesOfFreedom;

  WeightedProjection(Matrix x, int @Nullable [] subjects) {
    this.x = x;
    this.subjects = new SubjectCentring(subjects);
    int columns = x.columns();
    basis = new double[columns][x.rows()];
    coordinates = new double[columns][columns];
    columnLengths = new double[columns];
    pivots = new int[columns];
    solution = new double[columns];
    weigh(Vectors.ones(x.rows()));
  }

  /** Takes the square root of each sample's weight. A sample with 0 is left out. */
  public void weigh(double[] roots) {
    int observed = 0;
    for (double root : roots) {
      observed += root > 0 ? 1 : 0;
    }
    int observedSubjects = subjects.weigh(roots);
    rank = 0;
    for (int column = 0; column < x.columns(); column++) {
      addColumn(column, roots);
    }
    degreesOfFreedom = observed - observedSubjects - rank;
  }

  /** The residual degrees of freedom. */
  public int degreesOfFreedom() {
    return degreesOfFreedom;
  }

  /** Turns a whitened vector into its residuals, in place. */
  public void subtractFit(double[] whitened) {
    subjects.centre(whitened);
    for (int k = 0; k < rank; k++) {
      Vectors.add(whitened, -Vectors.dot(basis[k], whitened), basis[k]);
    }
  }

  /**
   * Finds the unit vector c whose product with whitened data, times the result, estimates the
   * contrast.
   *
   * @param direction receives c, or zeros if the contrast cannot be estimated
   * @return the estimate's standard error if the residual variance is 1; 0 if there is no estimate
   */
  public double direction(double[] contrast, double[] direction) {
    if (contrast.length != x.columns()) {
      throw new IllegalArgumentException("A contrast needs an entry for each column of the model");
    }
    for (int k = 0; k < rank; k++) {
      double[] column = coordinates[pivots[k]];
      solution[k] = (contrast[pivots[k]] - Vectors.dot(column, 0, solution, 0, k)) / column[k];
    }
    double length = Math.sqrt(Vectors.dot(solution, 0, solution, 0, rank));
    Arrays.fill(direction, 0);
    if (length == 0 || !reproduces(contrast, length)) {
      return 0;
    }
    for (int k = 0; k < rank; k++) {
      Vectors.add(direction, solution[k] / length, basis[k]);
    }
    return length;
  }

  /** The columns' least-squares coefficients, with 0 for one that earlier columns determine. */
  public double[] coefficients(double[] whitened) {
    for (int k = 0; k < rank; k++) {
      solution[k] = Vectors.dot(basis[k], whitened);
    }
    double[] coefficients = new double[x.columns()];
    backSubstitute(coefficients, 0);
    return coefficients;
  }

  /** What a {@link StoredProjection} keeps: the coefficients of each basis vector in turn. */
  public double[] combinations() {
    double[] combinations = new double[rank * x.columns()];
    for (int k = 0; k < rank; k++) {
      Arrays.fill(solution, 0);
      solution[k] = 1;
      backSubstitute(combinations, k * x.columns());
    }
    return combinations;
  }

  /** Orthonormal vectors that span the whitened fitted values, with one for each subject. */
  public double[][] fittedSpace() {
    List<double[]> vectors = new ArrayList<>(subjects.unitVectors());
    Arrays.stream(basis, 0, rank).map(double[]::clone).forEach(vectors::add);
    return vectors.toArray(double[][]::new);
  }

  /** Turns the solution, in the basis, into coefficients of the columns from this place on. */
  private void backSubstitute(double[] coefficients, int from) {
    for (int k = rank - 1; k >= 0; k--) {
      double left = solution[k];
      for (int later = k + 1; later < rank; later++) {
        left -= coordinates[pivots[later]][k] * coefficients[from + pivots[later]];
      }
      coefficients[from + pivots[k]] = left / coordinates[pivots[k]][k];
    }
  }

  /** Whether the solution also gives the contrast's entries for the dependent columns. */
  private boolean reproduces(double[] contrast, double length) {
    for (int column = 0; column < contrast.length; column++) {
      double given = Vectors.dot(coordinates[column], 0, solution, 0, rank);
      if (Math.abs(contrast[column] - given) > 10 * COLLINEAR * length * columnLengths[column]) {
        return false;
      }
    }
    return true;
  }

  private void addColumn(int column, double[] roots) {
    double[] fresh = basis[rank];
    for (int i = 0; i < fresh.length; i++) {
      fresh[i] = roots[i] * x.get(i, column);
    }
    double before = Math.sqrt(Vectors.dot(fresh, fresh));
    columnLengths[column] = before;
    Arrays.fill(coordinates[column], 0);
    double after = orthogonalise(fresh, coordinates[column]);
    if (after < CANCELLED * before) {
      after = orthogonalise(fresh, coordinates[column]);
    }
    if (after > COLLINEAR * before) {
      Vectors.scale(fresh, 1 / after);
      coordinates[column][rank] = after;
      pivots[rank++] = column;
    }
  }

  /** Moves the vector's part in the span so far to its coordinates, and returns what is left. */
  private double orthogonalise(double[] vector, double[] itsCoordinates) {
    subjects.centre(vector);
    for (int k = 0; k < rank; k++) {
      double coordinate = Vectors.dot(basis[k], vector);
      Vectors.add(vector, -coordinate, basis[k]);
      itsCoordinates[k] += coordinate;
    }
    return Math.sqrt(Vectors.dot(vector, vector));
  }
}
