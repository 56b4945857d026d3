package org.sparksda.report;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sparksda.checks.SampleFinding;
import org.sparksda.filter.Stability;
import org.sparksda.prepare.FeatureStatus;
import org.sparksda.prepare.MethodKinds;
import org.sparksda.prepare.PreparedFeatures;
import org.sparksda.prepare.TransformedFeatures;
import org.sparksda.result.MarginalTest;
import org.sparksda.result.Mirror;
import org.sparksda.result.ResultRow;
import org.sparksda.result.RowCounts;
import org.sparksda.result.Verdict;
import org.sparksda.result.VoteCounts;
import org.sparksda.result.VoteDiagnostics;
import org.sparksda.result.VoteSummary;
import org.sparksda.samples.DesignRequest;
import org.sparksda.samples.ModelPlan;
import org.sparksda.samples.PlanRules;
import org.sparksda.samples.SamplePlan;
import org.sparksda.screen.Analysis;
import org.sparksda.screen.ContrastOutcome;
import org.sparksda.screen.SampleArrays;
import org.sparksda.screen.ScreenOptions;
import org.sparksda.screen.ScreenOutcome;
import org.sparksda.store.FeatureInput;
import org.sparksda.store.FeatureRow;
import org.sparksda.store.FeatureStore;
import org.sparksda.store.LocalFeatures;
import org.sparksda.text.Notes;

/**
 * A result of any size, in 20 named blocks, made up without the cost of finding it. Each contrast
 * has rows for fewer of the features than the one before. The last sample has a warning.
 */
record Synthetic(int features, int samples, int contrasts, String padding) {
  static final String FINDING = "The last sample stands apart.";
  private static final double ALPHA = 0.1;
  private static final ScreenOptions OPTIONS =
      ScreenOptions.of(Analysis.SCREEN, Map.of("blocks", "chromosome"));

  /** Every tenth is a discovery, and every 97th is constant. */
  private ResultRow row(int j) {
    SplittableRandom random = new SplittableRandom(j);
    boolean tested = j % 97 != 96;
    boolean selected = tested && j % 10 == 0;
    double q = selected ? ALPHA * random.nextDouble() : random.nextDouble(0.11, 1);
    double w = selected ? random.nextDouble(3, 50) : random.nextGaussian();
    double p = tested ? Math.pow(random.nextDouble(), selected ? 12 : 1) : Double.NaN;
    double effect = random.nextGaussian();
    return new ResultRow(
        j,
        name(j),
        "mean",
        List.of("chr" + (1 + 20L * j / features), padding, padding, padding),
        tested ? FeatureStatus.TESTED : FeatureStatus.CONSTANT,
        new MarginalTest(effect, 0.5, effect - 1, effect + 1, effect, samples, p, Math.sqrt(p)),
        tested
            ? new Verdict(selected, q, new Verdict.Votes(w, selected ? 80 : 1, selected, effect))
            : Verdict.UNTESTED);
  }

  /** The page of a call from a program. The rows arrive in steps of {@code stride}. */
  byte[] page(int stride) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    new ScreenReport(outcome(stride), null, null).write(out);
    return out.toByteArray();
  }

  /** One sample of these features, without a transform. */
  static TransformedFeatures transformed(List<double[]> values) {
    Notes notes = new Notes();
    SamplePlan plan =
        SamplePlan.of(
            SampleArrays.numbered("", values.get(0).length, List.of(), notes),
            DesignRequest.builder().build(),
            null,
            new PlanRules(false, false, false, List.of(), null),
            notes);
    List<FeatureRow> rows =
        IntStream.range(0, values.size())
            .mapToObj(j -> new FeatureRow(j, "f", List.of(), values.get(j)))
            .toList();
    return new TransformedFeatures(
        "",
        FeatureInput.of(rows, List.of()),
        plan,
        OPTIONS.preparation(),
        MethodKinds.SPLITTING,
        notes);
  }

  private ScreenOutcome outcome(int stride) {
    Notes notes = new Notes();
    TransformedFeatures values = transformed(noise());
    PreparedFeatures prepared = new PreparedFeatures(values, values.plan().models().get(0), notes);
    IntStream.range(0, 100).forEach(k -> notes.warn("%d%s", k, padding));
    VoteDiagnostics diagnostics = diagnostics();
    return new ScreenOutcome(
        OPTIONS,
        values,
        List.of("chromosome", "a", "b", "c"),
        IntStream.range(0, contrasts)
            .mapToObj(k -> contrast(k, stride, prepared, diagnostics))
            .toList(),
        List.of(new SampleFinding(SampleFinding.Kind.OUTLIER, new int[] {samples - 1}, FINDING)),
        Map.of(),
        notes);
  }

  private ContrastOutcome contrast(
      int number, int stride, PreparedFeatures prepared, VoteDiagnostics diagnostics) {
    int count = features / (1 + number);
    FeatureStore<ResultRow> rows =
        LocalFeatures.of(IntStream.range(0, count).boxed().toList(), 1)
            .map(k -> row((int) ((long) k * stride % count)));
    String name = "contrast " + number + padding;
    return new ContrastOutcome(
        new ModelPlan.Contrast(name, name, prepared.model().design()),
        prepared,
        "rsda",
        rows,
        RowCounts.of(rows, ALPHA),
        new VoteSummary(100, 0, 0.9, Double.NaN),
        diagnostics,
        Map.of());
  }

  private String name(int j) {
    return "f" + j + padding;
  }

  private VoteDiagnostics diagnostics() {
    int screened = Math.min(features / 3, 20_000);
    List<Mirror.Point> points = new ArrayList<>();
    for (int k = 0; k < screened; k++) {
      int j = (int) (7_919L * k % features);
      Mirror.Statistic statistic =
          new Mirror.Statistic(j, name(j), 100 / Math.sqrt(k + 1), k < screened / 10);
      points.add(new Mirror.Point(statistic, k + 1, k / 7, (double) k / screened, 0));
    }
    List<Stability.Entry> votes =
        IntStream.range(0, screened)
            .mapToObj(k -> new Stability.Entry(k, 1 + k % 50, k % 51, k % 50 >= 25, k % 51 > 25))
            .toList();
    return new VoteDiagnostics(
        new Mirror(points, screened), VoteCounts.of(new Stability(50, 50, votes)), null, null);
  }

  /** The features share a thousand arrays of values. */
  private List<double[]> noise() {
    Random random = new Random(1);
    List<double[]> values =
        Stream.generate(() -> random.doubles(samples, -1, 1).toArray()).limit(1_000).toList();
    return IntStream.range(0, features).mapToObj(j -> values.get(j % 1_000)).toList();
  }
}
