package org.sparksda.bench;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.sparksda.base.Seeds;
import org.sparksda.design.Design;
import org.sparksda.design.LinearModel;
import org.sparksda.linalg.Matrix;

/** The designs that the level is tried on. A group's samples are consecutive. */
final class Designs {
  private Designs() {}

  static Design twoGroups(int inA, int inB, double[]... covariates) {
    boolean[] marks = new boolean[inA + inB];
    Arrays.fill(marks, 0, inA, true);
    return Design.twoGroups(marks, covariates);
  }

  /** A contrast of the first few of so many equal groups. */
  static Design groups(int count, int size, double... weights) {
    int n = count * size;
    Matrix x = new Matrix(n, count);
    int[] groupOf = IntStream.range(0, n).map(i -> i / size).toArray();
    IntStream.range(0, n).forEach(i -> x.set(i, groupOf[i], 1));
    return Design.linear(new LinearModel(x, null), Arrays.copyOf(weights, count), groupOf);
  }

  /** The first condition minus the second, where every subject is seen in each condition. */
  static Design withinSubjects(int subjects, int conditions, double[]... covariates) {
    int n = subjects * conditions;
    List<double[]> columns = new ArrayList<>();
    IntStream.range(0, conditions).forEach(k -> columns.add(indicator(n, i -> i / subjects == k)));
    columns.addAll(List.of(covariates));
    Matrix x = Matrix.ofColumns(columns.toArray(double[][]::new));
    return Design.linear(
        new LinearModel(x, IntStream.range(0, n).map(i -> i % subjects).toArray()),
        Arrays.copyOf(new double[] {1, -1}, x.columns()),
        IntStream.range(0, n).map(i -> i / subjects).toArray());
  }

  static double[] indicator(int samples, IntPredicate member) {
    return IntStream.range(0, samples).mapToDouble(i -> member.test(i) ? 1 : 0).toArray();
  }

  /** A fixed variable of the samples that is standard normal. */
  static double[] variable(int samples, String name) {
    return ZigguratSampler.NormalizedGaussian.of(Seeds.random(Seeds.derive(0, name)))
        .samples(samples)
        .toArray();
  }
}
