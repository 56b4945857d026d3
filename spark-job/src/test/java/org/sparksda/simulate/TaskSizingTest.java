package org.sparksda.simulate;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class TaskSizingTest {
  @Test
  void tasksAreSizedByCostAndCoverEachReplicationOnce() {
    double[] secondsEach = {0.001, 3, 0.02};
    TaskSizing rounds = new TaskSizing(List.of(work(400), work(400), work(400)));
    List<Integer> covered = new ArrayList<>();
    int tasks = 0;
    while (rounds.hasNext()) {
      List<List<TaskSizing.Slice>> round = rounds.next(4);
      assertThat(round.size() >= 4 || !rounds.hasNext()).as("every slot has a task").isTrue();
      for (List<TaskSizing.Slice> task : round) {
        double seconds = 0;
        int count = 0;
        for (TaskSizing.Slice slice : task) {
          double cost = secondsEach[slice.scenario()] * slice.replications().length;
          rounds.record(slice, cost);
          seconds += cost;
          count += slice.replications().length;
          IntStream.of(slice.replications()).forEach(r -> covered.add(400 * slice.scenario() + r));
        }
        assertThat(seconds < 0.51 || count == 1).as("only a lone replication is long").isTrue();
        tasks++;
      }
    }
    assertThat(covered.stream().sorted().toList())
        .isEqualTo(IntStream.rangeClosed(1, 1_200).boxed().toList());
    assertThat(tasks).as("cheap replications share tasks").isBetween(400, 460);
  }

  private static PendingWork work(int replications) {
    BitSet all = new BitSet();
    all.set(1, replications + 1);
    return new PendingWork(
        new GeneratedScenario(DataKey.scenario(Map.of()), 1),
        List.of(new PendingWork.Fit(new MethodSpec("bh", Map.of()), List.of(0.1), all)));
  }
}
