package org.sparksda.simulate;

import java.util.ArrayList;
import java.util.List;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.Path;
import org.sparksda.base.Workers;
import org.sparksda.job.Progress;
import org.sparksda.output.ResultDirectory;
import org.sparksda.output.SummaryJson;
import org.sparksda.output.Version;
import org.sparksda.text.Notes;

/**
 * One run of an experiment into its output directory: it takes up the saved work, computes what is
 * left, and writes the tables.
 */
public final class StudyRun implements AutoCloseable {
  public static final String SUMMARY = StudyTables.SUMMARY;

  private static final String WORK = "work";

  private final Experiment experiment;
  private final SavedWork saved;
  private final ResultDirectory directory;
  private final List<PendingWork> remaining;
  private final List<String> notices;

  /**
   * Refuses a directory that holds anything but this study's earlier work, unless that is to be
   * overwritten. Then the saved work goes now, and the earlier result when the new one is whole.
   */
  public StudyRun(Experiment experiment, String out, boolean overwrite, Configuration hadoop) {
    this.experiment = experiment;
    String[] files = {StudyTables.SUMMARY, StudyTables.REPLICATIONS, ResultDirectory.REPORT};
    ResultDirectory replacing = ResultDirectory.claim(out, true, hadoop, files);
    saved =
        new SavedWork(
            replacing.fileSystem(),
            new Path(new Path(out), WORK),
            replacing.pathOf(WORK),
            new WorkFormat.Header(WorkFormat.REVISION, Version.current(), experiment.seed()));
    if (overwrite) {
      saved.discard();
    } else {
      saved.load();
    }
    boolean resumes = !saved.scenarios().isEmpty();
    LegacyCalibration legacy = LegacyCalibration.adopt(experiment, saved);
    if (resumes
        && !legacy.undecided()
        && experiment.byScenario().keySet().stream().allMatch(one -> saved.done(one).isEmpty())) {
      throw saved.refusal("of another study, which has no data in common with this one");
    }
    directory = resumes ? replacing : ResultDirectory.claim(out, overwrite, hadoop, files);
    remaining = PendingWork.remaining(experiment, saved);
    notices = new ArrayList<>(experiment.describe());
    legacy.notice().ifPresent(notices::add);
    if (resumes) {
      notices.add("Resuming from saved work: " + Notes.count(fitsLeft(), "fit") + " left.");
    }
  }

  public ResultDirectory directory() {
    return directory;
  }

  /** What to tell the user before the work starts. */
  public List<String> notices() {
    return notices;
  }

  /** How many times a method has to be run on a data set, beyond the work that was found saved. */
  public long fitsLeft() {
    return remaining.stream()
        .flatMap(work -> work.fits().stream())
        .mapToLong(fit -> fit.replications().cardinality())
        .sum();
  }

  /** Computes and saves what is left. */
  public StudyRun compute(Workers workers, Progress progress) {
    new ReplicationLoop(remaining, workers, saved).run(progress);
    return this;
  }

  /** Writes the tables, still unpublished, and returns the summary's rows. */
  public List<Measurement> writeTables() {
    return new StudyTables(experiment, saved).write(directory);
  }

  /** Adds the experiment, and what this run did of it, to a summary. */
  public SummaryJson summarize(List<Measurement> measurements, SummaryJson summary) {
    return summary
        .put("seed", experiment.seed())
        .put("cells", experiment.cells())
        .put("replications", experiment.replications())
        .put("methods", experiment.methods())
        .put("keys", experiment.keys())
        .put("fits_computed", fitsLeft())
        .put("failed", measurements.stream().mapToLong(Measurement::failed).sum());
  }

  @Override
  public void close() {
    directory.close();
  }
}
