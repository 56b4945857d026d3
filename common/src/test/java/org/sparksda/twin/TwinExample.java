package org.sparksda.twin;

import java.util.Arrays;
import org.sparksda.Golden;
import org.sparksda.base.Indices;
import org.sparksda.base.Workers;
import org.sparksda.design.Design;
import org.sparksda.design.LinearModel;
import org.sparksda.design.StudyMatrix;
import org.sparksda.linalg.Matrix;
import org.sparksda.linalg.Vectors;
import org.sparksda.precision.Estimators;

/**
 * The data sets of {@code golden/make-twins.py}: 40 samples, with factors, neighbours and effects.
 */
enum TwinExample {
  /** Two unequal groups and a covariate, with features enough for a trend. */
  PLAIN,

  /** The same design, with a weight for each value, and holes. */
  WEIGHTED,

  /** Twenty pairs and a covariate, with weights. */
  PAIRS;

  StudyMatrix data() {
    Matrix all = Golden.matrix("twin-values.csv");
    if (this == PLAIN) {
      return new StudyMatrix(all, design());
    }
    Matrix weights = Golden.matrix("twin-weights.csv");
    Matrix values = all.selectColumns(Indices.all(weights.columns()));
    for (int at = 0; at < weights.values().length; at++) {
      if (weights.values()[at] == 0) {
        weights.values()[at] = 0.5;
        values.values()[at] = this == WEIGHTED ? Double.NaN : values.values()[at];
      }
    }
    return new StudyMatrix(values, design(), weights);
  }

  Design design() {
    double[] age = sample("age");
    if (this != PAIRS) {
      return Design.twoGroups(inA(), new double[][] {age});
    }
    int[] subjects = Arrays.stream(sample("subject")).mapToInt(s -> (int) s).toArray();
    Matrix x = Matrix.ofColumns(new double[][] {Vectors.ones(age.length), age, sample("after")});
    return Design.linear(new LinearModel(x, subjects), new double[] {0, 0, 1}, new int[age.length]);
  }

  /** The signs that the model was given. */
  TwinSampler.Draw draw() {
    return SignFlips.of(sample(this == PAIRS ? "subject_sign" : "sign"));
  }

  static boolean[] inA() {
    double[] group = sample("group");
    boolean[] inA = new boolean[group.length];
    for (int i = 0; i < inA.length; i++) {
      inA[i] = group[i] == 1;
    }
    return inA;
  }

  /** The default Ω, with its structure chosen on these data. */
  static TwinPrecision.Source autoFor(StudyMatrix data) {
    return TwinPrecision.sourceOf(
        Estimators.named("auto"), data, ModelFit.of(data), Workers.local());
  }

  private static double[] sample(String variable) {
    return Golden.column("twin-samples.csv", variable);
  }
}
