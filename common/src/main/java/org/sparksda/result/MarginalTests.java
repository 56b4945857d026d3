package org.sparksda.result;

import static java.lang.Double.NaN;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.sparksda.design.StudyMatrix;
import org.sparksda.design.TTests;
import org.sparksda.linear.FeatureEstimate;
import org.sparksda.linear.ModeratedTest;
import org.sparksda.prepare.FeatureStatus;
import org.sparksda.prepare.PreparedFeature;
import org.sparksda.prepare.PreparedFeatures;
import org.sparksda.samples.ModelPlan;
import org.sparksda.store.FeatureStore;
import org.sparksda.store.Indexed;
import org.sparksda.text.ExampleNames;
import org.sparksda.text.Notes;

/**
 * Every feature's own t-test of one contrast, as rows that still lack the method's verdict.
 *
 * @param rows in the input's order and partitions
 * @param settings what was fitted to all the features, by name
 */
public record MarginalTests(FeatureStore<ResultRow> rows, Map<String, Object> settings) {

  /** A feature's least-squares fit, which waits for the prior that all the features give. */
  private record Fitted(
      long position,
      String name,
      List<String> annotations,
      FeatureStatus status,
      FeatureEstimate estimate)
      implements Serializable {
    boolean isTested() {
      return status == FeatureStatus.TESTED;
    }
  }

  /** Student's or Welch's test, also of the features that the method does not test. */
  public static MarginalTests ordinary(
      PreparedFeatures features, ModelPlan.Contrast contrast, Notes notes) {
    FeatureStore.Step<List<PreparedFeature>, StudyMatrix> matrix = features.toMatrix();
    FeatureStore<ResultRow> rows =
        features
            .all()
            .mapBatches(
                batch ->
                    ordinary(
                        batch,
                        new StudyMatrix(matrix.apply(batch).values(), contrast.design()),
                        contrast.name()))
            .cached("t-tests");
    warnOfPerfectFits(namesOf(rows, row -> row.isTested() && Double.isNaN(row.pValue())), notes);
    return new MarginalTests(withAdjustedPValues(rows, features), Map.of());
  }

  /** limma's test. A feature that it cannot test gets the status that says why. */
  public static MarginalTests moderated(
      PreparedFeatures features, ModelPlan.Contrast contrast, Notes notes) {
    FeatureStore.Step<List<PreparedFeature>, StudyMatrix> matrix = features.toMatrix();
    FeatureStore<Fitted> fits =
        features
            .all()
            .mapBatches(batch -> fitted(batch, matrix.apply(batch).withDesign(contrast.design())))
            .cached("fits");
    FeatureStore<Fitted> tested = fits.filter(Fitted::isTested);
    ModeratedTest test =
        ModeratedTest.fit(
            forPrior(tested.map(Fitted::estimate).cached("variances")),
            contrast.design(),
            features.voom() != null);
    int samples = contrast.design().samples();
    String name = contrast.name();
    FeatureStore.Step<Fitted, ResultRow> toRow = fit -> moderated(fit, test, name, samples);
    FeatureStore<ResultRow> untestable =
        tested.filter(fit -> !fit.estimate.testable()).map(toRow).cached("untestable features");
    warnOfPerfectFits(namesOf(untestable, row -> row.status() == FeatureStatus.CONSTANT), notes);
    ExampleNames sparse = namesOf(untestable, row -> row.status() == FeatureStatus.MISSING);
    if (sparse.count() > 0) {
      notes.warn(
          "Did not test %s in %s with too few values, such as none in one of the groups: %s.",
          contrast.name(), Notes.count(sparse.count(), "feature"), sparse.names());
    }
    return new MarginalTests(withAdjustedPValues(fits.map(toRow), features), test.settings());
  }

