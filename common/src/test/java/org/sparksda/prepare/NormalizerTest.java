package org.sparksda.prepare;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.sparksda.Golden;
import org.sparksda.base.Words;
import org.sparksda.linalg.Matrix;

class NormalizerTest {
  @ParameterizedTest
  @EnumSource(names = {"MEDIAN", "QUANTILE"})
  void agreesWithLimmaOnValuesWithTiesAndHoles(Normalization kind) {
    List<double[]> features = List.of(Golden.matrix("unnormalized.csv").toColumns());
    Matrix expected = Golden.matrix("normalized-" + Words.of(kind) + ".csv");
    Normalizer normalizer = Normalizer.fit(kind, features);

    for (int j = 0; j < features.size(); j++) {
      assertThat(normalizer.apply(features.get(j)))
          .containsExactly(expected.column(j), within(1e-9));
    }
  }

  @Test
  void keepsTheOrderOfValuesThatItWasNotFittedTo() {
    Normalizer normalizer =
        Normalizer.fit(
            Normalization.QUANTILE,
            List.of(new double[] {1, 3}, new double[] {2, 6}, new double[] {3, 9}));

    assertThat(normalizer.apply(new double[] {1.5, 7.5})).containsExactly(3, 5);
    assertThat(normalizer.apply(new double[] {0, 11})).containsExactly(1, 8);
  }
}
