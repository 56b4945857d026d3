package org.sparksda.simulate;

import java.util.List;
import org.sparksda.base.InputException;
import org.sparksda.base.Words;
import org.sparksda.method.Findings;
import org.sparksda.simulation.Score;
import org.sparksda.simulation.SimulatedData;

/** One method in one replication of one cell, to be run alone: {@code CELL,METHOD,REPLICATION}. */
public record Rerun(Experiment.Row row, int replication) {
  public static Rerun parse(String text, Experiment study) {
    List<String> parts = List.of(text.split(",", -1));
    if (parts.size() != 3) {
      throw InputException.of(
          "--rerun is '%s', but must be CELL,METHOD,REPLICATION, as in 1,%s,7.",
          text, study.methods().get(0));
    }
    int cell = (int) StudyNumbers.whole("The cell of --rerun", parts.get(0), 1, study.cells());
    int method = study.methods().indexOf(Words.oneOf("method", parts.get(1), study.methods()));
    long replication =
        StudyNumbers.whole(
            "The replication of --rerun", parts.get(2), 1, Experiment.MOST_REPLICATIONS);
    return new Rerun(
        study.rows().get((cell - 1) * study.methods().size() + method), (int) replication);
  }

  /** The option that asks for it. */
  public String option() {
    return "--rerun " + row.cell() + "," + row.recipe().method() + "," + replication;
  }

  /** Runs it on the calling thread. Whatever the method throws is not caught. */
  public Score run() {
    DataScenario.Opened opened = row.subject().open();
    SimulatedData drawn = opened.source().replication(replication);
    Findings findings =
        opened.prepared(row.recipe()).analyse(drawn.data(), row.alpha(), drawn.seed());
    return drawn.score(findings.selected());
  }
}
