package org.sparksda.design;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sparksda.linalg.Vectors;

/** Takes each subject's weighted mean out of whitened vectors, if the model has subjects. */
final class SubjectCentring {
  private final int[] subjects;

  /** Each sample's entry in the unit vector of its subject. */
  private final double[] entries;

  private final double[] sums;

  SubjectCentring(int @Nullable [] subjects) {
    this.subjects = subjects == null ? new int[0] : subjects;
    entries = new double[this.subjects.length];
    sums = new double[Arrays.stream(this.subjects).max().orElse(-1) + 1];
  }

  /** Takes the square roots of the weights, and returns the number of subjects that have any. */
  int weigh(double[] roots) {
    Arrays.fill(sums, 0);
    for (int i = 0; i < subjects.length; i++) {
      sums[subjects[i]] += roots[i] * roots[i];
    }
    int observed = 0;
    for (int subject = 0; subject < sums.length; subject++) {
      if (sums[subject] > 0) {
        sums[subject] = 1 / Math.sqrt(sums[subject]);
        observed++;
      }
    }
    for (int i = 0; i < subjects.length; i++) {
      entries[i] = roots[i] * sums[subjects[i]];
    }
    return observed;
  }

  void centre(double[] whitened) {
    Arrays.fill(sums, 0);
    for (int i = 0; i < subjects.length; i++) {
      sums[subjects[i]] += entries[i] * whitened[i];
    }
    for (int i = 0; i < subjects.length; i++) {
      whitened[i] -= entries[i] * sums[subjects[i]];
    }
  }

  /** The unit vector of each subject that has weight. */
  List<double[]> unitVectors() {
    double[][] vectors = new double[sums.length][subjects.length];
    for (int i = 0; i < subjects.length; i++) {
      vectors[subjects[i]][i] = entries[i];
    }
    return Arrays.stream(vectors).filter(vector -> Vectors.dot(vector, vector) > 0).toList();
  }
}
