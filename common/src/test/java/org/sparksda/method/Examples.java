package org.sparksda.method;

import java.util.Arrays;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.sparksda.Golden;
import org.sparksda.base.Seeds;
import org.sparksda.design.Design;
import org.sparksda.design.StudyMatrix;
import org.sparksda.linalg.Matrix;
import org.sparksda.linalg.Precision;
import org.sparksda.precision.KnownPrecision;

/** The data sets that the methods' tests share. */
final class Examples {
  private Examples() {}

  static StudyMatrix goldenOneSample() {
    return new StudyMatrix(Golden.matrix("x.csv"), Design.oneSample(45));
  }

  static boolean[] goldenGroups() {
    double[] group = Golden.column("samples.csv", "group");
    boolean[] inA = new boolean[group.length];
    for (int i = 0; i < inA.length; i++) {
      inA[i] = group[i] == 1;
    }
    return inA;
  }

  static MethodOptions known(Precision omega) {
    return MethodOptions.none().withKnown(KnownPrecision.shared(omega));
  }

  static Method method(String name) {
    return Methods.named(name, MethodOptions.none());
  }

  /** Σ_ij = ρ^|i − j|. */
  static Matrix autoregressive(int p, double rho) {
    Matrix sigma = new Matrix(p, p);
    Arrays.setAll(sigma.values(), at -> Math.pow(rho, Math.abs(at % p - at / p)));
    return sigma;
  }

  /** One sample of n normal rows with these means and an autoregressive covariance. */
  static StudyMatrix draw(int n, double[] means, double rho, long seed) {
    ZigguratSampler.NormalizedGaussian normal =
        ZigguratSampler.NormalizedGaussian.of(Seeds.random(seed));
    Matrix values = new Matrix(n, means.length);
    for (int i = 0; i < n; i++) {
      double error = normal.sample();
      for (int j = 0; j < means.length; j++) {
        error = rho * error + Math.sqrt(1 - rho * rho) * normal.sample();
        values.set(i, j, means[j] + error);
      }
    }
    return new StudyMatrix(values, Design.oneSample(n));
  }
}
