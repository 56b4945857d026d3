package org.sparksda.simulate;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/**
 * Cuts some subjects' replications into rounds of tasks. The first round times a few replications
 * of each subject, and from then on tasks are sized by the latest timings.
 */
final class TaskSizing {
  /** Long enough that starting a task costs little, and short enough that the last one does. */
  private static final double TASK_SECONDS = 0.5;

  private static final double SHORTEST_TASK_SECONDS = 0.05;

  /** A round's results are saved when it ends, so its length bounds what a kill loses. */
  private static final int TASKS_PER_SLOT = 8;

  /** Some replications of the subject at a place in the list. */
  record Slice(int subject, int[] replications) implements Serializable {}

  private static final class Backlog {
    final int place;
    final int[] replications;
    int taken;
    double secondsEach;

    Backlog(int place, PendingWork assignment) {
      this.place = place;
      replications = assignment.replications();
    }

    int left() {
      return replications.length - taken;
    }

    Slice take(int count) {
      taken += count;
      return new Slice(place, Arrays.copyOfRange(replications, taken - count, taken));
    }
  }

  private final List<Backlog> backlogs = new ArrayList<>();
  private boolean timed;

  TaskSizing(List<PendingWork> assignments) {
    assignments.forEach(assignment -> backlogs.add(new Backlog(backlogs.size(), assignment)));
  }

  boolean hasNext() {
    return backlogs.stream().anyMatch(backlog -> backlog.left() > 0);
  }

  /** The next round's tasks, each a list of slices. */
  List<List<Slice>> next(int slots) {
    List<List<Slice>> tasks = timed ? sized(slots) : probes(slots);
    timed = true;
    return tasks;
  }

  void record(Slice slice, double seconds) {
    backlogs.get(slice.subject).secondsEach = Math.max(1e-6, seconds / slice.replications.length);
  }

  /** One replication of each subject, or as many more as keep every slot busy. */
  private List<List<Slice>> probes(int slots) {
    List<Slice> slices = new ArrayList<>();
    for (Backlog backlog : backlogs) {
      int count = Math.min(backlog.left(), (slots - 1) / backlogs.size() + 1);
      for (int k = 0; k < count; k++) {
        slices.add(backlog.take(1));
      }
    }
    return deal(slices, slots);
  }

  /** The dearest replications go first, so that the cheap ones fill the gaps at the end. */
  private List<List<Slice>> sized(int slots) {
    double total = backlogs.stream().mapToDouble(b -> b.left() * b.secondsEach).sum();
    double target = Math.max(SHORTEST_TASK_SECONDS, Math.min(TASK_SECONDS, total / (4 * slots)));
    List<Backlog> dearestFirst = new ArrayList<>(backlogs);
    dearestFirst.sort(Comparator.comparingDouble(backlog -> -backlog.secondsEach));
    List<List<Slice>> tasks = new ArrayList<>();
    double planned = 0;
    double room = 0;
    for (Backlog backlog : dearestFirst) {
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

  /** Deals items of unknown cost to a few tasks for each slot, as cards are dealt. */
  static <T> List<List<T>> deal(List<T> items, int slots) {
    int hands = Math.min(items.size(), 4 * slots);
    List<List<T>> tasks = new ArrayList<>();
    for (int k = 0; k < items.size(); k++) {
      if (k < hands) {
        tasks.add(new ArrayList<>());
      }
      tasks.get(k % hands).add(items.get(k));
    }
    return tasks;
  }
}
