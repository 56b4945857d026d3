package org.sparksda.screen;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.sparksda.base.Workers;
import org.sparksda.method.QValues;
import org.sparksda.result.ResultRow;
import org.sparksda.result.VoteDiagnostics;
import org.sparksda.samples.DesignRequest;
import org.sparksda.samples.MatchedSamples;
import org.sparksda.samples.SamplePlan;
import org.sparksda.samples.SampleSheet;
import org.sparksda.store.FeatureInput;
import org.sparksda.store.FeatureRow;
import org.sparksda.store.FeatureStore;
import org.sparksda.store.LocalFeatures;
import org.sparksda.store.RowOrder;
import org.sparksda.text.Notes;

/** Rows in any order and any partitions give the result of the same study in one list, exactly. */
class PartitionedPipelineTest {
  private static final int FEATURES = 600;
  static final int SAMPLES = 30;
  private static final List<FeatureRow> ROWS = counts();

  @Test
  void twoGroupsInRuns() {
    ScreenOutcome outcome = compare(Analysis.SCREEN, groups(), "transform=log2 blocks=70");
    assertThat(outcome.settings()).containsEntry("block-count", 9);
  }

  @Test
  void namedBlocksOfLogCountsWithCovariatesAndImputing() {
    String options = "transform=logcpm missing=impute top-variance=0.8 blocks=chromosome";
    ScreenOutcome outcome = compare(Analysis.SCREEN, groups().covariates(List.of("age")), options);
    assertThat(outcome.settings()).containsEntry("block-count", 5);
  }

  @Test
  void pairsByThePapersRecipe() {
    compare(
        Analysis.SCREEN,
        groups().pair("pair"),
        "method=rsda-paper transform=log2 missing=impute blocks=40 penalty=0.5");
  }

  @Test
  void aTraitWithTuningInEachBlock() {
    DesignRequest.Builder trait = DesignRequest.builder().traits(List.of("dose"));
    compare(
        Analysis.SCREEN, trait, "transform=log2 blocks=150 precision=banded threshold=mirror-plus");
  }

  @Test
  void oneBlockAndComparatorsGatherTheTestedFeatures() {
    compare(Analysis.SCREEN, groups(), "transform=log2 top-variance=300");
    compare(Analysis.SCREEN, groups(), "method=bh transform=log2 normalize=quantile");
  }

  @Test
  void severalContrastsOfWeightedCountsWithHolesInBlocks() {
    DesignRequest.Builder design =
        DesignRequest.builder().groups(List.of("group", "site")).reference("g0:x");
    ScreenOutcome outcome = compare(Analysis.DISCOVER, design, "blocks=200");
    assertThat(outcome.contrasts()).hasSize(3);
    assertThat(outcome.settings()).containsEntry("transform", "voom");
  }

  @Test
  void pairsWithACovariateAndLimmasTest() {
    compare(
        Analysis.DISCOVER, groups().pair("pair").covariates(List.of("age")), "blocks=chromosome");
    compare(Analysis.DISCOVER, groups().subject("pair"), "method=limma transform=log2");
  }

  private static ScreenOutcome compare(
      Analysis analysis, DesignRequest.Builder design, String options) {
    List<FeatureRow> shuffled = new ArrayList<>(ROWS);
    Collections.shuffle(shuffled, new Random(1));
    List<List<FeatureRow>> parts =
        List.of(shuffled.subList(0, 250), List.of(), shuffled.subList(250, FEATURES));
    ScreenOutcome expected = run(analysis, design, options, LocalFeatures.of(ROWS, SAMPLES));
    ScreenOutcome actual = run(analysis, design, options, LocalFeatures.ofPartitions(parts));

    assertThat(expected.discoveries()).as("something to compare").isGreaterThan(10);
    assertThat(actual.notes().warnings()).isEqualTo(expected.notes().warnings());
    assertThat(actual.settings()).isEqualTo(expected.settings());
    for (int k = 0; k < expected.contrasts().size(); k++) {
      assertSame(actual.contrasts().get(k), expected.contrasts().get(k));
    }
    return actual;
  }

