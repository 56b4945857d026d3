package org.sparksda.method;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.sparksda.base.InputException;
import org.sparksda.base.Words;
import org.sparksda.base.Workers;
import org.sparksda.design.Design;
import org.sparksda.design.Split;
import org.sparksda.design.StudyMatrix;
import org.sparksda.filter.Ranking;
import org.sparksda.filter.Threshold;
import org.sparksda.linalg.Matrix;

/** Reflection via sample splitting: W is the product of the two parts' marginal t-statistics. */
record Ress(String name, Threshold threshold) implements Method {
  /** The second part gets a third of each group, and needs two samples for a variance. */
  private static final int SMALLEST_GROUP = 6;

  @Override
  public void check(Design design, int features) {
    design.checkSplittable();
    if (design.smallestGroup() < SMALLEST_GROUP) {
      throw InputException.of(
          "The method %s needs %d samples in a group, two of them for the second part, and a group"
              + " has %d. Add samples, or choose another method.",
          name, SMALLEST_GROUP, design.smallestGroup());
    }
    checkVariance(design.split(new Matrix(design.samples(), 0), 0));
  }

  @Override
  public List<Findings> analyse(StudyMatrix data, List<Double> alphas, long seed, Workers workers) {
    check(data.design(), data.features());
    Split split = data.split(seed, 0);
    checkVariance(split);
    double[] first = split.screening().tStatistics();
    double[] second = split.checking().tStatistics();
    double[] products = new double[first.length];
    Arrays.setAll(products, j -> first[j] * second[j]);
    return new ComparatorFit(Map.of("threshold", Words.of(threshold)), List.of())
        .byMirror(Ranking.of(products), data.features(), threshold, alphas);
  }

  private void checkVariance(Split split) {
    if (split.checking().degreesOfFreedom() < 1) {
      throw InputException.of(
          "The method %s needs a t-test on a third of the samples, and %d are too few for this"
              + " design. Add samples, leave a covariate out, or choose another method.",
          name, split.checking().size());
    }
  }
}
