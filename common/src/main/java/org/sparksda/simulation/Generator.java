package org.sparksda.simulation;

import java.io.Serializable;
import org.sparksda.base.Seeds;
import org.sparksda.design.Design;
import org.sparksda.design.StudyMatrix;
import org.sparksda.linalg.Matrix;
import org.sparksda.linalg.Precision;

/**
 * Draws the simulated data sets of a {@link Scenario}. Each depends only on the scenario, the seed
 * and its own number.
 */
public final class Generator implements DataGenerator {
  private final Scenario scenario;
  private final long seed;
  private final Design design;
  private final Covariance covariance;

  /** Computes Σ^½, so keep one generator for all of a scenario's replications. */
  public Generator(Scenario scenario, long seed) {
    this.scenario = scenario;
    this.seed = Seeds.derive(seed, scenario.identity());
    design = scenario.design();
    covariance =
        scenario
            .structure()
            .covariance(scenario.p(), scenario.rho(), Seeds.derive(this.seed, "covariance"));
  }

  @Override
  public Design design() {
    return design;
  }

  @Override
  public int features() {
    return scenario.p();
  }

  /** The true Σ⁻¹ of one row. */
  public Precision precision() {
    return covariance.precision();
  }

  @Override
  public SimulatedData replication(int number) {
    Draw draw = draw(number);
    StudyMatrix data = new StudyMatrix(draw.values(0, features()), design);
    return new SimulatedData(data, draw.effects(), draw.methodSeed());
  }

  /** The numbered data set, for a caller that wants it a run of features at a time. */
  public Draw draw(int number) {
    return new Draw(Seeds.derive(seed, number));
  }

  /** One data set, of which only the truth is stored. */
  public final class Draw implements Serializable {
    private final long ownSeed;
    private final double[] effects;
    private final ErrorMatrix errors;

    private Draw(long ownSeed) {
      this.ownSeed = ownSeed;
      effects = scenario.signals().draw(features(), Seeds.random(Seeds.derive(ownSeed, "signals")));
      errors = new ErrorMatrix(scenario, Seeds.derive(ownSeed, "errors"));
    }

    /** μ, with an entry for every feature. */
    public double[] effects() {
      return effects;
    }

    /** The seed that the methods get on this data set. */
    public long methodSeed() {
      return Seeds.derive(ownSeed, "methods");
    }

    /** A row for each sample, and a column for each feature from {@code from} up to {@code to}. */
    public Matrix values(int from, int to) {
      Matrix values = covariance.correlate(errors, from, to);
      int[] carriers = design.group(0);
      for (int j = from; j < to; j++) {
        if (effects[j] != 0) {
          for (int i : carriers) {
            values.set(i, j - from, values.get(i, j - from) + effects[j]);
          }
        }
      }
      return values;
    }
  }
}
