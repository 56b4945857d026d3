package org.sparksda.simulate;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.sparksda.simulation.FdrVerdict;
import org.sparksda.simulation.Performance;
import org.sparksda.simulation.Score;

/**
 * How one method did in one cell: a row of {@code summary.tsv}.
 *
 * @param replications all that were run; the performance is of those that did not fail
 * @param seconds the median time of one replication's fit
 * @param failure the first one, if the method failed in any replication
 * @param warning the first one, if the method warned in any replication
 */
public record Measurement(
    Experiment.Row row,
    int replications,
    int failed,
    int warned,
    Performance performance,
    double seconds,
    Optional<Remark> failure,
    Optional<Remark> warning) {
  /** What a method had to say in a replication. */
  public record Remark(int replication, String message) {}

  static Measurement of(Experiment.Row row, List<ReplicationResult> outcomes) {
    List<Score> scores =
        outcomes.stream().map(ReplicationResult::score).filter(Objects::nonNull).toList();
    List<ReplicationResult> finished =
        outcomes.stream().filter(outcome -> outcome.score() != null).toList();
    List<ReplicationResult> failed =
        outcomes.stream().filter(outcome -> outcome.score() == null).toList();
    List<ReplicationResult> warned =
        finished.stream().filter(one -> !one.message().isEmpty()).toList();
    return new Measurement(
        row,
        outcomes.size(),
        failed.size(),
        warned.size(),
        Performance.of(scores),
        median(finished.stream().mapToDouble(ReplicationResult::seconds).sorted().toArray()),
        first(failed),
        first(warned));
  }

  public String method() {
    return row.recipe().method();
  }

  /** Whether the FDR is within the cell's α. */
  public FdrVerdict verdict() {
    return FdrVerdict.of(performance, replications - failed, row.alpha());
  }

  private static Optional<Remark> first(List<ReplicationResult> outcomes) {
    return outcomes.stream().findFirst().map(one -> new Remark(one.replication(), one.message()));
  }

  private static double median(double[] sorted) {
    int count = sorted.length;
    return count == 0 ? Double.NaN : (sorted[(count - 1) / 2] + sorted[count / 2]) / 2;
  }
}
