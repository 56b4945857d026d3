package org.sparksda.filter;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sparksda.Golden;
import org.sparksda.base.Indices;
import org.sparksda.design.Design;
import org.sparksda.design.SampleSubset;
import org.sparksda.design.Split;
import org.sparksda.design.StudyMatrix;
import org.sparksda.lasso.ScreenFit;
import org.sparksda.linalg.Cholesky;
import org.sparksda.linalg.Matrix;
import org.sparksda.linalg.Precision;
import org.sparksda.linalg.Vectors;
import org.sparksda.precision.Estimators;
import org.sparksda.precision.FactorAdjustment;
import org.sparksda.precision.KnownPrecision;
import org.sparksda.precision.PrecisionEstimator;

/** The kernel's variants, on the golden split: D1 is the first 30 of 45 rows. */
class KernelVariantsTest {
  private final Matrix data = Golden.matrix("x.csv");
  private final Matrix omega = Golden.matrix("omega.csv");
  private final KnownPrecision known = KnownPrecision.shared(Precision.of(omega));

  /** Each formula, from glmnet's m1 and lm's m2 and σ². */
  @ParameterizedTest
  @EnumSource
  void eachStatisticFollowsItsFormula(ScreenStatistic statistic) {
    double[] m1 = Golden.column("split.csv", "m1");
    double[] m2 = Golden.column("split.csv", "m2");
    double[] variances = Golden.column("split.csv", "variance");
    double[] z = split(data).screening().effect();
    double[] adjusted = FactorAdjustment.ofKnown(Precision.of(omega)).scores(z, 30).adjusted();
    double[] expected = new double[40];
    for (int j : Indices.where(40, j -> m1[j] != 0)) {
      double own = omega.get(j, j);
      double pull = omega.times(z)[j];
      double first =
          switch (statistic) {
            case LASSO -> Math.sqrt(30 / variances[j]) * m1[j];
            case LASSO_UNSCALED -> m1[j];
            case DEBIASED -> Math.sqrt(30 * own) * (m1[j] + (pull - omega.times(m1)[j]) / own);
            case INNOVATED -> Math.sqrt(30 / own) * pull;
            case FACTOR_ADJUSTED -> adjusted[j];
          };
      expected[j] = first * Math.sqrt(15 / variances[j]) * m2[j];
    }

    Ranking ranking =
        new SplitKernel(known, ScreenRule.LASSO, 0, statistic, null).rank(split(data));

    assertThat(ranking.toArray(40)).containsExactly(expected, within(1e-5));
  }

  /** W is linear in the second part only if Ω, S, T1 and σ ignore it. */
  @ParameterizedTest
  @CsvSource({
    "glasso, penalty, 0.3, DEBIASED",
    "poet, factors, 2, FACTOR_ADJUSTED",
    "banded, bandwidth, 2, INNOVATED",
    "clime, penalty, 0.3, LASSO_UNSCALED"
  })
  void atAFixedTuningValueTheCheckingPartOnlyChecks(
      String name, String option, double value, ScreenStatistic statistic) {
    PrecisionEstimator estimator = Estimators.named(name, Map.of(option, value));
    SplitKernel kernel = new SplitKernel(estimator, ScreenRule.LASSO, 0, statistic, null);
    Matrix changed = data.copy();
    Arrays.setAll(changed.values(), at -> data.values()[at] * (at % 45 < 30 ? 1 : -4));
    Ranking ranking = kernel.rank(split(data));
    Ranking other = kernel.rank(split(changed));

    assertThat(other.features()).isNotEmpty().isEqualTo(ranking.features());
    assertThat(other.statistics())
        .containsExactly(Vectors.scaled(ranking.statistics(), -4), within(1e-9));
  }

  /** The sizes are those of glmnet's path. */
  @ParameterizedTest
  @ValueSource(ints = {-100, -4, -1, 3, 12})
  void anExcessTakesTheFitOfTheNearestSize(int excess) {
    Matrix path = Golden.matrix("lasso-path.csv");
    long byAic = Arrays.stream(Golden.column("split.csv", "m1")).filter(m -> m != 0).count();
    double[] misses =
        Arrays.stream(path.column(1)).map(size -> Math.abs(size - byAic - excess)).toArray();
    double[] row = path.transposed().column(Indices.ascending(misses)[0]);

    ScreenFit screen =
        ScreenRule.LASSO.select(Precision.of(omega), split(data).screening(), excess);

    assertThat(screen.coefficients()).containsExactly(Arrays.copyOfRange(row, 3, 43), within(1e-6));
  }

  @Test
  void theFullSampleMatrixServesTheLeastSquaresButNotTheScreen() {
    PrecisionEstimator banded = Estimators.named("banded", Map.of("bandwidth", 2));
    SampleSubset first = split(data).screening();
    ScreenFit screen = ScreenRule.LASSO.select(banded.fit(first).precision(), first);
    Precision ofAll = Precision.of(Golden.matrix("banded.csv"));
    Refit refit = Refit.on(screen.support(), ofAll, split(data).checking().effect());
    double[] expected = Vectors.gather(screen.coefficients(), screen.support());
    Arrays.setAll(
        expected,
        k -> Math.sqrt(30 * 15) * expected[k] * refit.coefficients()[k] / refit.variances()[k]);

    Ranking ranking =
        new SplitKernel(banded, ScreenRule.LASSO)
            .withFullSample(new StudyMatrix(data, Design.oneSample(45)))
            .rank(split(data));

    assertThat(ranking.features()).isNotEmpty().isEqualTo(screen.support());
    assertThat(ranking.statistics()).containsExactly(expected, within(1e-8));
  }

  @Test
  void theFullSampleMatrixDoesWithoutFeaturesThatSitOut() {
    for (int i = 0; i < 45; i++) {
      data.set(i, 4, 1);
      data.set(i, 10, i < 30 ? 1 : i);
    }

    Ranking ranking =
        new SplitKernel(Estimators.named("auto"), ScreenRule.LASSO)
            .withFullSample(new StudyMatrix(data, Design.oneSample(45)))
            .rank(split(data));

    assertThat(ranking.features()).contains(24).doesNotContain(4, 10);
  }

  @Test
  void flipSignFindsEachFeaturesLargestCorrelationInQ() {
    double[] m1 = Golden.column("split.csv", "m1");
    int[] support = Indices.where(40, j -> m1[j] != 0);
    Matrix q =
        Cholesky.of(omega.selectRows(support).selectColumns(support)).inverse().withUnitDiagonal();

    FlipSign flipSign = new SplitKernel(known, ScreenRule.LASSO).flipSign(split(data));

    assertThat(flipSign.entries()).hasSameSizeAs(support).anyMatch(entry -> entry.partner() >= 0);
    for (int k = 0; k < support.length; k++) {
      q.set(k, k, 0);
      double[] sizes = Arrays.stream(q.column(k)).map(Math::abs).toArray();
      int largest = Indices.ascending(sizes)[sizes.length - 1];
      FlipSign.Entry entry = flipSign.entries().get(k);
      assertThat(entry.feature()).isEqualTo(support[k]);
      assertThat(entry.largestCorrelation()).isCloseTo(sizes[largest], within(1e-9));
      assertThat(entry.partner()).isEqualTo(sizes[largest] == 0 ? -1 : support[largest]);
    }
  }

  private static Split split(Matrix values) {
    Design design = Design.oneSample(45);
    return new Split(
        design.part(values, Indices.all(30)),
        design.part(values, IntStream.range(30, 45).toArray()));
  }
}
