package org.sparksda.precision;

import org.apache.commons.numbers.gamma.Trigamma;
import org.sparksda.design.SampleSubset;
import org.sparksda.linalg.Matrix;
import org.sparksda.linalg.Precision;

/**
 * Latent factors plus sparse regressions of what they leave. It needs no tuning, O(n p²) time and
 * O(n p) memory. It is ours, not the paper's.
 */
record AutoEstimator() implements PrecisionEstimator {
  @Override
  public String name() {
    return "auto";
  }

  @Override
  public PrecisionEstimate fit(SampleSubset part) {
    Matrix residuals = part.residuals();
    int df = part.degreesOfFreedom();
    double[] deviations = residuals.columnNorms();

    PrincipalComponents components =
        new PrincipalComponents(residuals.columnsDividedBy(deviations));
    int factors = components.factorsByBaiNg(df);
    FactorModel model = FactorModel.of(residuals, components.scores(factors));
    Matrix unit = model.unitRemainder();
    double[] scales = model.scales();
    ParentRegression[] regressions = NeighbourRegressions.of(unit, df - factors);

    double[] variances = new double[scales.length];
    for (int j = 0; j < variances.length; j++) {
      variances[j] = regressions[j].variance() * scales[j] * scales[j] * df / (df - factors);
    }
    moderate(variances, meanKurtosis(unit, regressions), df - factors);
    for (int j = 0; j < variances.length; j++) {
      regressions[j] = regressions[j].inUnitsOf(scales, j, variances[j]);
    }
    return new PrecisionEstimate(
        Precision.withLatentFactors(ParentRegression.precisionOf(regressions), model.loadings()));
  }

  /** The mean kurtosis of the regressions' residuals, leaving out those that are only rounding. */
  private static double meanKurtosis(Matrix unit, ParentRegression[] regressions) {
    double sum = 0;
    int count = 0;
    for (int j = 0; j < regressions.length; j++) {
      int[] parents = regressions[j].parents();
      double[] coefficients = regressions[j].coefficients();
      double squares = 0;
      double fourthPowers = 0;
      for (int i = 0; i < unit.rows(); i++) {
        double residual = unit.get(i, j);
        for (int k = 0; k < parents.length; k++) {
          residual -= coefficients[k] * unit.get(i, parents[k]);
        }
        double square = residual * residual;
        squares += square;
        fourthPowers += square * square;
      }
      if (squares > NeighbourRegressions.SMALLEST_VARIANCE) {
        sum += unit.rows() * fourthPowers / (squares * squares);
        count++;
      }
    }
    return sum / Math.max(count, 1);
  }

  /** Pulls log variances toward their mean, by the share of their spread that is sampling noise. */
  private static void moderate(double[] variances, double kurtosis, int df) {
    int p = variances.length;
    double[] logs = new double[p];
    double mean = 0;
    for (int j = 0; j < p; j++) {
      logs[j] = Math.log(variances[j]);
      mean += logs[j] / p;
    }
    double spread = 0;
    for (double log : logs) {
      spread += (log - mean) * (log - mean) / p;
    }
    double noise = Math.max((kurtosis - 1) / df, Trigamma.value(df / 2.0));
    double share = noise / Math.max(spread, noise);
    for (int j = 0; j < p; j++) {
      variances[j] = Math.exp((1 - share) * logs[j] + share * (mean + noise / 2));
    }
  }
}
