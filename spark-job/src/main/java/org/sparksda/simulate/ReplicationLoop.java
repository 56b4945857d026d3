package org.sparksda.simulate;

import java.io.Serializable;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletionService;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorCompletionService;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import org.apache.commons.rng.sampling.ListSampler;
import org.sparksda.base.Seeds;
import org.sparksda.base.Workers;
import org.sparksda.io.Uninterrupted;
import org.sparksda.job.Progress;

/**
 * Runs a study's pending replications on the {@link Workers}, and saves results as they come.
 *
 * <p>Scenarios go in groups, of one large one or many small ones. A group is prepared in one job,
 * broadcast, run in the rounds of {@link TaskSizing}, and released. A few groups are under way at
 * once, each on a thread of its own, so that the tasks of one take the slots that another leaves
 * idle.
 */
final class ReplicationLoop {
  private static final String UNITS = "data sets";
  private static final int MOST_THREADS = 8;
  private static final int MOST_IN_A_GROUP = 500;
  private static final int GROUP_MEGABYTES = 64;

  private final Workers workers;
  private final SavedWork saved;
  private final int threads;
  private final Deque<PendingWork> waiting;
  private final long total;
  private final AtomicLong done = new AtomicLong();

  /** The driver holds a group several times over: as results, as objects, and as a broadcast. */
  private final int megabytes = (int) Math.max(1, Runtime.getRuntime().maxMemory() / (8 << 20));

  private final Semaphore memory = new Semaphore(megabytes, /* fair= */ true);

  private record Timed(TaskSizing.Slice slice, ResultBatch batch, double seconds)
      implements Serializable {}

  ReplicationLoop(List<PendingWork> pending, Workers workers, SavedWork saved) {
    this.workers = workers;
    this.saved = saved;
    threads = Math.min(MOST_THREADS, workers.slots() + 1);
    // In a grid's order the cost drifts, and the time left would be misjudged.
    List<PendingWork> shuffled = new ArrayList<>(pending);
    ListSampler.shuffle(Seeds.random(0), shuffled);
    waiting = new ArrayDeque<>(shuffled);
    total = pending.stream().mapToLong(work -> work.replications().length).sum();
  }

  /** Computes everything, and saves it as it comes. */
  void run(Progress progress) {
    progress.update(UNITS, 0, total);
    ExecutorService pool = Executors.newFixedThreadPool(threads);
    try {
      CompletionService<Boolean> running = new ExecutorCompletionService<>(pool);
      for (int thread = 0; thread < threads; thread++) {
        Future<Boolean> unused = running.submit(this::runGroups);
      }
      watch(running, progress);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException("Stopped. The same command goes on from here.");
    } catch (ExecutionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException own ? own : new IllegalStateException(e);
    } finally {
      pool.shutdownNow();
      Uninterrupted.run(saved::flush);
    }
    progress.update(UNITS, total, total);
  }

  private void watch(CompletionService<Boolean> running, Progress progress)
      throws InterruptedException, ExecutionException {
    int ended = 0;
    while (ended < threads) {
      Future<Boolean> thread = running.poll(200, TimeUnit.MILLISECONDS);
      if (thread != null) {
        thread.get();
        ended++;
      }
      saved.flushIfDue();
      long finished = done.get();
      if (finished > 0 && finished < total) {
        progress.update(UNITS, finished, total);
      }
    }
  }

  private boolean runGroups() throws InterruptedException {
    for (List<PendingWork> group = nextGroup(); !group.isEmpty(); group = nextGroup()) {
      double size = group.stream().mapToDouble(ReplicationLoop::megabytes).sum();
      int held = (int) Math.min(megabytes, size);
      memory.acquire(held);
      try {
        runGroup(group);
      } finally {
        memory.release(held);
      }
    }
    return true;
  }

  /** Groups shrink toward the end, so that no thread is left with much to do alone. */
  private synchronized List<PendingWork> nextGroup() {
    int most = Math.min(MOST_IN_A_GROUP, waiting.size() / threads + 1);
    List<PendingWork> group = new ArrayList<>();
    double size = 0;
    while (!waiting.isEmpty() && group.size() < most) {
      size += megabytes(waiting.getFirst());
      if (size > GROUP_MEGABYTES && !group.isEmpty()) {
        break;
      }
      group.add(waiting.removeFirst());
    }
    return group;
  }

  /**
   * A generous guess at the size of its runner: a p × p matrix for the data and for each method.
   */
  private static double megabytes(PendingWork work) {
    double p = work.scenario().features();
    return Double.BYTES * p * p * (1 + work.fits().size()) / (1 << 20);
  }

  private void runGroup(List<PendingWork> group) {
    List<ReplicationRunner> prepared =
        workers.map("cells", group, group.size(), (all, k) -> new ReplicationRunner(all.get(k)));
    TaskSizing sizing = new TaskSizing(group);
    try (Workers.Shared<List<ReplicationRunner>> runners = workers.share(prepared)) {
      while (sizing.hasNext()) {
        List<List<TaskSizing.Slice>> tasks = sizing.next(workers.slots());
        List<List<Timed>> round =
            workers.map(
                "replications",
                tasks,
                tasks.size(),
                (all, k) -> score(runners.value(), all.get(k)));
        for (Timed timed : round.stream().flatMap(List::stream).toList()) {
          sizing.record(timed.slice, timed.seconds);
          saved.add(timed.batch);
          done.addAndGet(timed.slice.replications().length);
        }
      }
    }
  }

  private static List<Timed> score(List<ReplicationRunner> runners, List<TaskSizing.Slice> task) {
    List<Timed> results = new ArrayList<>();
    for (TaskSizing.Slice slice : task) {
      long start = System.nanoTime();
      ResultBatch batch = runners.get(slice.scenario()).run(slice.replications());
      results.add(new Timed(slice, batch, (System.nanoTime() - start) / 1e9));
    }
    return results;
  }
}
