package org.sparksda.method;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.sparksda.Golden;
import org.sparksda.base.Indices;
import org.sparksda.base.Seeds;
import org.sparksda.base.Workers;
import org.sparksda.design.Design;
import org.sparksda.design.StudyMatrix;
import org.sparksda.lasso.Homotopy;
import org.sparksda.linalg.Eigen;
import org.sparksda.linalg.Matrix;
import org.sparksda.linalg.Precision;
import org.sparksda.linalg.Vectors;
import org.sparksda.precision.KnownPrecision;
import org.sparksda.simulation.Performance;
import org.sparksda.simulation.Signals;
import org.sparksda.simulation.Structure;

class KnockoffTest {
  private static final Precision OMEGA = Precision.of(Golden.matrix("omega.csv"));
  private static final Matrix GRAM = Golden.matrix("omega.csv").withUnitDiagonal();

  /** CVXOPT's solution need not be the only one, so the sums are compared. */
  @Test
  void separationsAgreeWithAGeneralSolver() {
    assertThat(KnockoffSeparation.EQUAL.of(GRAM))
        .containsExactly(Golden.column("knockoff-s.csv", "equi"), within(1e-9));

    double[] s = KnockoffSeparation.SDP.of(GRAM);
    double best = Arrays.stream(Golden.column("knockoff-s.csv", "sdp")).sum();
    assertThat(Arrays.stream(s).sum()).isCloseTo(best, withinPercentage(0.01));
    assertThat(Arrays.stream(s)).allMatch(x -> x >= 0 && x <= 1);
    assertThat(Eigen.valuesOf(augmented(GRAM, s))[79]).isPositive();
  }

  /** A pair with the correlation r allows s = 2 (1 − r), and a lone feature s = 1. */
  @Test
  void eachComponentGetsItsOwnOptimum() {
    Matrix gram = Matrix.ofRows(new double[][] {{1, 0, 0.8}, {0, 1, 0}, {0.8, 0, 1}});

    assertThat(KnockoffSeparation.SDP.of(gram))
        .containsExactly(new double[] {0.4, 1, 0.4}, within(1e-3));
  }

  /** [u, ũ] must be N(A [β, 0], A), where A = [G, G − S; G − S, G] and β_j = √(n Ω_jj) μ_j. */
  @ParameterizedTest
  @EnumSource
  void productsHaveThePromisedMeanAndCovariance(KnockoffSeparation separation) {
    int draws = 20_000;
    double[] mu = {0.5, 0, -0.3, 0, 0};
    Precision omega = Precision.ofCovariance(Examples.autoregressive(5, 0.6));
    KnockoffSampler sampler = KnockoffSampler.of(omega, separation);
    Matrix promised = augmented(omega.toMatrix().withUnitDiagonal(), sampler.separations());
    double[] beta = new double[10];
    Arrays.setAll(beta, j -> j < 5 ? Math.sqrt(4 * omega.diagonal()[j]) * mu[j] : 0);

    UniformRandomProvider random = Seeds.random(1);
    Matrix errors = new Matrix(10, draws);
    double[] meanError = new double[10];
    for (int draw = 0; draw < draws; draw++) {
      double[] effect = Examples.draw(4, mu, 0.6, draw).all().effect();
      NormalModel model =
          new NormalModel(
              Indices.all(5), 4, effect, omega, KnownPrecision.shared(omega), List.of());
      double[] error = sampler.products(model, random);
      Vectors.add(error, -1, promised.times(beta));
      errors.setColumn(draw, error);
      Vectors.add(meanError, 1.0 / draws, error);
    }

    // Four standard errors, which are 1 / √draws for a mean and up to √(2 / draws) for a product.
    assertThat(meanError).containsExactly(new double[10], within(4 / Math.sqrt(draws)));
    assertThat(Vectors.scaled(errors.timesTranspose(errors).values(), 1.0 / draws))
        .containsExactly(promised.values(), within(4 * Math.sqrt(2.0 / draws)));
  }

