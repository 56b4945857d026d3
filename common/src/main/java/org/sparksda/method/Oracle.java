package org.sparksda.method;

import java.util.List;
import java.util.Map;
import org.sparksda.base.Indices;
import org.sparksda.base.Seeds;
import org.sparksda.base.Workers;
import org.sparksda.design.Design;
import org.sparksda.design.StudyMatrix;
import org.sparksda.precision.KnownPrecision;

/**
 * The best rule that knows the true Ω and the signals' distribution: it reports the largest set
 * whose mean posterior probability of being null is at most α.
 */
record Oracle(String name, KnownPrecision truth, SignalPrior prior) implements Method {
  @Override
  public void check(Design design, int features) {
    design.checkSplittable();
    truth.checkSize(features);
  }

  @Override
  public List<Findings> analyse(StudyMatrix data, List<Double> alphas, long seed, Workers workers) {
    check(data.design(), data.features());
    return NormalModel.of(data, truth, seed, workers)
        .map(model -> model.fit(Map.of()).byQValues(qValues(model, data.features(), seed), alphas))
        .orElseGet(() -> ComparatorFit.nothingToTest(data.features(), alphas));
  }

  private double[] qValues(NormalModel model, int features, long seed) {
    double[] nullProbabilities =
        new GibbsSampler(model, prior, Seeds.random(Seeds.derive(seed, name))).nullProbabilities();
    int[] order = Indices.ascending(nullProbabilities);
    double[] qValues = new double[order.length];
    double sum = 0;
    for (int place = 0; place < order.length; place++) {
      sum += nullProbabilities[order[place]];
      qValues[order[place]] = Math.min(1, sum / (place + 1));
    }
    return QValues.spread(qValues, model.features(), features);
  }
}
