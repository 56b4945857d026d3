package org.sparksda.simulate;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import org.sparksda.simulation.Score;

/**
 * Takes up the work that {@code calibrate} saved in release 0.1.0. That release keyed it by a hash
 * of its own serialized classes, which no other version can compute. So a method's results are
 * recognised by their scores: its longest lists are computed again, and if all agree, the results
 * are saved under today's keys.
 *
 * @param adopted the methods whose results were taken up
 * @param undecided whether some results have no discovery, and so prove nothing; they are not used
 */
record LegacyCalibration(List<String> adopted, boolean undecided) {
  private static final String SCENARIO = "data=[0-9a-f]{64} signals=\\d+";
  private static final int REPLICATIONS_CHECKED = 5;

  static LegacyCalibration adopt(Experiment experiment, SavedWork saved) {
    List<String> adopted = new ArrayList<>();
    boolean undecided = false;
    for (Experiment.Row row : experiment.rows()) {
      if (row.cell() > 1 || !(row.scenario() instanceof Calibration) || hasResults(row, saved)) {
        continue;
      }
      List<ResultBatch> candidates = candidates(row, saved);
      undecided |= candidates.removeIf(batch -> longestLists(batch).isEmpty());
      candidates.removeIf(batch -> !isReproduced(batch, row));
      // If the results of two settings agree, the check cannot tell which are this run's.
      undecided |= candidates.size() > 1;
      if (candidates.size() == 1) {
        saved.adopt(candidates.get(0));
        adopted.add(row.spec().name());
      }
    }
    return new LegacyCalibration(adopted, undecided);
  }

  Optional<String> notice() {
    return adopted.isEmpty()
        ? Optional.empty()
        : Optional.of(
            "The work that sda 0.1.0 saved for "
                + String.join(", ", adopted)
                + " is taken up, since the replications that were checked gave the same scores. If"
                + " you have changed the data or an option since then, add --overwrite.");
  }

  private static boolean hasResults(Experiment.Row row, SavedWork saved) {
    String method = row.spec().identity();
    return saved.done(row.scenario()).keySet().stream()
        .anyMatch(key -> key.method().equals(method));
  }

  /** A batch, under the row's keys, for each data set and setting that its method was run with. */
  private static List<ResultBatch> candidates(Experiment.Row row, SavedWork saved) {
    Map<String, ResultBatch> batches = new TreeMap<>();
    for (String scenario : saved.scenarios().stream().filter(s -> s.matches(SCENARIO)).toList()) {
      for (Map.Entry<ResultBatch.Key, List<ReplicationResult>> entry :
          saved.read(scenario).results().entrySet()) {
        ResultBatch.Key key = entry.getKey();
        if (key.method().startsWith(row.spec().name() + " settings=")) {
          batches
              .computeIfAbsent(
                  scenario + key.method(), first -> ResultBatch.empty(row.scenario().identity()))
              .results()
              .put(new ResultBatch.Key(row.spec().identity(), key.alpha()), entry.getValue());
        }
      }
    }
    return new ArrayList<>(batches.values());
  }

  /** The replications with the most discoveries, which a change of data or options would move. */
  private static BitSet longestLists(ResultBatch batch) {
    return batch.results().values().stream()
        .flatMap(List::stream)
        .filter(result -> discoveries(result) > 0)
        .sorted(Comparator.comparingInt(result -> -discoveries(result)))
        .mapToInt(ReplicationResult::replication)
        .distinct()
        .limit(REPLICATIONS_CHECKED)
        .collect(BitSet::new, BitSet::set, BitSet::or);
  }

  private static boolean isReproduced(ResultBatch batch, Experiment.Row row) {
    List<Double> alphas = batch.results().keySet().stream().map(ResultBatch.Key::alpha).toList();
    PendingWork.Fit fit = new PendingWork.Fit(row.spec(), alphas, longestLists(batch));
    PendingWork check = new PendingWork(row.scenario(), List.of(fit));
    ResultBatch again = new ReplicationRunner(check).run(check.replications());
    for (Map.Entry<ResultBatch.Key, List<ReplicationResult>> entry : again.results().entrySet()) {
      for (ReplicationResult before : batch.results().getOrDefault(entry.getKey(), List.of())) {
        if (entry.getValue().stream().anyMatch(now -> contradicts(now, before))) {
          return false;
        }
      }
    }
    return true;
  }

  private static boolean contradicts(ReplicationResult now, ReplicationResult before) {
    return now.replication() == before.replication()
        && !Objects.equals(now.score(), before.score());
  }

  private static int discoveries(ReplicationResult result) {
    Score score = result.score();
    return score == null ? 0 : score.discoveries();
  }
}
