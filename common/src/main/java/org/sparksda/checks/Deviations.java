package org.sparksda.checks;

import java.util.Arrays;
import java.util.List;
import org.sparksda.base.Quantiles;
import org.sparksda.design.WeightedProjection;
import org.sparksda.linalg.Matrix;
import org.sparksda.linalg.Vectors;

/**
 * The samples' values on a common scale. Each feature is divided by its mean distance from its
 * groups' medians, so that every feature has the same say and a few spoiled samples have little.
 */
final class Deviations {
  /** A normal variable's standard deviation over its mean distance from its centre. */
  private static final double TO_DEVIATION = Math.sqrt(Math.PI / 2);

  /** One wild value counts for no more than so many standard deviations. */
  private static final double CLIP = 5;

  /** A smaller group has no middle to judge its samples by, and takes that of all samples. */
  static final int FEWEST_IN_A_GROUP = 3;

  private final CheckedModel model;
  private final double[] scales;

  /** An array for each sample, with NaN for a missing value. */
  private final double[][] values;

  /** An array for each group. */
  private final double[][] centres;

  private record Feature(double[] values, double[] centres, double scale) {}

  /** From features with a value for each of the plan's rows. Constant ones are left out. */
  Deviations(List<double[]> features, CheckedModel model) {
    this.model = model;
    int[][] members = new int[model.groupCount()][];
    Arrays.setAll(members, model::members);
    List<Feature> varying =
        features.stream()
            .map(all -> feature(Vectors.gather(all, model.rows()), members))
            .filter(feature -> feature.scale > 0)
            .toList();
    scales = varying.stream().mapToDouble(Feature::scale).toArray();
    values = new double[model.size()][scales.length];
    centres = new double[members.length][scales.length];
    for (int j = 0; j < scales.length; j++) {
      setColumn(values, j, varying.get(j).values, 1 / scales[j]);
      setColumn(centres, j, varying.get(j).centres, 1 / scales[j]);
    }
  }

  CheckedModel model() {
    return model;
  }

  int samples() {
    return values.length;
  }

  int features() {
    return scales.length;
  }

  /** What each feature was divided by. */
  double[] scales() {
    return scales;
  }

  /** NaN where the sample has no value. */
  double[] values(int sample) {
    return values[sample];
  }

  /** The group's medians. */
  double[] centre(int group) {
    return centres[group];
  }

  /** The same, with the group's median in place of a missing value. */
  double[] filled(int sample) {
    double[] filled = values[sample].clone();
    double[] centre = centres[model.groupOf()[sample]];
    for (int j = 0; j < filled.length; j++) {
      filled[j] = Double.isNaN(filled[j]) ? centre[j] : filled[j];
    }
    return filled;
  }

  /** The sample less a group's medians; NaN where it has no value. */
  double[] from(int group, int sample) {
    double[] differences = values[sample].clone();
    Vectors.add(differences, -1, centres[group]);
    return differences;
  }

  double[] fromOwnGroup(int sample) {
    return from(model.groupOf()[sample], sample);
  }

  /** What the whole model leaves of the filled values: a row for each sample. */
  Matrix residuals() {
    double[][] filled = new double[samples()][];
    Arrays.setAll(filled, this::filled);
    Matrix residuals = Matrix.ofRows(filled);
    WeightedProjection projection = model.linear().projection();
    for (int j = 0; j < features(); j++) {
      double[] column = residuals.column(j);
      projection.subtractFit(column);
      residuals.setColumn(j, column);
    }
    return residuals;
  }

  /** The root mean square of the observed differences, each of them clipped. */
  static double distance(double[] differences) {
    double squares = 0;
    int observed = 0;
    for (double difference : differences) {
      if (!Double.isNaN(difference)) {
        squares += Math.min(difference * difference, CLIP * CLIP);
        observed++;
      }
    }
    return observed == 0 ? 0 : Math.sqrt(squares / observed);
  }

  /** Clipped as for a distance, and 0 where there is no value. */
  static double[] clipped(double[] differences) {
    double[] clipped = new double[differences.length];
    for (int j = 0; j < clipped.length; j++) {
      clipped[j] =
          Double.isNaN(differences[j]) ? 0 : Math.max(-CLIP, Math.min(CLIP, differences[j]));
    }
    return clipped;
  }

  private Feature feature(double[] own, int[][] members) {
    double overall = Quantiles.medianOfObserved(own);
    double[] medians = new double[members.length];
    for (int group = 0; group < medians.length; group++) {
      double median =
          members[group].length < FEWEST_IN_A_GROUP || members.length == 1
              ? overall
              : Quantiles.medianOfObserved(Vectors.gather(own, members[group]));
      medians[group] = Double.isNaN(median) ? overall : median;
    }
    double sum = 0;
    int observed = 0;
    for (int i = 0; i < own.length; i++) {
      if (!Double.isNaN(own[i])) {
        sum += Math.abs(own[i] - medians[model.groupOf()[i]]);
        observed++;
      }
    }
    return new Feature(own, medians, TO_DEVIATION * sum / observed);
  }

  private static void setColumn(double[][] rows, int column, double[] entries, double factor) {
    for (int i = 0; i < rows.length; i++) {
      rows[i][column] = factor * entries[i];
    }
  }
}
