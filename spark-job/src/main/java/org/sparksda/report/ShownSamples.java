package org.sparksda.report;

import java.util.Arrays;
import org.sparksda.base.Indices;
import org.sparksda.base.Seeds;
import org.sparksda.checks.SampleFinding;
import org.sparksda.linalg.Vectors;
import org.sparksda.samples.ModelPlan;
import org.sparksda.screen.ScreenOutcome;

/**
 * The samples that a page shows: all of them, or in a large study those that a check warns of and a
 * random choice of the others. The samples of a pair or a subject are chosen together.
 *
 * @param rows their places among the plan's, ascending
 * @param fewer the places among {@code rows} of those in the matrix of correlations, ascending
 */
record ShownSamples(int[] rows, int[] fewer) {
  private static final int MOST = 500;
  private static final int MOST_CORRELATED = 100;

  static ShownSamples of(ScreenOutcome outcome) {
    ModelPlan model = outcome.first().features().model();
    double[] keys = new double[outcome.features().plan().rows()];
    Arrays.setAll(keys, row -> shuffled(-1 - row));
    int[] subjects = ModelView.subjectsOf(model);
    for (int i = 0; subjects != null && i < subjects.length; i++) {
      keys[model.rows()[i]] = shuffled(subjects[i]);
    }
    for (SampleFinding finding : outcome.sampleFindings()) {
      Arrays.stream(finding.rows()).forEach(row -> keys[row] = Double.NEGATIVE_INFINITY);
    }
    int[] order = Indices.ascending(keys);
    int[] rows = Arrays.stream(order).limit(MOST).sorted().toArray();
    return new ShownSamples(
        rows,
        Arrays.stream(order)
            .limit(MOST_CORRELATED)
            .map(row -> Arrays.binarySearch(rows, row))
            .sorted()
            .toArray());
  }

  int count() {
    return rows.length;
  }

  /** From a value for each of the plan's rows, those of these samples. */
  double[] pick(double[] all) {
    return all.length == rows.length ? all : Vectors.gather(all, rows);
  }

  private static double shuffled(int number) {
    return (double) Seeds.derive(0, number);
  }
}
