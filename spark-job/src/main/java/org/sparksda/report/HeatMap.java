package org.sparksda.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.sparksda.base.Indices;
import org.sparksda.design.Design;
import org.sparksda.design.StudyMatrix;
import org.sparksda.linalg.Vectors;
import org.sparksda.samples.ModelPlan;

/**
 * The values of the table's first features, each in units of its own spread.
 *
 * @param samples those shown: group A and then B, or by the trait
 * @param inFirstGroup how many of them are in group A, or all if there are no groups
 * @param allSamples how many there are, shown or not
 * @param centred about each feature's mean, or else about zero, against which it is tested
 * @param values a list for each feature
 */
record HeatMap(
    List<String> samples,
    int inFirstGroup,
    int allSamples,
    boolean centred,
    List<List<Double>> values) {
  static final int FEATURES = 40;
  private static final int SAMPLES = 200;

  static HeatMap of(StudyMatrix best, ModelPlan model) {
    Design design = best.design();
    int[] shown = Thinning.evenly(order(design), SAMPLES);
    boolean centred = design.kind() != Design.Kind.ONE_SAMPLE;
    List<List<Double>> values = new ArrayList<>();
    for (int j = 0; j < best.features(); j++) {
      double[] scores = standardised(best.values().column(j), centred);
      values.add(Arrays.stream(Vectors.gather(scores, shown)).boxed().toList());
    }
    int[] first = design.group(0);
    return new HeatMap(
        Arrays.stream(shown)
            .mapToObj(row -> PageJson.clip(model.nameOf(row), FeatureList.NAME_BYTES))
            .toList(),
        Indices.where(shown.length, k -> Arrays.binarySearch(first, shown[k]) >= 0).length,
        design.samples(),
        centred,
        values);
  }

  private static int[] order(Design design) {
    double sign = design.groupCount() == 2 ? -1 : 1;
    double[] keys = new double[design.samples()];
    Arrays.setAll(keys, sample -> sign * design.testedVariable(sample));
    return Indices.ascending(keys);
  }

  private static double[] standardised(double[] values, boolean centred) {
    double[] observed = Arrays.stream(values).filter(Double::isFinite).toArray();
    double centre = centred ? Arrays.stream(observed).average().orElse(0) : 0;
    double squares = Arrays.stream(observed).map(x -> (x - centre) * (x - centre)).sum();
    double spread = Math.sqrt(squares / (observed.length - (centred ? 1 : 0)));
    return Arrays.stream(values).map(x -> Math.rint(100 * (x - centre) / spread) / 100).toArray();
  }
}
