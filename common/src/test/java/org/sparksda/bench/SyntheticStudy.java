package org.sparksda.bench;

import java.util.Arrays;
import java.util.function.UnaryOperator;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.sparksda.base.Seeds;
import org.sparksda.design.Design;
import org.sparksda.design.StudyMatrix;
import org.sparksda.linalg.Matrix;
import org.sparksda.linalg.Vectors;
import org.sparksda.simulation.ErrorLaw;
import org.sparksda.simulation.Scenario;
import org.sparksda.simulation.Signals;
import org.sparksda.simulation.SimulatedData;
import org.sparksda.simulation.Structure;

/**
 * One data set in the making. It starts as noise with AR(0.5) neighbours and two latent factors,
 * and effects of 2 to 4 standard errors in some features. A setting then changes what it likes.
 */
public final class SyntheticStudy {
  private static final int FACTORS = 2;
  private static final double LOADING = 0.4;
  private static final double LOG_DEVIATION_SPREAD = 0.25;

  final Design design;
  final Matrix noise;

  /** Each feature's effect, in standard errors. */
  final double[] effects;

  /** Each feature's loading on the first factor. */
  final double[] loadings;

  final UniformRandomProvider random;
  private final ContinuousSampler normal;

  /** What happens to the finished data, such as values going missing. */
  UnaryOperator<SimulatedData> afterwards = UnaryOperator.identity();

  SyntheticStudy(Design design, int features, ErrorLaw errors, double share, long seed) {
    this.design = design;
    random = Seeds.random(seed);
    normal = ZigguratSampler.NormalizedGaussian.of(random);
    Scenario neighbours =
        new Scenario(design.samples(), features, Structure.AR, 0.5, errors, Signals.none(), 1);
    noise = Generators.draw(neighbours, seed).data().values();
    double[] last = new double[0];
    for (int factor = 0; factor < FACTORS; factor++) {
      last = addTerm(normals(design.samples(), 1), LOADING);
    }
    loadings = last;
    effects = new double[features];
    Arrays.setAll(effects, j -> random.nextDouble() < share ? random.nextDouble(2, 4) : 0);
    Arrays.setAll(effects, j -> random.nextBoolean() ? effects[j] : -effects[j]);
  }

  /** Adds a variable of the samples to every feature, times normal coefficients that it returns. */
  double[] addTerm(double[] variable, double size) {
    double[] coefficients = normals(noise.columns(), size);
    Matrix term =
        new Matrix(variable.length, 1, variable)
            .times(new Matrix(1, noise.columns(), coefficients));
    Vectors.add(noise.values(), 1, term.values());
    return coefficients;
  }

  /** Multiplies the noise of the samples from {@code from} up to {@code to}. */
  void widen(int from, int to, double factor) {
    for (int j = 0; j < noise.columns(); j++) {
      for (int i = from; i < to; i++) {
        noise.set(i, j, factor * noise.get(i, j));
      }
    }
  }

  double[] normals(int count, double size) {
    return normal.samples(count).map(x -> size * x).toArray();
  }

  /** Adds the effects, and gives the features different scales. */
  SimulatedData finish() {
    double deviation = Math.sqrt(1 + FACTORS * LOADING * LOADING);
    double[] direction = design.direction();
    Matrix values = new Matrix(noise.rows(), noise.columns());
    for (int j = 0; j < effects.length; j++) {
      double[] column = noise.column(j);
      Vectors.add(column, deviation * effects[j], direction);
      values.setColumn(j, Vectors.scaled(column, Math.exp(LOG_DEVIATION_SPREAD * normal.sample())));
    }
    return afterwards.apply(
        new SimulatedData(new StudyMatrix(values, design), effects, random.nextLong()));
  }
}
