package org.sparksda.twin;

import java.io.Serializable;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.sparksda.base.Indices;
import org.sparksda.design.LinearModel;
import org.sparksda.design.StoredProjection;
import org.sparksda.design.StudyMatrix;
import org.sparksda.linalg.Matrix;
import org.sparksda.linalg.Vectors;
import org.sparksda.linear.FeatureFit;

/**
 * The weighted least squares of a block's features in one linear model, which all its contrasts and
 * twins share. It holds the features that have residual variance on two degrees of freedom, one for
 * the twin and one for the rest, and all else in this package numbers them from 0.
 *
 * @param features the data's column for each of them
 * @param coefficients a column for each feature, and a row for each of the model's columns
 * @param residuals r, whitened
 * @param sumsOfSquares those of r
 * @param levels each feature's weighted mean, which neither an effect nor its twin moves
 * @param projections each feature's; features with the same weights share one
 */
record ModelFit(
    LinearModel model,
    int[] features,
    Matrix coefficients,
    Matrix residuals,
    double[] sumsOfSquares,
    int[] degreesOfFreedom,
    double[] levels,
    StoredProjection[] projections)
    implements Serializable {

  /**
   * A mean over so many features is as good as one over all, and spares a pass over every value.
   */
  private static final int MOST_AVERAGED = 1000;

  static ModelFit of(StudyMatrix data) {
    LinearModel model = data.design().model();
    int p = data.features();
    ModelFit all =
        new ModelFit(
            model,
            Indices.all(p),
            new Matrix(data.design().contrast().length, p),
            new Matrix(model.samples(), p),
            new double[p],
            new int[p],
            new double[p],
            new StoredProjection[p]);
    FeatureFit fit = new FeatureFit(data);
    Map<Integer, StoredProjection> byHash = new HashMap<>();
    for (int j = 0; j < p; j++) {
      fit.moveTo(j);
      all.projections[j] =
          j > 0 && !fit.isReweighed() ? all.projections[j - 1] : stored(fit, byHash);
      if (fit.sumOfSquares() > 0 && fit.degreesOfFreedom() >= 2) {
        all.record(j, fit);
      }
    }
    return all.restrictedTo(Indices.where(p, j -> all.sumsOfSquares[j] > 0));
  }

  int size() {
    return features.length;
  }

  int samples() {
    return residuals.rows();
  }

  /** Evenly spaced features, enough to average over. */
  int[] spacedFeatures() {
    int[] spaced = new int[Math.min(size(), MOST_AVERAGED)];
    Arrays.setAll(spaced, k -> (int) ((long) k * size() / spaced.length));
    return spaced;
  }

  /** Those of the feature with the fewest missing values. */
  int mostDegreesOfFreedom() {
    return Arrays.stream(degreesOfFreedom).max().orElse(0);
  }

  /** Whether all the features have the same weights, and so each twin has one direction. */
  boolean sharesWeights() {
    return Indices.where(size(), this::isReweighed).length == 1;
  }

  /** Whether the feature is the first, or its weights differ from those of the one before. */
  @SuppressWarnings("ReferenceEquality") // equal weights were given one object
  boolean isReweighed(int feature) {
    return feature == 0 || projections[feature] != projections[feature - 1];
  }

  /** The projection that an earlier feature with these weights was given, or else a new one. */
  private static StoredProjection stored(FeatureFit fit, Map<Integer, StoredProjection> byHash) {
    int hash = Arrays.hashCode(fit.roots());
    StoredProjection stored = byHash.get(hash);
    if (stored == null || !Arrays.equals(stored.roots(), fit.roots())) {
      stored = new StoredProjection(fit.roots().clone(), fit.projection().combinations());
      byHash.put(hash, stored);
    }
    return stored;
  }

  private void record(int j, FeatureFit fit) {
    coefficients.setColumn(j, fit.projection().coefficients(fit.whitened()));
    residuals.setColumn(j, fit.residuals());
    sumsOfSquares[j] = fit.sumOfSquares();
    degreesOfFreedom[j] = fit.degreesOfFreedom();
    levels[j] = Vectors.dot(fit.roots(), fit.whitened()) / Vectors.dot(fit.roots(), fit.roots());
  }

  private ModelFit restrictedTo(int[] kept) {
    if (kept.length == size()) {
      return this;
    }
    return new ModelFit(
        model,
        kept,
        coefficients.selectColumns(kept),
        residuals.selectColumns(kept),
        Vectors.gather(sumsOfSquares, kept),
        Arrays.stream(kept).map(j -> degreesOfFreedom[j]).toArray(),
        Vectors.gather(levels, kept),
        Arrays.stream(kept).mapToObj(j -> projections[j]).toArray(StoredProjection[]::new));
  }
}
