package org.sparksda.distributed;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.spark.broadcast.Broadcast;
import org.sparksda.base.InputException;
import org.sparksda.design.Design;
import org.sparksda.design.StudyMatrix;
import org.sparksda.distributed.Survey.Tested;
import org.sparksda.job.JavaSerialized;
import org.sparksda.job.SparkWorkers;
import org.sparksda.method.Findings;
import org.sparksda.method.Method;
import org.sparksda.output.ResultRow;
import org.sparksda.output.ResultsTable;
import org.sparksda.output.ScreenSummary;

/**
 * Runs a method that needs all the tested features in one place: a comparator, or R-SDA in one
 * block. Only their values come to the driver, and the rows stay where they are.
 */
final class Gathered {
  /** The values are held as they arrive, as a matrix, in a broadcast, and as residuals. */
  private static final int COPIES = 4;

  /** Below Spark's default limit on the results of a job. */
  private static final long MOST_BYTES = 1_000_000_000;

  /** The findings, by the features' positions. */
  private record Verdicts(
      long[] positions, boolean[] selected, double[] qValues, ResultRow.Splits[] splits)
      implements Serializable {
    List<ResultRow> on(List<Entry> entries) {
      return entries.stream().filter(Entry::isTested).map(this::on).toList();
    }

    ResultRow on(Entry entry) {
      int j = Arrays.binarySearch(positions, entry.position());
      return entry.result(selected[j], qValues[j], splits[j]);
    }
  }

  private Gathered() {}

  static Outcome run(
      Survey survey, Method method, Design design, double alpha, long seed, Workspace space) {
    checkFits(method, survey.testedCount(), design.samples());
    int count = (int) survey.testedCount();
    method.check(design, count);
    List<Tested> tested = new ArrayList<>();
    space.collect("tested features", survey.tested()).forEach(tested::addAll);
    long[] positions = tested.stream().mapToLong(own -> own.entry().position()).toArray();
    List<String> names = tested.stream().map(own -> own.entry().name()).toList();
    StudyMatrix data = Tested.dataset(tested, design);
    tested.clear();
    SparkWorkers workers = new SparkWorkers(space.spark(), space.progress());
    Findings findings = method.analyse(data, List.of(alpha), seed, workers).get(0);
    Broadcast<JavaSerialized<Verdicts>> verdicts =
        space.broadcast(
            new Verdicts(
                positions, findings.selected(), findings.qValues(), ResultsTable.splits(findings)));
    return new Outcome(
        survey.entries().map(batch -> verdicts.value().contents().on(batch)),
        findings.discoveries().length,
        ScreenSummary.Splits.of(findings),
        findings.settings(),
        findings.warnings(),
        new Screened.Whole(findings, names),
        null);
  }

  private static void checkFits(Method method, long features, int samples) {
    long bytes = features * samples * Double.BYTES;
    long heap = Runtime.getRuntime().maxMemory();
    if (bytes > Math.min(MOST_BYTES, heap / COPIES)) {
      throw InputException.of(
          "The method %s needs all %,d tested features on the driver here, which is %,d MB, and the"
              + " driver has %,d MB. Use rsda with --blocks, keep fewer with --top-variance, or give"
              + " --read-by driver and %,d MB of driver memory.",
          method.name(), features, bytes >> 20, heap >> 20, (COPIES * bytes) >> 20);
    }
  }
}
