package org.sparksda.screen;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sparksda.base.Workers;
import org.sparksda.design.StudyMatrix;
import org.sparksda.filter.Vote;
import org.sparksda.method.Findings;
import org.sparksda.prepare.PreparedFeature;
import org.sparksda.prepare.PreparedFeatures;
import org.sparksda.result.MethodResult;
import org.sparksda.result.ResultRow;
import org.sparksda.result.Verdict;
import org.sparksda.result.VoteDiagnostics;
import org.sparksda.result.VoteSummary;
import org.sparksda.result.VotedFeatures;
import org.sparksda.store.FeatureStore;
import org.sparksda.store.LocalFeatures;

/**
 * A model's tested features in the driver's memory, for a method that needs them in one place: a
 * comparator, or SDA in one block. The workers then share out its splits or twins.
 *
 * @param positions each one's place in the input, ascending
 */
record GatheredFeatures(long[] positions, List<String> names, StudyMatrix matrix) {

  static GatheredFeatures of(PreparedFeatures features) {
    List<PreparedFeature> tested = features.tested().collect("tested features");
    return new GatheredFeatures(
        tested.stream().mapToLong(PreparedFeature::position).toArray(),
        tested.stream().map(PreparedFeature::name).toList(),
        features.toMatrix().apply(tested));
  }

  /** What a method found in these features, for the rows of all. */
  MethodResult result(Findings findings, VoteDiagnostics.@Nullable Request request) {
    Vote vote = findings.vote();
    VotedFeatures voted = vote == null ? null : new VotedFeatures(positions, names, vote);
    VoteSummary votes = voted == null ? null : VoteSummary.of(LocalFeatures.of(List.of(voted), 1));
    VoteDiagnostics diagnostics =
        voted == null || votes == null || request == null
            ? null
            : VoteDiagnostics.of(voted, votes.best(), findings.diagnostics(), request);
    Verdicts verdicts = new Verdicts(positions, Verdict.of(findings));
    return new MethodResult(
        verdicts::addTo, votes, diagnostics, findings.settings(), findings.warnings());
  }

  private record Verdicts(long[] positions, List<Verdict> verdicts) implements Serializable {
    FeatureStore<ResultRow> addTo(FeatureStore<ResultRow> rows) {
      Workers.Shared<Verdicts> shared = rows.share(this);
      return rows.map(row -> row.isTested() ? row.with(shared.value().at(row.position())) : row);
    }

    Verdict at(long position) {
      return verdicts.get(Arrays.binarySearch(positions, position));
    }
  }
}
