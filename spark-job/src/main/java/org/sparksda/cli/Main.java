package org.sparksda.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.PrintWriter;
import java.util.List;
import org.apache.hadoop.fs.FSError;
import org.jspecify.annotations.Nullable;
import org.sparksda.job.Cluster;
import org.sparksda.output.Version;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.ScopeType;

/** The command line. Exit status 0 is success, 2 is bad input or usage, and 1 is anything else. */
@Command(
    name = "sda",
    description = "False discovery rate control under dependence, on Apache Spark.",
    customSynopsis = "sda [spark-submit options --] COMMAND [options]",
    footer = "%nRun 'sda COMMAND --help' for a command's options.",
    subcommands = {
      DiscoverCommand.class,
      ScreenCommand.class,
      CompareCommand.class,
      CalibrateCommand.class,
      SimulateCommand.class,
      GenerateCommand.class,
      CompletionCommand.class
    })
public final class Main {
  private final Terminal terminal;
  private final List<String> arguments;
  private @Nullable Interruption interruption;
  private @Nullable Failure failure;

  @Option(
      names = "--verbose",
      scope = ScopeType.INHERIT,
      description = "Show Spark's log, and the stack trace of a failure.")
  private boolean verbose;

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      scope = ScopeType.INHERIT,
      description = "Show this help.")
  boolean help;

  @Option(names = "--version", versionHelp = true, description = "Show the version.")
  boolean version;

  private Main(Terminal terminal, List<String> arguments) {
    this.arguments = arguments;
    this.terminal = terminal;
  }

  public static void main(String[] arguments) {
    PrintWriter out = new PrintWriter(System.out, true, UTF_8);
    PrintWriter err = new PrintWriter(System.err, true, UTF_8);
    int status = run(out, err, arguments);
    if (status != ExitCode.OK) {
      System.exit(status);
    }
  }

  /** Runs one command, and returns its exit status. */
  static int run(PrintWriter out, PrintWriter err, String... arguments) {
    Main main = new Main(new Terminal(out, err, errorGoesToTerminal()), List.of(arguments));
    CommandLine line =
        parser(main)
            .setOut(out)
            .setErr(err)
            .setUsageHelpWidth(100)
            .setUsageHelpLongOptionsMaxWidth(32)
            .setExecutionStrategy(main::execute)
            .setParameterExceptionHandler((mistake, given) -> main.report(Failure.ofUsage(mistake)))
            .setExecutionExceptionHandler((thrown, command, parsed) -> main.fail(thrown, err));
    line.getCommandSpec().version("sda " + Version.current());
    try {
      return Cluster.hostsTheDriver() ? main.runOnCluster(line) : main.runHere(line);
    } finally {
      if (main.interruption != null) {
        main.interruption.close();
      }
    }
  }

  static CommandLine parser(Object command) {
    return new CommandLine(command)
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setExpandAtFiles(false);
  }

  private int runHere(CommandLine line) {
    try {
      return line.execute(arguments.toArray(String[]::new));
    } catch (OutOfMemoryError | LinkageError | FSError error) {
      return fail(error, line.getErr());
    }
  }

  /** YARN fails a driver that has not started Spark within 100 s, or that ends without it. */
  private int runOnCluster(CommandLine line) {
    ClusterMode mode = new ClusterMode(arguments, terminal);
    boolean onYarn = "yarn".equals(System.getProperty("spark.master"));
    int status;
    try (Cluster cluster = new Cluster(mode.command(), terminal::warning)) {
      if (onYarn) {
        Logs.configure(arguments.contains("--verbose"));
        cluster.startNow();
      }
      status = runHere(line);
    } catch (IllegalStateException sparkDidNotStart) {
      status = fail(sparkDidNotStart, line.getErr());
    }
    mode.end(status, failure == null ? null : failure.message());
    if (onYarn && failure != null) {
      YarnDriver.report(failure);
    }
    return status;
  }

  List<String> arguments() {
    return arguments;
  }

  Terminal terminal() {
    return terminal;
  }

  /** The launcher can see standard error itself. Java can only tell about input and output. */
  @SuppressWarnings("SystemConsoleNull") // from Java 22 on, a console proves nothing
  private static boolean errorGoesToTerminal() {
    String fromLauncher = System.getenv("SDA_TERMINAL");
    return fromLauncher == null
        ? Runtime.version().feature() < 22 && System.console() != null
        : fromLauncher.equals("true");
  }

  private int execute(ParseResult parsed) {
    Integer helped = CommandLine.executeHelpRequest(parsed);
    if (helped != null) {
      return helped;
    }
    if (!parsed.hasSubcommand()) {
      CommandLine line = parsed.commandSpec().commandLine();
      line.usage(line.getErr());
      return ExitCode.USAGE;
    }
    Logs.configure(verbose);
    interruption = new Interruption();
    return new CommandLine.RunLast().execute(parsed);
  }

  private int fail(Throwable thrown, PrintWriter err) {
    // The interrupt has done its work, and would now make writing the outcome fail.
    boolean stopped = Thread.interrupted() || Interruption.hasHappened();
    int status = report(stopped ? Failure.STOPPED : Failure.of(thrown));
    if (verbose && status != ExitCode.USAGE) {
      thrown.printStackTrace(err);
    }
    return status;
  }

  private int report(Failure failure) {
    this.failure = failure;
    terminal.notice("Error: " + failure.message());
    return failure.status();
  }
}
