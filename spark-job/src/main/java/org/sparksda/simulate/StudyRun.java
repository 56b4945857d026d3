package org.sparksda.simulate;

import java.util.List;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.Path;
import org.sparksda.job.Progress;
import org.sparksda.output.ResultDirectory;
import org.sparksda.output.Version;

/** A study and its output directory: what is saved there, what is left to do, and the tables. */
public final class StudyRun implements AutoCloseable {
  public static final String SUMMARY = StudyTables.SUMMARY;

  private static final String WORK = "work";

  private final Experiment study;
  private final SavedWork saved;
  private final ResultDirectory directory;
  private final List<PendingWork> remaining;

  /**
   * Refuses a directory that holds anything but this study's earlier work, unless that is to be
   * overwritten. Then the saved work goes now, and the earlier result when the new one is whole.
   */
  public StudyRun(Experiment study, String out, boolean overwrite, Configuration hadoop) {
    this.study = study;
    String[] files = {StudyTables.SUMMARY, StudyTables.REPLICATIONS, ResultDirectory.REPORT};
    ResultDirectory replacing = ResultDirectory.claim(out, true, hadoop, files);
    saved =
        new SavedWork(
            replacing.fileSystem(),
            new Path(new Path(out), WORK),
            replacing.pathOf(WORK),
            new WorkFormat.Header(WorkFormat.REVISION, Version.current(), study.seed()));
    if (overwrite) {
      saved.discard();
    } else {
      saved.load();
    }
    if (!saved.isEmpty()
        && study.bySubject().keySet().stream().allMatch(one -> saved.done(one).isEmpty())) {
      throw saved.refusal("of another study, which has no data in common with this one");
    }
    directory = saved.isEmpty() ? ResultDirectory.claim(out, overwrite, hadoop, files) : replacing;
    remaining = PendingWork.remaining(study, saved);
  }

  public ResultDirectory directory() {
    return directory;
  }

  public boolean resumes() {
    return !saved.isEmpty();
  }

  /** How many times a method has to be run on a data set, beyond the work that was found saved. */
  public long fitsLeft() {
    return remaining.stream()
        .flatMap(assignment -> assignment.fits().stream())
        .mapToLong(fit -> fit.replications().cardinality())
        .sum();
  }

  /** Computes and saves what is left. */
  public void compute(Fleet fleet, Progress progress) {
    new Scheduler(remaining, fleet, saved).run(progress);
  }

  /** Writes the tables, still unpublished, and returns the summary's rows. */
  public List<Measurement> writeTables() {
    return new StudyTables(study, saved).write(directory);
  }

  @Override
  public void close() {
    directory.close();
  }
}