  private static void assertSame(ContrastOutcome actual, ContrastOutcome expected) {
    List<ResultRow> rows = actual.bestFirst().collect("rows");
    assertThat(rows)
        .isEqualTo(expected.bestFirst().collect("rows"))
        .isSortedAccordingTo(ResultRow.BEST_FIRST);
    assertThat(actual.counts()).isEqualTo(expected.counts());
    if (expected.votes() != null) {
      assertThat(actual.votes().best()).isEqualTo(expected.votes().best());
      assertThat(actual.stability()).isEqualTo(expected.stability());
      assertThat(actual.diagnostics().mirror()).isEqualTo(expected.diagnostics().mirror());
    }
    List<ResultRow> tested =
        rows.stream().filter(row -> row.isTested() && !Double.isNaN(row.pValue())).toList();
    assertThat(tested.stream().mapToDouble(row -> row.test().pAdjusted()).toArray())
        .isEqualTo(
            QValues.benjaminiHochberg(tested.stream().mapToDouble(ResultRow::pValue).toArray()));
  }

  static ScreenOutcome run(
      Analysis analysis,
      DesignRequest.Builder design,
      String options,
      FeatureStore<FeatureRow> rows) {
    Map<String, String> given = new HashMap<>(Map.of("alpha", "0.2", "seed", "3"));
    Arrays.stream(options.split(" "))
        .map(option -> option.split("="))
        .forEach(option -> given.put(option[0], option[1]));
    if (!given.getOrDefault("method", "").matches("bh|limma")) {
      given.putIfAbsent(analysis == Analysis.SCREEN ? "splits" : "twins", "7");
    }
    VoteDiagnostics.Request diagnostics = new VoteDiagnostics.Request(false, Set.of("g7", "g14"));
    ScreenRequest request =
        new ScreenRequest(design.build(), ScreenOptions.of(analysis, given), true, diagnostics);
    Notes notes = new Notes();
    return ScreenPipeline.run(
        request, new Source(rows, sheet(notes)), Workers.local(), notes, accepted -> {});
  }

  private record Source(FeatureStore<FeatureRow> rows, MatchedSamples samples)
      implements FeatureSource {
    @Override
    public String name() {
      return "counts";
    }

    @Override
    public List<String> annotationNames() {
      return List.of("chromosome");
    }

    @Override
    public Values read(SamplePlan plan) {
      return new Values(
          new FeatureInput(rows, annotationNames(), RowOrder.BY_POSITION, true), plan);
    }
  }

  private static DesignRequest.Builder groups() {
    return DesignRequest.builder().groups(List.of("group"));
  }

  private static MatchedSamples sheet(Notes notes) {
    List<SampleSheet.Column> columns =
        List.of(
            column("group", i -> "g" + i % 2),
            column("site", i -> i % 4 < 2 ? "x" : "y"),
            column("pair", i -> "p" + i / 2),
            column("age", i -> String.valueOf(20 + i * i % 47)),
            column("dose", i -> String.valueOf(i % 2 * 50 + i)));
    return SampleArrays.numbered("sheet", SAMPLES, columns, notes);
  }

  private static SampleSheet.Column column(String name, IntFunction<String> cell) {
    return new SampleSheet.Column(name, IntStream.range(0, SAMPLES).mapToObj(cell).toList());
  }

  /**
   * Correlated, with holes, constant features, copies, repeated names and interleaved chromosomes.
   */
  private static List<FeatureRow> counts() {
    Random random = new Random(5);
    List<FeatureRow> rows = new ArrayList<>();
    double[] noise = new double[SAMPLES];
    for (int j = 0; j < FEATURES; j++) {
      double[] values = new double[SAMPLES];
      for (int i = 0; i < SAMPLES; i++) {
        noise[i] = 0.6 * noise[i] + 0.4 * random.nextGaussian();
        double effect = j % 7 == 0 && i % 2 == 1 ? 0.9 : 0;
        values[i] = j % 97 == 5 ? 0 : Math.rint((40 + i) * Math.exp(noise[i] + effect));
      }
      if (j % 41 == 3) {
        values[j % SAMPLES] = Double.NaN;
      }
      double[] own = j % 100 == 99 ? rows.get(j - 71).values() : values;
      rows.add(new FeatureRow(3L * j, "g" + j % 585, List.of("chr" + (j / 25) % 5), own));
    }
    return rows;
  }
}
