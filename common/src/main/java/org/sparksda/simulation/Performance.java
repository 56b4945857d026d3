package org.sparksda.simulation;

import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * A method's false discovery rate and power, estimated from many replications. A figure for which
 * there are too few of them is NaN.
 *
 * @param fdrError the Monte Carlo standard error of the FDR, and likewise for the power
 * @param fdpDeviation the standard deviation of one replication's FDP
 * @param discoveries the mean size of the reported set
 */
public record Performance(
    double fdr,
    double fdrError,
    double power,
    double powerError,
    double fdpDeviation,
    double discoveries) {
  public static Performance of(List<Score> scores) {
    double root = Math.sqrt(scores.size());
    double fdpDeviation = deviation(scores, Score::fdp);
    return new Performance(
        mean(scores, Score::fdp),
        fdpDeviation / root,
        mean(scores, Score::tdp),
        deviation(scores, Score::tdp) / root,
        fdpDeviation,
        mean(scores, Score::discoveries));
  }

  private static double mean(List<Score> scores, ToDoubleFunction<Score> measure) {
    return scores.stream().mapToDouble(measure).average().orElse(Double.NaN);
  }

  private static double deviation(List<Score> scores, ToDoubleFunction<Score> measure) {
    double mean = mean(scores, measure);
    double squares = scores.stream().mapToDouble(measure).map(x -> (x - mean) * (x - mean)).sum();
    return scores.size() < 2 ? Double.NaN : Math.sqrt(squares / (scores.size() - 1));
  }
}
