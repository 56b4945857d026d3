package org.sparksda;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sparksda.base.Indices;
import org.sparksda.base.InputException;
import org.sparksda.design.Design;
import org.sparksda.linalg.Vectors;
import org.sparksda.prepare.FeaturePreparer;
import org.sparksda.prepare.Pairs;

/**
 * What a feature's effect is: the design of the study. Each group needs at least three samples.
 *
 * <p>Instances are immutable, and copy the arrays that they are given.
 */
public final class Comparison {
  private enum Kind {
    ONE_SAMPLE,
    TWO_GROUPS,
    PAIRED,
    TRAIT
  }

  /**
   * A comparison, applied to so many rows.
   *
   * @param samples the rows that are used, ascending
   * @param pairs by their places among those rows
   * @param smallestGroup a trait has no groups, and counts as two equal ones
   */
  record Layout(int[] samples, @Nullable Pairs pairs, Design design, int smallestGroup) {
    Layout(int[] samples, @Nullable Pairs pairs, Design design) {
      this(samples, pairs, design, design.smallestGroup());
    }
  }

  private final Kind kind;

  /** The trait, or the indicator of group A. */
  private final double[] tested;

  /** Each pair's row in A and its row in B. */
  private final List<int[]> pairs;

  private final List<double[]> covariates;

  private Comparison(Kind kind, double[] tested, List<int[]> pairs, List<double[]> covariates) {
    this.kind = kind;
    this.tested = tested;
    this.pairs = pairs;
    this.covariates = covariates;
  }

  /** Each feature's mean, against zero. */
  public static Comparison oneSample() {
    return new Comparison(Kind.ONE_SAMPLE, new double[0], List.of(), List.of());
  }

  /**
   * The mean of group A minus that of group B.
   *
   * @param inA for each row, true in group A and false in group B
   */
  public static Comparison twoGroups(boolean[] inA) {
    double[] indicator = new double[inA.length];
    Arrays.setAll(indicator, i -> inA[i] ? 1 : 0);
    return new Comparison(Kind.TWO_GROUPS, indicator, List.of(), List.of());
  }

  /**
   * The mean of A minus B within pairs. A row that is in no pair is left out, with a warning.
   *
   * @param rowsOfA each pair's row in group A, counted from 0
   * @param rowsOfB the same pair's row in group B
   */
  public static Comparison paired(int[] rowsOfA, int[] rowsOfB) {
    if (rowsOfA.length != rowsOfB.length) {
      throw InputException.of(
          "rowsOfA has %d rows and rowsOfB has %d. Give both rows of every pair.",
          rowsOfA.length, rowsOfB.length);
    }
    // In the order in which the data meet them, so that the splits are the command line's.
    List<int[]> pairs =
        IntStream.range(0, rowsOfA.length)
            .mapToObj(k -> new int[] {rowsOfA[k], rowsOfB[k]})
            .sorted((p, q) -> Integer.compare(Math.min(p[0], p[1]), Math.min(q[0], q[1])))
            .toList();
    return new Comparison(Kind.PAIRED, new double[0], pairs, List.of());
  }

  /**
   * The slope of each feature on a numeric trait.
   *
   * @param trait a number for each row; a row with NaN is left out, with a warning
   */
  public static Comparison trait(double[] trait) {
    return new Comparison(Kind.TRAIT, trait.clone(), List.of(), List.of());
  }

  /**
   * The same two groups or trait, adjusted by least squares for one more covariate. Give a factor
   * of k levels as k − 1 indicators.
   *
   * @param covariate a number for each row; a row with NaN is left out, with a warning
   */
  public Comparison adjustedFor(double[] covariate) {
    if (kind != Kind.TWO_GROUPS && kind != Kind.TRAIT) {
      throw new InputException(
          "Only two groups or a trait can be adjusted for a covariate. Leave adjustedFor out.");
    }
    List<double[]> more = new ArrayList<>(covariates);
    more.add(covariate.clone());
    return new Comparison(kind, tested, pairs, more);
  }

  Layout on(int rows) {
    return switch (kind) {
      case ONE_SAMPLE -> new Layout(Indices.all(rows), null, Design.oneSample(rows));
      case PAIRED -> ofPairs(rows);
      case TWO_GROUPS, TRAIT -> ofVariables(rows);
    };
  }

  private Layout ofVariables(int rows) {
    check(kind == Kind.TRAIT ? "The trait" : "inA", tested, rows);
    for (int k = 0; k < covariates.size(); k++) {
      check("Covariate " + k, covariates.get(k), rows);
    }
    int[] samples = Indices.where(rows, this::isComplete);
    double[] values = Vectors.gather(tested, samples);
    double[][] columns =
        covariates.stream().map(column -> Vectors.gather(column, samples)).toArray(double[][]::new);
    if (kind == Kind.TRAIT) {
      return new Layout(samples, null, Design.trait(values, columns), (samples.length + 1) / 2);
    }
    boolean[] inA = new boolean[samples.length];
    for (int i = 0; i < inA.length; i++) {
      inA[i] = values[i] == 1;
    }
    return new Layout(samples, null, Design.twoGroups(inA, columns));
  }

  private boolean isComplete(int row) {
    return !Double.isNaN(tested[row])
        && covariates.stream().noneMatch(covariate -> Double.isNaN(covariate[row]));
  }

  private Layout ofPairs(int rows) {
    int[] samples = pairs.stream().flatMapToInt(Arrays::stream).sorted().toArray();
    for (int i = 0; i < samples.length; i++) {
      if (samples[i] < 0 || samples[i] >= rows) {
        throw InputException.of(
            "A pair has the row %d, and the data have the rows 0 to %d. Correct it.",
            samples[i], rows - 1);
      }
      if (i > 0 && samples[i] == samples[i - 1]) {
        throw InputException.of("The pairs use the row %d twice. Use each once.", samples[i]);
      }
    }
    int[] places = Indices.places(samples, rows);
    Pairs placed =
        new Pairs(
            pairs.stream().mapToInt(pair -> places[pair[0]]).toArray(),
            pairs.stream().mapToInt(pair -> places[pair[1]]).toArray());
    return new Layout(samples, placed, Design.oneSample(placed.size()));
  }

  private static void check(String name, double[] variable, int rows) {
    if (variable.length != rows) {
      throw InputException.of(
          "%s has %d values, and the data have %d rows. Give a row and a value for each sample.",
          name, variable.length, rows);
    }
    for (int row = 0; row < rows; row++) {
      if (Math.abs(variable[row]) > FeaturePreparer.LARGEST) {
        throw InputException.of(
            "%s is %s in row %d. Correct it, or make it NaN.", name, variable[row], row);
      }
    }
  }
}
