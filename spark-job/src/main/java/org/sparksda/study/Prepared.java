package org.sparksda.study;

import java.util.ArrayList;
import java.util.List;
import org.sparksda.design.StudyMatrix;
import org.sparksda.design.TTests;
import org.sparksda.io.data.Measurements;
import org.sparksda.prepare.FeaturePreparer;
import org.sparksda.prepare.LibrarySizes;
import org.sparksda.prepare.Panel;
import org.sparksda.samples.SamplePlan;
import org.sparksda.text.Notes;

/** The features after preparation: those to test, and every one's status and ordinary t-test. */
record Prepared(StudyMatrix dataset, FeatureTable features, TTests marginal) {
  /** Replaces the measurements' values by the prepared ones, so that the raw ones can be freed. */
  static Prepared of(Measurements data, SamplePlan plan, PreparationOptions handling, Notes notes) {
    List<double[]> values = data.values();
    if (values.isEmpty()) {
      throw handling.noFeatures();
    }
    for (int j = 0; j < values.size(); j++) {
      handling.check(data.names().get(j), values.get(j), plan);
    }
    Hints.onValues(values, plan, handling.transform(), notes);
    FeaturePreparer preparation =
        handling.preparation(plan, () -> LibrarySizes.of(values, plan.samples().length), notes);
    StatusCounts census = new StatusCounts();
    List<FeaturePreparer.Feature> prepared = new ArrayList<>(values.size());
    for (int j = 0; j < values.size(); j++) {
      FeaturePreparer.Feature feature = preparation.apply(values.get(j));
      census.add(j, data.names().get(j), feature);
      values.set(j, feature.values());
      prepared.add(feature);
    }
    census.report(handling, plan, notes);
    Panel panel = Panel.of(prepared, handling.topVariance(), plan.design());
    if (handling.topVariance() != null) {
      Hints.onKeeping(panel.tested().length, census.testable(), notes);
    }
    FeatureTable features =
        new FeatureTable(
            data.names(), data.annotationNames(), data.annotations(), panel.statuses());
    return new Prepared(panel.dataset(), features, panel.marginal());
  }
}
