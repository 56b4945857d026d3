package org.sparksda.checks;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.sparksda.base.Indices;
import org.sparksda.design.Design;
import org.sparksda.design.LinearModel;
import org.sparksda.design.Pairs;
import org.sparksda.linalg.Matrix;
import org.sparksda.linalg.Vectors;
import org.sparksda.samples.ModelPlan;
import org.sparksda.samples.SamplePlan;

/**
 * What the design knows about the samples, with a row for each, also where the method sees only the
 * differences of pairs. The checks number the samples by their places in it.
 *
 * @param rows each sample's place among the plan's rows
 * @param groups the groups' labels; none for a trait
 * @param contrasts each effect, as weights of the model's coefficients
 */
record CheckedModel(
    int[] rows, List<String> groups, int[] groupOf, LinearModel linear, List<double[]> contrasts) {

  /** Of several traits' models, the one with the most samples. */
  static CheckedModel of(SamplePlan plan) {
    ModelPlan model =
        Collections.max(plan.models(), Comparator.comparingInt(own -> own.rows().length));
    Pairs pairs = model.pairs();
    if (pairs != null) {
      return ofPairs(model, pairs);
    }
    int[] groupOf = IntStream.range(0, model.rows().length).map(model.design()::groupOf).toArray();
    List<double[]> contrasts = model.designs().stream().map(Design::contrast).toList();
    return new CheckedModel(
        model.rows(), model.groups(), groupOf, model.design().model(), contrasts);
  }

  private static CheckedModel ofPairs(ModelPlan model, Pairs pairs) {
    int size = model.rows().length;
    int[] groupOf = new int[size];
    int[] pairOf = new int[size];
    Matrix inB = new Matrix(size, 1);
    for (int pair = 0; pair < pairs.size(); pair++) {
      groupOf[pairs.inB()[pair]] = 1;
      inB.set(pairs.inB()[pair], 0, 1);
      pairOf[pairs.inA()[pair]] = pair;
      pairOf[pairs.inB()[pair]] = pair;
    }
    LinearModel linear = new LinearModel(inB, pairOf);
    return new CheckedModel(
        model.rows(), model.groups(), groupOf, linear, List.of(Vectors.ones(1)));
  }

  int size() {
    return rows.length;
  }

  int groupCount() {
    return Math.max(1, groups.size());
  }

  int[] members(int group) {
    return Indices.where(size(), i -> groupOf[i] == group);
  }

  /** The plan's rows of some samples. */
  int[] rowsOf(int[] samples) {
    return gather(rows, samples);
  }

  CheckedModel restrictedTo(int[] samples) {
    if (samples.length == size()) {
      return this;
    }
    int[] subjects = linear.subjects();
    LinearModel smaller =
        new LinearModel(
            linear.matrix().selectRows(samples),
            subjects == null ? null : gather(subjects, samples));
    return new CheckedModel(rowsOf(samples), groups, gather(groupOf, samples), smaller, contrasts);
  }

  /** The share of a sample's own noise that its residual keeps: 1 less its leverage. */
  double residualShare(int sample) {
    double[] alone = new double[size()];
    alone[sample] = 1;
    linear.projection().subtractFit(alone);
    return alone[sample];
  }

  private static int[] gather(int[] values, int[] positions) {
    return Arrays.stream(positions).map(i -> values[i]).toArray();
  }
}
