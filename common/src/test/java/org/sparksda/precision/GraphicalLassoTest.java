package org.sparksda.precision;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sparksda.Golden;
import org.sparksda.base.Workers;
import org.sparksda.design.SampleSubset;
import org.sparksda.design.StudyMatrix;
import org.sparksda.linalg.Matrix;
import org.sparksda.linalg.Precision;
import org.sparksda.linalg.Vectors;
import org.sparksda.simulation.Structure;

class GraphicalLassoTest {
  /** {@code glasso(cor(x), rho = 0.3)$wi}, whose inverse has the variances 1.3. */
  @Test
  void agreesWithGlasso() {
    SampleSubset part = Examples.golden().all();
    Matrix omega =
        Estimators.named("glasso", Map.of("penalty", 0.3)).fit(part).precision().toMatrix();
    double[] scales = Vectors.scaled(part.residuals().columnNorms(), 1 / Math.sqrt(1.3));
    Matrix expected = Golden.matrix("glasso.csv").columnsDividedBy(scales).transposed();

    assertThat(omega.values())
        .containsExactly(expected.columnsDividedBy(scales).values(), within(1e-5));
  }

  @Test
  void keepsTheSampleVariances() {
    SampleSubset part = Examples.golden().all();
    Matrix covariance =
        Estimators.named("glasso", Map.of("penalty", 0.3)).fit(part).precision().covariance();

    for (int j = 0; j < 40; j++) {
      assertThat(covariance.get(j, j)).isCloseTo(part.residuals().columnDot(j, j), within(1e-3));
    }
  }

  /** Ω⁻¹ − S is λ · sign(Ω) where Ω is not zero, and at most λ in size elsewhere. */
  @ParameterizedTest
  @CsvSource({"AR, 0.7", "AR, 0.3", "AR, 0.05", "CS, 0.6", "CS, 0.1", "SPARSE, 0.45"})
  void meetsItsOptimalityConditions(Structure structure, double penalty) {
    double[][] correlations = Correlations.of(Examples.of(structure, 30, 60).all().residuals());
    GraphicalLasso.Solution solution = GraphicalLasso.solve(correlations, penalty, 1e-7);
    Matrix omega = Precision.sparse(solution.precision()).toMatrix();
    Matrix covariance = Precision.sparse(solution.precision()).covariance();

    assertThat(solution.converged()).isTrue();
    for (int j = 0; j < 60; j++) {
      for (int i = 0; i < 60; i++) {
        double gap = covariance.get(i, j) - correlations[j][i];
        double sign = Math.signum(omega.get(i, j));
        assertThat(gap).isCloseTo(penalty * sign, within(1e-5 + (sign == 0 ? penalty : 0)));
      }
    }
  }

  @ParameterizedTest
  @CsvSource({"AR, 0.3", "AR, 0.06", "CS, 0.6", "CS, 0.1", "SPARSE, 0.2"})
  void dampedStepsInSinglePrecisionReachTheSameOptimum(Structure structure, double penalty) {
    double[][] correlations = Correlations.of(Examples.of(structure, 30, 75).all().residuals());
    GraphicalLasso.Solution single =
        GraphicalLasso.solve(correlations, penalty, 1e-4, GlassoSteps.DAMPED);
    GraphicalLasso.Solution accurate = GraphicalLasso.solve(correlations, penalty, 1e-9);

    assertThat(single.converged()).isTrue();
    assertThat(Precision.sparse(single.precision()).toMatrix().values())
        .containsExactly(Precision.sparse(accurate.precision()).toMatrix().values(), within(1e-3));
  }

  @Test
  void saysSoIfItDoesNotConverge() {
    SampleSubset part = Examples.of(Structure.CS, 8, 30).all();
    PrecisionEstimate estimate = Estimators.named("glasso", Map.of("penalty", 1e-7)).fit(part);

    assertThat(estimate.warnings()).singleElement().asString().contains("did not converge");
    Examples.assertPositiveDefinite(estimate.precision());
  }

  @Test
  void instabilityIsTheMeanOverPairsOfAccurateFits() {
    TuningSample data = TuningSample.of(Examples.golden().all(), 1);
    double[] shares = new double[40 * 40];
    for (int subsample = 0; subsample < 20; subsample++) {
      double[][] correlations = Correlations.of(data.subsample(subsample, 36));
      Precision.sparse(GraphicalLasso.solve(correlations, 0.3, 1e-8).precision())
          .forEachEntry((i, j, value) -> shares[40 * i + j] += i == j ? 0 : 1 / 20.0);
    }
    double expected = 0;
    for (double share : shares) {
      expected += 4 * share * (1 - share) / (40 * 39 / 2.0);
    }

    assertThat(new StarsTuning(data, 0.3).instability(Workers.local()))
        .isCloseTo(expected, within(1e-3));
  }

  @Test
  void starsStopsAtTheFirstUnstablePenaltyAndTakesTheOneBefore() {
    StudyMatrix golden = Examples.golden();
    List<Double> tried = new ArrayList<>();
    Workers recording =
        new Workers() {
          @Override
          public <S, R> List<R> map(String name, S shared, int count, Task<S, R> task) {
            tried.add(((StarsTuning) shared).penalty());
            return Workers.local().map(name, shared, count, task);
          }
        };
    Number chosen = Estimators.named("glasso").tuned(golden, 1, recording).tuning().get("penalty");

    TuningSample data = TuningSample.of(golden.all(), 1);
    double unstable = tried.remove(tried.size() - 1);
    assertThat(new StarsTuning(data, unstable).instability(Workers.local()))
        .isGreaterThanOrEqualTo(0.1);
    assertThat(tried)
        .hasSizeBetween(2, 8)
        .allMatch(penalty -> new StarsTuning(data, penalty).instability(Workers.local()) < 0.1);
    assertThat(chosen).isEqualTo(tried.get(tried.size() - 1));
  }
}
