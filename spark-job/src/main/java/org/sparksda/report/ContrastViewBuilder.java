package org.sparksda.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.sparksda.base.Words;
import org.sparksda.prepare.FeatureStatus;
import org.sparksda.result.RowCounts;
import org.sparksda.result.VoteDiagnostics;
import org.sparksda.result.VoteSummary;
import org.sparksda.screen.BlockLabels;
import org.sparksda.screen.ContrastOutcome;
import org.sparksda.screen.ScreenOutcome;

/** Makes one contrast's part of the page, within a number of bytes. */
final class ContrastViewBuilder {
  private static final int BYTES_OF_COUNTS = 620;
  private static final int BYTES_OF_SMALL_CHARTS = 10_000;
  private static final int BYTES_OF_A_LEVEL = 18;
  private static final int BYTES_OF_A_DESCRIPTION = 1_000;
  private static final int BYTES_OF_A_SHORT_DESCRIPTION = 150;
  private static final double SHARE_OF_THE_MIRROR = 0.13;

  private final ScreenOutcome outcome;
  private final ContrastOutcome contrast;
  private final @Nullable Set<String> signals;
  private List<Long> positions = List.of();
  private int bytesUsed = BYTES_OF_COUNTS;

  ContrastViewBuilder(
      ScreenOutcome outcome, ContrastOutcome contrast, @Nullable Set<String> signals) {
    this.outcome = outcome;
    this.contrast = contrast;
    this.signals = signals;
  }

  /** Fetches no more rows than so many bytes could hold, and every score if {@code ranked}. */
  RowSummary summarise(int bytes, boolean ranked) {
    RowSummary.Request request =
        new RowSummary.Request(
            outcome.options().alpha(),
            BlockLabels.column(outcome.annotationNames(), outcome.options().methodOptions()),
            FeatureList.mostRows(bytes),
            ranked);
    return RowSummary.of(contrast.rows(), request, signals == null ? Set.of() : signals);
  }

  ContrastView withoutCharts(RowSummary rows, int bytes) {
    String description = text(contrast.contrast().description(), BYTES_OF_A_SHORT_DESCRIPTION);
    String name = text(contrast.contrast().name(), FeatureList.NAME_BYTES);
    FeatureList features = FeatureList.forTable(rows, bytes - bytesUsed);
    return view(name, description, rows, leftOut(rows, 0), features, null);
  }

  ContrastView withCharts(RowSummary rows, ShownSamples shown, int bytes) {
    String description = text(contrast.contrast().description(), BYTES_OF_A_DESCRIPTION);
    String name = text(contrast.contrast().name(), FeatureList.NAME_BYTES);
    List<ContrastView.LeftOut> leftOut = leftOut(rows, RowSummary.EXAMPLES);
    ModelView model = ModelView.of(contrast, shown);
    bytesUsed +=
        BYTES_OF_SMALL_CHARTS
            + BYTES_OF_A_LEVEL * rows.levels().grid().length
            + PageJson.of(model).length;

    VoteDiagnostics diagnostics = contrast.diagnostics();
    SplitViews.MirrorView mirror = null;
    if (diagnostics != null) {
      int most = (int) (SHARE_OF_THE_MIRROR * bytes / SplitViews.BYTES_OF_A_STATISTIC);
      mirror = SplitViews.of(diagnostics.mirror(), signals, most);
      bytesUsed += SplitViews.BYTES_OF_A_STATISTIC * mirror.points().records().size();
    }

    FeatureList features = FeatureList.forCharts(rows, signals, bytes - bytesUsed);
    ContrastView.Charts charts =
        new ContrastView.Charts(
            model,
            new ContrastView.Levels(
                rows.levels().atMost(), rows.trueLevels().atMost(), rows.marginalLevels().atMost()),
            features.blocks(),
            signals == null ? null : rows.score(contrast.counts().discoveries()),
            mirror,
            diagnostics == null ? null : diagnostics.counts(),
            diagnostics == null || diagnostics.features() == null
                ? null
                : SplitViews.of(diagnostics.features().diagnostics().flipSign()));
    return view(name, description, rows, leftOut, features, charts);
  }

  /** Of the part's features, the best first. */
  List<Long> positions() {
    return positions;
  }

  /** At least as many as the part takes. */
  int bytesUsed() {
    return bytesUsed;
  }

  private ContrastView view(
      String name,
      String description,
      RowSummary rows,
      List<ContrastView.LeftOut> leftOut,
      FeatureList features,
      ContrastView.@Nullable Charts charts) {
    bytesUsed += features.bytesUsed();
    positions = features.features().stream().map(FeatureList.Feature::position).toList();
    RowCounts counts = contrast.counts();
    VoteSummary votes = contrast.votes();
    return new ContrastView(
        name,
        description,
        contrast.method(),
        contrast.samples(),
        contrast.contrast().design().model().residualDegreesOfFreedom(),
        counts.tested(),
        counts.discoveries(),
        rows.positive(),
        counts.marginal(),
        counts.shared(),
        votes == null
            ? null
            : new ContrastView.Replications(
                votes.replications(), votes.best() + 1, votes.stability(), votes.adjustedShare()),
        rows.pValues().counts(),
        leftOut,
        features.listed(),
        new PageJson.Rows(features.features()),
        charts);
  }

  private List<ContrastView.LeftOut> leftOut(RowSummary rows, int examples) {
    List<ContrastView.LeftOut> leftOut = new ArrayList<>();
    for (FeatureStatus status : FeatureStatus.values()) {
      if (status != FeatureStatus.TESTED && rows.count(status) > 0) {
        List<String> names = new ArrayList<>();
        rows.examples(status).rows().stream()
            .limit(examples)
            .forEach(row -> names.add(text(row.feature(), FeatureList.NAME_BYTES)));
        leftOut.add(new ContrastView.LeftOut(Words.of(status), rows.count(status), names));
      }
    }
    return leftOut;
  }

  private String text(String whole, int mostBytes) {
    String clipped = PageJson.clip(whole, mostBytes);
    bytesUsed += PageJson.bytes(clipped);
    return clipped;
  }
}
