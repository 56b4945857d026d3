package org.sparksda.result;

import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.sparksda.filter.Diagnostics;
import org.sparksda.filter.MirrorCurve;
import org.sparksda.filter.Stability;
import org.sparksda.store.FeatureStore;
import org.sparksda.store.LocalFeatures;

/**
 * The checks on one contrast's vote, for the report and the tables of {@code screen}.
 *
 * @param grid the mirror at fixed thresholds, where its W's are too many to list
 * @param features the checks feature by feature, where all the W's were in one place
 */
public record VoteDiagnostics(
    Mirror mirror, VoteCounts counts, @Nullable MirrorCurve grid, @Nullable OfFeatures features) {

  /** {@code names} are those of the tested features, by which the diagnostics number them. */
  public record OfFeatures(Diagnostics diagnostics, List<String> names) {}

  /**
   * Which checks are wanted.
   *
   * @param tables whether all of them, or only what a chart shows
   * @param signals the names of the features that truly have an effect, as far as that is known
   */
  public record Request(boolean tables, Set<String> signals) {}

  /** Of features that are all in one place. A method that is no SDA has a mirror and no more. */
  public static VoteDiagnostics of(
      VotedFeatures all, int best, @Nullable Supplier<Diagnostics> diagnostics, Request request) {
    FeatureStore<VotedFeatures> parts = LocalFeatures.of(List.of(all), 1);
    OfFeatures features =
        request.tables && diagnostics != null
            ? new OfFeatures(diagnostics.get(), all.names())
            : null;
    return new VoteDiagnostics(
        Mirror.of(parts, best, !request.tables, request.signals), counts(parts), null, features);
  }

  /** Of features in blocks, wherever those are. */
  public static VoteDiagnostics of(FeatureStore<VotedFeatures> parts, int best, Request request) {
    Mirror mirror = Mirror.of(parts, best, true, request.signals);
    return new VoteDiagnostics(
        mirror, counts(parts), request.tables ? mirror.onGrid(parts, best) : null, null);
  }

  private static VoteCounts counts(FeatureStore<VotedFeatures> parts) {
    return parts.map(part -> VoteCounts.of(Stability.of(part.vote()))).collect("votes").stream()
        .reduce(VoteCounts::plus)
        .orElseThrow();
  }
}
