package org.sparksda.design;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.ArraySampler;
import org.sparksda.base.Indices;
import org.sparksda.base.InputException;
import org.sparksda.base.Seeds;
import org.sparksda.linalg.Matrix;
import org.sparksda.linalg.Vectors;

/**
 * What is compared: a contrast in a linear model. A design turns any subset of the samples into an
 * effect vector and residuals, and all but the linear kind draw splits. For those, paired data are
 * one sample of the pairs' differences.
 */
public final class Design implements Serializable {
  /** The smallest group that can be split. */
  public static final int SMALLEST_GROUP = 3;

  private static final int SCREENING_DEGREES_OF_FREEDOM = 2;
  private static final int DRAWS = 50;
  private static final double ROUNDING = 1e-8;

  /** How the effect is measured. */
  public enum Kind {
    ONE_SAMPLE,
    TWO_GROUPS,
    REGRESSION,

    /** Any contrast in any linear model. It cannot be split. */
    LINEAR
  }

  private final Kind kind;
  private final int[] groupOf;
  private final int[][] groups;
  private final double[] tested;
  private final double[][] covariates;
  private final LinearModel model;
  private final double[] contrast;

  private Design(LinearModel model, double[] contrast, int[] groupOf) {
    kind = Kind.LINEAR;
    this.model = model;
    this.contrast = contrast;
    this.groupOf = groupOf;
    groups = members(groupOf, Arrays.stream(groupOf).max().orElse(0) + 1);
    covariates = new double[0][];
    double[] direction = new double[groupOf.length];
    double unitError = model.projection().direction(contrast, direction);
    tested = unitError > 0 ? Vectors.scaled(direction, 1 / unitError) : direction;
  }

  private Design(Kind kind, int[] groupOf, int groupCount, double[] tested, double[][] covariates) {
    this.kind = kind;
    this.groupOf = groupOf;
    this.tested = tested;
    this.covariates = covariates;
    groups = members(groupOf, groupCount);
    Matrix x = modelMatrix(kind, groupOf.length, tested, covariates);
    model = new LinearModel(x, null);
    contrast = new double[x.columns()];
    contrast[x.columns() - 1] = 1;
  }

  /** Each feature's mean against zero. */
  public static Design oneSample(int samples) {
    return new Design(Kind.ONE_SAMPLE, new int[samples], 1, new double[0], new double[0][]);
  }

  /** The mean of the marked samples, group A, minus that of the others, group B. */
  public static Design twoGroups(boolean[] inA) {
    return twoGroups(inA, new double[0][]);
  }

  /** A minus B, adjusted for covariates: each is an array with a number for every sample. */
  public static Design twoGroups(boolean[] inA, double[][] covariates) {
    int[] groupOf = new int[inA.length];
    Arrays.setAll(groupOf, i -> inA[i] ? 0 : 1);
    double[] indicator = Arrays.stream(groupOf).mapToDouble(group -> 1 - group).toArray();
    Kind kind = covariates.length == 0 ? Kind.TWO_GROUPS : Kind.REGRESSION;
    return new Design(kind, groupOf, 2, indicator, checked(covariates, inA.length));
  }

  /** The slope on a numeric trait, adjusted for covariates, of which there may be none. */
  public static Design trait(double[] trait, double[][] covariates) {
    int n = trait.length;
    double[] tested = checked(new double[][] {trait}, n)[0];
    return new Design(Kind.REGRESSION, new int[n], 1, tested, checked(covariates, n));
  }

  /**
   * A contrast of a model's coefficients.
   *
   * @param groupOf each sample's group, numbered from 0. It orders and colours the samples in a
   *     report, and has no part in the fit.
   */
  public static Design linear(LinearModel model, double[] contrast, int[] groupOf) {
    if (groupOf.length != model.samples() || Arrays.stream(groupOf).anyMatch(group -> group < 0)) {
      throw InputException.of("Each of the %d samples needs a group, from 0 up.", model.samples());
    }
    return new Design(model, contrast.clone(), groupOf.clone());
  }

