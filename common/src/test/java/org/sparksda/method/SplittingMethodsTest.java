package org.sparksda.method;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.sparksda.Golden;
import org.sparksda.base.Indices;
import org.sparksda.base.InputException;
import org.sparksda.design.Design;
import org.sparksda.design.Split;
import org.sparksda.design.StudyMatrix;
import org.sparksda.design.TTests;
import org.sparksda.linalg.Matrix;
import org.sparksda.linalg.Precision;

/**
 * The golden split has rows 1 to 30 as D1, so the rows are moved to where seed 1 looks for them.
 */
class SplittingMethodsTest {
  private static final MethodOptions KNOWN =
      Examples.known(Precision.of(Golden.matrix("omega.csv")));
  private static final StudyMatrix DATA = goldenInSplitOrder();

  @Test
  void sdaIsOnePlainSplit() {
    Findings sda = Methods.named("sda", KNOWN).analyse(DATA, 0.2, 1);
    Findings plus = Methods.named("sda-plus", KNOWN).analyse(DATA, 0.2, 1);

    double[] w = Golden.column("split.csv", "w");
    assertThat(sda.vote().meanStatistics()).containsExactly(w, within(1e-5));
    assertThat(sda.discoveries()).isNotEmpty().isEqualTo(aboveThreshold(w, 0, 0.2));
    assertThat(plus.discoveries()).isEqualTo(aboveThreshold(w, 1, 0.2));
  }

  @Test
  void ssIsBhOnTheRefitOfTheScreenedFeatures() {
    double[] m2 = Golden.column("split.csv", "m2");
    double[] variances = Golden.column("split.csv", "variance");
    double[] z = new double[40];
    Arrays.setAll(z, j -> m2[j] * Math.sqrt(15 / variances[j]));

    assertThat(Methods.named("ss", KNOWN).analyse(DATA, 0.2, 1).qValues())
        .containsExactly(QValues.benjaminiHochberg(QValues.normalPValues(z)), within(1e-8));
  }

  @Test
  void ressMultipliesThePartsTStatistics() {
    Matrix x = Golden.matrix("x.csv");
    double[] first = tStatistics(x.selectRows(Indices.all(30)));
    double[] second = tStatistics(x.selectRows(Indices.where(45, i -> i >= 30)));
    double[] w = new double[40];
    Arrays.setAll(w, j -> first[j] * second[j]);

    Findings findings = Examples.method("ress").analyse(DATA, 0.2, 1);

    assertThat(findings.vote().meanStatistics()).containsExactly(w, within(1e-9));
    assertThat(findings.discoveries()).isNotEmpty().isEqualTo(aboveThreshold(w, 0, 0.2));
  }

  @Test
  void ressRefusesASecondPartWithoutAVariance() {
    Method ress = Examples.method("ress");
    double[][] rows = Examples.draw(9, new double[3], 0, 1).values().toColumns();

    assertThatThrownBy(() -> ress.check(Design.oneSample(5), 10))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("ress needs 6 samples in a group");
    assertThatThrownBy(() -> ress.check(Design.trait(rows[0], new double[][] {rows[1]}), 10))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("3 are too few");
  }

  private static int[] aboveThreshold(double[] w, int offset, double alpha) {
    double threshold =
        Arrays.stream(w)
            .filter(t -> t > 0)
            .filter(
                t ->
                    offset + Arrays.stream(w).filter(x -> x <= -t).count()
                        <= alpha * Arrays.stream(w).filter(x -> x >= t).count())
            .min()
            .orElse(Double.POSITIVE_INFINITY);
    return Indices.where(w.length, j -> w[j] >= threshold);
  }

  private static double[] tStatistics(Matrix rows) {
    TTests tests = TTests.of(new StudyMatrix(rows, Design.oneSample(rows.rows())));
    double[] t = new double[rows.columns()];
    Arrays.setAll(t, j -> tests.effect()[j] / tests.standardError()[j]);
    return t;
  }

  private static StudyMatrix goldenInSplitOrder() {
    StudyMatrix golden = Examples.goldenOneSample();
    Split split = golden.split(1, 0);
    int[] order = Arrays.copyOf(split.screening().samples(), 45);
    System.arraycopy(split.checking().samples(), 0, order, 30, 15);
    return new StudyMatrix(golden.values().selectRows(Indices.places(order, 45)), golden.design());
  }
}
