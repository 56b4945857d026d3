package org.sparksda.distributed;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.apache.hadoop.conf.Configuration;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sparksda.base.InputException;
import org.sparksda.filter.Vote;
import org.sparksda.job.JavaSerialized;
import org.sparksda.job.Progress;
import org.sparksda.method.Findings;
import org.sparksda.method.Method;
import org.sparksda.method.MethodOption;
import org.sparksda.method.MethodOptions;
import org.sparksda.method.Methods;
import org.sparksda.output.ResultRow;
import org.sparksda.output.ResultsTable;
import org.sparksda.output.ScreenSummary;
import org.sparksda.prepare.MissingPolicy;
import org.sparksda.prepare.TopVariance;
import org.sparksda.prepare.Transform;
import org.sparksda.samples.DesignRequest;
import org.sparksda.samples.MatchedSamples;
import org.sparksda.samples.SamplePlan;
import org.sparksda.samples.SampleSheet;
import org.sparksda.samples.SheetHints;
import org.sparksda.screen.FeatureRow;
import org.sparksda.study.BlockColumn;
import org.sparksda.study.InputRequest;
import org.sparksda.study.Study;
import org.sparksda.text.Notes;

/** Rows in any order and any partitions give the result of the same study in memory, exactly. */
class SpreadStudyTest {
  private static final JavaSparkContext SPARK = new JavaSparkContext(Counts.kryo());
  private static final MethodOptions FEW = MethodOptions.none().with(MethodOption.SPLITS, "7");
  private static final double ALPHA = 0.2;

  private final Counts counts;

  SpreadStudyTest(@TempDir Path directory) throws IOException {
    counts = new Counts(directory);
  }

  @AfterAll
  static void stop() {
    SPARK.stop();
  }

  @Test
  void twoGroupsInRuns() {
    InputRequest request = counts.request(Counts.GROUPS, Transform.LOG2, MissingPolicy.DROP, null);
    ScreenSummary summary = compare(request, "rsda", FEW.with(MethodOption.BLOCKS, "70"));
    assertEquals(9, summary.settings().get("block-count"));
  }

  @Test
  void namedBlocksOfLogCountsWithCovariatesAndImputing() {
    DesignRequest design =
        new DesignRequest("group", List.of(), null, List.of("age"), List.of(), null);
    InputRequest request =
        counts.request(design, Transform.LOGCPM, MissingPolicy.IMPUTE, new TopVariance(0.8));
    ScreenSummary summary = compare(request, "rsda", FEW.with(MethodOption.BLOCKS, "chromosome"));
    assertEquals(5, summary.settings().get("block-count"));
  }

  @Test
  void pairsByThePapersRecipe() {
    DesignRequest design =
        new DesignRequest("group", List.of(), "pair", List.of(), List.of(), null);
    MethodOptions options = FEW.with(MethodOption.BLOCKS, "40").with(MethodOption.PENALTY, "0.5");
    compare(
        counts.request(design, Transform.LOG2, MissingPolicy.IMPUTE, null), "rsda-paper", options);
  }

  @Test
  void aTraitWithTuningInEachBlock() {
    DesignRequest design = new DesignRequest(null, List.of(), null, List.of(), List.of(), "dose");
    MethodOptions options =
        FEW.with(MethodOption.BLOCKS, "150")
            .with(MethodOption.PRECISION, "banded")
            .with(MethodOption.THRESHOLD, "mirror-plus");
    compare(counts.request(design, Transform.LOG2, MissingPolicy.DROP, null), "rsda", options);
  }

  @Test
  void oneBlockAndComparatorsGatherTheTestedFeatures() {
    InputRequest request =
        counts.request(Counts.GROUPS, Transform.LOG2, MissingPolicy.DROP, new TopVariance(300));
    compare(request, "rsda", FEW);
    compare(request, "bh", MethodOptions.none());
  }

  @Test
  void badInputOnAnExecutorIsOneMessage() {
    InputRequest request =
        counts.request(Counts.GROUPS, Transform.NONE, MissingPolicy.REFUSE, null);
    String message = assertThrows(InputException.class, () -> spread(request)).getMessage();
    assertTrue(message.contains("the value is missing"), message);
    assertEquals(Map.of(), SPARK.getPersistentRDDs());
  }

  private ScreenSummary compare(InputRequest request, String name, MethodOptions options) {
    Study study = Study.load(request, new Configuration());
    Method labelled = Methods.named(name, BlockColumn.labelled(options, study.features()));
    Findings findings = labelled.analyse(study.dataset(), ALPHA, 3);
    ScreenSummary expected = ScreenSummary.of(name, 3, study, findings);
    assertTrue(expected.discoveries() > 10, "there is something to compare");

    ScreenSummary summary;
    try (SpreadStudy spread = spread(request)) {
      Screened result = spread.screen(Methods.named(name, options), ALPHA, 3);
      List<ResultRow> rows = result.bestFirst().collect();
      assertEquals(ResultsTable.rows(study, findings), rows);
      summary = result.summary();
      checkMirror(result.mirror(), findings.vote());
    }
    assertEquals(expected.discoveries(), summary.discoveries());
    assertEquals(expected.tested(), summary.tested());
    assertEquals(expected.splits(), summary.splits());
    assertEquals(expected.warnings(), summary.warnings());
    assertTrue(expected.settings().entrySet().containsAll(summary.settings().entrySet()));
    assertEquals(Map.of(), SPARK.getPersistentRDDs());
    return summary;
  }

  private static void checkMirror(@Nullable MirrorCounts mirror, @Nullable Vote vote) {
    for (int k = 0; mirror != null && vote != null && k < mirror.thresholds().length; k += 37) {
      double t = mirror.thresholds()[k];
      double[] best = vote.rankings().get(vote.bestSplit()).statistics();
      assertEquals(Arrays.stream(best).filter(w -> w >= t).count(), mirror.positives()[k]);
      assertEquals(Arrays.stream(best).filter(w -> w <= -t).count(), mirror.negatives()[k]);
    }
  }

  private SpreadStudy spread(InputRequest request) {
    Notes notes = new Notes();
    SheetHints hints = Study.hints(request, new Configuration(), notes);
    SampleSheet own = new SampleSheet("", List.of(), List.of(), SampleSheet.Kind.OWN);
    SamplePlan plan =
        SamplePlan.of(
            new MatchedSamples(counts.samples, own, hints, notes), request.design(), notes);
    List<JavaSerialized<FeatureRow>> shuffled = new ArrayList<>();
    counts.rows.forEach(row -> shuffled.add(new JavaSerialized<>(row)));
    Collections.shuffle(shuffled, new Random(1));
    JavaRDD<FeatureRow> rows = SPARK.parallelize(shuffled, 3).map(JavaSerialized::contents);
    FeatureRows features = new FeatureRows(rows, List.of("chromosome"));
    return SpreadStudy.of(features, plan, request.handling(), notes, Progress.silent());
  }
}
