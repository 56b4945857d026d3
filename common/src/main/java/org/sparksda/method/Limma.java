package org.sparksda.method;

import java.util.List;
import java.util.stream.IntStream;
import org.sparksda.base.InputException;
import org.sparksda.base.Workers;
import org.sparksda.design.Design;
import org.sparksda.design.StudyMatrix;
import org.sparksda.linear.FeatureEstimate;
import org.sparksda.linear.ModeratedTest;

/** BH on limma's moderated t-tests, with a trend in the variances or with the data's weights. */
record Limma() implements Method {
  static final String NAME = "limma";

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public boolean usesWholeSample() {
    return true;
  }

  @Override
  public void check(Design design, int features) {
    design.checkEstimable();
    if (design.model().residualDegreesOfFreedom() < 1) {
      throw InputException.of(
          "The model fits the %d samples exactly, so none is left to measure the noise. Add"
              + " replicates, or leave a covariate out.",
          design.samples());
    }
  }

  @Override
  public List<Findings> analyse(StudyMatrix data, List<Double> alphas, long seed, Workers workers) {
    check(data.design(), data.features());
    List<FeatureEstimate> estimates = FeatureEstimate.of(data);
    List<FeatureEstimate> varying =
        estimates.stream().filter(FeatureEstimate::hasVariance).toList();
    int stride = ModeratedTest.stride(varying.size());
    List<FeatureEstimate> thinned =
        IntStream.iterate(0, k -> k < varying.size(), k -> k + stride)
            .mapToObj(varying::get)
            .toList();
    ModeratedTest test = ModeratedTest.fit(thinned, data.design(), data.weights() != null);
    double[] pValues = estimates.stream().mapToDouble(own -> test.apply(own).pValue()).toArray();
    return new ComparatorFit(test.settings(), List.of())
        .byQValues(QValues.benjaminiHochberg(pValues), alphas);
  }
}
