package org.sparksda.twin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sparksda.base.Indices;
import org.sparksda.base.Workers;
import org.sparksda.design.Design;
import org.sparksda.design.StoredProjection;
import org.sparksda.design.StudyMatrix;
import org.sparksda.filter.BlockDiagonal;
import org.sparksda.filter.Kernel;
import org.sparksda.filter.Ranking;
import org.sparksda.linalg.Matrix;
import org.sparksda.linalg.Vectors;
import org.sparksda.precision.Estimators;
import org.sparksda.precision.PrecisionEstimator;

/**
 * Exchanging z and e negates W and changes nothing else. The exchange is made in the data, so a
 * step that saw one of them by any route would show. Only the twin and the structure of Ω are held
 * fixed.
 */
class SwapRuleTest {
  private static final long SEED = 3;
  private static final int TWIN = 7;
  private static final double ROUNDING = 1e-8;

  /** What a deliberately wrong kernel lets see z alone. */
  enum Leak {
    NONE,
    SCREEN,
    VARIANCES
  }

  /** A kernel whose every replication is one given twin. */
  private record FixedTwin(Ranking ranking) implements Kernel {
    @Override
    public Ranking rank(int replication) {
      return ranking;
    }

    @Override
    public Map<String, Number> tuning() {
      return Map.of();
    }
  }

  @ParameterizedTest
  @EnumSource
  void holdsWithWeightsHolesAndPairs(TwinExample example) {
    StudyMatrix data = example.data();
    assertSwaps(data, TwinExample.autoFor(data));
  }

  @Test
  void holdsWithWeightsUnderATrendAndWithAFeatureThatLacksAGroup() {
    StudyMatrix plain = TwinExample.PLAIN.data();
    Matrix weights = plain.values().copy();
    Arrays.setAll(weights.values(), at -> 1 + (at * 7 % 11) / 5.0);
    for (int sample : plain.design().group(0)) {
      plain.values().set(sample, 5, Double.NaN);
    }
    StudyMatrix data = new StudyMatrix(plain.values(), plain.design(), weights);
    assertSwaps(data, TwinExample.autoFor(data));
  }

  @Test
  void holdsWithPermutations() {
    boolean[] inA = new boolean[TwinExample.inA().length];
    Arrays.fill(inA, 0, 3, true);
    StudyMatrix data = TwinExample.WEIGHTED.data().withDesign(Design.twoGroups(inA));
    assertThat(TwinChoice.of(ModelFit.of(data), data.design()).sampler())
        .isInstanceOf(Permutations.class);
    assertSwaps(data, TwinExample.autoFor(data));
  }

  @ParameterizedTest
  @ValueSource(strings = {"diagonal", "poet", "banded"})
  void holdsWithOtherEstimators(String name) {
    StudyMatrix data = TwinExample.WEIGHTED.data();
    PrecisionEstimator tuned = Estimators.named(name).tuned(data, SEED, Workers.local());
    assertSwaps(data, TwinPrecision.sourceOf(tuned, data, ModelFit.of(data), Workers.local()));
  }

  @Test
  void holdsInBlocks() {
    StudyMatrix data = TwinExample.WEIGHTED.data();
    int p = data.features();
    List<int[]> blocks =
        List.of(Indices.where(p, j -> j % 8 < 4), Indices.where(p, j -> j % 8 >= 4));
    Function<StudyMatrix, Ranking> rank =
        values ->
            new BlockDiagonal(blocks.stream().map(own -> block(own, data, values)).toList())
                .rank(TWIN);

    assertNegated(rank.apply(data), rank.apply(swapped(data)), p);
  }

  @ParameterizedTest
  @EnumSource
  void failsIfAndOnlyIfAStepSeesTheEffectAlone(Leak leak) {
    StudyMatrix data = TwinExample.PLAIN.data();
    TwinPrecision.Source source = TwinExample.autoFor(data);

    double[] sums = statistics(data, source, leak);
    Vectors.add(sums, 1, statistics(swapped(data), source, leak));

    double largest = Arrays.stream(sums).map(Math::abs).max().orElseThrow();
    assertThat(largest < ROUNDING).as("largest gap %s", largest).isEqualTo(leak == Leak.NONE);
  }

