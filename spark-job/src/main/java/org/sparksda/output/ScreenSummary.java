package org.sparksda.output;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sparksda.base.Words;
import org.sparksda.prepare.TransformedFeatures;
import org.sparksda.result.VoteSummary;
import org.sparksda.screen.Analysis;
import org.sparksda.screen.ContrastOutcome;
import org.sparksda.screen.ScreenOptions;
import org.sparksda.screen.ScreenOutcome;
import org.sparksda.simulation.Score;

/** {@code summary.json} of {@code screen} and {@code discover}. */
public final class ScreenSummary {
  private ScreenSummary() {}

  /** With several contrasts, the keys about the vote are null at the top, and given for each. */
  public static SummaryJson of(ScreenOutcome outcome) {
    ScreenOptions options = outcome.options();
    VoteSummary first = outcome.first().votes();
    VoteSummary only = outcome.contrasts().size() == 1 ? first : null;
    SummaryJson summary =
        new SummaryJson(Words.of(options.analysis()))
            .put("method", outcome.method())
            .put("alpha", options.alpha())
            .put("seed", options.seed())
            .put("comparison", outcome.comparison())
            .put("samples", outcome.features().plan().rows())
            .put("features", outcome.featureCount())
            .put("tested", outcome.tested())
            .put("discoveries", outcome.discoveries())
            .put("splits", first == null ? null : first.replications())
            .put("best_split", only == null ? null : only.best() + 1)
            .put("stability", only == null ? null : only.stability());
    if (options.analysis() == Analysis.DISCOVER) {
      summary.put("contrasts", outcome.contrasts().stream().map(ScreenSummary::entries).toList());
    }
    if (outcome.features().transform().isForCounts()) {
      summary.put("library_sizes", librarySizes(outcome.features()));
    }
    return summary.put("settings", outcome.settings()).put("warnings", outcome.notes().warnings());
  }

  /** The key {@code truth}. */
  public static Map<String, Number> entries(Score score) {
    Map<String, Number> entries = new LinkedHashMap<>();
    entries.put("true_effects", score.signals());
    entries.put("false_discoveries", score.falseDiscoveries());
    entries.put("fdp", score.fdp());
    entries.put("tdp", score.tdp());
    return entries;
  }

  private static Map<String, @Nullable Object> entries(ContrastOutcome contrast) {
    VoteSummary votes = contrast.votes();
    Map<String, @Nullable Object> entries = new LinkedHashMap<>();
    entries.put("name", contrast.contrast().name());
    entries.put("comparison", contrast.contrast().description());
    entries.put("method", contrast.method());
    entries.put("samples", contrast.samples());
    entries.put("tested", contrast.counts().tested());
    entries.put("discoveries", contrast.counts().discoveries());
    entries.put("best_split", votes == null ? null : votes.best() + 1);
    entries.put("stability", SummaryJson.orNull(contrast.stability()));
    entries.put("limma_discoveries", contrast.counts().marginal());
    entries.put("shared", contrast.counts().shared());
    entries.put("adjusted_share", votes == null ? null : SummaryJson.orNull(votes.adjustedShare()));
    return entries;
  }

  private static Map<String, Double> librarySizes(TransformedFeatures features) {
    Map<String, Double> sizes = new LinkedHashMap<>();
    List<String> names = features.plan().rowNames();
    double[] values = features.librarySizes();
    IntStream.range(0, values.length).forEach(row -> sizes.put(names.get(row), values[row]));
    return sizes;
  }
}
