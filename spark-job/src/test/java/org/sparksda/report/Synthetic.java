package org.sparksda.report;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.sparksda.design.Design;
import org.sparksda.design.StudyMatrix;
import org.sparksda.filter.Diagnostics;
import org.sparksda.filter.FlipSign;
import org.sparksda.filter.Mirror;
import org.sparksda.filter.Stability;
import org.sparksda.linalg.Matrix;
import org.sparksda.output.ResultRow;
import org.sparksda.output.ScreenSummary;
import org.sparksda.prepare.FeatureStatus;
import org.sparksda.samples.DesignRequest;
import org.sparksda.samples.SamplePlan;

/** A result of any size, in 20 named blocks, made up without the cost of finding it. */
record Synthetic(int features, String padding) {
  static final double ALPHA = 0.1;

  private static final int SAMPLES = 500;

  /** Every tenth is a discovery, and every 97th is constant. */
  ResultRow row(int j) {
    SplittableRandom random = new SplittableRandom(j);
    boolean tested = j % 97 != 96;
    boolean selected = tested && j % 10 == 0;
    double q = selected ? ALPHA * random.nextDouble() : random.nextDouble(0.11, 1);
    double w = selected ? random.nextDouble(3, 50) : random.nextGaussian();
    return new ResultRow(
        j,
        name(j),
        selected,
        tested ? q : Double.NaN,
        random.nextGaussian(),
        tested ? new ResultRow.Splits(w, selected ? 80 : 1, selected) : null,
        tested ? Math.pow(random.nextDouble(), selected ? 12 : 1) : Double.NaN,
        tested ? FeatureStatus.TESTED : FeatureStatus.CONSTANT,
        List.of("chr" + (1 + 20L * j / features), padding, padding, padding));
  }

  RowSummary digest(IntStream positions) {
    RowSummary digest = new RowSummary(ALPHA, 0, null);
    positions.forEach(j -> digest.add(row(j)));
    return digest;
  }

  byte[] page(RowSummary rows) throws IOException {
    ScreenSummary summary =
        new ScreenSummary(
            "rsda",
            ALPHA,
            1,
            "the mean against zero",
            SAMPLES,
            features,
            rows.count(FeatureStatus.TESTED),
            IntStream.iterate(0, j -> j < features, j -> j + 10)
                .filter(j -> row(j).selected())
                .count(),
            new ScreenSummary.Splits(100, 1, 0.9),
            Map.of("blocks", "chromosome", "seed", 1),
            Collections.nCopies(100, padding));
    Design design = Design.oneSample(SAMPLES);
    List<String> samples = IntStream.range(0, SAMPLES).mapToObj(this::name).toList();
    DesignRequest request = new DesignRequest(null, List.of(), null, List.of(), List.of(), null);
    SamplePlan plan =
        new SamplePlan(new int[SAMPLES], samples, null, design, summary.comparison(), request);
    ScreenSource source =
        new ScreenSource(
            plan,
            List.of("chromosome", "a", "b", "c"),
            List.of(),
            wanted -> noise(wanted.size(), design));
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    new ScreenReport(List.of("screen"), summary, rows, source, splits()).page().write(out);
    return out.toByteArray();
  }

  private String name(int j) {
    return "f" + j + padding;
  }

  private SplitEvidence splits() {
    int screened = features / 3;
    List<Mirror.Point> points =
        IntStream.range(0, screened)
            .mapToObj(
                k ->
                    new Mirror.Point(
                        (int) (7_919L * k % features),
                        100 / Math.sqrt(k + 1),
                        k + 1,
                        k / 7,
                        (double) k / screened,
                        k < screened / 10))
            .toList();
    List<Stability.Entry> votes =
        IntStream.range(0, screened)
            .mapToObj(k -> new Stability.Entry(k, 1 + k % 50, k % 51, k % 50 >= 25, k % 51 > 25))
            .toList();
    return new SplitEvidence(
        new Diagnostics(new Mirror(points), FlipSign.NONE, new Stability(50, 50, votes)),
        this::name);
  }

  private static StudyMatrix noise(int columns, Design design) {
    Random random = new Random(1);
    Matrix values = new Matrix(SAMPLES, columns);
    Arrays.setAll(values.values(), unused -> random.nextGaussian());
    return new StudyMatrix(values, design);
  }
}
