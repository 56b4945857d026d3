package org.sparksda.output;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.jspecify.annotations.Nullable;
import org.sparksda.io.HadoopPaths;

/** {@code outcome.json}: how a run went, for a driver whose terminal and status nobody sees. */
public final class OutcomeFile {
  private static final String FILE = "outcome.json";
  private static final String KEY = "sda_outcome";

  private final FileSystem fileSystem;
  private final Path directory;

  OutcomeFile(FileSystem fileSystem, Path directory) {
    this.fileSystem = fileSystem;
    this.directory = directory;
  }

  public static OutcomeFile in(String out, Configuration hadoop) throws IOException {
    Path directory = new Path(out);
    return new OutcomeFile(HadoopPaths.fileSystem(directory, hadoop), directory);
  }

  /** Replaces an earlier run's outcome. A driver that is killed leaves this one. */
  public void running() throws IOException {
    write("running", null, null);
  }

  public void ended(int exitStatus, @Nullable String message) throws IOException {
    write(exitStatus == 0 ? "succeeded" : "failed", exitStatus, message);
  }

  /** An earlier run's outcome must not stand beside a later run's result. */
  void remove() throws IOException {
    if (!isForeign()) {
      fileSystem.delete(path(), false);
    }
  }

  private void write(String outcome, @Nullable Integer exitStatus, @Nullable String message)
      throws IOException {
    if (isForeign()) {
      throw new IOException(path() + " was not written by sda, so it stays as it is");
    }
    ObjectMapper json = new ObjectMapper();
    ObjectNode entries =
        json.createObjectNode()
            .put(KEY, outcome)
            .put("exit_status", exitStatus)
            .put("message", message)
            .put("time", Instant.now().truncatedTo(ChronoUnit.SECONDS).toString());
    byte[] text = json.writerWithDefaultPrettyPrinter().writeValueAsBytes(entries);
    try (OutputStream out = fileSystem.create(path())) {
      out.write(text);
      out.write('\n');
    }
  }

  /** An empty file is one that a killed driver had just begun. */
  private boolean isForeign() throws IOException {
    try (InputStream in = fileSystem.open(path())) {
      var entries = new ObjectMapper().readTree(in);
      return !entries.isMissingNode() && !entries.has(KEY);
    } catch (FileNotFoundException absent) {
      return false;
    } catch (JsonProcessingException notJson) {
      return true;
    }
  }

  private Path path() {
    return new Path(directory, FILE);
  }
}
