package org.sparksda.simulate;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/**
 * Cuts the replications of some scenarios into rounds of tasks of about equal length. The first
 * round times a few replications of each scenario, and later rounds are sized by the latest
 * timings.
 */
final class TaskSizing {
  /** Long enough that starting a task costs little, and short enough that the last one does. */
  private static final double TASK_SECONDS = 0.5;

  private static final double SHORTEST_TASK_SECONDS = 0.05;

  /** A round's results are saved when it ends, so its length bounds what a kill loses. */
  private static final int TASKS_PER_SLOT = 8;

  /** Some replications of the scenario with this index in the list. */
  record Slice(int scenario, int[] replications) implements Serializable {}

  private static final class Backlog {
    final int index;
    final int[] replications;
    int taken;
    double secondsEach;

    Backlog(int index, PendingWork work) {
      this.index = index;
      replications = work.replications();
    }

    int left() {
      return replications.length - taken;
    }

    Slice take(int count) {
      taken += count;
      return new Slice(index, Arrays.copyOfRange(replications, taken - count, taken));
    }
  }

  private final List<Backlog> backlogs = new ArrayList<>();
  private boolean timed;

  TaskSizing(List<PendingWork> pending) {
    pending.forEach(work -> backlogs.add(new Backlog(backlogs.size(), work)));
  }

  boolean hasNext() {
    return backlogs.stream().anyMatch(backlog -> backlog.left() > 0);
  }

  /** The next round's tasks, each a list of slices. */
  List<List<Slice>> next(int slots) {
    List<List<Slice>> tasks = timed ? sized(slots) : firstRound(slots);
    timed = true;
    return tasks;
  }

  void record(Slice slice, double seconds) {
    backlogs.get(slice.scenario).secondsEach = Math.max(1e-6, seconds / slice.replications.length);
  }

  /** One replication of each scenario, or as many more as keep every slot busy. */
  private List<List<Slice>> firstRound(int slots) {
    List<List<Slice>> tasks = new ArrayList<>();
    for (Backlog backlog : backlogs) {
      int count = Math.min(backlog.left(), (slots - 1) / backlogs.size() + 1);
      for (int k = 0; k < count; k++) {
        tasks.add(List.of(backlog.take(1)));
      }
    }
    return tasks;
  }

  /** The slowest replications go first, so that the quick ones fill the gaps at the end. */
  private List<List<Slice>> sized(int slots) {
    double total = backlogs.stream().mapToDouble(b -> b.left() * b.secondsEach).sum();
    double target = Math.max(SHORTEST_TASK_SECONDS, Math.min(TASK_SECONDS, total / (4 * slots)));
    List<Backlog> slowestFirst = new ArrayList<>(backlogs);
    slowestFirst.sort(Comparator.comparingDouble(backlog -> -backlog.secondsEach));
    List<List<Slice>> tasks = new ArrayList<>();
    double planned = 0;
    double room = 0;
    for (Backlog backlog : slowestFirst) {
      while (backlog.left() > 0) {
        if (room < backlog.secondsEach) {
          if (tasks.size() >= slots && planned >= TASKS_PER_SLOT * TASK_SECONDS * slots) {
            return tasks;
          }
          tasks.add(new ArrayList<>());
          room = target;
        }
        int count = (int) Math.max(1, Math.min(backlog.left(), room / backlog.secondsEach));
        tasks.get(tasks.size() - 1).add(backlog.take(count));
        room -= count * backlog.secondsEach;
        planned += count * backlog.secondsEach;
      }
    }
    return tasks;
  }
}