  /** The same comparison by least squares: two groups then share one variance. */
  public Design withPooledVariance() {
    return kind == Kind.TWO_GROUPS
        ? new Design(Kind.REGRESSION, groupOf, groups.length, tested, covariates)
        : this;
  }

  /** Whether the covariates determine the tested variable, so that no design can hold both. */
  public static boolean confounds(double[] tested, double[][] covariates) {
    return DesignProjection.ofRegression(Indices.all(tested.length), tested, covariates)
        .confounded();
  }

  public Kind kind() {
    return kind;
  }

  public int samples() {
    return groupOf.length;
  }

  /** The model in which the effect is fitted on all the samples. */
  public LinearModel model() {
    return model;
  }

  /** The effect, as a weight for each of the model's coefficients. */
  public double[] contrast() {
    return contrast.clone();
  }

  /**
   * The unit vector c, with an entry for each sample, whose product with data is the effect's z.
   */
  public double[] direction() {
    double[] direction = new double[samples()];
    model.projection().direction(contrast, direction);
    return direction;
  }

  /** Whether adding a constant to all of a feature's values changes its effect. */
  public boolean testsMean() {
    return Math.abs(Arrays.stream(direction()).sum()) > ROUNDING;
  }

  /** 1, or 2 if groups are compared; any number for the linear kind. */
  public int groupCount() {
    return groups.length;
  }

  /** The samples of group 0, which is A or the only one, or of group 1, which is B. */
  public int[] group(int group) {
    return groups[group].clone();
  }

  public int smallestGroup() {
    return Arrays.stream(groups).mapToInt(group -> group.length).min().orElseThrow();
  }

  /**
   * What the effect multiplies in the sample's mean: 1, group A's indicator, or the trait. For the
   * linear kind it is the least change of the means that raises the contrast by 1.
   */
  public double testedVariable(int sample) {
    return kind == Kind.ONE_SAMPLE ? 1 : tested[sample];
  }

  /** Complete data less their least-squares fit on all the samples, in the data's units. */
  public Matrix residualsOf(Matrix data) {
    DesignProjection whole = projection(Indices.all(samples()));
    Matrix residuals = new Matrix(data.rows(), data.columns());
    for (int j = 0; j < data.columns(); j++) {
      double[] column = data.column(j);
      whole.subtractFit(column);
      residuals.setColumn(j, column);
    }
    return residuals;
  }

  /** All the samples of the data, which have a row for each. */
  public SampleSubset all(Matrix data) {
    return part(data, Indices.all(samples()));
  }

  /** The given samples of the data. */
  public SampleSubset part(Matrix data, int[] samples) {
    return new SampleSubset(data, this, projection(samples));
  }

  /**
   * Gives ⌈2n/3⌉ samples of each group to the screening part, and the rest to the checking part.
   */
  public Split split(Matrix data, long seed) {
    DesignProjection[] parts = draw(seed);
    return new Split(
        new SampleSubset(data, this, parts[0]), new SampleSubset(data, this, parts[1]));
  }

  /** Whether the split must leave out a covariate that is collinear with the tested variable. */
  public boolean splitIsConfounded(long seed) {
    DesignProjection[] parts = draw(seed);
    return parts[0].confounded() || parts[1].confounded();
  }

  /** Refuses a design whose effect all the samples together cannot measure. */
  public void checkEstimable() {
    DesignProjection whole = projection(Indices.all(samples()));
    if (kind == Kind.LINEAR && !whole.measuresEffect()) {
      throw new InputException(
          "The contrast cannot be estimated: the model's other terms determine it. Leave a term"
              + " out, or choose another contrast.");
    }
    if (!whole.measuresEffect()) {
      throw new InputException("The trait is the same in every sample. Choose one that varies.");
    }
    if (whole.confounded()) {
      throw new InputException(
          "The covariates determine the tested variable, so its effect cannot be told from theirs."
              + " Leave a covariate out.");
    }
  }

