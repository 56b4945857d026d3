package org.sparksda.simulate;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** What is still to be computed on one subject. */
record PendingWork(DataScenario subject, List<Fit> fits) implements Serializable {
  /** A recipe to fit in some replications. One fit serves all its α's. */
  record Fit(MethodSpec recipe, List<Double> alphas, BitSet replications) implements Serializable {}

  /** The study's work, less what is saved. Replications are numbered from 1. */
  static List<PendingWork> remaining(Experiment study, SavedWork saved) {
    List<PendingWork> assignments = new ArrayList<>();
    study
        .bySubject()
        .forEach(
            (subject, rows) -> {
              List<Fit> fits = fits(rows, study.replications(), saved.done(subject));
              if (!fits.isEmpty()) {
                assignments.add(new PendingWork(subject, fits));
              }
            });
    return assignments;
  }

  /** Those in which anything is to be fitted, ascending. */
  int[] replications() {
    BitSet any = new BitSet();
    fits.forEach(fit -> any.or(fit.replications));
    return any.stream().toArray();
  }

  private static List<Fit> fits(
      List<Experiment.Row> rows, int replications, Map<ResultKey, BitSet> done) {
    Map<MethodSpec, Fit> fits = new LinkedHashMap<>();
    for (Experiment.Row row : rows) {
      BitSet missing = new BitSet();
      missing.set(1, replications + 1);
      missing.andNot(done.getOrDefault(row.series(), new BitSet()));
      if (missing.isEmpty()) {
        continue;
      }
      Fit fit =
          fits.computeIfAbsent(
              row.recipe(), recipe -> new Fit(recipe, new ArrayList<>(), new BitSet()));
      fit.replications.or(missing);
      if (!fit.alphas.contains(row.alpha())) {
        fit.alphas.add(row.alpha());
      }
    }
    return List.copyOf(fits.values());
  }
}
