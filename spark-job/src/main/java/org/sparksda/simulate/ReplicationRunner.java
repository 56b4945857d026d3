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

/**
 * Runs the pending methods on any replications of one scenario, and scores them. The constructor
 * does the work that replications share, such as Σ^½ and Ω, so that it is done once and then
 * broadcast.
 */
final class ReplicationRunner implements Serializable {
  private final String scenario;
  private final DataGenerator source;
  private final List<PreparedFit> fits = new ArrayList<>();

  /** The prepared method, or else why it could not be prepared. */
  private record PreparedFit(PendingWork.Fit fit, @Nullable Method method, String failure)
      implements Serializable {}

  ReplicationRunner(PendingWork work) {
    scenario = work.scenario().identity();
    DataScenario.Opened opened = work.scenario().open();
    source = opened.source();
    for (PendingWork.Fit fit : work.fits()) {
      try {
        fits.add(new PreparedFit(fit, opened.prepared(fit.spec()), ""));
      } catch (RuntimeException e) {
        fits.add(new PreparedFit(fit, null, describe(e)));
      }
    }
  }

  /** Draws each replication once, for all the methods that lack it. */
  ResultBatch run(int[] replications) {
    ResultBatch batch = ResultBatch.empty(scenario);
    for (int number : replications) {
      SimulatedData replication = source.replication(number);
      SharingWorkers workers = new SharingWorkers(Workers.local());
      for (PreparedFit prepared : fits) {
        if (prepared.fit.replications().get(number)) {
          score(prepared, number, replication, workers, batch);
        }
      }
    }
    return batch;
  }

  private static void score(
      PreparedFit prepared,
      int number,
      SimulatedData replication,
      SharingWorkers workers,
      ResultBatch batch) {
    List<Double> alphas = prepared.fit.alphas();
    List<Findings> findings = null;
    String failure = prepared.failure;
    long start = workers.nanoTime();
    if (prepared.method != null) {
      try {
        findings = prepared.method.analyse(replication.data(), alphas, replication.seed(), workers);
      } catch (RuntimeException | StackOverflowError | AssertionError e) {
        failure = describe(e);
      }
    }
    double seconds = (workers.nanoTime() - start) / 1e9;
    for (int k = 0; k < alphas.size(); k++) {
      ReplicationResult result =
          findings == null
              ? new ReplicationResult(number, null, seconds, failure)
              : new ReplicationResult(
                  number,
                  replication.score(findings.get(k).selected()),
                  seconds,
                  String.join(" ", findings.get(k).warnings()));
      batch.add(new ResultBatch.Key(prepared.fit.spec().identity(), alphas.get(k)), result);
    }
  }

  private static String describe(Throwable failure) {
    return failure instanceof InputException
        ? String.valueOf(failure.getMessage())
        : failure.toString();
  }
}