  /** Refuses a design that is beyond sample splits, and the methods that they are compared with. */
  public void checkSplittable() {
    if (kind == Kind.LINEAR) {
      throw new InputException(
          "This design needs a method that fits one linear model to all the samples. Give --method"
              + " wsda, or --method limma.");
    }
    if (smallestGroup() < SMALLEST_GROUP) {
      throw InputException.of(
          "A group has %d samples, and the minimum is %d. Add samples.",
          smallestGroup(), SMALLEST_GROUP);
    }
    checkEstimable();
    if (!isUsable(draw(0))) {
      throw InputException.of(
          "%d samples cannot be split for this design: two thirds of them must leave %d residual"
              + " degrees of freedom, and the rest must still measure the effect. Add samples%s.",
          samples(),
          SCREENING_DEGREES_OF_FREEDOM,
          covariates.length > 0 ? ", or leave a covariate out" : "");
    }
  }

  /** The sample's group, from 0. */
  public int groupOf(int sample) {
    return groupOf[sample];
  }

  DesignProjection projection(int[] samples) {
    return switch (kind) {
      case ONE_SAMPLE, TWO_GROUPS -> DesignProjection.ofMeans(samples, groupOf, groups.length);
      case REGRESSION -> DesignProjection.ofRegression(samples, tested, covariates);
      case LINEAR -> DesignProjection.ofModel(samples, model, contrast);
    };
  }

  /** Draws again while a part cannot measure the effect cleanly. Only the design has a say. */
  private DesignProjection[] draw(long seed) {
    UniformRandomProvider random = Seeds.random(seed);
    DesignProjection[] best = drawOnce(random);
    for (int draw = 1; draw < DRAWS && !isClean(best); draw++) {
      DesignProjection[] next = drawOnce(random);
      if (isClean(next) || !isUsable(best)) {
        best = next;
      }
    }
    return best;
  }

  /** One shuffle of all the samples, so that the split does not depend on which group is A. */
  private DesignProjection[] drawOnce(UniformRandomProvider random) {
    int[] room = Arrays.stream(groups).mapToInt(group -> (2 * group.length + 2) / 3).toArray();
    boolean[] screens = new boolean[samples()];
    for (int sample : ArraySampler.shuffle(random, Indices.all(samples()))) {
      screens[sample] = room[groupOf[sample]]-- > 0;
    }
    return new DesignProjection[] {
      projection(Indices.where(samples(), i -> screens[i])),
      projection(Indices.where(samples(), i -> !screens[i]))
    };
  }

  private static boolean isUsable(DesignProjection[] parts) {
    return parts[0].degreesOfFreedom() >= SCREENING_DEGREES_OF_FREEDOM
        && parts[0].measuresEffect()
        && parts[1].measuresEffect();
  }

  private static boolean isClean(DesignProjection[] parts) {
    return isUsable(parts) && !parts[0].confounded() && !parts[1].confounded();
  }

  private static int[][] members(int[] groupOf, int groupCount) {
    int[][] members = new int[groupCount][];
    Arrays.setAll(members, g -> Indices.where(groupOf.length, i -> groupOf[i] == g));
    return members;
  }

  /** An intercept, the covariates, and last the tested variable, unless the mean is tested. */
  private static Matrix modelMatrix(Kind kind, int n, double[] tested, double[][] covariates) {
    List<double[]> columns = new ArrayList<>();
    columns.add(Vectors.ones(n));
    if (kind != Kind.ONE_SAMPLE) {
      Arrays.stream(covariates).map(Design::aboutMidRange).forEach(columns::add);
      columns.add(aboutMidRange(tested));
    }
    return Matrix.ofColumns(columns.toArray(double[][]::new));
  }

  /** Keeps a large offset out of the fit. Exchanging two groups negates their column exactly. */
  private static double[] aboutMidRange(double[] variable) {
    DoubleSummaryStatistics range = Arrays.stream(variable).summaryStatistics();
    double middle = range.getMin() / 2 + range.getMax() / 2;
    return Arrays.stream(variable).map(value -> value - middle).toArray();
  }

  private static double[][] checked(double[][] variables, int samples) {
    for (double[] variable : variables) {
      if (variable.length != samples || !Arrays.stream(variable).allMatch(Double::isFinite)) {
        throw InputException.of(
            "A trait or covariate needs a finite number for each of the %d samples.", samples);
      }
    }
    return Arrays.stream(variables).map(double[]::clone).toArray(double[][]::new);
  }
}
