package org.sparksda.filter;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.sparksda.base.Counts;
import org.sparksda.base.Indices;

/**
 * One replication's W's against their reflection, counted at some thresholds t. The curves of
 * different features add up, so each task can count its own.
 *
 * @param thresholds strictly ascending
 * @param positives #{W ≥ t} in the replication
 * @param negatives #{W ≤ −t} in the replication
 * @param pooled #{W ≤ −t} in all the replications together
 * @param found the true effects among the positives, where those are known
 */
public record MirrorCurve(
    double[] thresholds,
    long[] positives,
    long[] negatives,
    long[] pooled,
    long[] found,
    Threshold rule,
    int replications)
    implements Serializable {

  public static MirrorCurve at(
      double[] thresholds,
      List<Ranking> rankings,
      int chosen,
      Threshold rule,
      IntPredicate isSignal) {
    Ranking own = rankings.get(chosen);
    double[] w = own.statistics();
    IntStream signals = IntStream.range(0, w.length).filter(k -> isSignal.test(own.features()[k]));
    DoubleStream all = rankings.stream().flatMapToDouble(each -> Arrays.stream(each.statistics()));
    return new MirrorCurve(
        thresholds,
        atLeast(thresholds, Arrays.stream(w)),
        atLeast(thresholds, Arrays.stream(w).map(x -> -x)),
        atLeast(thresholds, all.map(x -> -x)),
        atLeast(thresholds, signals.mapToDouble(k -> w[k])),
        rule,
        rankings.size());
  }

  /** Over these features and others, at the same thresholds. */
  public MirrorCurve plus(MirrorCurve other) {
    return new MirrorCurve(
        thresholds,
        Counts.sum(positives, other.positives),
        Counts.sum(negatives, other.negatives),
        Counts.sum(pooled, other.pooled),
        Counts.sum(found, other.found),
        rule,
        replications);
  }

  /** At the k-th threshold, as the rule estimates it. */
  public double estimatedFdp(int k) {
    long counted = rule == Threshold.POOLED ? pooled[k] : negatives[k];
    return rule.estimatedFdp(counted, positives[k], replications);
  }

  private static long[] atLeast(double[] thresholds, DoubleStream values) {
    long[] counts = new long[thresholds.length];
    values
        .filter(value -> thresholds.length > 0 && value >= thresholds[0])
        .forEach(value -> counts[Indices.countBelow(thresholds, Math.nextUp(value)) - 1]++);
    for (int k = counts.length - 2; k >= 0; k--) {
      counts[k] += counts[k + 1];
    }
    return counts;
  }
}
