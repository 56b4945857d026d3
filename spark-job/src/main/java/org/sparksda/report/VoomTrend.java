package org.sparksda.report;

import java.util.Arrays;
import org.sparksda.design.StudyMatrix;
import org.sparksda.linear.Voom;

/** The trend behind voom's weights at some log₂ counts, and a sample of the features around it. */
record VoomTrend(double[] logCounts, double[] trend, Voom.Scatter features) {
  private static final int POINTS = 100;

  static VoomTrend of(Voom voom, StudyMatrix sample) {
    double[] knots = voom.trend().x();
    double width = knots[knots.length - 1] - knots[0];
    double[] logCounts = new double[POINTS];
    Arrays.setAll(logCounts, k -> knots[0] + width * k / (POINTS - 1));
    double[] trend = Arrays.stream(logCounts).map(voom.trend()::at).toArray();
    return new VoomTrend(logCounts, trend, voom.scatter(sample));
  }
}
