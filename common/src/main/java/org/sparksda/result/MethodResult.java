package org.sparksda.result;

import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.sparksda.store.FeatureStore;

/**
 * What a method found in one contrast.
 *
 * @param addVerdicts gives rows, in the input's order and partitions, their verdicts
 * @param votes absent for a method that does not rank by W
 * @param diagnostics likewise, and if nobody asked for them
 * @param settings the method's options and tuning values, resolved, by name
 */
public record MethodResult(
    UnaryOperator<FeatureStore<ResultRow>> addVerdicts,
    @Nullable VoteSummary votes,
    @Nullable VoteDiagnostics diagnostics,
    Map<String, Object> settings,
    List<String> warnings) {}
