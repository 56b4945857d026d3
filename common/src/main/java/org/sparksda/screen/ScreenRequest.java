package org.sparksda.screen;

import org.jspecify.annotations.Nullable;
import org.sparksda.result.VoteDiagnostics;
import org.sparksda.samples.DesignRequest;

/**
 * What to compare, and how.
 *
 * @param manyContrasts whether the caller can show more than one contrast
 * @param diagnostics the checks on the vote that the caller shows, if any
 */
public record ScreenRequest(
    DesignRequest design,
    ScreenOptions options,
    boolean manyContrasts,
    VoteDiagnostics.@Nullable Request diagnostics) {}
