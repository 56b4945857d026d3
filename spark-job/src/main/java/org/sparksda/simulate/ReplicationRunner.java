package org.sparksda.simulate;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sparksda.base.InputException;
import org.sparksda.base.SharingWorkers;
import org.sparksda.base.Workers;
import org.sparksda.method.Findings;
import org.sparksda.method.Method;
import org.sparksda.simulation.DataGenerator;
import org.sparksda.simulation.SimulatedData;

/** An assignment with all the work done that its replications share. It scores any of them. */
final class ReplicationRunner implements Serializable {
  private final String subject;
  private final DataGenerator source;
  private final List<Entrant> entrants = new ArrayList<>();

  /** The prepared method, or else why it could not be prepared. */
  private record Entrant(PendingWork.Fit fit, @Nullable Method method, String failure)
      implements Serializable {}

  ReplicationRunner(PendingWork assignment) {
    subject = assignment.subject().identity();
    DataScenario.Opened opened = assignment.subject().open();
    source = opened.source();
    for (PendingWork.Fit fit : assignment.fits()) {
      try {
        entrants.add(new Entrant(fit, opened.prepared(fit.recipe()), ""));
      } catch (RuntimeException e) {
        entrants.add(new Entrant(fit, null, describe(e)));
      }
    }
  }

  /** Draws each replication once, for all the methods that lack it. */
  ResultBatch run(int[] replications) {
    ResultBatch batch = ResultBatch.empty(subject);
    for (int number : replications) {
      SimulatedData replication = source.replication(number);
      SharingWorkers workers = new SharingWorkers(Workers.local());
      for (Entrant entrant : entrants) {
        if (entrant.fit.replications().get(number)) {
          score(entrant, number, replication, workers, batch);
        }
      }
    }
    return batch;
  }

  private static void score(
      Entrant entrant,
      int number,
      SimulatedData replication,
      SharingWorkers workers,
      ResultBatch batch) {
    List<Double> alphas = entrant.fit.alphas();
    List<Findings> findings = null;
    String failure = entrant.failure;
    long start = workers.nanoTime();
    if (entrant.method != null) {
      try {
        findings = entrant.method.analyse(replication.data(), alphas, replication.seed(), workers);
      } catch (RuntimeException | StackOverflowError | AssertionError e) {
        failure = describe(e);
      }
    }
    double seconds = (workers.nanoTime() - start) / 1e9;
    for (int k = 0; k < alphas.size(); k++) {
      ReplicationResult outcome =
          findings == null
              ? new ReplicationResult(number, null, seconds, failure)
              : new ReplicationResult(
                  number,
                  replication.score(findings.get(k).selected()),
                  seconds,
                  String.join(" ", findings.get(k).warnings()));
      batch.add(new ResultKey(entrant.fit.recipe().identity(), alphas.get(k)), outcome);
    }
  }

  private static String describe(Throwable failure) {
    return failure instanceof InputException
        ? String.valueOf(failure.getMessage())
        : failure.toString();
  }
}
