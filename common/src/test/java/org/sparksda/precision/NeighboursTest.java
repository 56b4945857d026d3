package org.sparksda.precision;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Comparator;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sparksda.base.Indices;
import org.sparksda.base.Workers;
import org.sparksda.linalg.Matrix;
import org.sparksda.linalg.Operators;

class NeighboursTest {
  @Test
  void aSearchInPartsFindsTheSame() {
    int p = 8_200;
    Matrix values = new Matrix(12, p, Operators.gaussians(12 * p, new Random(p)));
    Matrix unit = values.columnsDividedBy(values.columnNorms());

    Neighbours whole = Neighbours.of(unit, 12);
    Neighbours inParts = Neighbours.inParts(unit, 12, Workers.local());

    int[] differing =
        Indices.where(
            p * 20, at -> inParts.strength(at / 20, at % 20) != whole.strength(at / 20, at % 20));
    assertThat(differing).isEmpty();
  }

  /** The sizes lie on both sides of a tile's edge. */
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 21, 512, 513, 1100})
  void findsWhatSortingEveryCorrelationFinds(int p) {
    Matrix values = new Matrix(13, p, Operators.gaussians(13 * p, new Random(p)));
    Matrix unit = values.columnsDividedBy(values.columnNorms());
    int count = Math.min(20, p - 1);

    // Too few degrees of freedom set the first floor too high for about half of the features.
    Neighbours neighbours = Neighbours.of(unit, p % 2 == 0 ? 13 : 11);

    double[][] correlations = unit.transposeTimes(unit).toColumns();
    for (int j = 0; j < p; j++) {
      int feature = j;
      int[] expected =
          IntStream.range(0, p)
              .filter(k -> k != feature)
              .boxed()
              .sorted(Comparator.comparingDouble(k -> -Math.abs(correlations[feature][k])))
              .limit(count)
              .mapToInt(Integer::intValue)
              .sorted()
              .toArray();
      assertThat(
              IntStream.range(0, count)
                  .map(rank -> neighbours.neighbour(feature, rank))
                  .sorted()
                  .toArray())
          .isEqualTo(expected);
    }
  }
}
