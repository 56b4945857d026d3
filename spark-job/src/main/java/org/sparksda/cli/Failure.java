package org.sparksda.cli;

import java.io.UncheckedIOException;
import java.util.Objects;
import java.util.Optional;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.sparksda.base.InputException;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Why a command did not succeed, as the user is told. */
public record Failure(int status, String message) {
  static final Failure STOPPED = new Failure(ExitCode.SOFTWARE, "Stopped before the end.");

  static Failure ofUsage(ParameterException mistake) {
    if (mistake.getCause() instanceof InputException bad) {
      return new Failure(ExitCode.USAGE, String.valueOf(bad.getMessage()));
    }
    String message = mistake.getMessage() + ".";
    if (mistake instanceof UnmatchedArgumentException unmatched
        && !unmatched.getSuggestions().isEmpty()) {
      message += " Did you mean " + unmatched.getSuggestions().get(0) + "?";
    }
    String command = mistake.getCommandLine().getCommandSpec().qualifiedName();
    return new Failure(ExitCode.USAGE, message + " See '" + command + " --help'.");
  }

  /** Looks through the causes, since Spark wraps what an executor throws. */
  public static Failure of(Throwable thrown) {
    return cause(thrown, InputException.class)
        .map(bad -> new Failure(ExitCode.USAGE, String.valueOf(bad.getMessage())))
        .orElseGet(() -> new Failure(ExitCode.SOFTWARE, explain(thrown)));
  }

  private static String explain(Throwable thrown) {
    if (cause(thrown, OutOfMemoryError.class).isPresent()) {
      return "Out of memory. Give more, as in 'sda --driver-memory 8g -- ...'; on a cluster, also"
          + " --executor-memory.";
    }
    if (cause(thrown, UnsupportedOperationException.class)
        .filter(cause -> String.valueOf(cause.getMessage()).startsWith("getSubject is"))
        .isPresent()) {
      return "This Spark's Hadoop is older than 3.4.3 and does not run on Java 23 or later, so set"
          + " JAVA_HOME to a JDK 17 or 21.";
    }
    if (thrown instanceof UncheckedIOException) {
      return String.valueOf(thrown.getMessage());
    }
    String message = thrown instanceof IllegalStateException ? thrown.getMessage() : null;
    // Spark's messages go on with a stack trace.
    return Objects.requireNonNullElse(message, thrown.toString()).lines().findFirst().orElse("")
        + "\nAdd --verbose for the details.";
  }

  private static Optional<Throwable> cause(Throwable thrown, Class<? extends Throwable> kind) {
    return ExceptionUtils.getThrowableList(thrown).stream().filter(kind::isInstance).findFirst();
  }
}
