package org.sparksda.python;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apache.hadoop.conf.Configuration;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.jspecify.annotations.Nullable;
import org.sparksda.cli.ScreenCall;
import org.sparksda.distributed.ResultFrame;
import org.sparksda.distributed.SparkResources;
import org.sparksda.output.ResultsTable;
import org.sparksda.output.TsvWriter;
import org.sparksda.screen.ContrastOutcome;
import org.sparksda.screen.ScreenOutcome;

/** One call of {@code discover} or {@code screen} from Python. It sets nothing in the session. */
public final class PythonRun implements AutoCloseable {
  private static final ObjectMapper JSON = new ObjectMapper();

  private final SparkSession session;
  private final SparkResources resources;
  private final ScreenOutcome outcome;

  /**
   * Runs the directory's {@code request.json}, and writes the answer's files beside it.
   *
   * @param features the data, if they are a Spark DataFrame. The results then stay on the executors
   *     until this is closed. Otherwise they are written too, and nothing stays.
   */
  public PythonRun(SparkSession session, String directory, @Nullable Dataset<Row> features)
      throws IOException {
    this.session = session;
    resources = SparkResources.of(session);
    Path files = Path.of(directory);
    PythonRequest request =
        JSON.readValue(files.resolve("request.json").toFile(), PythonRequest.class);
    Configuration hadoop = session.sessionState().newHadoopConf();
    boolean keep = false;
    try {
      ScreenCall call =
          new ScreenCall(
              request.analysis(),
              request.arguments(hadoop),
              request.inputs(features),
              hadoop,
              resources);
      outcome = call.outcome();
      writeAnswer(call, files);
      if (features == null) {
        writeTable(outcome, files.resolve("table.tsv"));
      }
      keep = features != null;
    } finally {
      if (!keep) {
        resources.close();
      }
    }
  }

  /** The results for a Spark DataFrame. */
  public Dataset<Row> table() {
    return ResultFrame.of(outcome, session);
  }

  @Override
  public void close() {
    resources.close();
  }

  private static void writeAnswer(ScreenCall call, Path files) throws IOException {
    try (OutputStream report = create(files.resolve("report.html"));
        OutputStream summary = create(files.resolve("summary.json"))) {
      call.writeReport(report);
      call.writeSummary(summary);
    }
    Map<String, Object> answer =
        Map.of(
            "kinds", ResultsTable.of(call.outcome()).kinds(),
            "notices", call.outcome().notes().notices(),
            "text", call.text());
    JSON.writeValue(files.resolve("answer.json").toFile(), answer);
  }

  /** Unlike {@code results.tsv}, it has every digit, and texts exactly as they were given. */
  private static void writeTable(ScreenOutcome outcome, Path file) throws IOException {
    ResultsTable table = ResultsTable.of(outcome);
    try (TsvWriter writer = new TsvWriter(create(file))) {
      writer.row(table.header());
      for (ContrastOutcome contrast : outcome.contrasts()) {
        contrast
            .bestFirst()
            .map(row -> texts(table.values(row)))
            .iterator("results")
            .forEachRemaining(writer::row);
      }
    }
  }

  private static List<String> texts(List<@Nullable Object> values) {
    return values.stream().map(value -> Objects.toString(value, "")).toList();
  }

  private static OutputStream create(Path file) throws IOException {
    return new BufferedOutputStream(Files.newOutputStream(file));
  }
}
