package org.sparksda.simulate;

import java.util.List;
import java.util.Locale;
import org.sparksda.base.InputException;
import org.sparksda.base.Words;
import org.sparksda.method.Findings;
import org.sparksda.simulation.Score;
import org.sparksda.simulation.SimulatedData;

/** What {@code --rerun CELL,METHOD,N} asks for: one method in one replication of one cell. */
public record Rerun(Experiment.Row row, int replication) {
  public static Rerun parse(String text, Experiment experiment) {
    List<String> parts = List.of(text.split(",", -1));
    if (parts.size() != 3) {
      throw InputException.of(
          "--rerun is '%s', but must be CELL,METHOD,REPLICATION, as in 1,%s,7.",
          text, experiment.methods().get(0));
    }
    int cell = (int) StudyNumbers.whole("The cell of --rerun", parts.get(0), 1, experiment.cells());
    int method =
        experiment.methods().indexOf(Words.oneOf("method", parts.get(1), experiment.methods()));
    long replication =
        StudyNumbers.whole(
            "The replication of --rerun", parts.get(2), 1, Experiment.MOST_REPLICATIONS);
    return new Rerun(
        experiment.rows().get((cell - 1) * experiment.methods().size() + method),
        (int) replication);
  }

  /** The option that asks for it. */
  String option() {
    return "--rerun " + row.cell() + "," + row.spec().name() + "," + replication;
  }

  /**
   * Runs it on the calling thread, and says how it scored. What the method throws is not caught.
   */
  public String run() {
    DataScenario.Opened opened = row.scenario().open();
    SimulatedData drawn = opened.source().replication(replication);
    Findings findings =
        opened.prepared(row.spec()).analyse(drawn.data(), row.alpha(), drawn.seed());
    Score score = drawn.score(findings.selected());
    return String.format(
        Locale.ROOT,
        "%s, replication %d: %d discoveries, %d of them false; %d true effects.",
        row.spec().name(),
        replication,
        score.discoveries(),
        score.falseDiscoveries(),
        score.signals());
  }
}
