package org.sparksda.precision;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import org.sparksda.Golden;
import org.sparksda.design.Design;
import org.sparksda.design.StudyMatrix;
import org.sparksda.linalg.Eigen;
import org.sparksda.linalg.Matrix;
import org.sparksda.linalg.Precision;
import org.sparksda.simulation.Generator;
import org.sparksda.simulation.Scenario;
import org.sparksda.simulation.Signals;
import org.sparksda.simulation.Structure;

/** Data for the estimators' tests. */
final class Examples {
  private Examples() {}

  /** 45 samples of 40 features. */
  static StudyMatrix golden() {
    return new StudyMatrix(Golden.matrix("x.csv"), Design.oneSample(45));
  }

  /** One sample, with ρ = 0.8 and a tenth of the features signals. */
  static StudyMatrix of(Structure structure, int n, int p) {
    Scenario scenario = Scenario.of(n, p, structure, 0.8, Signals.of(0.1, 0.5));
    return new Generator(scenario, 1).replication(0).data();
  }

  static void assertPositiveDefinite(Precision omega) {
    double[] roots = omega.diagonal();
    Arrays.setAll(roots, j -> Math.sqrt(roots[j]));
    Matrix scaled = omega.toMatrix().columnsDividedBy(roots).transposed().columnsDividedBy(roots);
    assertThat(Eigen.valuesOf(scaled)[roots.length - 1]).isGreaterThan(1e-13);
  }
}
