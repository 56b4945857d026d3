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
import org.sparksda.io.Uninterrupted;
import org.sparksda.job.Progress;

/**
 * Spreads assignments over the executors. They go in windows, of one large subject or many small
 * ones: a window is prepared in one job, broadcast, run in {@link TaskSizing}, and released. A few
 * windows are under way at once, each on a thread of its own, so that the tasks of one take the
 * slots that another leaves idle.
 */
final class Scheduler {
  private static final String UNITS = "data sets";
  private static final int MOST_LANES = 8;
  private static final int MOST_IN_A_WINDOW = 500;
  private static final int WINDOW_MEGABYTES = 64;

  private final Fleet fleet;
  private final SavedWork saved;
  private final int lanes;
  private final Deque<PendingWork> waiting;
  private final long total;
  private final AtomicLong done = new AtomicLong();

  /** The driver holds a window several times over: as results, as objects, and as a broadcast. */
  private final int megabytes = (int) Math.max(1, Runtime.getRuntime().maxMemory() / (8 << 20));

  private final Semaphore memory = new Semaphore(megabytes, /* fair= */ true);

  private record Timed(TaskSizing.Slice slice, ResultBatch batch, double seconds)
      implements Serializable {}

  Scheduler(List<PendingWork> assignments, Fleet fleet, SavedWork saved) {
    this.fleet = fleet;
    this.saved = saved;
    lanes = Math.min(MOST_LANES, fleet.slots() + 1);
    // In a grid's order the cost drifts, and the time left would be misjudged.
    List<PendingWork> shuffled = new ArrayList<>(assignments);
    ListSampler.shuffle(Seeds.random(0), shuffled);
    waiting = new ArrayDeque<>(shuffled);
    total = assignments.stream().mapToLong(assignment -> assignment.replications().length).sum();
  }

  /** Computes everything, and saves it as it comes. */
  void run(Progress progress) {
    progress.update(UNITS, 0, total);
    ExecutorService threads = Executors.newFixedThreadPool(lanes);
    try {
      CompletionService<Boolean> running = new ExecutorCompletionService<>(threads);
      for (int lane = 0; lane < lanes; lane++) {
        Future<Boolean> unused = running.submit(this::runWindows);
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
      threads.shutdownNow();
      Uninterrupted.run(saved::flush);
    }
    progress.update(UNITS, total, total);
  }

  private void watch(CompletionService<Boolean> running, Progress progress)
      throws InterruptedException, ExecutionException {
    int ended = 0;
    while (ended < lanes) {
      Future<Boolean> lane = running.poll(200, TimeUnit.MILLISECONDS);
      if (lane != null) {
        lane.get();
        ended++;
      }
      saved.flushIfDue();
      long finished = done.get();
      if (finished > 0 && finished < total) {
        progress.update(UNITS, finished, total);
      }
    }
  }

  private boolean runWindows() throws InterruptedException {
    for (List<PendingWork> window = nextWindow(); !window.isEmpty(); window = nextWindow()) {
      double size = window.stream().mapToDouble(Scheduler::megabytes).sum();
      int held = (int) Math.min(megabytes, size);
      memory.acquire(held);
      try {
        runWindow(window);
      } finally {
        memory.release(held);
      }
    }
    return true;
  }

  /** Windows shrink toward the end, so that no lane is left with much to do alone. */
  private synchronized List<PendingWork> nextWindow() {
    int most = Math.min(MOST_IN_A_WINDOW, waiting.size() / lanes + 1);
    List<PendingWork> window = new ArrayList<>();
    double size = 0;
    while (!waiting.isEmpty() && window.size() < most) {
      size += megabytes(waiting.getFirst());
      if (size > WINDOW_MEGABYTES && !window.isEmpty()) {
        break;
      }
      window.add(waiting.removeFirst());
    }
    return window;
  }

  /** A generous guess at a bench's size: a p × p matrix for the data and for each method. */
  private static double megabytes(PendingWork assignment) {
    double p = assignment.subject().features();
    return Double.BYTES * p * p * (1 + assignment.fits().size()) / (1 << 20);
  }

  private void runWindow(List<PendingWork> window) {
    List<List<PendingWork>> hands = TaskSizing.deal(window, fleet.slots());
    TaskSizing rounds = new TaskSizing(hands.stream().flatMap(List::stream).toList());
    try (Fleet.Shared<List<ReplicationRunner>> benches = fleet.share(prepare(hands))) {
      while (rounds.hasNext()) {
        List<List<TaskSizing.Slice>> tasks = rounds.next(fleet.slots());
        for (List<Timed> results : fleet.map("replications", tasks, t -> score(benches, t))) {
          for (Timed result : results) {
            rounds.record(result.slice, result.seconds);
            saved.add(result.batch);
            done.addAndGet(result.slice.replications().length);
          }
        }
      }
    }
  }

  private List<ReplicationRunner> prepare(List<List<PendingWork>> hands) {
    return fleet
        .map("cells", hands, hand -> hand.stream().map(ReplicationRunner::new).toList())
        .stream()
        .flatMap(List::stream)
        .toList();
  }

  private static List<Timed> score(
      Fleet.Shared<List<ReplicationRunner>> benches, List<TaskSizing.Slice> task) {
    List<Timed> results = new ArrayList<>();
    for (TaskSizing.Slice slice : task) {
      ReplicationRunner bench = benches.value().get(slice.subject());
      long start = System.nanoTime();
      ResultBatch batch = bench.run(slice.replications());
      results.add(new Timed(slice, batch, (System.nanoTime() - start) / 1e9));
    }
    return results;
  }
}
