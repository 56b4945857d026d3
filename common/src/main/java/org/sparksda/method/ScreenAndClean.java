package org.sparksda.method;

import java.util.Arrays;
import java.util.List;
import org.sparksda.base.Workers;
import org.sparksda.design.Design;
import org.sparksda.design.SampleSubset;
import org.sparksda.design.Split;
import org.sparksda.design.StudyMatrix;
import org.sparksda.filter.Refit;
import org.sparksda.filter.ScreenRule;
import org.sparksda.precision.PrecisionEstimate;
import org.sparksda.precision.PrecisionEstimator;

/** Wasserman and Roeder (2009): SDA's screen on one part, then BH on the other part's refit. */
record ScreenAndClean(String name, PrecisionEstimator estimator) implements Method {
  @Override
  public void check(Design design, int features) {
    design.checkSplittable();
    estimator.checkSize(features);
  }

  @Override
  public List<Findings> analyse(StudyMatrix data, List<Double> alphas, long seed, Workers workers) {
    check(data.design(), data.features());
    Split whole = data.split(seed, 0);
    Split split = whole.restrictedTo(whole.screening().varyingFeatures());
    SampleSubset checking = split.checking();
    if (checking.features().length == 0) {
      return ComparatorFit.nothingToTest(data.features(), alphas);
    }
    PrecisionEstimator tuned = estimator.tuned(data, seed, workers);
    PrecisionEstimate estimate = tuned.fit(split.screening());
    int[] support = ScreenRule.LASSO.select(estimate.precision(), split.screening()).support();
    Refit refit = Refit.on(support, estimate.precision(), ImputedEffects.of(checking, data));

    // Ω is on the first part's scale, and the second part's design may be less well balanced.
    double size = checking.size() * split.screening().varianceFactor() / checking.varianceFactor();
    double[] z = new double[support.length];
    Arrays.setAll(z, k -> refit.coefficients()[k] * Math.sqrt(size / refit.variances()[k]));
    int[] screened = Arrays.stream(support).map(place -> checking.features()[place]).toArray();
    double[] qValues = QValues.benjaminiHochberg(QValues.normalPValues(z));
    return new ComparatorFit(NormalModel.settingsOf(tuned), estimate.warnings())
        .relyingOn(estimator, name)
        .byQValues(QValues.spread(qValues, screened, data.features()), alphas);
  }
}
