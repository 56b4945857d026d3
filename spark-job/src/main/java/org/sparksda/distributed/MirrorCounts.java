package org.sparksda.distributed;

import java.io.IOException;
import java.io.OutputStream;
import java.io.Serializable;
import java.util.Arrays;
import org.apache.spark.api.java.JavaRDD;
import org.sparksda.filter.Threshold;
import org.sparksda.output.TableCells;
import org.sparksda.output.TsvWriter;

/**
 * The best split's mirror over all the blocks, counted exactly at a fixed number of thresholds.
 *
 * @param thresholds ascending, and closer together where they are small, as the W's are
 * @param positives #{W ≥ t} in the split, at each of them
 * @param negatives #{W ≤ −t} in the split
 */
public record MirrorCounts(
    double[] thresholds, long[] positives, long[] negatives, double[] estimatedFdp) {
  private static final int POINTS = 1_000;
  private static final int DIGITS = 6;

  /** How many W's lie from each threshold up to the next. */
  private record Bins(long[] positive, long[] negative, long[] pooled) implements Serializable {}

  static MirrorCounts of(
      JavaRDD<Ranked> ranked, int best, int splits, Threshold threshold, Workspace space) {
    double largest =
        space.collect("mirror", ranked.map(own -> largest(own, best))).stream()
            .reduce(0.0, Math::max);
    double[] thresholds = new double[largest > 0 ? POINTS : 0];
    Arrays.setAll(thresholds, k -> largest * Math.pow((k + 1.0) / POINTS, 2));
    return at(thresholds, ranked, best, splits, threshold, space);
  }

  /** At the given thresholds, which ascend strictly. */
  static MirrorCounts at(
      double[] thresholds,
      JavaRDD<Ranked> ranked,
      int best,
      int splits,
      Threshold threshold,
      Workspace space) {
    long[] positives = new long[thresholds.length];
    long[] negatives = new long[thresholds.length];
    long[] pooled = new long[thresholds.length];
    for (Bins bins : space.collect("mirror", ranked.map(own -> bins(own, best, thresholds)))) {
      addFromAbove(bins.positive, positives);
      addFromAbove(bins.negative, negatives);
      addFromAbove(bins.pooled, pooled);
    }
    long[] counted = threshold == Threshold.POOLED ? pooled : negatives;
    double[] fdp = new double[thresholds.length];
    Arrays.setAll(fdp, k -> threshold.estimatedFdp(counted[k], positives[k], splits));
    return new MirrorCounts(thresholds, positives, negatives, fdp);
  }

  /** The columns of {@code mirror.tsv} that are not about one feature, the largest t first. */
  public void writeTo(OutputStream out) throws IOException {
    try (TsvWriter table = new TsvWriter(out)) {
      table.row("t", "positives", "negatives", "estimated_fdp");
      for (int k = thresholds.length - 1; k >= 0; k--) {
        table.row(
            TableCells.number(thresholds[k], DIGITS),
            String.valueOf(positives[k]),
            String.valueOf(negatives[k]),
            TableCells.number(estimatedFdp[k], DIGITS));
      }
    }
  }

  private static double largest(Ranked ranked, int split) {
    return Arrays.stream(ranked.rankings().get(split).statistics()).map(Math::abs).max().orElse(0);
  }

  private static Bins bins(Ranked ranked, int best, double[] thresholds) {
    int size = thresholds.length;
    Bins bins = new Bins(new long[size], new long[size], new long[size]);
    for (int split = 0; split < ranked.rankings().size(); split++) {
      for (double w : ranked.rankings().get(split).statistics()) {
        int found = w < 0 || split == best ? Arrays.binarySearch(thresholds, Math.abs(w)) : -1;
        int bin = found < 0 ? -found - 2 : found;
        if (bin >= 0) {
          bins.pooled[bin] += w < 0 ? 1 : 0;
          (w < 0 ? bins.negative : bins.positive)[bin] += split == best ? 1 : 0;
        }
      }
    }
    return bins;
  }

  private static void addFromAbove(long[] bins, long[] atLeast) {
    long above = 0;
    for (int k = bins.length - 1; k >= 0; k--) {
      above += bins[k];
      atLeast[k] += above;
    }
  }
}
