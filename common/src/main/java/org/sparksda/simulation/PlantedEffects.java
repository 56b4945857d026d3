package org.sparksda.simulation;

import java.util.Arrays;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.ArraySampler;
import org.jspecify.annotations.Nullable;
import org.sparksda.base.Indices;
import org.sparksda.base.InputException;
import org.sparksda.base.Seeds;
import org.sparksda.design.Design;
import org.sparksda.design.StudyMatrix;
import org.sparksda.design.TTests;
import org.sparksda.linalg.Matrix;
import org.sparksda.linalg.Vectors;

/**
 * Data sets made of a real study's residuals, with its strongest effects put back and all others
 * taken out. Whole rows of residuals are rearranged, so the features keep their correlations.
 */
public final class PlantedEffects implements DataGenerator {
  private final Design design;
  private final long seed;
  private final double[] effects;

  /** NaN where the study has a missing value, which moves with its row. */
  private final Matrix residuals;

  /** What every replication keeps: the covariates' fitted part, and the planted effects. */
  private final Matrix means;

  /**
   * The study's own, if it has any. A residual that moves is rescaled to the weight of its new
   * place.
   */
  private final @Nullable Matrix weights;

  /** Plants the effects of the features with the largest |t|. */
  public PlantedEffects(StudyMatrix study, int signals, long seed) {
    if (signals < 0 || signals > study.features()) {
      throw InputException.of(
          "--signals is %d, but must be from 0 to the %,d features that are tested.",
          signals, study.features());
    }
    design = study.design();
    weights = study.weights();
    this.seed = Seeds.derive(seed, "planted");
    Matrix complete = withMeansForMissing(study.values());
    double[] fitted = design.all(complete).effect();
    effects = new double[study.features()];
    for (int j : strongest(TTests.of(study), signals)) {
      effects[j] = fitted[j];
    }
    residuals = design.residualsOf(complete);
    means = new Matrix(design.samples(), study.features());
    for (int j = 0; j < effects.length; j++) {
      for (int i = 0; i < design.samples(); i++) {
        double removed = (fitted[j] - effects[j]) * design.testedVariable(i);
        means.set(i, j, complete.get(i, j) - residuals.get(i, j) - removed);
        if (Double.isNaN(study.values().get(i, j))) {
          residuals.set(i, j, Double.NaN);
        }
      }
    }
  }

  @Override
  public Design design() {
    return design;
  }

  @Override
  public int features() {
    return effects.length;
  }

  /**
   * A permutation leaves a mean as it is, so one sample has its rows' signs flipped instead. It
   * would also part a subject's rows, so those are flipped together.
   */
  @Override
  public SimulatedData replication(int number) {
    long own = Seeds.derive(seed, number);
    UniformRandomProvider random = Seeds.random(own);
    int[] rows = Indices.all(design.samples());
    double[] signs = new double[rows.length];
    int[] subjects = design.model().subjects();
    if (subjects != null) {
      double[] ofSubjects = new double[rows.length];
      Arrays.setAll(ofSubjects, subject -> random.nextBoolean() ? 1 : -1);
      signs = Vectors.gather(ofSubjects, subjects);
    } else if (design.kind() == Design.Kind.ONE_SAMPLE) {
      Arrays.setAll(signs, i -> random.nextBoolean() ? 1 : -1);
    } else {
      Arrays.fill(signs, 1);
      ArraySampler.shuffle(random, rows);
    }
    Matrix values = new Matrix(rows.length, features());
    for (int j = 0; j < features(); j++) {
      for (int i = 0; i < rows.length; i++) {
        values.set(i, j, means.get(i, j) + signs[i] * moved(rows[i], i, j));
      }
    }
    return new SimulatedData(
        new StudyMatrix(values, design, weights), effects, Seeds.derive(own, "methods"));
  }

  private double moved(int from, int to, int feature) {
    double residual = residuals.get(from, feature);
    if (weights == null) {
      return residual;
    }
    double weight = weights.get(to, feature); // 0 where the study has no value
    return weight == 0 ? Double.NaN : residual * Math.sqrt(weights.get(from, feature) / weight);
  }

  /** A feature without a t-test comes last. */
  private static int[] strongest(TTests tests, int count) {
    double[] order = new double[tests.effect().length];
    Arrays.setAll(order, j -> -Math.abs(tests.effect()[j] / tests.standardError()[j]));
    return Arrays.copyOf(Indices.ascending(order), count);
  }

  private static Matrix withMeansForMissing(Matrix values) {
    Matrix complete = new Matrix(values.rows(), values.columns());
    for (int j = 0; j < values.columns(); j++) {
      double[] column = values.column(j);
      double mean = Arrays.stream(column).filter(x -> !Double.isNaN(x)).average().orElse(0);
      Arrays.setAll(column, i -> Double.isNaN(column[i]) ? mean : column[i]);
      complete.setColumn(j, column);
    }
    return complete;
  }
}
