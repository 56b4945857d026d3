package org.sparksda.screen;

import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sparksda.base.Workers;
import org.sparksda.blocks.BlockwiseRun;
import org.sparksda.design.Design;
import org.sparksda.method.BlockPartition;
import org.sparksda.method.Method;
import org.sparksda.method.MethodOptions;
import org.sparksda.method.Methods;
import org.sparksda.method.ReplicatedMethod;
import org.sparksda.prepare.PreparedFeatures;
import org.sparksda.result.MarginalTests;
import org.sparksda.result.MethodResult;
import org.sparksda.result.ResultRow;
import org.sparksda.result.RowCounts;
import org.sparksda.result.Verdict;
import org.sparksda.samples.ModelPlan;
import org.sparksda.store.FeatureStore;
import org.sparksda.text.Notes;

/** Tests the contrasts of one model: chooses where the method runs, runs it, and makes the rows. */
final class ModelAnalysis {
  private final PreparedFeatures features;
  private final ScreenRequest request;
  private final ScreenOptions options;
  private final Notes notes;
  private final Method method;
  private final @Nullable BlockwiseRun inBlocks;

  /** Refuses a model or a size that the method cannot handle. */
  ModelAnalysis(
      PreparedFeatures features, ScreenRequest request, FeatureSource source, Notes notes) {
    this.features = features;
    this.request = request;
    this.options = request.options();
    this.notes = notes;
    int column = BlockLabels.column(source.annotationNames(), options.methodOptions());
    Method chosen = forDesign(options.chosenMethod());
    if (chosen instanceof ReplicatedMethod sda && source.known() == null && staysOnExecutors(sda)) {
      method = chosen;
      inBlocks = new BlockwiseRun(features, sda, column, options.alpha(), options.seed());
      MemoryCheck.ofBlock(features, inBlocks.largestBlock(), twins());
      if (request.diagnostics() != null && request.diagnostics().tables()) {
        notes.notice(
            "In blocks on the executors there is no flip-sign.tsv or stability.tsv, and mirror.tsv names no features. --read-by driver gives them.");
      }
    } else {
      MethodOptions complete = MethodInputs.of(features, source).addTo(options.methodOptions());
      method = forDesign(Methods.named(options.method(), complete));
      inBlocks = null;
      if (!isTheMarginalTest()) {
        MemoryCheck.ofGathered(method, features, twins());
        method.check(features.model().design(), Math.toIntExact(features.testedCount()));
      }
    }
  }

  /** Hands over each contrast's outcome, in their order. */
  void testEach(Workers workers, Consumer<ContrastOutcome> each) {
    Iterator<ModelPlan.Contrast> contrasts = features.model().contrasts().iterator();
    Consumer<MethodResult> finish = result -> each.accept(outcome(contrasts.next(), result));
    List<Design> designs = features.model().designs();
    if (inBlocks != null) {
      BlockwiseRun run = inBlocks;
      IntStream.range(0, designs.size())
          .forEach(k -> finish.accept(run.test(k, request.diagnostics())));
    } else if (isTheMarginalTest()) {
      designs.forEach(design -> finish.accept(byAdjustedPValues(options.alpha())));
    } else {
      GatheredFeatures gathered = GatheredFeatures.of(features);
      method.analyseEach(
          gathered.matrix(),
          designs,
          options.alpha(),
          options.seed(),
          workers,
          findings -> finish.accept(gathered.result(findings, request.diagnostics())));
    }
  }

  private ContrastOutcome outcome(ModelPlan.Contrast contrast, MethodResult result) {
    MarginalTests tests =
        options.analysis() == Analysis.DISCOVER
            ? MarginalTests.moderated(features, contrast, notes)
            : MarginalTests.ordinary(features, contrast, notes);
    FeatureStore<ResultRow> rows = result.addVerdicts().apply(tests.rows()).cached("results");
    result.warnings().forEach(warning -> notes.warn("%s", warning));
    if ("paper".equals(result.settings().get("preset"))) {
      notes.warn(
          "The paper's recipe can exceed its false discovery rate where real effects come in"
              + " correlated groups, as on the bundled leukemia study. Check it on your data with"
              + " calibrate --methods rsda-paper.");
    }
    Map<String, Object> settings = new LinkedHashMap<>(result.settings());
    settings.putAll(tests.settings());
    return new ContrastOutcome(
        contrast,
        features,
        method.name(),
        rows,
        RowCounts.of(rows, options.alpha()),
        result.votes(),
        result.diagnostics(),
        settings);
  }

  private Method forDesign(Method chosen) {
    Design design = features.model().design();
    Method running = chosen.forDesign(design);
    if (!running.name().equals(chosen.name())) {
      notes.warn(
          "There are too few samples to use the correlation (%d residual degrees of freedom), so %s"
              + " falls back on %s: the list is that of the moderated t-test.",
          design.model().residualDegreesOfFreedom(), chosen.name(), running.name());
    }
    return running;
  }

  /** How many the method draws; 0 if it has none. */
  private int twins() {
    return method instanceof ReplicatedMethod sda && sda.usesWholeSample()
        ? sda.splits(options.alpha())
        : 0;
  }

  /** One block comes to the driver, whose workers then share out its replications. */
  private boolean staysOnExecutors(ReplicatedMethod sda) {
    boolean oneBlock =
        sda.blocking().isAutomatic() && features.testedCount() <= BlockPartition.MOST_IN_ONE;
    return !features.input().rows().isLocal() && !oneBlock;
  }

  /** The rows of {@code discover} hold limma's test already, so that method has nothing to add. */
  private boolean isTheMarginalTest() {
    return options.analysis() == Analysis.DISCOVER && method.name().equals("limma");
  }

  private static MethodResult byAdjustedPValues(double alpha) {
    FeatureStore.Step<ResultRow, ResultRow> judged =
        row -> row.with(new Verdict(row.test().pAdjusted() <= alpha, row.test().pAdjusted(), null));
    return new MethodResult(rows -> rows.map(judged), null, null, Map.of(), List.of());
  }
}
