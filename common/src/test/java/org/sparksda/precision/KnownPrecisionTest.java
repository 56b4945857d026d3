package org.sparksda.precision;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.sparksda.Golden;
import org.sparksda.design.Design;
import org.sparksda.design.SampleSubset;
import org.sparksda.linalg.Matrix;
import org.sparksda.linalg.Precision;
import org.sparksda.linalg.Vectors;

class KnownPrecisionTest {
  @Test
  void eachGroupsCovarianceIsWeightedByItsSize() {
    boolean[] inA = new boolean[45];
    Arrays.fill(inA, 0, 15, true);
    SampleSubset all = Design.twoGroups(inA).all(Golden.matrix("x.csv"));
    Precision ofA = Precision.of(Golden.matrix("omega.csv"));
    Precision ofB = Precision.of(Matrix.identity(40));
    double[] mixture = Vectors.scaled(Golden.matrix("sigma.csv").values(), 45 / 15.0);
    Vectors.add(mixture, 45 / 30.0, Matrix.identity(40).values());

    Precision omega = KnownPrecision.perGroup(ofA, ofB).fit(all).precision();

    assertThat(omega.toMatrix().times(new Matrix(40, 40, mixture)).values())
        .containsExactly(Matrix.identity(40).values(), within(1e-8));
    assertThat(KnownPrecision.perGroup(ofA, ofA).fit(all).precision().toMatrix().values())
        .containsExactly(
            KnownPrecision.shared(ofA).fit(all).precision().toMatrix().values(), within(1e-8));
  }
}
