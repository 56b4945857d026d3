package org.sparksda.samples;

import java.io.Serializable;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sparksda.base.Indices;
import org.sparksda.text.Notes;

/**
 * Which samples are used, and in which models. It depends on none of the values.
 *
 * <p>The samples that are read become the study's <i>rows</i>: one for each, unless a subject's
 * replicates are merged into one.
 *
 * @param samples the places in the data of those that are read, ascending
 * @param names of those samples
 * @param mergedRows the row of each of them, or null if none is merged with another
 * @param variables every column of the sheet and the data about the samples, with a cell a row
 * @param resolved the request, with what it left open filled in
 */
public record SamplePlan(
    int[] samples,
    List<String> names,
    int @Nullable [] mergedRows,
    List<String> rowNames,
    List<SampleSheet.Column> variables,
    List<ModelPlan> models,
    DesignRequest resolved)
    implements Serializable {

  /** {@code designMatrix} is given exactly if the request names coefficients. */
  public static SamplePlan of(
      MatchedSamples matched,
      DesignRequest request,
      @Nullable SampleSheet designMatrix,
      PlanRules rules,
      Notes notes) {
    return new SamplePlanner(matched, request.given(matched.columnNames()), rules, notes)
        .plan(designMatrix);
  }

  public int rows() {
    return rowNames.size();
  }

  /** The plan for values whose replicates a reader has merged already. */
  public SamplePlan afterMerging() {
    return new SamplePlan(
        Indices.all(rows()), rowNames, null, rowNames, variables, models, resolved);
  }

  public List<ModelPlan.Contrast> contrasts() {
    return models.stream().flatMap(model -> model.contrasts().stream()).toList();
  }

  /** What is compared, in words. */
  public String comparison() {
    List<ModelPlan.Contrast> contrasts = contrasts();
    return contrasts.size() == 1
        ? contrasts.get(0).description()
        : contrasts.size()
            + " contrasts: "
            + Notes.some(contrasts.stream().map(ModelPlan.Contrast::name).toList());
  }
}
