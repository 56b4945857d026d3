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
import org.sparksda.samples.PlanRules;
import org.sparksda.samples.SamplePlan;
import org.sparksda.screen.Analysis;
import org.sparksda.screen.ContrastOutcome;
import org.sparksda.screen.SampleArrays;
import org.sparksda.screen.ScreenOptions;
import org.sparksda.screen.ScreenOutcome;
import org.sparksda.store.FeatureInput;
import org.sparksda.store.FeatureRow;
import org.sparksda.store.LocalFeatures;
import org.sparksda.text.Notes;

/** A result of any size, in 20 named blocks, made up without the cost of finding it. */
record Synthetic(int features, int samples, String padding) {
  static final double ALPHA = 0.1;

  /** Every tenth is a discovery, and every 97th is constant. */
  ResultRow row(int j) {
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

  /** The page, from rows that arrive in the given order. */
  byte[] page(IntStream positions) throws IOException {
    RowSummary rows = new RowSummary(ALPHA, 0);
    positions.forEach(j -> rows.add(row(j), false));
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    new ScreenReport(List.of("screen"), outcome(rows), rows, null).page().write(out);
    return out.toByteArray();
  }

  private ScreenOutcome outcome(RowSummary rows) {
    Notes notes = new Notes();
    ScreenOptions options = ScreenOptions.of(Analysis.SCREEN, Map.of());
    SamplePlan plan =
        SamplePlan.of(
            SampleArrays.numbered("", samples, List.of(), notes),
            DesignRequest.builder().build(),
            null,
            new PlanRules(false, false, false, List.of(), null),
            notes);
    TransformedFeatures values =
        new TransformedFeatures(
            "", noise(), plan, options.preparation(), MethodKinds.SPLITTING, notes);
    IntStream.range(0, 100).forEach(k -> notes.warn("%d%s", k, padding));
    long discoveries =
        IntStream.iterate(0, j -> j < features, j -> j + 10).filter(j -> row(j).selected()).count();
    ContrastOutcome contrast =
        new ContrastOutcome(
            plan.contrasts().get(0),
            new PreparedFeatures(values, plan.models().get(0), notes),
            "rsda",
            LocalFeatures.of(List.of(), 1),
            new RowCounts(
                rows.count(FeatureStatus.TESTED), discoveries, discoveries / 2, discoveries / 2),
            new VoteSummary(100, 0, 0.9, Double.NaN),
            diagnostics(),
            Map.of("blocks", "chromosome"));
    return new ScreenOutcome(
        options,
        values,
        List.of("chromosome", "a", "b", "c"),
        List.of(contrast),
        List.of(),
        Map.of(),
        notes);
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
  private FeatureInput noise() {
    Random random = new Random(1);
    List<double[]> values =
        Stream.generate(() -> random.doubles(samples, -1, 1).toArray()).limit(1_000).toList();
    return FeatureInput.of(
        IntStream.range(0, features)
            .mapToObj(j -> new FeatureRow(j, "f", List.of(), values.get(j % 1_000)))
            .toList(),
        List.of());
  }
}
