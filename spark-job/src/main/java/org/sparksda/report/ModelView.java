package org.sparksda.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sparksda.base.Indices;
import org.sparksda.design.Design;
import org.sparksda.design.Pairs;
import org.sparksda.linalg.Vectors;
import org.sparksda.samples.ModelPlan;
import org.sparksda.screen.ContrastOutcome;

/**
 * How a contrast arranges the shown samples in a chart. The arrays have an entry for each of them.
 *
 * @param groups the labels; none for a trait, a design matrix or one sample
 * @param groupOf a place among the groups, or 0 if there are none; -1 for a sample that is not
 *     drawn
 * @param subjectOf a number for each pair or subject, if the effect is within those
 * @param along the tested variable, if there are no groups. Within subjects, a trait is given as
 *     its difference from the first sample's.
 */
record ModelView(
    List<Group> groups, int[] groupOf, int @Nullable [] subjectOf, double @Nullable [] along) {
  /** Of more groups than these, only those that the contrast compares are drawn. */
  private static final int MOST_GROUPS = 8;

  /** {@code compared} says whether the contrast gives the group a weight. */
  record Group(String label, boolean compared) {}

  static ModelView of(ContrastOutcome contrast, ShownSamples shown) {
    ModelPlan model = contrast.features().model();
    Design design = contrast.contrast().design();
    int[] places =
        Arrays.stream(shown.rows()).map(row -> Arrays.binarySearch(model.rows(), row)).toArray();

    int count = model.groups().size();
    double[] weights =
        design.kind() == Design.Kind.LINEAR ? design.contrast() : Vectors.ones(count);
    int[] drawn = Indices.where(count, group -> count <= MOST_GROUPS || weights[group] != 0);
    List<Group> groups = new ArrayList<>();
    for (int group : drawn) {
      String label = PageJson.clip(model.groups().get(group), FeatureList.NAME_BYTES);
      groups.add(new Group(label, weights[group] != 0));
    }
    int[] placeOfGroup = count == 0 ? new int[1] : Indices.places(drawn, count);
    int[] groupOf = groupsOf(model);

    int[] subjects = subjectsOf(model);
    double[] variable = count > 0 || model.isOneSample() ? null : testedVariable(design);
    return new ModelView(
        groups,
        Arrays.stream(places).map(i -> i < 0 ? -1 : placeOfGroup[groupOf[i]]).toArray(),
        subjects == null
            ? null
            : Arrays.stream(places).map(i -> i < 0 ? -1 : subjects[i]).toArray(),
        variable == null
            ? null
            : Arrays.stream(places).mapToDouble(i -> i < 0 ? Double.NaN : variable[i]).toArray());
  }

  /** The pair or subject of each of the model's rows, if the effect is within those. */
  static int @Nullable [] subjectsOf(ModelPlan model) {
    Pairs pairs = model.pairs();
    if (pairs == null) {
      return model.design().model().subjects();
    }
    int[] subjects = new int[model.rows().length];
    for (int pair = 0; pair < pairs.size(); pair++) {
      subjects[pairs.inA()[pair]] = pair;
      subjects[pairs.inB()[pair]] = pair;
    }
    return subjects;
  }

  private static int[] groupsOf(ModelPlan model) {
    int[] groupOf = new int[model.rows().length];
    Pairs pairs = model.pairs();
    if (pairs == null) {
      Arrays.setAll(groupOf, model.design()::groupOf);
    } else {
      Arrays.stream(pairs.inB()).forEach(row -> groupOf[row] = 1);
    }
    return groupOf;
  }

  /** In a linear model, the column whose coefficient is tested. */
  private static double[] testedVariable(Design design) {
    if (design.kind() == Design.Kind.LINEAR) {
      return design.model().matrix().times(design.contrast());
    }
    return IntStream.range(0, design.samples()).mapToDouble(design::testedVariable).toArray();
  }
}
