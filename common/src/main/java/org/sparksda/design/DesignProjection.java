package org.sparksda.design;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.sparksda.base.Indices;
import org.sparksda.linalg.Vectors;

/**
 * A design fitted to some of the samples, as linear maps of one feature's values x on them. The
 * effect is z = weightsᵀ x, and the residuals' sum of squares estimates n · Var(z).
 *
 * @param samples the rows of the data; the other arrays have an entry for each
 * @param basis orthonormal vectors that span the fitted values
 * @param scales what each sample's residual is multiplied by
 * @param confounded whether a covariate was left out for being collinear with the tested variable
 */
record DesignProjection(
    int[] samples,
    double[] weights,
    double[][] basis,
    double[] scales,
    boolean confounded,
    int degreesOfFreedom) {
  /** A column with less than this share of its length outside a span lies in it. */
  private static final double COLLINEAR = 1e-7;

  private DesignProjection(
      int[] samples, double[] weights, double[][] basis, double[] scales, boolean confounded) {
    this(samples, weights, basis, scales, confounded, samples.length - basis.length);
  }

  /** For so many rows that are residuals already: it fits nothing, and measures no effect. */
  static DesignProjection ofResiduals(int rows, int degreesOfFreedom) {
    return new DesignProjection(
        Indices.all(rows),
        new double[rows],
        new double[0][],
        Vectors.ones(rows),
        false,
        degreesOfFreedom);
  }

  /**
   * The mean of one group, or that of group 0 minus that of group 1, each with its own variance.
   */
  static DesignProjection ofMeans(int[] samples, int[] groupOf, int groups) {
    int n = samples.length;
    int[] sizes = new int[groups];
    for (int sample : samples) {
      sizes[groupOf[sample]]++;
    }
    double[] weights = new double[n];
    double[][] basis = new double[groups][n];
    double[] scales = new double[n];
    for (int i = 0; i < n; i++) {
      int group = groupOf[samples[i]];
      double size = sizes[group];
      weights[i] = (group == 0 ? 1 : -1) / size;
      basis[group][i] = 1 / Math.sqrt(size);
      scales[i] = size > 1 ? Math.sqrt(n / (size * (size - 1))) : 0;
    }
    return new DesignProjection(samples, weights, basis, scales, false);
  }

  /** The least-squares coefficient of the tested variable, beside an intercept and covariates. */
  static DesignProjection ofRegression(int[] samples, double[] tested, double[][] covariates) {
    int n = samples.length;
    List<double[]> basis = new ArrayList<>();
    double[] intercept = new double[n];
    Arrays.fill(intercept, 1 / Math.sqrt(n));
    basis.add(intercept);
    // The tested variable, less its fit on the columns so far (Frisch, Waugh and Lovell).
    double[] own = centred(Vectors.gather(tested, samples));
    double ownLength = length(own);
    boolean confounded = false;
    for (double[] covariate : covariates) {
      double[] column = centred(Vectors.gather(covariate, samples));
      double[] fresh = outside(basis, column);
      if (length(fresh) <= COLLINEAR * length(column)) {
        continue;
      }
      fresh = Vectors.scaled(fresh, 1 / length(fresh));
      double[] left = outside(List.of(fresh), own);
      if (length(left) <= COLLINEAR * ownLength) {
        confounded = true;
      } else {
        basis.add(fresh);
        own = left;
      }
    }
    double inverseLength = ownLength == 0 ? 0 : 1 / length(own);
    basis.add(Vectors.scaled(own, inverseLength));
    double[] scales = new double[n];
    int df = n - basis.size();
    Arrays.fill(scales, df > 0 ? inverseLength * Math.sqrt((double) n / df) : 0);
    double[] weights = Vectors.scaled(own, inverseLength * inverseLength);
    return new DesignProjection(
        samples, weights, basis.toArray(double[][]::new), scales, confounded);
  }

  /** A contrast in a linear model, by least squares. */
  static DesignProjection ofModel(int[] samples, LinearModel model, double[] contrast) {
    int n = samples.length;
    WeightedProjection fit = model.projection();
    fit.weigh(Vectors.scatter(Vectors.ones(n), samples, model.samples()));
    double[] direction = new double[model.samples()];
    double unitError = fit.direction(contrast, direction);
    double[][] basis = fit.fittedSpace();
    Arrays.setAll(basis, k -> Vectors.gather(basis[k], samples));
    int df = fit.degreesOfFreedom();
    double[] scales = new double[n];
    Arrays.fill(scales, df > 0 ? unitError * Math.sqrt((double) n / df) : 0);
    double[] weights = Vectors.scaled(Vectors.gather(direction, samples), unitError);
    return new DesignProjection(samples, weights, basis, scales, false);
  }

  /** False if the tested variable does not vary over these samples. */
  boolean measuresEffect() {
    return length(weights) > 0;
  }

  /** Removes the fitted values from x, in place. */
  void subtractFit(double[] x) {
    for (double[] direction : basis) {
      Vectors.add(x, -Vectors.dot(direction, x), direction);
    }
  }

  /** A sample that shares the first one's fitted value, or the first itself if none does. */
  int twinOfFirst() {
    for (int i = 1; i < samples.length; i++) {
      boolean same = true;
      for (double[] direction : basis) {
        same &= direction[i] == direction[0];
      }
      if (same) {
        return samples[i];
      }
    }
    return samples[0];
  }

  /** Shifting by a member first makes a constant column exactly zero. */
  private static double[] centred(double[] x) {
    double[] shifted = Arrays.stream(x).map(value -> value - x[0]).toArray();
    double mean = Arrays.stream(shifted).sum() / x.length;
    return Arrays.stream(shifted).map(value -> value - mean).toArray();
  }

  private static double[] outside(List<double[]> basis, double[] x) {
    double[] rest = x.clone();
    for (int pass = 0; pass < 2; pass++) { // a second pass removes the first one's rounding
      for (double[] direction : basis) {
        Vectors.add(rest, -Vectors.dot(direction, rest), direction);
      }
    }
    return rest;
  }

  private static double length(double[] x) {
    return Math.sqrt(Vectors.dot(x, x));
  }
}
