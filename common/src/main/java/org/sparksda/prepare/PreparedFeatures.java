package org.sparksda.prepare;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sparksda.design.StudyMatrix;
import org.sparksda.linear.Voom;
import org.sparksda.samples.ModelPlan;
import org.sparksda.store.FeatureRow;
import org.sparksda.store.FeatureStore;
import org.sparksda.store.OrderedFeatures;
import org.sparksda.text.Notes;

/** A study's features as one of its models sees them: which are tested, and on what values. */
public final class PreparedFeatures {
  private final OrderedFeatures input;
  private final ModelPlan model;
  private final FeaturePreparer preparer;
  private final TopVariance.Rank lastKept;
  private final long tested;

  /** Finds the features to test, and warns of the others. Refuses data that have none. */
  public PreparedFeatures(TransformedFeatures study, ModelPlan model, Notes notes) {
    this.model = model;
    input = study.input();
    FeaturePreparer step = study.preparerFor(model);
    preparer = step;
    int values = model.design().samples();
    StatusCounts counts =
        study
            .measured()
            .reduce("preparation", rows -> count(rows, step, values), StatusCounts::addAll);
    counts.report(study.source(), step, notes);
    TopVariance top = study.topVariance();
    tested = top == null ? counts.testable() : top.kept(counts.testable());
    lastKept = top == null ? TopVariance.Rank.LAST : top.lastKept(ranks(), counts.testable());
    if (top != null) {
      notes.notice("Kept the %d most variable of %d features.", tested, counts.testable());
    }
  }

  public ModelPlan model() {
    return model;
  }

  public OrderedFeatures input() {
    return input;
  }

  public long testedCount() {
    return tested;
  }

  /** The trend behind the weights, if the values have any. */
  public @Nullable Voom voom() {
    return preparer.voom();
  }

  /** Every feature, in the input's order and batches. */
  public FeatureStore<PreparedFeature> all() {
    FeaturePreparer step = preparer;
    TopVariance.Rank last = lastKept;
    return input.rows().map(row -> prepared(row, step.apply(row), last));
  }

  public FeatureStore<PreparedFeature> tested() {
    return all().filter(PreparedFeature::isTested);
  }

  /** Puts features side by side, with the first contrast's design and any weights. */
  public FeatureStore.Step<List<PreparedFeature>, StudyMatrix> toMatrix() {
    FeaturePreparer step = preparer;
    return features -> step.matrix(features.stream().map(PreparedFeature::values).toList());
  }

  private FeatureStore<TopVariance.Rank> ranks() {
    FeaturePreparer step = preparer;
    return input
        .rows()
        .mapBatches(
            rows -> {
              List<TopVariance.Rank> ranks = new ArrayList<>();
              for (FeatureRow row : rows) {
                FeaturePreparer.Feature feature = step.apply(row);
                if (feature.status() == FeatureStatus.TESTED) {
                  ranks.add(new TopVariance.Rank(feature.variance(), row.position()));
                }
              }
              return ranks;
            });
  }

  private static StatusCounts count(Stream<FeatureRow> rows, FeaturePreparer preparer, int values) {
    StatusCounts counts = new StatusCounts(values);
    rows.forEach(row -> counts.add(row.position(), row.name(), preparer.apply(row)));
    return counts;
  }

  private static PreparedFeature prepared(
      FeatureRow row, FeaturePreparer.Feature feature, TopVariance.Rank lastKept) {
    boolean tooSteady =
        feature.status() == FeatureStatus.TESTED
            && new TopVariance.Rank(feature.variance(), row.position()).compareTo(lastKept) > 0;
    FeatureStatus status = tooSteady ? FeatureStatus.FILTERED : feature.status();
    return new PreparedFeature(
        row.position(), row.name(), row.annotations(), status, feature.values());
  }
}
