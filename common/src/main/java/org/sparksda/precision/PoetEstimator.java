package org.sparksda.precision;

import java.util.Arrays;
import java.util.Map;
import org.sparksda.base.Workers;
import org.sparksda.design.SampleSubset;
import org.sparksda.design.StudyMatrix;
import org.sparksda.linalg.Cholesky;
import org.sparksda.linalg.Matrix;
import org.sparksda.linalg.NotPositiveDefiniteException;
import org.sparksda.linalg.Precision;

/**
 * POET (Fan, Liao and Mincheva): the inverse of K principal components plus the soft-thresholded
 * covariance of what they leave.
 */
record PoetEstimator(int factors) implements PrecisionEstimator {
  private static final int MOST_FEATURES = 5000;
  private static final double FIRST_CONSTANT = 0.5;
  private static final double GROWTH = 1.2;

  /** The remainder counts as positive definite if its correlations' eigenvalues exceed this. */
  private static final double SMALLEST_EIGENVALUE = 0.01;

  /** A floor on sd(u_i u_j) / (σ_i σ_j), which is zero for copies of a two-valued feature. */
  private static final double SMALLEST_SPREAD = 0.1;

  static PrecisionEstimator byBaiNg() {
    return new UntunedEstimator(
        new PoetEstimator(0),
        (data, workers) ->
            new PoetEstimator(
                new PrincipalComponents(data.residuals()).factorsByBaiNg(data.degreesOfFreedom())));
  }

  @Override
  public String name() {
    return "poet";
  }

  @Override
  public void checkSize(int features) {
    EstimatorLimits.checkFeatures(name(), features, MOST_FEATURES);
  }

  @Override
  public PrecisionEstimator tuned(StudyMatrix data, long seed, Workers workers) {
    EstimatorLimits.checkRegressors("factors", factors, data);
    return this;
  }

  @Override
  public Map<String, Number> tuning() {
    return Map.of("factors", factors);
  }

  @Override
  public PrecisionEstimate fit(SampleSubset part) {
    Matrix residuals = part.residuals();
    int most =
        Math.min(EstimatorLimits.mostRegressors(part.degreesOfFreedom()), residuals.columns() - 1);
    Matrix scores = new PrincipalComponents(residuals).scores(Math.min(factors, most));
    FactorModel model = FactorModel.of(residuals, scores);
    Matrix correlations = thresholdedCorrelations(model.unitRemainder());

    double[] scales = model.scales();
    Matrix covariance = model.loadings().transposeTimes(model.loadings());
    for (int j = 0; j < scales.length; j++) {
      for (int i = 0; i < scales.length; i++) {
        covariance.set(i, j, covariance.get(i, j) + scales[i] * scales[j] * correlations.get(i, j));
      }
    }
    return new PrecisionEstimate(Precision.ofCovariance(covariance));
  }

  /** Raises C until the result is positive definite, as the identity at the end must be. */
  private static Matrix thresholdedCorrelations(Matrix unit) {
    int p = unit.columns();
    Matrix correlations = unit.transposeTimes(unit);
    double[] thresholds = thresholds(unit, correlations.values());
    Matrix kept = new Matrix(p, p);
    double constant = FIRST_CONSTANT;
    do {
      for (int at = 0; at < thresholds.length; at++) {
        double value = correlations.values()[at];
        double excess = Math.abs(value) - constant * thresholds[at];
        kept.values()[at] = Math.copySign(Math.max(excess, 0), value);
      }
      setDiagonal(kept, 1 - SMALLEST_EIGENVALUE);
      constant *= GROWTH;
    } while (!isPositiveDefinite(kept));
    setDiagonal(kept, 1);
    return kept;
  }

  /** Each pair's threshold at C = 1: sd(u_i u_j) · (1/√p + √(log p / n)). */
  private static double[] thresholds(Matrix unit, double[] correlations) {
    int n = unit.rows();
    int p = unit.columns();
    Matrix squares = unit.copy();
    Arrays.setAll(squares.values(), at -> unit.values()[at] * unit.values()[at]);
    double[] thresholds = squares.transposeTimes(squares).values();
    double rate = 1 / Math.sqrt(p) + Math.sqrt(Math.log(p) / n);
    for (int at = 0; at < thresholds.length; at++) {
      // The columns have length 1, so u is √n times a column.
      double variance = (n * thresholds[at] - correlations[at] * correlations[at]) * n / (n - 1);
      thresholds[at] = rate * Math.sqrt(Math.max(variance, SMALLEST_SPREAD * SMALLEST_SPREAD));
    }
    return thresholds;
  }

  private static void setDiagonal(Matrix matrix, double value) {
    for (int j = 0; j < matrix.columns(); j++) {
      matrix.set(j, j, value);
    }
  }

  private static boolean isPositiveDefinite(Matrix symmetric) {
    try {
      Cholesky.of(symmetric);
      return true;
    } catch (NotPositiveDefiniteException indefinite) {
      return false;
    }
  }
}