  /** The kernel's steps, with one of them perhaps given z. */
  private static double[] statistics(StudyMatrix data, TwinPrecision.Source source, Leak leak) {
    ContrastFit fit = ContrastFit.of(ModelFit.of(data), data.design());
    NullTwin twin = NullTwin.of(fit, draw(data));
    EffectPair pair = twin.pair();
    Rest rest = twin.rest();
    double[] squares = rest.sumsOfSquares().clone();
    if (leak == Leak.VARIANCES) {
      Arrays.setAll(squares, j -> squares[j] + pair.effect()[j] * pair.effect()[j]);
    }
    ModeratedVariances variances =
        ModeratedVariances.of(squares, rest.degreesOfFreedom(), rest.kurtosis(), fit.trend());
    TwinPrecision precision = source.forContrast(fit, data.design()).apply(rest);
    double[] screened = leak == Leak.SCREEN ? pair.effect() : pair.screeningPart();
    int[] support =
        TwinScreen.select(precision.omega(), screened, variances, twin.playing()).support();
    AdjustedEvidence adjusted = AdjustedEvidence.on(support, precision, pair, twin.playing());
    return new EvidenceMixture(NormalScores.own(pair, variances), adjusted, twin.playing())
        .statistics(data.features());
  }

  private static void assertSwaps(StudyMatrix data, TwinPrecision.Source source) {
    assertNegated(
        kernel(data, source).rank(TWIN), kernel(swapped(data), source).rank(TWIN), data.features());
  }

  private static void assertNegated(Ranking before, Ranking after, int features) {
    assertThat(before.features()).hasSizeGreaterThan(10);
    assertThat(after.toArray(features))
        .containsExactly(Vectors.scaled(before.toArray(features), -1), within(ROUNDING));
    assertThat(after.adjusted().features()).isNotEmpty().isEqualTo(before.adjusted().features());
    assertThat(after.adjusted().share()).isCloseTo(before.adjusted().share(), within(ROUNDING));
  }

  private static BlockDiagonal.Block block(int[] features, StudyMatrix original, StudyMatrix data) {
    TwinPrecision.Source source = TwinExample.autoFor(original.restrictedTo(features));
    return new BlockDiagonal.Block(features, kernel(data.restrictedTo(features), source));
  }

  private static TwinSampler.Draw draw(StudyMatrix data) {
    return TwinChoice.of(ModelFit.of(data), data.design()).sampler().draw(SEED, TWIN);
  }

  private static Kernel kernel(StudyMatrix data, TwinPrecision.Source source) {
    TwinKernel kernel = new TwinKernel(ModelFit.of(data), source, Map.of(), data.design(), SEED);
    return new FixedTwin(kernel.rank(draw(data)));
  }

  /** The data in which each feature has its e along c, its z along d, and all else as before. */
  private static StudyMatrix swapped(StudyMatrix data) {
    ContrastFit fit = ContrastFit.of(ModelFit.of(data), data.design());
    TwinSampler.Draw draw = draw(data);
    EffectPair pair = NullTwin.of(fit, draw).pair();
    StoredProjection.Applier projection = new StoredProjection.Applier(data.design().model());
    Matrix values = data.values().copy();
    double[] c = new double[values.rows()];
    double[] d = new double[values.rows()];
    for (int j = 0; j < values.columns(); j++) {
      if (NullTwin.findDirection(fit, j, draw, projection, d)) {
        projection.estimator(fit.contrast(), c);
        Vectors.scale(c, 1 / fit.unscaledErrors()[j]);
        double gap = pair.twin()[j] - pair.effect()[j];
        double[] roots = fit.model().projections()[j].roots();
        for (int i : Indices.where(c.length, sample -> roots[sample] > 0)) {
          values.set(i, j, values.get(i, j) + gap * (c[i] - d[i]) / roots[i]);
        }
      }
    }
    return new StudyMatrix(values, data.design(), data.weights());
  }
}
