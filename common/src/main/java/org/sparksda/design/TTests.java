package org.sparksda.design;

import java.util.Arrays;
import org.apache.commons.statistics.distribution.TDistribution;
import org.sparksda.base.Indices;
import org.sparksda.linalg.Matrix;
import org.sparksda.linalg.Vectors;

/**
 * Each feature's ordinary t-test on all its observed samples: Student's for one sample, Welch's for
 * two groups, and that of the coefficient for a regression.
 *
 * @param effect in the data's units; NaN where the observed samples cannot measure it
 * @param standardError NaN where there is no test, for want of variance or of observed samples
 */
public record TTests(double[] effect, double[] standardError, double[] degreesOfFreedom) {
  public static TTests of(StudyMatrix data) {
    int p = data.features();
    TTests tests = new TTests(new double[p], new double[p], new double[p]);
    SampleSubset all = data.all();
    for (int j = 0; j < p; j++) {
      double[] values = data.values().column(j);
      int[] observed = Indices.where(values.length, i -> !Double.isNaN(values[i]));
      if (observed.length == values.length) {
        tests.record(j, all, j);
      } else {
        tests.recordIncomplete(j, values, observed, data.design());
      }
    }
    return tests;
  }

  /** The two-sided p-value of a t-statistic. */
  public static double pValue(double t, double degreesOfFreedom) {
    return 2 * TDistribution.of(degreesOfFreedom).survivalProbability(Math.abs(t));
  }

  /** Two-sided p-values; NaN where there is no test. */
  public double[] pValues() {
    double[] p = new double[effect.length];
    for (int j = 0; j < p.length; j++) {
      double t = effect[j] / standardError[j];
      p[j] = Double.isNaN(t) ? Double.NaN : pValue(t, degreesOfFreedom[j]);
    }
    return p;
  }

  private void recordIncomplete(int j, double[] values, int[] observed, Design design) {
    effect[j] = Double.NaN;
    standardError[j] = Double.NaN;
    int[] sizes = new int[design.groupCount()];
    for (int sample : observed) {
      sizes[design.groupOf(sample)]++;
    }
    int smallest = Arrays.stream(sizes).min().orElseThrow();
    if (smallest == 0) {
      return;
    }
    DesignProjection contrast = design.projection(observed);
    if (contrast.measuresEffect() && !contrast.confounded()) {
      record(j, new SampleSubset(new Matrix(values.length, 1, values), design, contrast), 0);
      if (smallest == 1 && design.kind() == Design.Kind.TWO_GROUPS) {
        standardError[j] = Double.NaN;
      }
    }
  }

  private void record(int j, SampleSubset part, int place) {
    double[] residuals = part.residuals().column(place);
    double sumOfSquares = Vectors.dot(residuals, residuals);
    effect[j] = part.effect()[place];
    standardError[j] = sumOfSquares > 0 ? Math.sqrt(sumOfSquares / part.size()) : Double.NaN;
    degreesOfFreedom[j] =
        part.design().kind() == Design.Kind.TWO_GROUPS
            ? satterthwaite(part, residuals, sumOfSquares)
            : part.degreesOfFreedom();
  }

  /** 1 / Σ (share of the variance)² / (size − 1), over the two groups. */
  private static double satterthwaite(SampleSubset part, double[] residuals, double sumOfSquares) {
    double[] shares = new double[2];
    int[] sizes = new int[2];
    for (int i = 0; i < residuals.length; i++) {
      int group = part.design().groupOf(part.samples()[i]);
      shares[group] += residuals[i] * residuals[i] / sumOfSquares;
      sizes[group]++;
    }
    return 1 / (shares[0] * shares[0] / (sizes[0] - 1) + shares[1] * shares[1] / (sizes[1] - 1));
  }
}