  @ParameterizedTest
  @EnumSource
  void thePathMeetsTheOptimalityConditionsAtEveryKnot(KnockoffSeparation separation) {
    KnockoffSampler sampler = KnockoffSampler.of(OMEGA, separation);
    double[] s = sampler.separations();
    double[] products = sampler.products(goldenModel(), Seeds.random(1));
    Matrix gram = augmented(GRAM, s);
    int[] variables = Indices.where(80, j -> j < 40 || s[j - 40] > 0);
    Homotopy path = new Homotopy(new KnockoffGram(OMEGA, s), products, variables);

    int entries = 0;
    while (path.nextEntry().isPresent()) {
      entries++;
      double[] beta = path.coefficients();
      double[] correlations = products.clone();
      Vectors.add(correlations, -1, gram.times(beta));
      for (int j = 0; j < 80; j++) {
        assertThat(Math.abs(correlations[j])).isLessThan(path.penalty() + 1e-8);
        if (Math.abs(beta[j]) > 1e-10) {
          assertThat(correlations[j] * Math.signum(beta[j]))
              .isCloseTo(path.penalty(), within(1e-8));
        }
      }
    }
    assertThat(entries).as("some variables left and came back").isGreaterThan(variables.length);
  }

  @Test
  void swappingAFeatureWithItsKnockoffFlipsOnlyItsSign() {
    KnockoffSampler sampler = KnockoffSampler.of(OMEGA, KnockoffSeparation.SDP);
    double[] products = sampler.products(goldenModel(), Seeds.random(2));
    double[] expected = Knockoff.statistics(OMEGA, sampler.separations(), products, 100);
    double[] swapped = products.clone();
    for (int j = 0; j < 40; j += 3) {
      swapped[j] = products[40 + j];
      swapped[40 + j] = products[j];
      expected[j] = -expected[j];
    }

    assertThat(Knockoff.statistics(OMEGA, sampler.separations(), swapped, 100))
        .containsExactly(expected, within(1e-9));
  }

  @Test
  void endingThePathEarlyChangesNoSelection() {
    Precision omega = Precision.ofCovariance(Examples.autoregressive(60, 0.3));
    Method method = Methods.named("knockoff-equi", Examples.known(omega));
    double[] mu = Arrays.copyOf(new double[] {0.6, 0, 0.6, 0, -0.6, 0, 0.5, 0, 0.4}, 60);
    for (int seed = 0; seed < 20; seed++) {
      StudyMatrix data = Examples.draw(30, mu, 0.3, seed);

      assertThat(method.analyse(data, 0.5, seed).selected())
          .isEqualTo(
              method.analyse(data, List.of(0.5, 0.999), seed, Workers.local()).get(0).selected());
    }
  }

  @Test
  void knockoffPlusHoldsItsLevel() {
    Trial trial = new Trial(60, 80, Structure.AR, 0.5, Signals.of(12, 0.5));
    for (String name : new String[] {"knockoff", "knockoff-equi"}) {
      Method method =
          Methods.named(name, trial.known().with(MethodOption.THRESHOLD, "mirror-plus"));

      Performance performance = trial.run(method, 0.2, 300);

      assertThat(performance.fdr()).isLessThan(0.2 + 2 * performance.fdrError());
      assertThat(performance.power()).isGreaterThan(0.5);
    }
  }

  private static NormalModel goldenModel() {
    StudyMatrix data = new StudyMatrix(Golden.matrix("x.csv"), Design.oneSample(45));
    return NormalModel.of(data, KnownPrecision.shared(OMEGA), 1, Workers.local()).orElseThrow();
  }

  private static Matrix augmented(Matrix gram, double[] s) {
    int p = s.length;
    Matrix augmented = new Matrix(2 * p, 2 * p);
    for (int i = 0; i < 2 * p; i++) {
      for (int j = 0; j < 2 * p; j++) {
        augmented.set(i, j, gram.get(i % p, j % p) - (Math.abs(i - j) == p ? s[i % p] : 0));
      }
    }
    return augmented;
  }
}
