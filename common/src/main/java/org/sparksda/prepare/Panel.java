package org.sparksda.prepare;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sparksda.base.Indices;
import org.sparksda.design.Design;
import org.sparksda.design.StudyMatrix;
import org.sparksda.design.TTests;
import org.sparksda.linalg.Matrix;

/**
 * Prepared features in one memory, after the filter by variance.
 *
 * @param statuses of every feature
 * @param tested the places of those that are tested, ascending
 * @param dataset the tested features
 * @param marginal the ordinary t-test of every feature
 */
public record Panel(FeatureStatus[] statuses, int[] tested, StudyMatrix dataset, TTests marginal) {
  /** The t-tests go in batches of about so many values, so that no second matrix is held. */
  private static final int BATCH_VALUES = 1 << 17;

  public static Panel of(
      List<FeaturePreparer.Feature> features, @Nullable TopVariance top, Design design) {
    FeatureStatus[] statuses =
        features.stream().map(FeaturePreparer.Feature::status).toArray(FeatureStatus[]::new);
    if (top != null) {
      int[] candidates = tested(statuses);
      int[] kept =
          top.select(
              Arrays.stream(candidates).mapToDouble(j -> features.get(j).variance()).toArray());
      for (int place : Indices.complement(kept, candidates.length)) {
        statuses[candidates[place]] = FeatureStatus.FILTERED;
      }
    }
    int[] tested = tested(statuses);
    return new Panel(
        statuses, tested, dataset(features, tested, design), marginal(features, design));
  }

  private static int[] tested(FeatureStatus[] statuses) {
    return Indices.where(statuses.length, j -> statuses[j] == FeatureStatus.TESTED);
  }

  private static StudyMatrix dataset(
      List<FeaturePreparer.Feature> features, int[] chosen, Design design) {
    Matrix matrix = new Matrix(design.samples(), chosen.length);
    for (int k = 0; k < chosen.length; k++) {
      matrix.setColumn(k, features.get(chosen[k]).values());
    }
    return new StudyMatrix(matrix, design);
  }

  private static TTests marginal(List<FeaturePreparer.Feature> features, Design design) {
    int size = features.size();
    TTests all = new TTests(new double[size], new double[size], new double[size]);
    int batch = Math.max(BATCH_VALUES / design.samples(), 1);
    int[] places = Indices.all(size);
    for (int from = 0; from < size; from += batch) {
      int[] some = Arrays.copyOfRange(places, from, Math.min(from + batch, size));
      TTests tests = TTests.of(dataset(features, some, design));
      System.arraycopy(tests.effect(), 0, all.effect(), from, some.length);
      System.arraycopy(tests.standardError(), 0, all.standardError(), from, some.length);
      System.arraycopy(tests.degreesOfFreedom(), 0, all.degreesOfFreedom(), from, some.length);
    }
    return all;
  }
}
