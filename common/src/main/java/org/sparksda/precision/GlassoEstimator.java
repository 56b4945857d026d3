package org.sparksda.precision;

import java.util.List;
import java.util.Map;
import org.sparksda.design.SampleSubset;
import org.sparksda.linalg.Matrix;
import org.sparksda.linalg.Precision;
import org.sparksda.linalg.Vectors;

/**
 * The graphical lasso of the correlation matrix, scaled back so that Ω⁻¹ has the sample variances.
 * Its penalty on the diagonal makes every variance 1 + λ. Left so, that would make AIC screen in
 * too few features, and any p-value from Ω too large.
 */
record GlassoEstimator(double penalty) implements PrecisionEstimator {
  private static final int MOST_FEATURES = 5000;
  private static final double TOLERANCE = 1e-4;

  static PrecisionEstimator byStars() {
    return new UntunedEstimator(
        new GlassoEstimator(1),
        (data, workers) -> new GlassoEstimator(StarsTuning.choosePenalty(data, workers)));
  }

  @Override
  public String name() {
    return "glasso";
  }

  @Override
  public void checkSize(int features) {
    EstimatorLimits.checkFeatures(name(), features, MOST_FEATURES);
  }

  @Override
  public Map<String, Number> tuning() {
    return Map.of("penalty", penalty);
  }

  @Override
  public PrecisionEstimate fit(SampleSubset part) {
    Matrix residuals = part.residuals();
    GraphicalLasso.Solution solution =
        GraphicalLasso.solve(Correlations.of(residuals), penalty, TOLERANCE);
    double[] scales = Vectors.scaled(residuals.columnNorms(), 1 / Math.sqrt(1 + penalty));
    Precision omega = StandardPrecision.repaired(solution.precision()).inDataUnits(scales);
    return new PrecisionEstimate(
        omega, solution.converged() ? List.of() : List.of(EstimatorLimits.unconverged(this)));
  }
}
