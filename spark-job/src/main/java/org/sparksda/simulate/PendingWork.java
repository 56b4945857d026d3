package org.sparksda.simulate;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The fits on one scenario that are not yet in the saved work. */
record PendingWork(DataScenario scenario, List<Fit> fits) implements Serializable {
  /** A method to fit in some replications. One fit serves all its α's. */
  record Fit(MethodSpec spec, List<Double> alphas, BitSet replications) implements Serializable {}

  /** The study's work, less what is saved. Replications are numbered from 1. */
  static List<PendingWork> remaining(Experiment experiment, SavedWork saved) {
    List<PendingWork> pending = new ArrayList<>();
    experiment
        .byScenario()
        .forEach(
            (scenario, rows) -> {
              List<Fit> fits = fits(rows, experiment.replications(), saved.done(scenario));
              if (!fits.isEmpty()) {
                pending.add(new PendingWork(scenario, fits));
              }
            });
    return pending;
  }

  /** The replications in which anything is to be fitted, ascending. */
  int[] replications() {
    BitSet any = new BitSet();
    fits.forEach(fit -> any.or(fit.replications));
    return any.stream().toArray();
  }

  private static List<Fit> fits(
      List<Experiment.Row> rows, int replications, Map<ResultBatch.Key, BitSet> done) {
    Map<MethodSpec, Fit> fits = new LinkedHashMap<>();
    for (Experiment.Row row : rows) {
      BitSet missing = new BitSet();
      missing.set(1, replications + 1);
      missing.andNot(done.getOrDefault(row.key(), new BitSet()));
      if (missing.isEmpty()) {
        continue;
      }
      Fit fit =
          fits.computeIfAbsent(row.spec(), spec -> new Fit(spec, new ArrayList<>(), new BitSet()));
      fit.replications.or(missing);
      if (!fit.alphas.contains(row.alpha())) {
        fit.alphas.add(row.alpha());
      }
    }
    return List.copyOf(fits.values());
  }
}
