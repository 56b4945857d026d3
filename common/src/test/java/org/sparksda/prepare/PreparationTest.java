package org.sparksda.prepare;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class PreparationTest {
  private static final double NA = Double.NaN;

  @Test
  void transformsComeBeforeThePairsDifferences() {
    Pairs pairs = new Pairs(new int[] {1, 2, 5}, new int[] {0, 3, 4});
    FeaturePreparer preparation =
        new FeaturePreparer(Transform.LOG2, new double[0], 3, MissingPolicy.DROP, pairs);
    FeaturePreparer.Feature feature = preparation.apply(new double[] {0, 1, 7, 1, 3, 31});
    assertThat(feature.values()).containsExactly(new double[] {1, 2, 3}, within(1e-14));
    assertThat(feature.variance()).isCloseTo(1, within(1e-14));
  }

  @Test
  void differencesThatVaryOnlyByRoundingAreConstant() {
    Pairs pairs = new Pairs(new int[] {0, 2, 4}, new int[] {1, 3, 5});
    FeaturePreparer preparation =
        new FeaturePreparer(Transform.NONE, new double[0], 3, MissingPolicy.DROP, pairs);
    assertThat(preparation.apply(new double[] {0.3, 0.2, 7.3, 7.2, 9.1, 9}).status())
        .isEqualTo(FeatureStatus.CONSTANT);
  }

  @Test
  void missingValues() {
    assertThat(status(MissingPolicy.DROP, 1, NA, 3)).isEqualTo(FeatureStatus.MISSING);
    assertThat(status(MissingPolicy.IMPUTE, 1e-30, NA, 3e-30)).isEqualTo(FeatureStatus.TESTED);
    assertThat(status(MissingPolicy.IMPUTE, 1, NA, 1)).isEqualTo(FeatureStatus.CONSTANT);
    assertThat(status(MissingPolicy.IMPUTE, 1, NA, NA)).isEqualTo(FeatureStatus.MISSING);
  }

  @Test
  void logCountsPerMillion() {
    double[] sizes = {1e6, 2e6, 5e5};
    FeaturePreparer preparation =
        new FeaturePreparer(Transform.LOGCPM, sizes, 2, MissingPolicy.DROP, null);
    FeaturePreparer.Feature feature = preparation.apply(new double[] {0, 7.5, 3.5});
    assertThat(feature.values()).containsExactly(new double[] {-1, 2, 3}, within(1e-14));
    assertThat(feature.status()).isEqualTo(FeatureStatus.TESTED);
    assertThat(preparation.apply(new double[] {0, 0, 9}).status())
        .isEqualTo(FeatureStatus.FILTERED);
  }

  @Test
  void librarySizesIgnoreAFewLargeChanges() {
    List<double[]> counts = new ArrayList<>();
    for (int j = 1; j <= 20; j++) {
      counts.add(new double[] {j, 4 * j});
    }
    counts.add(new double[] {9790, 60}); // the totals become 10,000 and 900
    LibrarySizes libraries = LibrarySizes.of(counts, 2);
    assertThat(libraries.sizes()).containsExactly(new double[] {1500, 6000}, within(1e-9));
    assertThat(libraries.sparse()).isFalse();
  }

  @Test
  void topVarianceRoundsUpAndKeepsTheEarlierOfEquals() {
    assertThat(new TopVariance(0.07).kept(100)).isEqualTo(7);
    assertThat(new TopVariance(0.1).kept(12_625)).isEqualTo(1263);
    assertThat(new TopVariance(50).kept(7)).isEqualTo(7);
    assertThat(new TopVariance(2).select(new double[] {1, 2, 5, 2})).containsExactly(1, 2);
  }

  private static FeatureStatus status(MissingPolicy missing, double... values) {
    return new FeaturePreparer(Transform.NONE, new double[0], 3, missing, null)
        .apply(values)
        .status();
  }
}
