package org.sparksda.report;

import java.util.List;
import java.util.function.Function;
import org.sparksda.base.Indices;
import org.sparksda.design.StudyMatrix;
import org.sparksda.output.ResultRow;
import org.sparksda.samples.SamplePlan;
import org.sparksda.study.Study;

/**
 * The data behind a result of {@code screen}, wherever they lie.
 *
 * @param notices how the input was taken
 * @param values gives a column of prepared values for each of a few tested rows, in their order
 */
public record ScreenSource(
    SamplePlan plan,
    List<String> annotationNames,
    List<String> notices,
    Function<List<ResultRow>, StudyMatrix> values) {
  public static ScreenSource of(Study study) {
    int[] columns = Indices.places(study.features().tested(), study.features().size());
    StudyMatrix data = study.dataset();
    return new ScreenSource(
        study.plan(),
        study.features().annotationNames(),
        study.notices(),
        rows -> {
          int[] chosen = rows.stream().mapToInt(row -> columns[(int) row.position()]).toArray();
          return new StudyMatrix(data.values().selectColumns(chosen), data.design());
        });
  }
}
