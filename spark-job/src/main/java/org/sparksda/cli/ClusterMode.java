package org.sparksda.cli;

import java.io.IOException;
import java.util.List;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.jspecify.annotations.Nullable;
import org.sparksda.job.Cluster;
import org.sparksda.output.OutcomeFile;

/** A driver that runs on the cluster, away from the caller's directory and terminal. */
final class ClusterMode {
  /** The launcher sets this. */
  private static final String CALLERS_DIRECTORY = "spark.sda.directory";

  private static final String OUT = "--out";

  private final List<String> arguments;
  private final Terminal terminal;
  private @Nullable OutcomeFile outcome;

  /** Enters the caller's directory, and notes in {@code --out} that the run has begun. */
  ClusterMode(List<String> arguments, Terminal terminal) {
    this.arguments = arguments;
    this.terminal = terminal;
    try {
      String directory = System.getProperty(CALLERS_DIRECTORY);
      if (directory != null) {
        FileSystem.getLocal(Cluster.hadoopConfiguration()).setWorkingDirectory(new Path(directory));
      }
      String out = out();
      if (out != null) {
        outcome = OutcomeFile.in(out, Cluster.hadoopConfiguration());
        outcome.running();
      }
    } catch (IOException | IllegalArgumentException e) {
      warn(e);
    }
  }

  /** The command's name, before the command line has been parsed. */
  String command() {
    return arguments.stream().filter(word -> !word.startsWith("-")).findFirst().orElse("");
  }

  void end(int status, @Nullable String message) {
    try {
      if (outcome != null) {
        outcome.ended(status, message);
      }
    } catch (IOException e) {
      warn(e);
    }
  }

  /** From the bare words, so that a command line that does not parse has its outcome too. */
  private @Nullable String out() {
    for (int i = 0; i < arguments.size(); i++) {
      if (arguments.get(i).startsWith(OUT + "=")) {
        return arguments.get(i).substring(OUT.length() + 1);
      }
      if (arguments.get(i).equals(OUT) && i + 1 < arguments.size()) {
        return arguments.get(i + 1);
      }
    }
    return null;
  }

  private void warn(Exception cause) {
    terminal.warning("Could not record the outcome in --out: " + cause.getMessage());
  }
}
