package org.sparksda.cli;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import org.apache.hadoop.conf.Configuration;
import org.sparksda.base.InputException;
import org.sparksda.base.Words;
import org.sparksda.distributed.SparkResources;
import org.sparksda.screen.Analysis;
import org.sparksda.screen.ScreenOutcome;
import org.sparksda.study.HeldInputs;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;

/**
 * {@code screen} or {@code discover}, with the command line's options, for a program that has its
 * own Spark and wants the outcome in hand. Nothing is printed, and {@code --out} is optional.
 */
public final class ScreenCall {
  private final StringWriter printed = new StringWriter();
  private final ScreenRun run;
  private final ScreenRun.Finished finished;

  /**
   * Runs the command.
   *
   * @param arguments the command's name, and then each option as {@code --name=value}
   * @throws InputException for bad usage too
   */
  public ScreenCall(
      Analysis analysis,
      List<String> arguments,
      HeldInputs held,
      Configuration hadoop,
      SparkResources spark) {
    Terminal terminal =
        new Terminal(new PrintWriter(printed), new PrintWriter(Writer.nullWriter()), false);
    run = new ScreenRun(analysis, parse(analysis, arguments), arguments, terminal, held, hadoop);
    finished = run.runOn(spark);
  }

  /** The options that a command takes. */
  public static CommandSpec options(Analysis analysis) {
    return parser(analysis, new ScreenFlags()).getCommandSpec();
  }

  public ScreenOutcome outcome() {
    return finished.outcome();
  }

  /** The short result, as the command line prints it. */
  public String text() {
    return printed.toString();
  }

  public void writeReport(OutputStream out) throws IOException {
    finished.report().write(out);
  }

  public void writeSummary(OutputStream out) throws IOException {
    run.summary(finished).write(out);
  }

  private static ScreenFlags parse(Analysis analysis, List<String> arguments) {
    List<String> options = new ArrayList<>(arguments.subList(1, arguments.size()));
    if (options.stream().noneMatch(option -> option.startsWith("--out="))) {
      options.add("--out=");
    }
    ScreenFlags flags = new ScreenFlags();
    try {
      parser(analysis, flags).parseArgs(options.toArray(String[]::new));
    } catch (ParameterException mistake) {
      throw mistake.getCause() instanceof InputException bad
          ? bad
          : new InputException(mistake.getMessage() + ".");
    }
    return flags;
  }

  private static CommandLine parser(Analysis analysis, ScreenFlags flags) {
    return Main.parser(flags).setCommandName(Words.of(analysis));
  }
}
