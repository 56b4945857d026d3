package org.sparksda.method;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.junit.jupiter.api.Test;
import org.sparksda.Golden;
import org.sparksda.design.Design;
import org.sparksda.design.StudyMatrix;
import org.sparksda.linalg.Eigen;
import org.sparksda.linalg.Matrix;
import org.sparksda.linalg.Precision;
import org.sparksda.linalg.Vectors;
import org.sparksda.precision.Estimators;
import org.sparksda.precision.FactorAdjustment;
import org.sparksda.precision.FactorAdjustment.Scores;
import org.sparksda.precision.KnownPrecision;

class PfaTest {
  private static final StudyMatrix DATA = Examples.goldenOneSample();
  private static final FactorAdjustment THREE = FactorAdjustment.of(Golden.matrix("sigma.csv"), 3);

  /** {@code pfa.test(x, Sigma = sigma, K = 3, tval = t, reg = "L2")}. */
  @Test
  void agreesWithThePfaPackage() {
    Scores scores = THREE.scores(DATA.all().effect(), 45);

    assertThat(QValues.normalPValues(scores.adjusted()))
        .containsExactly(Golden.column("pfa-adjusted.csv", "adjusted_p"), within(1e-7));
    double[] falseRejections =
        Arrays.stream(Golden.column("pfa-fdp.csv", "t"))
            .map(t -> NormalDistribution.of(0, 1).inverseCumulativeProbability(t / 2))
            .map(cut -> Pfa.falseRejections(scores, cut))
            .toArray();
    assertThat(falseRejections)
        .containsExactly(Golden.column("pfa-fdp.csv", "false.rejects"), within(1e-7));
  }

  /** The package's estimate at t = 0.05 is 0.159 for seven rejections, and 0.002 for four. */
  @Test
  void theUnadjustedRuleCutsWhereTheEstimateReachesAlpha() {
    KnownPrecision known = KnownPrecision.shared(Precision.of(Golden.matrix("omega.csv")));
    Method method = new Pfa("pfa-u", Pfa.PValues.UNADJUSTED, known, THREE);

    assertThat(method.analyse(DATA, 0.002, 1).discoveries()).hasSize(4);
    assertThat(method.analyse(DATA, 0.16, 1).discoveries()).hasSizeBetween(7, 8);
  }

  /** In R, the first K at which {@code sqrt(sum(eigen(sigma)$values[-(1:K)]^2)) < 0.05 * 500}. */
  @Test
  void aKnownMatrixGetsTheFewestFactorsThatLeaveWeakDependence() {
    Precision omega = Precision.ofCovariance(Examples.autoregressive(500, 0.8));

    assertThat(FactorAdjustment.ofKnown(omega).factors()).isEqualTo(28);
    assertThat(FactorAdjustment.ofKnown(Precision.of(Matrix.identity(50))).factors()).isZero();
  }

  @Test
  void anEstimateGetsTheFactorsOfItsFullDecomposition() {
    Matrix x = Examples.draw(60, new double[300], 0.3, 1).values();
    Matrix factors = Examples.draw(60, new double[3], 0, 2).values();
    Matrix loadings = Examples.draw(300, new double[3], 0, 3).values();
    Vectors.add(x.values(), 1, factors.timesTranspose(loadings).values());
    StudyMatrix data = new StudyMatrix(x, Design.oneSample(60));
    Precision omega = Estimators.named("auto").fit(data.all()).precision();
    double[] effect = data.all().effect();

    FactorAdjustment estimated = FactorAdjustment.ofEstimate(omega, 60);

    double[] values = Eigen.valuesOf(omega.covariance().withUnitDiagonal());
    assertThat(values[2] / values[3]).isGreaterThan(5);
    assertThat(estimated.factors()).isEqualTo(3);
    assertThat(estimated.scores(effect, 60).adjusted())
        .containsExactly(
            FactorAdjustment.of(omega.covariance(), 3).scores(effect, 60).adjusted(), within(1e-6));
  }
}
