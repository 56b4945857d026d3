package org.sparksda.report;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sparksda.base.Indices;
import org.sparksda.base.Words;
import org.sparksda.design.StudyMatrix;
import org.sparksda.io.known.Truth;
import org.sparksda.output.ResultDirectory;
import org.sparksda.output.ResultRow;
import org.sparksda.output.ScreenSummary;
import org.sparksda.prepare.FeatureStatus;
import org.sparksda.report.SplitViews.FlipSignView;
import org.sparksda.report.SplitViews.MirrorView;
import org.sparksda.simulation.Score;

/**
 * The report of {@code screen}. Its size does not grow with the data's.
 *
 * @param arguments the command line's
 * @param splits absent for a method that does not rank by W
 */
public record ScreenReport(
    List<String> arguments,
    ScreenSummary summary,
    RowSummary rows,
    ScreenSource source,
    @Nullable SplitEvidence splits) {
  private static final List<String> SCRIPTS =
      List.of(
          "screen-text.js",
          "screen-features.js",
          "screen-values.js",
          "screen-splits.js",
          "screen-votes.js",
          "screen.js");

  /** What the scripts read. */
  private record View(
      String method,
      double alpha,
      String comparison,
      List<String> groups,
      int samples,
      long inputFeatures,
      long tested,
      long discoveries,
      long positive,
      ScreenSummary.@Nullable Splits splits,
      FeatureList features,
      BhComparison bh,
      Levels levels,
      @Nullable Score score,
      @Nullable MirrorView mirror,
      @Nullable VoteCounts votes,
      @Nullable FlipSignView flipSign,
      HeatMap heatMap,
      ResidualShapes shapes,
      List<LeftOut> leftOut) {}

  /** At each α, the features with q ≤ α, and the true effects among them. */
  private record Levels(double[] alphas, int[] discoveries, int[] found) {}

  private record LeftOut(String status, long features, List<String> examples) {}

  /** The reported set against the truth, if that is known. */
  public @Nullable Score score() {
    int discoveries = Math.toIntExact(summary.discoveries());
    return rows.truth() == null
        ? null
        : new Score(discoveries, discoveries - rows.trueDiscoveries(), rows.signals());
  }

  /** Writes the page and, if the truth is known, its curves. */
  public void writeTo(ResultDirectory out) {
    page().writeTo(out);
    Truth truth = rows.truth();
    if (truth != null) {
      out.write(TruthCurves.BY_ALPHA, file -> TruthCurves.writeByAlpha(file, rows));
    }
    if (truth != null && splits != null) {
      SplitEvidence best = splits;
      int[] found = best.found.apply(truth);
      out.write(
          TruthCurves.BY_THRESHOLD,
          file -> TruthCurves.writeByThreshold(file, best.mirror, found, rows.signals()));
    }
  }

  HtmlPage page() {
    Provenance run =
        Provenance.of(arguments, summary.settings(), source.notices(), summary.warnings());
    return new HtmlPage("screen.html", SCRIPTS, run, view());
  }

  private View view() {
    BhComparison bh = BhComparison.of(rows, summary.alpha());
    List<ResultRow> best = head(rows.best(), HeatMap.FEATURES);
    List<ResultRow> wanted = new ArrayList<>(best);
    wanted.addAll(
        head(rows.sample(), ResidualShapes.featuresFor(source.plan().design().samples())));
    StudyMatrix values = source.values().apply(wanted); // in one pass, which may be a Spark job
    int[] ofBest = Indices.all(best.size());
    return new View(
        summary.method(),
        summary.alpha(),
        summary.comparison(),
        source.plan().resolved().contrast(),
        summary.samples(),
        summary.features(),
        summary.tested(),
        summary.discoveries(),
        rows.positive(),
        summary.splits(),
        FeatureList.of(rows, source.annotationNames(), bh),
        bh,
        new Levels(rows.levels().grid(), rows.levels().atMost(), rows.trueLevels().atMost()),
        score(),
        splits == null ? null : SplitViews.of(splits, rows.truth()),
        splits == null ? null : splits.votes,
        splits == null ? null : SplitViews.of(splits.flipSign),
        HeatMap.of(columns(values, ofBest), source.plan()),
        ResidualShapes.of(columns(values, Indices.complement(ofBest, wanted.size()))),
        leftOut());
  }

  private List<LeftOut> leftOut() {
    List<LeftOut> leftOut = new ArrayList<>();
    for (FeatureStatus status : FeatureStatus.values()) {
      if (status != FeatureStatus.TESTED && rows.count(status) > 0) {
        List<String> examples =
            rows.examples(status).rows().stream()
                .map(row -> PageJson.clip(row.feature(), FeatureList.NAME_BYTES))
                .toList();
        leftOut.add(new LeftOut(Words.of(status), rows.count(status), examples));
      }
    }
    return leftOut;
  }

  private static StudyMatrix columns(StudyMatrix data, int[] chosen) {
    return new StudyMatrix(data.values().selectColumns(chosen), data.design());
  }

  private static List<ResultRow> head(List<ResultRow> all, int most) {
    return all.subList(0, Math.min(all.size(), most));
  }
}
