package org.sparksda.design;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.sparksda.base.Indices;
import org.sparksda.linalg.Matrix;
import org.sparksda.linalg.Vectors;

/**
 * Some of the samples, seen through the design: an effect vector z, and residual rows R such that
 * RᵀR estimates n · Cov(z). A missing value counts as the feature's mean over this part alone.
 *
 * <p>Results are computed on first use and shared, so read them only, and from one thread.
 */
public final class SampleSubset {
  /** Residuals below this share of the values themselves are rounding noise. */
  private static final double NOISE = 1e-12;

  private final Matrix data;
  private final Design design;
  private final DesignProjection contrast;
  private final int[] features;
  private double @Nullable [] effect;
  private @Nullable Matrix residuals;

  SampleSubset(Matrix data, Design design, DesignProjection contrast) {
    this(data, design, contrast, Indices.all(data.columns()));
  }

  private SampleSubset(Matrix data, Design design, DesignProjection contrast, int[] features) {
    this.data = data;
    this.design = design;
    this.contrast = contrast;
    this.features = features;
  }

  /** Rows R that are given, for an estimator of the inverse of RᵀR. Their effects are 0. */
  public static SampleSubset ofResiduals(Design design, Matrix rows, int degreesOfFreedom) {
    return new SampleSubset(
        rows, design, DesignProjection.ofResiduals(rows.rows(), degreesOfFreedom));
  }

  public Design design() {
    return design;
  }

  /** n, the number of samples. */
  public int size() {
    return contrast.samples().length;
  }

  /** The rows of the data that this part holds. */
  public int[] samples() {
    return contrast.samples();
  }

  /** The columns of the data that this part holds, ascending. */
  public int[] features() {
    return features;
  }

  public int degreesOfFreedom() {
    return contrast.degreesOfFreedom();
  }

  /** The same samples, on the features at the given places of this part. */
  public SampleSubset restrictedTo(int[] places) {
    if (places.length == features.length) {
      return this;
    }
    int[] kept = Arrays.stream(places).map(place -> features[place]).toArray();
    return new SampleSubset(data, design, contrast, kept);
  }

  /** The factor c of a group in n · Cov(z) = Σ c · (the covariance of one of its rows). */
  public double varianceFactor(int group) {
    double sum = 0;
    for (int i = 0; i < size(); i++) {
      if (design.groupOf(samples()[i]) == group) {
        sum += contrast.weights()[i] * contrast.weights()[i];
      }
    }
    return size() * sum;
  }

  /** n · Cov(z) over the covariance of one row, where all rows share that. */
  public double varianceFactor() {
    if (design.kind() == Design.Kind.ONE_SAMPLE) {
      return 1;
    }
    return size() * Vectors.dot(contrast.weights(), contrast.weights());
  }

  /** z, in the data's units. */
  public double[] effect() {
    if (effect == null) {
      double[] z = new double[features.length];
      double[] weights = Vectors.scatter(contrast.weights(), samples(), data.rows());
      for (int j = 0; j < z.length; j++) {
        z[j] = Vectors.dot(weights, 0, data.values(), features[j] * data.rows(), data.rows());
        if (Double.isNaN(z[j])) {
          z[j] = Vectors.dot(contrast.weights(), values(j, new double[size()]));
        }
      }
      effect = z;
    }
    return effect;
  }

  /** R, with a row for each sample. A feature without variance has a column of exact zeros. */
  public Matrix residuals() {
    if (residuals == null) {
      Matrix rows = new Matrix(size(), features.length);
      double[] column = new double[size()];
      for (int j = 0; j < features.length; j++) {
        if (fillResiduals(j, column)) {
          rows.setColumn(j, column);
        }
      }
      residuals = rows;
    }
    return residuals;
  }

  /** Each feature's effect over its standard error, or 0 if it has no variance. */
  public double[] tStatistics() {
    double[] z = effect();
    double[] t = residuals().columnNorms();
    for (int j = 0; j < t.length; j++) {
      t[j] = t[j] == 0 ? 0 : Math.sqrt(size()) * z[j] / t[j];
    }
    return t;
  }

  /** The places of the features that have residual variance. */
  public int[] varyingFeatures() {
    int first = samples()[0];
    int twin = contrast.twinOfFirst();
    double[] column = new double[size()];
    return Indices.where(
        features.length, j -> plainlyDiffer(j, first, twin) || fillResiduals(j, column));
  }

  /** Whether any of this part's samples has a value for the feature. */
  public boolean observes(int place) {
    for (int sample : samples()) {
      if (!Double.isNaN(data.get(sample, features[place]))) {
        return true;
      }
    }
    return false;
  }

  /** Two samples with one fitted value and different values prove variance, without a fit. */
  private boolean plainlyDiffer(int place, int sample, int twin) {
    double a = data.get(sample, features[place]);
    double b = data.get(twin, features[place]);
    return Math.abs(a - b) > 1e-3 * Math.abs(a) && a != 0 && b != 0;
  }

  /** Returns whether the residuals are more than rounding noise. */
  private boolean fillResiduals(int place, double[] column) {
    values(place, column);
    double total = Vectors.dot(column, column);
    contrast.subtractFit(column);
    boolean varies = Vectors.dot(column, column) > NOISE * NOISE * total;
    double[] scales = contrast.scales();
    for (int i = 0; i < column.length; i++) {
      column[i] *= scales[i];
    }
    return varies;
  }

  private double[] values(int place, double[] column) {
    int[] samples = samples();
    boolean complete = true;
    for (int i = 0; i < column.length; i++) {
      column[i] = data.get(samples[i], features[place]);
      complete &= !Double.isNaN(column[i]);
    }
    if (!complete) {
      double mean = Arrays.stream(column).filter(x -> !Double.isNaN(x)).average().orElse(0);
      Arrays.setAll(column, i -> Double.isNaN(column[i]) ? mean : column[i]);
    }
    return column;
  }
}
