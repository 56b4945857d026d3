package org.sparksda.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.sparksda.checks.SampleFinding;
import org.sparksda.linalg.Matrix;
import org.sparksda.linalg.PrincipalScores;
import org.sparksda.prepare.TransformedFeatures;
import org.sparksda.screen.ScreenOutcome;

/**
 * What the page shows of the samples. It comes from the transformed values of the features that the
 * transform was fitted to, which in most studies are all of them.
 *
 * @param all how many there are, shown or not
 * @param shown of {@link Sample}
 * @param shares each principal component's share of the variance
 * @param varying how many features the components are of
 * @param typical how many features the levels and the correlations are of
 * @param correlated the places among those shown of the samples in {@code correlations}
 * @param correlations the lower triangle, without the diagonal
 */
record SampleView(
    int all,
    PageJson.Rows shown,
    double[] shares,
    int varying,
    int typical,
    int[] correlated,
    List<double[]> correlations,
    SheetColumns sheet,
    List<Finding> findings) {
  private static final int COMPONENTS = 5;
  private static final int MOST_FINDINGS = 30;
  private static final int BYTES_OF_A_FINDING = 1_000;

  /**
   * One sample.
   *
   * @param level the quantiles of its values at 5%, 25%, 50%, 75% and 95%
   * @param depth the sum of its counts, or NaN
   * @param missing the share of the features that have no value in it
   */
  record Sample(String name, double[] scores, double[] level, double depth, double missing) {}

  /** A check's warning, and the places among those shown of the samples that it concerns. */
  record Finding(SampleFinding.Kind kind, int[] samples, String message) {}

  static SampleView of(ScreenOutcome outcome, ShownSamples shown) {
    TransformedFeatures features = outcome.features();
    SampleProfiles profiles = new SampleProfiles(features, shown);
    Matrix varying = profiles.mostVariable();
    PrincipalScores components = PrincipalScores.of(varying, COMPONENTS);
    Matrix scores = components.scores().transposed();
    double[] totals = features.totalCounts();

    List<Sample> samples = new ArrayList<>();
    for (int i = 0; i < shown.count(); i++) {
      int row = shown.rows()[i];
      samples.add(
          new Sample(
              PageJson.clip(features.plan().rowNames().get(row), FeatureList.NAME_BYTES),
              scores.column(i),
              profiles.level(i),
              totals.length == 0 ? Double.NaN : totals[row],
              profiles.missingShare(i)));
    }
    return new SampleView(
        features.plan().rows(),
        new PageJson.Rows(samples),
        components.shares(),
        varying.columns(),
        profiles.typicalFeatures(),
        shown.fewer(),
        profiles.correlations(shown.fewer()),
        SheetColumns.of(features.plan(), shown),
        outcome.sampleFindings().stream()
            .limit(MOST_FINDINGS)
            .map(finding -> finding(finding, shown))
            .toList());
  }

  private static Finding finding(SampleFinding finding, ShownSamples shown) {
    return new Finding(
        finding.kind(),
        Arrays.stream(finding.rows())
            .map(row -> Arrays.binarySearch(shown.rows(), row))
            .filter(place -> place >= 0)
            .toArray(),
        PageJson.clip(finding.message(), BYTES_OF_A_FINDING));
  }
}
