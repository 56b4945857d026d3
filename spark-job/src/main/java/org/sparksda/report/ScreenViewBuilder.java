package org.sparksda.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sparksda.base.Indices;
import org.sparksda.design.StudyMatrix;
import org.sparksda.linalg.Matrix;
import org.sparksda.linear.Voom;
import org.sparksda.prepare.PreparedFeatures;
import org.sparksda.result.ResultRow;
import org.sparksda.samples.ModelPlan;
import org.sparksda.screen.ContrastOutcome;
import org.sparksda.screen.ScreenOutcome;

/**
 * Shares out a page's bytes. The samples and the overview come first. The contrasts with the most
 * discoveries then get tables and charts, the others a short table, and ranked lists what is left.
 */
final class ScreenViewBuilder {
  private static final int MOST_CONTRASTS = 1_000;
  private static final int MOST_CHARTED = 20;
  private static final int MOST_BYTES_OF_CONTRASTS = 2_400_000;
  private static final int BYTES_OF_VALUES = 520_000;

  /** The shapes, voom's trend, the design, and the keys. */
  private static final int BYTES_OF_SMALL_PARTS = 90_000;

  private final ScreenOutcome outcome;
  private final @Nullable Set<String> signals;
  private final ShownSamples shown;
  private final List<ContrastOutcome> listed;

  /** The places among the listed contrasts of those that get charts. */
  private final int[] charted;

  private final List<RowSummary> chartedRows = new ArrayList<>();
  private final List<List<Long>> chartedFeatures = new ArrayList<>();
  private int room;

  ScreenViewBuilder(ScreenOutcome outcome, @Nullable Set<String> signals, int bytes) {
    this.outcome = outcome;
    this.signals = signals;
    shown = ShownSamples.of(outcome);
    listed = at(outcome.contrasts(), withMostDiscoveries(outcome.contrasts(), MOST_CONTRASTS));
    charted = withMostDiscoveries(listed, MOST_CHARTED);
    room = bytes - BYTES_OF_VALUES - BYTES_OF_SMALL_PARTS;
  }

  /** Call it once. */
  ScreenView build() {
    SampleView samples = SampleView.of(outcome, shown);
    SharedDiscoveries sharing =
        charted.length > 1 ? SharedDiscoveries.of(at(listed, charted)) : null;
    room -= PageJson.of(samples).length + PageJson.of(sharing).length;
    List<ContrastView> contrasts = contrasts();

    PreparedFeatures first = listed.get(charted[0]).features();
    List<Long> random =
        firstRows().sample().stream()
            .limit(ResidualShapes.featuresFor(first.model().design().samples()))
            .map(ResultRow::position)
            .toList();
    List<Long> best = FeatureValues.choose(chartedFeatures, shown, BYTES_OF_VALUES);
    Map<Long, double[]> values = // in one pass, which may be a Spark job
        outcome.features().valuesAt(Stream.concat(best.stream(), random.stream()).toList());
    StudyMatrix sample = inModel(first.model(), random.stream().map(values::get).toList());

    double alpha = outcome.options().alpha();
    Voom voom = first.voom();
    return new ScreenView(
        outcome.options().analysis(),
        outcome.options().method(),
        Provenance.spelled(recipe()),
        alpha,
        firstRows().levels().grid(),
        outcome.featureCount(),
        outcome.contrasts().size(),
        outcome.discoveries(),
        (int) outcome.contrasts().stream().filter(one -> one.counts().discoveries() > 0).count(),
        FeatureList.annotations(outcome.annotationNames()),
        DesignView.of(outcome),
        new PageJson.Rows(contrasts),
        sharing,
        samples,
        ResidualShapes.of(sample),
        voom == null ? null : VoomTrend.of(voom, sample),
        FeatureValues.of(best, values, shown),
        RankedLists.of(chartedRows.stream().map(RowSummary::ranked).toList(), room));
  }

  /** Those of the first contrast that has charts. */
  RowSummary firstRows() {
    return chartedRows.get(0);
  }

  /** One contrast's rows are summarised at a time, and only as many as its part has room for. */
  private List<ContrastView> contrasts() {
    int others = listed.size() - charted.length;
    int forOthers = (int) Math.min(0.55 * room, 20_000.0 * others);
    int forCharted =
        Math.min(room - forOthers, MOST_BYTES_OF_CONTRASTS * Math.min(charted.length, 2));
    long ranked = 0;
    List<ContrastView> views = new ArrayList<>();
    for (ContrastOutcome contrast : listed) {
      ContrastViewBuilder builder = new ContrastViewBuilder(outcome, contrast, signals);
      if (Arrays.binarySearch(charted, views.size()) >= 0) {
        ranked += contrast.counts().tested();
        int bytes = forCharted / charted.length;
        RowSummary rows = builder.summarise(bytes, ranked <= RankedLists.MOST_SCORES);
        views.add(builder.withCharts(rows, shown, bytes));
        chartedRows.add(rows);
        chartedFeatures.add(builder.positions());
      } else {
        int bytes = forOthers / others;
        views.add(builder.withoutCharts(builder.summarise(bytes, false), bytes));
      }
      room -= builder.bytesUsed();
    }
    return views;
  }

  private Map<String, Object> recipe() {
    return outcome.contrasts().stream()
        .filter(contrast -> contrast.method().equals(outcome.method()))
        .findFirst()
        .orElse(outcome.first())
        .settings();
  }

  private static StudyMatrix inModel(ModelPlan model, List<double[]> features) {
    Matrix values = new Matrix(model.design().samples(), features.size());
    for (int j = 0; j < features.size(); j++) {
      values.setColumn(j, model.valuesOf(features.get(j)));
    }
    return new StudyMatrix(values, model.design());
  }

  /** The places of at most so many, ascending. */
  private static int[] withMostDiscoveries(List<ContrastOutcome> contrasts, int most) {
    double[] keys = contrasts.stream().mapToDouble(one -> -one.counts().discoveries()).toArray();
    return Arrays.stream(Indices.ascending(keys)).limit(most).sorted().toArray();
  }

  private static List<ContrastOutcome> at(List<ContrastOutcome> contrasts, int[] places) {
    return Arrays.stream(places).mapToObj(contrasts::get).toList();
  }
}
