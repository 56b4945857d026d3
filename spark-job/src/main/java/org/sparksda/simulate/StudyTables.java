package org.sparksda.simulate;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.zip.Deflater;
import java.util.zip.GZIPOutputStream;
import org.sparksda.output.ResultDirectory;
import org.sparksda.output.TableCells;
import org.sparksda.output.TsvWriter;
import org.sparksda.simulation.Performance;
import org.sparksda.simulation.Score;

/** Turns saved work into a study's two tables. One scenario's results are in memory at a time. */
final class StudyTables {
  static final String SUMMARY = "summary.tsv";
  static final String REPLICATIONS = "replications.tsv.gz";

  private static final int DIGITS = 6;
  private static final int DIGITS_OF_TIME = 3;
  private static final List<String> SUMMARY_COLUMNS =
      List.of(
          "method replications failed fdr fdr_se power power_se fdp_sd discoveries seconds"
              .split(" "));
  private static final List<String> REPLICATION_COLUMNS =
      List.of(
          "method replication failed fdp tdp discoveries false_discoveries true_effects seconds message"
              .split(" "));

  private final Experiment experiment;
  private final SavedWork saved;

  StudyTables(Experiment experiment, SavedWork saved) {
    this.experiment = experiment;
    this.saved = saved;
  }

  /** Returns the summary's rows. */
  List<Measurement> write(ResultDirectory directory) {
    List<Measurement> measurements = new ArrayList<>();
    directory.write(REPLICATIONS, out -> measurements.addAll(writeReplications(out)));
    measurements.sort(Comparator.comparingInt(measurement -> measurement.row().cell()));
    directory.write(SUMMARY, out -> writeSummary(out, measurements));
    return measurements;
  }

  private List<Measurement> writeReplications(OutputStream out) throws IOException {
    List<Measurement> measurements = new ArrayList<>();
    try (TsvWriter table = new TsvWriter(new FastGzip(out))) {
      table.row(joined(experiment.keys(), REPLICATION_COLUMNS));
      for (Map.Entry<DataScenario, List<Experiment.Row>> group :
          experiment.byScenario().entrySet()) {
        ResultBatch batch = saved.read(group.getKey().identity());
        for (Experiment.Row row : group.getValue()) {
          List<ReplicationResult> results =
              oneEach(batch.results().getOrDefault(row.key(), List.of()));
          results.forEach(result -> table.row(joined(row.values(), fields(row, result))));
          measurements.add(Measurement.of(row, results));
        }
      }
    }
    return measurements;
  }

  /** The earliest result of each of the study's replications, in their order. */
  private List<ReplicationResult> oneEach(List<ReplicationResult> results) {
    ReplicationResult[] ordered = new ReplicationResult[experiment.replications()];
    for (ReplicationResult result : results) {
      int place = result.replication() - 1;
      if (place < ordered.length && ordered[place] == null) {
        ordered[place] = result;
      }
    }
    if (Arrays.asList(ordered).contains(null)) {
      throw new IllegalStateException("The saved work lacks a replication. Run the command again.");
    }
    return Arrays.asList(ordered);
  }

  private static List<String> fields(Experiment.Row row, ReplicationResult result) {
    Score score = result.score();
    List<String> fields = new ArrayList<>();
    fields.add(row.spec().name());
    fields.add(Integer.toString(result.replication()));
    fields.add(Boolean.toString(score == null));
    String message = result.message();
    if (score == null) {
      fields.addAll(Collections.nCopies(5, TableCells.NA));
      message += " [" + new Rerun(row, result.replication()).option() + "]";
    } else {
      fields.add(TableCells.number(score.fdp(), DIGITS));
      fields.add(TableCells.number(score.tdp(), DIGITS));
      fields.add(Integer.toString(score.discoveries()));
      fields.add(Integer.toString(score.falseDiscoveries()));
      fields.add(Integer.toString(score.signals()));
    }
    fields.add(TableCells.number(result.seconds(), DIGITS_OF_TIME));
    fields.add(
        message.isEmpty() ? TableCells.NA : TableCells.text(message.replaceAll("\\s+", " ")));
    return fields;
  }

  private void writeSummary(OutputStream out, List<Measurement> measurements) throws IOException {
    try (TsvWriter table = new TsvWriter(out)) {
      table.row(joined(experiment.keys(), SUMMARY_COLUMNS));
      for (Measurement measurement : measurements) {
        Performance performance = measurement.performance();
        List<String> fields =
            List.of(
                measurement.method(),
                Integer.toString(measurement.replications()),
                Integer.toString(measurement.failed()),
                TableCells.number(performance.fdr(), DIGITS),
                TableCells.number(performance.fdrError(), DIGITS),
                TableCells.number(performance.power(), DIGITS),
                TableCells.number(performance.powerError(), DIGITS),
                TableCells.number(performance.fdpDeviation(), DIGITS),
                TableCells.number(performance.discoveries(), DIGITS),
                TableCells.number(measurement.seconds(), DIGITS_OF_TIME));
        table.row(joined(measurement.row().values(), fields));
      }
    }
  }

  private static List<String> joined(List<String> first, List<String> second) {
    List<String> both = new ArrayList<>(first);
    both.addAll(second);
    return both;
  }

  /** The driver writes alone, and these rows repeat so much that a light effort packs them well. */
  private static final class FastGzip extends GZIPOutputStream {
    FastGzip(OutputStream out) throws IOException {
      super(out, 1 << 16);
      def.setLevel(Deflater.BEST_SPEED);
    }
  }
}
