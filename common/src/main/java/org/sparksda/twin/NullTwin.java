package org.sparksda.twin;

import java.util.Arrays;
import org.sparksda.design.StoredProjection;
import org.sparksda.linalg.Matrix;
import org.sparksda.linalg.Vectors;

/**
 * A random contrast e = dᵀr of each feature's residuals, which varies as z does where there is no
 * effect, and the residuals that are left without it.
 *
 * @param pair z and e; both are 0 in a feature that sits this twin out
 * @param playing false for a feature whose contrast cannot be estimated, or whose d vanishes
 */
record NullTwin(EffectPair pair, boolean[] playing, Rest rest) {
  /** A twin whose residuals are no longer than this has no direction. */
  static final double VANISHED = 1e-6;

  static NullTwin of(ContrastFit fit, TwinSampler.Draw draw) {
    return fit.model().sharesWeights() ? withOneDirection(fit, draw) : featureByFeature(fit, draw);
  }

  private static NullTwin withOneDirection(ContrastFit fit, TwinSampler.Draw draw) {
    ModelFit model = fit.model();
    double[] direction = new double[model.samples()];
    boolean exists =
        findDirection(fit, 0, draw, new StoredProjection.Applier(model.model()), direction);
    boolean[] playing = new boolean[model.size()];
    Arrays.fill(playing, exists);
    double[] twins = model.residuals().transposeTimes(direction);
    EffectPair pair = new EffectPair(exists ? fit.effects() : new double[model.size()], twins);
    return new NullTwin(pair, playing, new Rest(fit, twins, model.residuals(), direction));
  }

  private static NullTwin featureByFeature(ContrastFit fit, TwinSampler.Draw draw) {
    ModelFit model = fit.model();
    int n = model.samples();
    int p = model.size();
    EffectPair pair = new EffectPair(new double[p], new double[p]);
    boolean[] playing = new boolean[p];
    Matrix columns = new Matrix(n, p);
    StoredProjection.Applier projection = new StoredProjection.Applier(model.model());
    double[] residuals = model.residuals().values();
    double[] direction = new double[n];
    double[] left = new double[n];
    boolean exists = false;
    for (int j = 0; j < p; j++) {
      if (model.isReweighed(j)) {
        exists = findDirection(fit, j, draw, projection, direction);
      }
      playing[j] = exists;
      pair.effect()[j] = exists ? fit.effects()[j] : 0;
      pair.twin()[j] = Vectors.dot(direction, 0, residuals, j * n, n);
      System.arraycopy(residuals, j * n, left, 0, n);
      Vectors.add(left, -pair.twin()[j], direction);
      columns.setColumn(j, left);
    }
    return new NullTwin(pair, playing, new Rest(fit, pair.twin(), columns, null));
  }

  /**
   * Fills in d, the unit vector along the residuals of the twin's vector; or zeros, if there is
   * none.
   */
  static boolean findDirection(
      ContrastFit fit,
      int feature,
      TwinSampler.Draw draw,
      StoredProjection.Applier projection,
      double[] direction) {
    StoredProjection own = fit.model().projections()[feature];
    double error = fit.unscaledErrors()[feature];
    double length = 0;
    if (error > 0) {
      projection.load(own);
      projection.estimator(fit.contrast(), direction);
      draw.applyTo(direction, error, own.roots());
      projection.subtractFit(direction);
      length = Math.sqrt(Vectors.dot(direction, direction));
    }
    if (length <= VANISHED) {
      Arrays.fill(direction, 0);
      return false;
    }
    Vectors.scale(direction, 1 / length);
    return true;
  }
}
