package org.sparksda.filter;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.sparksda.Golden;
import org.sparksda.base.Indices;
import org.sparksda.design.Design;
import org.sparksda.design.SampleSubset;
import org.sparksda.design.Split;
import org.sparksda.lasso.ScreenFit;
import org.sparksda.linalg.Matrix;
import org.sparksda.linalg.Precision;
import org.sparksda.linalg.Vectors;
import org.sparksda.precision.Estimators;
import org.sparksda.precision.KnownPrecision;

class SplitKernelTest {
  private static final SplitKernel DEFAULT =
      new SplitKernel(Estimators.named("auto"), ScreenRule.PROTECTED);

  /** glmnet's path with AIC, then {@code lm} on the whitened second part. */
  @Test
  void agreesWithGlmnetAndLm() {
    Split split = firstRows(Golden.matrix("x.csv"), 30);
    Matrix known = Golden.matrix("omega.csv");
    for (Precision omega : new Precision[] {Precision.of(known), Precision.dense(known)}) {
      ScreenFit screen = ScreenRule.LASSO.select(omega, split.screening());
      Refit refit = Refit.on(screen.support(), omega, split.checking().effect());
      Ranking ranking = new SplitKernel(KnownPrecision.shared(omega), ScreenRule.LASSO).rank(split);

      assertThat(screen.coefficients()).containsExactly(golden("m1"), within(1e-6));
      assertThat(refit.coefficients())
          .containsExactly(Vectors.gather(golden("m2"), screen.support()), within(1e-9));
      assertThat(refit.variances())
          .containsExactly(Vectors.gather(golden("variance"), screen.support()), within(1e-9));
      assertThat(ranking.toArray(40)).containsExactly(golden("w"), within(1e-5));
    }
  }

  @Test
  void defaultRecipeAgreesWithTheModel() {
    Split split = firstRows(Golden.matrix("auto-x.csv"), 40);

    assertThat(DEFAULT.estimator().fit(split.screening()).precision().toMatrix().values())
        .containsExactly(Golden.matrix("auto-omega.csv").values(), within(1e-8));
    assertThat(DEFAULT.rank(split).toArray(80))
        .containsExactly(Golden.column("auto-w.csv", "w"), within(1e-2));
  }

  @ParameterizedTest
  @EnumSource
  void theCheckingPartChangesNothingButTheRefit(ScreenRule screening) {
    Matrix data = Golden.matrix("auto-x.csv");
    Matrix negated = data.copy();
    for (int j = 0; j < data.columns(); j++) {
      for (int i = 40; i < data.rows(); i++) {
        negated.set(i, j, -4 * data.get(i, j));
      }
    }
    SplitKernel kernel = new SplitKernel(Estimators.named("auto"), screening);
    SampleSubset first = firstRows(data, 40).screening();
    SampleSubset second = firstRows(negated, 40).screening();
    Precision omega = kernel.estimator().fit(first).precision();
    Precision otherOmega = kernel.estimator().fit(second).precision();
    Ranking ranking = kernel.rank(firstRows(data, 40));
    Ranking other = kernel.rank(firstRows(negated, 40));

    assertThat(otherOmega.toMatrix().values()).isEqualTo(omega.toMatrix().values());
    assertThat(screening.select(otherOmega, second).coefficients())
        .isEqualTo(screening.select(omega, first).coefficients());
    assertThat(other.features()).isNotEmpty().isEqualTo(ranking.features());
    // W is linear in the second part only if m1 and σ ignore it.
    assertThat(other.statistics())
        .containsExactly(Vectors.scaled(ranking.statistics(), -4), within(1e-9));
  }

  @Test
  void aFeatureWithoutVarianceInTheFirstPartSitsOut() {
    Matrix data = Golden.matrix("x.csv");
    for (int i = 0; i < 30; i++) {
      data.set(i, 10, 5.1);
    }
    int[] others = Indices.complement(new int[] {10}, 40);
    Matrix sigma = Golden.matrix("sigma.csv");
    Precision ofOthers = Precision.ofCovariance(sigma.selectRows(others).selectColumns(others));

    double[] with = rankKnown(data, Precision.ofCovariance(sigma));
    double[] without = rankKnown(data.selectColumns(others), ofOthers);

    assertThat(with[10]).isZero();
    assertThat(Vectors.gather(with, others)).containsExactly(without, within(1e-5));
    assertThat(DEFAULT.rank(firstRows(data, 30)).features()).isNotEmpty().doesNotContain(10);
  }

  @Test
  void aFeatureUnobservedInTheSecondPartGetsZero() {
    Matrix data = Golden.matrix("auto-x.csv");
    assertThat(DEFAULT.rank(firstRows(data, 40)).toArray(80)[0]).isPositive();
    for (int i = 40; i < data.rows(); i++) {
      data.set(i, 0, Double.NaN);
    }

    double[] statistics = DEFAULT.rank(firstRows(data, 40)).toArray(80);

    assertThat(statistics[0]).isZero();
    assertThat(Arrays.stream(statistics)).allMatch(Double::isFinite);
  }

  private static double[] rankKnown(Matrix data, Precision omega) {
    return new SplitKernel(KnownPrecision.shared(omega), ScreenRule.LASSO)
        .rank(firstRows(data, 30))
        .toArray(data.columns());
  }

  private static double[] golden(String column) {
    return Golden.column("split.csv", column);
  }

  private static Split firstRows(Matrix data, int count) {
    Design design = Design.oneSample(data.rows());
    return new Split(
        design.part(data, Indices.all(count)),
        design.part(data, IntStream.range(count, data.rows()).toArray()));
  }
}
