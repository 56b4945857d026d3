package org.sparksda.prepare;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.sparksda.base.Indices;
import org.sparksda.design.Design;
import org.sparksda.design.Pairs;
import org.sparksda.samples.ModelPlan;
import org.sparksda.store.Indexed;
import org.sparksda.store.LocalFeatures;

class PreparationTest {
  private static final double NA = Double.NaN;

  @Test
  void transformsComeBeforeThePairsDifferences() {
    Pairs pairs = new Pairs(new int[] {1, 2, 5}, new int[] {0, 3, 4});
    FeaturePreparer.Feature feature =
        preparer(plain(Transform.LOG2), MissingPolicy.DROP, 6, pairs)
            .apply(new double[] {0, 1, 7, 1, 3, 31});

    assertThat(feature.values()).containsExactly(new double[] {1, 2, 3}, within(1e-14));
    assertThat(feature.variance()).isCloseTo(1, within(1e-14));
  }

  @Test
  void differencesThatVaryOnlyByRoundingAreConstant() {
    Pairs pairs = new Pairs(new int[] {0, 2, 4}, new int[] {1, 3, 5});
    FeaturePreparer preparer = preparer(plain(Transform.NONE), MissingPolicy.DROP, 6, pairs);

    assertThat(preparer.apply(new double[] {0.3, 0.2, 7.3, 7.2, 9.1, 9}).status())
        .isEqualTo(FeatureStatus.CONSTANT);
  }

  @Test
  void missingValues() {
    assertThat(status(MissingPolicy.DROP, 1, NA, 3)).isEqualTo(FeatureStatus.MISSING);
    assertThat(status(MissingPolicy.IMPUTE, 1e-30, NA, 3e-30)).isEqualTo(FeatureStatus.TESTED);
    assertThat(status(MissingPolicy.KEEP, 1, NA, 1)).isEqualTo(FeatureStatus.CONSTANT);
    assertThat(status(MissingPolicy.KEEP, 1, NA, NA)).isEqualTo(FeatureStatus.MISSING);
  }

  @Test
  void logCountsPerMillion() {
    ValueTransform logCpm = plain(Transform.LOGCPM).with(new double[] {1e6, 2e6, 5e5}, null);
    FeaturePreparer preparer = preparer(logCpm, MissingPolicy.DROP, 3, null);
    FeaturePreparer.Feature feature = preparer.apply(new double[] {1.5, 7.5, 3.5});

    assertThat(feature.values()).containsExactly(new double[] {1, 2, 3}, within(1e-14));
    assertThat(feature.status()).isEqualTo(FeatureStatus.TESTED);
    assertThat(preparer.apply(new double[] {0, 0, 9}).status()).isEqualTo(FeatureStatus.FILTERED);
  }

  @Test
  void countsAreSummedBeforeTheirLogarithmAndIntensitiesAveragedAfterIt() {
    int[] rows = {0, 1, 0, 1};
    double[] codes = {-9};
    ValueTransform counts =
        new ValueTransform(Transform.LOGCPM, codes, rows, 2, new double[] {1e6, 1e6}, null);
    ValueTransform intensities =
        new ValueTransform(Transform.LOG2, codes, rows, 2, new double[0], null);

    assertThat(counts.apply(new double[] {1, 7, 2.5, 0.5}))
        .containsExactly(new double[] {2, 3}, within(1e-14));
    assertThat(intensities.apply(new double[] {1, 15, 7, -9}))
        .containsExactly(new double[] {2, 4}, within(1e-14));
  }

  @Test
  void librarySizesIgnoreAFewLargeChanges() {
    List<Indexed<double[]>> counts = new ArrayList<>();
    for (int j = 1; j <= 20; j++) {
      counts.add(new Indexed<>(j, new double[] {j, 4 * j}));
    }
    counts.add(new Indexed<>(21, new double[] {9790, 60}));
    LibrarySizes libraries = LibrarySizes.of(LocalFeatures.of(counts, 2), counts.size(), 2);

    assertThat(libraries.totals()).containsExactly(10_000, 900);
    assertThat(libraries.sizes()).containsExactly(new double[] {1500, 6000}, within(1e-9));
    assertThat(libraries.sparse()).isFalse();
  }

  @Test
  void topVarianceRoundsUpAndKeepsTheEarlierOfEquals() {
    double[] variances = {1, 2, 5, 2};
    List<TopVariance.Rank> ranks =
        IntStream.range(0, 4).mapToObj(j -> new TopVariance.Rank(variances[j], j)).toList();

    assertThat(new TopVariance(0.07).kept(100)).isEqualTo(7);
    assertThat(new TopVariance(0.1).kept(12_625)).isEqualTo(1263);
    assertThat(new TopVariance(50).kept(7)).isEqualTo(7);
    assertThat(new TopVariance(2).lastKept(LocalFeatures.of(ranks, 1), 4)).isEqualTo(ranks.get(1));
  }

  private static FeatureStatus status(MissingPolicy missing, double... values) {
    return preparer(plain(Transform.NONE), missing, values.length, null).apply(values).status();
  }

  private static ValueTransform plain(Transform transform) {
    return new ValueTransform(transform, new double[0], null, 0, new double[0], null);
  }

  private static FeaturePreparer preparer(
      ValueTransform transform, MissingPolicy missing, int rows, @Nullable Pairs pairs) {
    Design design = Design.oneSample(pairs == null ? rows : pairs.size());
    ModelPlan model =
        new ModelPlan(
            Indices.all(rows),
            List.of(),
            pairs,
            List.of(),
            List.of(new ModelPlan.Contrast("", "", design)));
    return new FeaturePreparer(() -> transform, model, missing, null, null);
  }
}
