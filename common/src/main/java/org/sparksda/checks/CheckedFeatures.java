package org.sparksda.checks;

import java.util.List;
import org.sparksda.base.EvenSpacing;
import org.sparksda.prepare.TransformedFeatures;

/** Chooses the features by which the samples are judged. Their number bounds the checks' cost. */
final class CheckedFeatures {
  private static final int MOST = 1_000;
  private static final int FEWEST = 100;
  private static final int MOST_VALUES = 200_000;

  /** Smaller counts show a library's depth more than its sample. */
  private static final double SMALLEST_COUNT = 10;

  private CheckedFeatures() {}

  /** Evenly spaced features, transformed. */
  static List<double[]> any(TransformedFeatures features) {
    return transformed(features.rawSample(), features);
  }

  /** The same, of those that half of the rows or more have a value or a sizeable count for. */
  static List<double[]> wellMeasured(TransformedFeatures features) {
    double least = features.transform().isForCounts() ? SMALLEST_COUNT : Double.NEGATIVE_INFINITY;
    List<double[]> candidates = EvenSpacing.of(features.rawSample(), 4 * most(features));
    return transformed(
        candidates.stream().filter(raw -> halfReach(features.rowSums(raw), least)).toList(),
        features);
  }

  private static List<double[]> transformed(List<double[]> raw, TransformedFeatures features) {
    return EvenSpacing.of(raw, most(features)).stream().map(features::transformed).toList();
  }

  private static int most(TransformedFeatures features) {
    return Math.min(MOST, Math.max(FEWEST, MOST_VALUES / features.plan().rows()));
  }

  private static boolean halfReach(double[] values, double least) {
    int reaching = 0;
    for (double value : values) {
      reaching += value >= least ? 1 : 0;
    }
    return 2 * reaching >= values.length;
  }
}
