package org.sparksda.distributed;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.sparksda.design.StudyMatrix;
import org.sparksda.distributed.Survey.Tested;
import org.sparksda.job.Progress;
import org.sparksda.method.BlockPartition;
import org.sparksda.method.Findings;
import org.sparksda.method.Method;
import org.sparksda.method.ReplicatedMethod;
import org.sparksda.output.ResultRow;
import org.sparksda.output.ScreenSummary;
import org.sparksda.samples.SamplePlan;
import org.sparksda.study.BlockColumn;
import org.sparksda.study.PreparationOptions;
import org.sparksda.text.Notes;

/**
 * A study whose features are spread over the executors, prepared and ready to test. Its results
 * equal those of the same features in memory, however they are partitioned.
 *
 * <pre>{@code
 * try (SpreadStudy study = SpreadStudy.of(rows, plan, handling, new Notes(), Progress.silent())) {
 *   Screened result = study.screen(Methods.named("rsda", options), 0.1, 1);
 *   result.rows().filter(ResultRow::selected).count();
 * }
 * }</pre>
 */
public final class SpreadStudy implements AutoCloseable {
  private final Workspace space;
  private final Survey survey;
  private final SamplePlan plan;
  private final List<String> annotationNames;
  private final Notes notes;

  private SpreadStudy(
      Workspace space, Survey survey, SamplePlan plan, List<String> annotationNames, Notes notes) {
    this.space = space;
    this.survey = survey;
    this.plan = plan;
    this.annotationNames = List.copyOf(annotationNames);
    this.notes = notes;
  }

  /**
   * Reads the rows once, orders them and prepares them.
   *
   * @param features with a value for each of the plan's samples, in its order
   * @param notes hears what was left out or looks amiss; its warnings go into the summary
   * @throws org.sparksda.base.InputException for any fault in the rows
   */
  public static SpreadStudy of(
      FeatureRows features,
      SamplePlan plan,
      PreparationOptions handling,
      Notes notes,
      Progress progress) {
    Workspace space =
        new Workspace(JavaSparkContext.fromSparkContext(features.rows().context()), progress);
    try {
      Ordered input = Ordered.of(features, plan.samples().length, space);
      Survey survey = Survey.of(input, plan, handling, notes, space);
      return new SpreadStudy(space, survey, plan, features.annotationNames(), notes);
    } catch (RuntimeException e) {
      space.close();
      throw e;
    }
  }

  /**
   * Runs a method. R-SDA in blocks runs where the rows are. For a comparator, or for one block, the
   * tested features' values come to the driver, and are refused if they do not fit.
   *
   * @param method without a known precision matrix
   */
  public Screened screen(Method method, double alpha, long seed) {
    Findings.checkAlpha(alpha);
    Outcome outcome;
    if (method instanceof ReplicatedMethod rsda
        && !(rsda.blocking().isAutomatic() && survey.testedCount() <= BlockPartition.MOST_IN_ONE)) {
      int column = BlockColumn.among(annotationNames, rsda.blocking());
      outcome = new InBlocks(rsda, plan.design(), alpha, seed).run(survey, column, space);
    } else {
      outcome = Gathered.run(survey, method, plan.design(), alpha, seed, space);
    }
    JavaRDD<List<ResultRow>> untested =
        survey
            .entries()
            .map(own -> own.stream().filter(e -> !e.isTested()).map(Entry::untested).toList());
    JavaRDD<List<ResultRow>> rows = space.hold("results", outcome.rows().union(untested));
    return new Screened(
        rows, summary(method, alpha, seed, outcome), annotationNames, outcome, space);
  }

  /** The prepared values of a few tested rows of a result, a column for each, in their order. */
  public StudyMatrix valuesOf(List<ResultRow> rows) {
    Set<Long> wanted = rows.stream().map(ResultRow::position).collect(Collectors.toSet());
    Map<Long, Tested> found = new HashMap<>();
    space
        .collect(
            "values of some features",
            Batches.flatten(survey.tested()).filter(own -> wanted.contains(own.entry().position())))
        .forEach(own -> found.put(own.entry().position(), own));
    return Tested.dataset(
        rows.stream().map(row -> found.get(row.position())).toList(), plan.design());
  }

  /** Frees what the executors keep. A result still works after that, by computing it all again. */
  @Override
  public void close() {
    space.close();
  }

  private ScreenSummary summary(Method method, double alpha, long seed, Outcome outcome) {
    Map<String, Object> settings = new LinkedHashMap<>();
    settings.put("method", method.name());
    settings.put("alpha", alpha);
    settings.put("seed", seed);
    settings.putAll(outcome.settings());
    List<String> all = new ArrayList<>(notes.warnings());
    all.addAll(outcome.warnings());
    return new ScreenSummary(
        method.name(),
        alpha,
        seed,
        plan.comparison(),
        plan.samples().length,
        survey.input().count(),
        survey.testedCount(),
        outcome.discoveries(),
        outcome.splits(),
        settings,
        all);
  }
}
