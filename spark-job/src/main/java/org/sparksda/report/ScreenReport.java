package org.sparksda.report;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sparksda.base.Indices;
import org.sparksda.base.Words;
import org.sparksda.design.Design;
import org.sparksda.design.StudyMatrix;
import org.sparksda.io.known.Truth;
import org.sparksda.linalg.Matrix;
import org.sparksda.output.ResultDirectory;
import org.sparksda.prepare.FeatureStatus;
import org.sparksda.result.ResultRow;
import org.sparksda.result.RowCounts;
import org.sparksda.result.VoteCounts;
import org.sparksda.result.VoteDiagnostics;
import org.sparksda.result.VoteSummary;
import org.sparksda.samples.ModelPlan;
import org.sparksda.screen.ContrastOutcome;
import org.sparksda.screen.ScreenOutcome;
import org.sparksda.simulation.Score;
import org.sparksda.text.Notes;

/**
 * The report of {@code screen} and {@code discover}. Its size does not grow with the data's.
 *
 * @param arguments the command line's
 * @param rows those of the first contrast
 */
public record ScreenReport(
    List<String> arguments, ScreenOutcome outcome, RowSummary rows, @Nullable Truth truth) {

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
      @Nullable Splits splits,
      FeatureList features,
      Marginal bh,
      Levels levels,
      @Nullable Score score,
      SplitViews.@Nullable MirrorView mirror,
      @Nullable VoteCounts votes,
      SplitViews.@Nullable FlipSignView flipSign,
      HeatMap heatMap,
      ResidualShapes shapes,
      List<LeftOut> leftOut) {}

  /** {@code best} is counted from 1. */
  private record Splits(int count, int best, double stability) {}

  /** What Benjamini and Hochberg's rule finds with the features' own t-tests, at each α too. */
  private record Marginal(long discoveries, long shared, int[] byLevel) {}

  /** At each α, the features with q ≤ α, and the true effects among them. */
  private record Levels(double[] alphas, int[] discoveries, int[] found) {}

  private record LeftOut(String status, long features, List<String> examples) {}

  /** Writes the page and, if the truth is known, its curves. */
  public void writeTo(ResultDirectory out) {
    page().writeTo(out);
    VoteDiagnostics diagnostics = outcome.first().diagnostics();
    if (truth != null) {
      out.write(TruthCurves.BY_ALPHA, file -> TruthCurves.writeByAlpha(file, rows));
    }
    if (truth != null && diagnostics != null) {
      out.write(
          TruthCurves.BY_THRESHOLD,
          file -> TruthCurves.writeByThreshold(file, diagnostics.mirror(), rows.signals()));
    }
  }

  HtmlPage page() {
    Notes notes = outcome.notes();
    Provenance run =
        Provenance.of(arguments, outcome.settings(), notes.notices(), notes.warnings());
    return new HtmlPage("screen.html", SCRIPTS, run, view(outcome.first()));
  }

  private View view(ContrastOutcome contrast) {
    ModelPlan model = contrast.features().model();
    List<Long> wanted = new ArrayList<>(positions(rows.best(), HeatMap.FEATURES));
    int[] ofBest = Indices.all(wanted.size());
    wanted.addAll(positions(rows.sample(), ResidualShapes.featuresFor(model.design().samples())));
    Matrix values =
        contrast.features().valuesAt(wanted).values(); // in one pass, which may be a Spark job
    Design design = contrast.contrast().design();
    VoteSummary votes = contrast.votes();
    VoteDiagnostics diagnostics = contrast.diagnostics();
    RowCounts counts = contrast.counts();
    double alpha = outcome.options().alpha();
    return new View(
        contrast.method(),
        alpha,
        contrast.contrast().description(),
        model.groups(),
        contrast.samples(),
        outcome.featureCount(),
        counts.tested(),
        counts.discoveries(),
        rows.positive(),
        votes == null
            ? null
            : new Splits(votes.replications(), votes.best() + 1, votes.stability()),
        FeatureList.of(rows, outcome.annotationNames(), alpha, truth),
        new Marginal(counts.marginal(), counts.shared(), rows.marginalLevels().atMost()),
        new Levels(rows.levels().grid(), rows.levels().atMost(), rows.trueLevels().atMost()),
        truth == null ? null : rows.score(counts.discoveries()),
        diagnostics == null ? null : SplitViews.of(diagnostics.mirror(), truth),
        diagnostics == null ? null : diagnostics.counts(),
        diagnostics == null || diagnostics.features() == null
            ? null
            : SplitViews.of(diagnostics.features().diagnostics().flipSign()),
        HeatMap.of(new StudyMatrix(values.selectColumns(ofBest), design), model),
        ResidualShapes.of(
            new StudyMatrix(
                values.selectColumns(Indices.complement(ofBest, wanted.size())), design)),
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

  private static List<Long> positions(List<ResultRow> rows, int most) {
    return rows.stream().limit(most).map(ResultRow::position).toList();
  }
}
