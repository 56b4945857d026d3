package org.sparksda.method;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.sparksda.base.Indices;
import org.sparksda.base.Workers;
import org.sparksda.design.Design;
import org.sparksda.design.StudyMatrix;
import org.sparksda.design.TTests;
import org.sparksda.linalg.Vectors;
import org.sparksda.linear.VariancePrior;

/** BH on Smyth's (2004) t-tests, whose variances are pulled toward a prior, as in limma. */
record ModeratedT(String name) implements Method {
  @Override
  public List<Findings> analyse(StudyMatrix data, List<Double> alphas, long seed, Workers workers) {
    check(data.design(), data.features());
    StudyMatrix pooled = new StudyMatrix(data.values(), data.design().withPooledVariance());
    TTests tests = TTests.of(pooled);
    int[] tested = Indices.where(data.features(), j -> !Double.isNaN(tests.standardError()[j]));
    if (tested.length == 0) {
      return ComparatorFit.nothingToTest(data.features(), alphas);
    }
    double[] df = Vectors.gather(tests.degreesOfFreedom(), tested);
    double[] unscaled = unscaledVariances(pooled, tested);
    double[] variances = new double[tested.length];
    Arrays.setAll(variances, k -> Math.pow(tests.standardError()[tested[k]], 2) / unscaled[k]);

    VariancePrior prior = VariancePrior.fit(variances, df);
    // The prior cannot know more than all the features together.
    double mostDf = Arrays.stream(df).sum();
    double[] pValues = new double[tested.length];
    for (int k = 0; k < tested.length; k++) {
      double error = Math.sqrt(prior.posterior(variances[k], df[k]) * unscaled[k]);
      pValues[k] =
          TTests.pValue(
              tests.effect()[tested[k]] / error,
              Math.min(df[k] + prior.degreesOfFreedom(), mostDf));
    }
    double[] qValues = QValues.spread(QValues.benjaminiHochberg(pValues), tested, data.features());
    return new ComparatorFit(settings(prior), List.of()).byQValues(qValues, alphas);
  }

  /** Var(effect) / σ² for each feature, over its observed samples. */
  private static double[] unscaledVariances(StudyMatrix data, int[] features) {
    Design design = data.design();
    double complete = data.all().varianceFactor() / design.samples();
    double[] unscaled = new double[features.length];
    for (int k = 0; k < features.length; k++) {
      double[] values = data.values().column(features[k]);
      int[] observed = Indices.where(values.length, i -> !Double.isNaN(values[i]));
      unscaled[k] =
          observed.length == values.length
              ? complete
              : design.part(data.values(), observed).varianceFactor() / observed.length;
    }
    return unscaled;
  }

  private static Map<String, Object> settings(VariancePrior prior) {
    double df = prior.degreesOfFreedom();
    Map<String, Object> settings = new LinkedHashMap<>();
    settings.put("prior_df", Double.isFinite(df) ? df : "infinite");
    settings.put("prior_variance", prior.variance());
    return settings;
  }
}
