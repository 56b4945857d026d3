package org.sparksda.twin;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.sparksda.base.Workers;
import org.sparksda.design.Design;
import org.sparksda.design.SampleSubset;
import org.sparksda.design.StudyMatrix;
import org.sparksda.linalg.Matrix;
import org.sparksda.linalg.Precision;
import org.sparksda.precision.Estimators;
import org.sparksda.precision.KnownPrecision;
import org.sparksda.precision.PrecisionEstimate;
import org.sparksda.precision.PrecisionEstimator;

/**
 * Ω for one twin: the inverse covariance of z, and so of e.
 *
 * @param degreesOfFreedom those of the variance behind each feature's diagonal entry
 */
record TwinPrecision(Precision omega, double[] degreesOfFreedom, List<String> warnings) {
  /** Where a model's twins get their Ω. */
  @FunctionalInterface
  interface Source extends Serializable {
    /** Does what one contrast's twins share, and returns what each of them does with its rest. */
    Function<Rest, TwinPrecision> forContrast(ContrastFit fit, Design design);
  }

  /** Does what all the model's contrasts share. The estimator has been tuned. */
  static Source sourceOf(
      PrecisionEstimator estimator, StudyMatrix data, ModelFit model, Workers workers) {
    if (estimator instanceof KnownPrecision) {
      int features = data.features();
      return (fit, design) -> {
        TwinPrecision known = known(estimator, design, features, fit.model());
        return rest -> known;
      };
    }
    if (Estimators.isAuto(estimator) && model.size() > 0) {
      CorrelationStructure structure = CorrelationStructure.of(model, workers);
      return (fit, design) -> new FactorRegressions(structure, fit)::estimate;
    }
    return (fit, design) -> rest -> estimated(estimator, design, rest);
  }

  private static TwinPrecision known(
      PrecisionEstimator known, Design design, int features, ModelFit model) {
    SampleSubset all =
        design.all(new Matrix(design.samples(), features)).restrictedTo(model.features());
    double[] df = new double[model.size()];
    Arrays.fill(df, ModeratedVariances.KNOWN);
    return new TwinPrecision(
        known.fit(all).precision().scaled(all.varianceFactor()), df, List.of());
  }

  /** By one of the paper's estimators. */
  private static TwinPrecision estimated(PrecisionEstimator estimator, Design design, Rest rest) {
    double[] df = Arrays.stream(rest.degreesOfFreedom()).mapToDouble(d -> Math.max(d, 1)).toArray();
    Matrix residuals = rest.dividedBy(Arrays.stream(df).map(Math::sqrt).toArray());
    for (int j = 0; j < df.length; j++) {
      // They need variance in every feature, and a twin can take all of a sparse feature's.
      if (rest.sumsOfSquares()[j] <= rest.floor(j)) {
        residuals.set(j % residuals.rows(), j, Math.sqrt(rest.fit().totals()[j] / df[j]));
      }
    }
    int most = rest.fit().model().mostDegreesOfFreedom() - 1;
    PrecisionEstimate estimate = estimator.fit(SampleSubset.ofResiduals(design, residuals, most));
    return new TwinPrecision(estimate.precision(), df, estimate.warnings());
  }
}
