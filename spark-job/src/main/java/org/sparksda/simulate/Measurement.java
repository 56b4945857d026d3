package org.sparksda.simulate;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import org.sparksda.simulation.FdrVerdict;
import org.sparksda.simulation.Performance;
import org.sparksda.simulation.Score;
import org.sparksda.text.Notes;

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
  /** A method's failure or warning in one replication. */
  public record Remark(int replication, String message) {}

  static Measurement of(Experiment.Row row, List<ReplicationResult> results) {
    List<Score> scores =
        results.stream().map(ReplicationResult::score).filter(Objects::nonNull).toList();
    List<ReplicationResult> finished =
        results.stream().filter(result -> result.score() != null).toList();
    List<ReplicationResult> failed =
        results.stream().filter(result -> result.score() == null).toList();
    List<ReplicationResult> warned =
        finished.stream().filter(one -> !one.message().isEmpty()).toList();
    return new Measurement(
        row,
        results.size(),
        failed.size(),
        warned.size(),
        Performance.of(scores),
        median(finished.stream().mapToDouble(ReplicationResult::seconds).sorted().toArray()),
        first(failed),
        first(warned));
  }

  public String method() {
    return row.spec().name();
  }

  /** Whether the FDR is within the cell's α. */
  public FdrVerdict verdict() {
    return FdrVerdict.of(performance, replications - failed, row.alpha());
  }

  /** For each method, how often it failed or warned, with the first example of each. */
  public static List<String> warnings(List<Measurement> measurements) {
    List<String> warnings = new ArrayList<>();
    for (String method : measurements.stream().map(Measurement::method).distinct().toList()) {
      List<Measurement> own = measurements.stream().filter(m -> m.method().equals(method)).toList();
      long failed = own.stream().mapToLong(Measurement::failed).sum();
      own.stream()
          .flatMap(m -> m.failure.map(first -> m.describeFailure(first, failed)).stream())
          .findFirst()
          .ifPresent(warnings::add);
      String warned = Notes.count(own.stream().mapToLong(Measurement::warned).sum(), "replication");
      own.stream()
          .flatMap(m -> m.warning.stream())
          .findFirst()
          .ifPresent(first -> warnings.add(method + " warned in " + warned + ": " + first.message));
    }
    return warnings;
  }

  private String describeFailure(Remark first, long count) {
    return String.format(
        Locale.ROOT,
        "%s failed in %s, which its FDR and power leave out. The first: %s\nTo run that one alone,"
            + " add '%s' to this command.",
        method(),
        Notes.count(count, "replication"),
        first.message,
        new Rerun(row, first.replication).option());
  }

  private static Optional<Remark> first(List<ReplicationResult> results) {
    return results.stream().findFirst().map(one -> new Remark(one.replication(), one.message()));
  }

  private static double median(double[] sorted) {
    int count = sorted.length;
    return count == 0 ? Double.NaN : (sorted[(count - 1) / 2] + sorted[count / 2]) / 2;
  }
}
