package org.sparksda.method;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.sparksda.Golden;
import org.sparksda.design.Design;
import org.sparksda.design.StudyMatrix;
import org.sparksda.linalg.Matrix;
import org.sparksda.linear.VariancePrior;

class TTestMethodsTest {
  private static final double NAN = Double.NaN;

  /** {@code p.adjust(apply(x, 2, function(v) t.test(v)$p.value), "BH")}, and {@code "BY"}. */
  @Test
  void aSmallerGroupOfZerosGetsAWarning() {
    Design design = Design.twoGroups(new boolean[] {true, true, true, false, false, false, false});
    Method bh = Methods.named("bh", MethodOptions.none());
    Matrix flatInSmaller = new Matrix(7, 1, new double[] {0, 0, 0, 1, 0, 2, 1});
    Matrix flatInLarger = new Matrix(7, 1, new double[] {1, 0, 2, 0, 0, 0, 0});
    assertThat(bh.analyse(new StudyMatrix(flatInSmaller, design), 0.1, 1).warnings())
        .singleElement()
        .asString()
        .contains("constant in 1 of the features");
    assertThat(bh.analyse(new StudyMatrix(flatInLarger, design), 0.1, 1).warnings()).isEmpty();
  }

  @Test
  void bhAndByAgreeWithR() {
    for (String name : new String[] {"bh", "by"}) {
      assertThat(qValues(name, Examples.goldenOneSample()))
          .containsExactly(Golden.column("t-tests.csv", name), within(1e-10));
    }
  }

  /** {@code t.test(a, b)} for two groups, and {@code lm(v ~ group + age)} with a covariate. */
  @Test
  void bhTakesTheTestThatSuitsTheDesign() {
    Matrix x = Golden.matrix("x.csv");
    double[][] age = {Golden.column("samples.csv", "age")};

    assertThat(qValues("bh", new StudyMatrix(x, Design.twoGroups(Examples.goldenGroups()))))
        .containsExactly(adjusted("t-tests.csv", "welch_p"), within(1e-10));
    assertThat(qValues("bh", new StudyMatrix(x, Design.twoGroups(Examples.goldenGroups(), age))))
        .containsExactly(adjusted("t-tests.csv", "adjusted_p"), within(1e-10));
  }

  /** {@code p.adjust(c(0.01, NA, 0.04, 0.03), "BH")}. */
  @Test
  void aFeatureWithoutATestIsNotCounted() {
    assertThat(QValues.benjaminiHochberg(new double[] {0.01, NAN, 0.04, 0.03}))
        .containsExactly(new double[] {0.03, 1, 0.04, 0.04}, within(1e-15));
  }

  /** {@code eBayes(lmFit(t(x) * (0.5 + 1:p / 20), cbind(group, 1)))}. */
  @Test
  void moderatedTAgreesWithLimma() {
    double[] divisors = new double[40];
    Arrays.setAll(divisors, j -> 1 / (0.5 + (j + 1) / 20.0));
    Matrix x = Golden.matrix("x.csv").columnsDividedBy(divisors);
    StudyMatrix data = new StudyMatrix(x, Design.twoGroups(Examples.goldenGroups()));

    Findings findings = Examples.method("moderated-t").analyse(data, 0.1, 1);

    assertThat(findings.qValues()).containsExactly(adjusted("moderated-t.csv", "p"), within(1e-7));
    for (String setting : new String[] {"prior_df", "prior_variance"}) {
      assertThat((Double) findings.settings().get(setting))
          .isCloseTo(Golden.column("moderated-t.csv", setting)[0], within(1e-7));
    }
  }

  @Test
  void equalVariancesGiveAPriorThatDecidesAlone() {
    VariancePrior prior = VariancePrior.fit(new double[] {1.9, 2, 2.1}, new double[] {4, 4, 4});

    assertThat(prior.degreesOfFreedom()).isInfinite();
    assertThat(prior.posterior(1.9, 4)).isCloseTo(2, within(1e-12));
  }

  @Test
  void moderatedTLeavesMissingValuesOut() {
    Matrix x = Golden.matrix("x.csv");
    Matrix padded = new Matrix(48, 40);
    for (int j = 0; j < 40; j++) {
      double[] column = Arrays.copyOf(x.column(j), 48);
      Arrays.fill(column, 45, 48, NAN);
      padded.setColumn(j, column);
    }

    assertThat(qValues("moderated-t", new StudyMatrix(padded, Design.oneSample(48))))
        .containsExactly(qValues("moderated-t", Examples.goldenOneSample()), within(1e-10));
  }

  private static double[] qValues(String method, StudyMatrix data) {
    return Examples.method(method).analyse(data, 0.1, 1).qValues();
  }

  private static double[] adjusted(String file, String column) {
    return QValues.benjaminiHochberg(Golden.column(file, column));
  }
}
