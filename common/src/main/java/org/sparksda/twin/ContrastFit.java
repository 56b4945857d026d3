package org.sparksda.twin;

import org.sparksda.design.Design;
import org.sparksda.design.WeightedProjection;
import org.sparksda.linalg.Vectors;
import org.sparksda.linear.ModeratedTest;

/**
 * One contrast in each of a model's features: what all its twins share.
 *
 * @param effects z = cᵀy, whose variance is that of a residual; 0 where there is no estimate
 * @param unscaledErrors what turns z into the data's units; 0 where there is no estimate
 * @param totals z² + |r|², which is z² + e² + |rest|² for every twin, and so sees z and e alike
 */
record ContrastFit(
    ModelFit model,
    double[] contrast,
    double[] effects,
    double[] unscaledErrors,
    double[] totals,
    VarianceTrend trend) {

  static ContrastFit of(ModelFit model, Design design) {
    int p = model.size();
    double[] contrast = design.contrast();
    int k = contrast.length;
    double[] estimates = new double[p];
    double[] errors = new double[p];
    double[] totals = new double[p];
    WeightedProjection projection = model.model().projection();
    double[] direction = new double[model.samples()];
    for (int j = 0; j < p; j++) {
      if (model.isReweighed(j)) {
        projection.weigh(model.projections()[j].roots());
        errors[j] = projection.direction(contrast, direction);
      } else {
        errors[j] = errors[j - 1];
      }
      double estimate = Vectors.dot(contrast, 0, model.coefficients().values(), j * k, k);
      estimates[j] = errors[j] > 0 ? estimate / errors[j] : 0;
      totals[j] = estimates[j] * estimates[j] + model.sumsOfSquares()[j];
    }
    VarianceTrend trend =
        ModeratedTest.hasTrend(p, design)
            ? VarianceTrend.inRanksOf(model.levels())
            : VarianceTrend.level(p);
    return new ContrastFit(model, contrast, estimates, errors, totals, trend);
  }
}