  private static List<ResultRow> ordinary(
      List<PreparedFeature> batch, StudyMatrix values, String contrast) {
    TTests tests = TTests.of(values);
    double[] pValues = tests.pValues();
    List<ResultRow> rows = new ArrayList<>(batch.size());
    for (PreparedFeature feature : batch) {
      int j = rows.size();
      DoubleSummaryStatistics observed =
          Arrays.stream(feature.values()).filter(value -> !Double.isNaN(value)).summaryStatistics();
      MarginalTest test =
          new MarginalTest(
              tests.effect()[j],
              tests.standardError()[j],
              NaN,
              NaN,
              observed.getAverage(),
              (int) observed.getCount(),
              pValues[j],
              NaN);
      rows.add(row(feature, contrast, test));
    }
    return rows;
  }

  private static List<Fitted> fitted(List<PreparedFeature> batch, StudyMatrix values) {
    List<Fitted> fits = new ArrayList<>(batch.size());
    for (FeatureEstimate estimate : FeatureEstimate.of(values)) {
      PreparedFeature feature = batch.get(fits.size());
      fits.add(
          new Fitted(
              feature.position(),
              feature.name(),
              feature.annotations(),
              feature.status(),
              estimate));
    }
    return fits;
  }

  private static List<FeatureEstimate> forPrior(FeatureStore<FeatureEstimate> estimates) {
    FeatureStore<FeatureEstimate> varying = estimates.filter(FeatureEstimate::hasVariance);
    int stride = ModeratedTest.stride(varying.reduce("variances", Stream::count, Long::sum));
    return Indexed.of(varying, "variances")
        .filter(own -> own.index() % stride == 0)
        .map(Indexed::value)
        .collect("variances");
  }

  private static ResultRow moderated(
      Fitted fit, ModeratedTest prior, String contrast, int samples) {
    FeatureEstimate estimate = fit.estimate;
    FeatureStatus status = fit.status;
    if (fit.isTested() && !estimate.testable()) {
      status = estimate.samples() < samples ? FeatureStatus.MISSING : FeatureStatus.CONSTANT;
    }
    ModeratedTest.Result result =
        fit.isTested() ? prior.apply(estimate) : ModeratedTest.Result.NONE;
    MarginalTest test =
        new MarginalTest(
            estimate.effect(),
            result.standardError(),
            result.low(),
            result.high(),
            estimate.mean(),
            estimate.samples(),
            result.pValue(),
            NaN);
    return new ResultRow(
        fit.position, fit.name, contrast, fit.annotations, status, test, Verdict.UNTESTED);
  }

  private static ResultRow row(PreparedFeature feature, String contrast, MarginalTest test) {
    return new ResultRow(
        feature.position(),
        feature.name(),
        contrast,
        feature.annotations(),
        feature.status(),
        test,
        Verdict.UNTESTED);
  }

  private static FeatureStore<ResultRow> withAdjustedPValues(
      FeatureStore<ResultRow> rows, PreparedFeatures features) {
    FeatureStore<Indexed<Double>> pValues =
        rows.filter(row -> row.isTested() && !Double.isNaN(row.pValue()))
            .map(row -> new Indexed<>(row.position(), row.pValue()))
            .cached("p-values");
    return features
        .input()
        .join(
            rows,
            ResultRow::position,
            BenjaminiHochberg.adjust(pValues, features.testedCount()),
            (row, adjusted) -> row.with(row.test().withAdjusted(adjusted)));
  }

  private static ExampleNames namesOf(
      FeatureStore<ResultRow> rows, FeatureStore.Step<ResultRow, Boolean> test) {
    FeatureStore.Step<Stream<ResultRow>, ExampleNames> names =
        own -> {
          ExampleNames examples = new ExampleNames();
          own.forEach(row -> examples.add(row.position(), row.feature()));
          return examples;
        };
    return rows.filter(test).reduce("check of the fits", names, ExampleNames::addAll);
  }

  /** A feature that the design fits exactly has no standard error, and so no statistic. */
  private static void warnOfPerfectFits(ExampleNames perfect, Notes notes) {
    if (perfect.count() > 0) {
      notes.warn(
          "No variance is left to test %s against, as when one separates the groups perfectly."
              + " Look at these yourself: %s.",
          Notes.count(perfect.count(), "feature"), perfect.names());
    }
  }
}
