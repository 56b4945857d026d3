package org.sparksda.method;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import org.sparksda.base.Indices;
import org.sparksda.base.Workers;
import org.sparksda.design.Design;
import org.sparksda.design.StudyMatrix;
import org.sparksda.design.TTests;

/** The ordinary t-tests, adjusted for their number. */
record AdjustedTTests(String name, Rule rule) implements Method {
  enum Rule {
    /** Valid under positive dependence. */
    BENJAMINI_HOCHBERG,

    /** Valid under any dependence. */
    BENJAMINI_YEKUTIELI
  }

  @Override
  public List<Findings> analyse(StudyMatrix data, List<Double> alphas, long seed, Workers workers) {
    check(data.design(), data.features());
    double[] pValues = TTests.of(data).pValues();
    double[] qValues =
        switch (rule) {
          case BENJAMINI_HOCHBERG -> QValues.benjaminiHochberg(pValues);
          case BENJAMINI_YEKUTIELI -> QValues.benjaminiYekutieli(pValues);
        };
    return new ComparatorFit(Map.of(), warnings(data, pValues)).byQValues(qValues, alphas);
  }

  /** Welch's test takes a small group of nothing but zero counts for one whose mean is exact. */
  private static List<String> warnings(StudyMatrix data, double[] pValues) {
    Design design = data.design();
    if (design.kind() != Design.Kind.TWO_GROUPS || 2 * design.smallestGroup() == design.samples()) {
      return List.of();
    }
    int[] smaller = design.group(design.group(0).length == design.smallestGroup() ? 0 : 1);
    int[] flat =
        Indices.where(
            pValues.length, j -> !Double.isNaN(pValues[j]) && isConstant(data, smaller, j));
    if (flat.length == 0) {
      return List.of();
    }
    return List.of(
        "The smaller group is constant in "
            + flat.length
            + " of the features, as with sparse counts. Welch's p-values are too small there, and"
            + " can cause false discoveries. Filter those features out, or use rsda.");
  }

  private static boolean isConstant(StudyMatrix data, int[] samples, int feature) {
    DoubleSummaryStatistics observed =
        Arrays.stream(samples)
            .mapToDouble(sample -> data.values().get(sample, feature))
            .filter(value -> !Double.isNaN(value))
            .summaryStatistics();
    return observed.getMin() == observed.getMax();
  }
}
