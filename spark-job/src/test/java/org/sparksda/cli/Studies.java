package org.sparksda.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.hadoop.conf.Configuration;
import org.jspecify.annotations.Nullable;
import org.sparksda.base.InputException;
import org.sparksda.base.Workers;
import org.sparksda.distributed.SparkResources;
import org.sparksda.prepare.MethodKinds;
import org.sparksda.screen.Analysis;
import org.sparksda.screen.PreparedData;
import org.sparksda.screen.ScreenOutcome;
import org.sparksda.screen.ScreenPipeline;
import org.sparksda.screen.ScreenRequest;
import org.sparksda.study.HeldInputs;
import org.sparksda.study.ResolvedInput;
import org.sparksda.text.Notes;
import picocli.CommandLine;

/** Loads studies from a command line's input options, without Spark. */
public final class Studies {
  public static final Path INPUTS = Path.of("src/test/resources/inputs");
  public static final Path CLEAN = INPUTS.resolve("clean.csv");
  public static final Path SHEET = INPUTS.resolve("samples.csv");

  private static final Configuration HADOOP = new Configuration();

  private Studies() {}

  public static PreparedData load(Object... arguments) {
    StudyFlags options = new StudyFlags();
    new CommandLine(options)
        .setCaseInsensitiveEnumValuesAllowed(true)
        .parseArgs(Arrays.stream(arguments).map(String::valueOf).toArray(String[]::new));
    return options.prepare(MethodKinds.SPLITTING, HADOOP);
  }

  /** Runs the pipeline on the driver, and writes nothing. */
  public static ScreenOutcome run(Analysis analysis, String... arguments) {
    return run(analysis, null, arguments);
  }

  /** Likewise, with the given Spark if there is one. */
  public static ScreenOutcome run(
      Analysis analysis, @Nullable SparkResources spark, String[] arguments) {
    ScreenFlags flags = new ScreenFlags();
    String[] all =
        Stream.concat(Arrays.stream(arguments), Stream.of("--out", "unused"))
            .toArray(String[]::new);
    new CommandLine(flags).setCaseInsensitiveEnumValuesAllowed(true).parseArgs(all);
    ScreenRequest request =
        flags.study.request(
            analysis,
            Objects.requireNonNullElse(flags.method, analysis.defaultMethod()),
            flags.alpha,
            null);
    Notes notes = new Notes();
    ResolvedInput input =
        new ResolvedInput(
            flags.study.input(flags.reader), request, HeldInputs.NONE, HADOOP, spark, notes);
    return ScreenPipeline.run(
        request, input, spark == null ? Workers.local() : spark.workers(), notes, accepted -> {});
  }

  /** The two groups of the sheet's column {@code group}. */
  public static PreparedData compare(Path data, Path sheet, Object... more) {
    Stream<Object> first = Stream.of("--data", data, "--samples", sheet, "--group", "group");
    return load(Stream.concat(first, Arrays.stream(more)).toArray());
  }

  /** The message with which the input is refused. */
  public static String refusal(Callable<?> loading) {
    InputException refusal = catchThrowableOfType(InputException.class, loading::call);
    assertThat(refusal).as("a refusal").isNotNull();
    return refusal.getMessage();
  }

  public static String warnings(PreparedData study) {
    return String.join("\n", study.warnings());
  }

  public static List<String> names(PreparedData study) {
    return IntStream.range(0, study.features().size()).mapToObj(study.features()::name).toList();
  }

  /** The same values, of the same features, in the same groups: all that a method sees. */
  public static void assertSame(PreparedData actual, PreparedData expected) {
    assertThat(names(actual)).isEqualTo(names(expected));
    assertThat(actual.dataset().values().values()).isEqualTo(expected.dataset().values().values());
    assertThat(actual.dataset().design().group(0)).isEqualTo(expected.dataset().design().group(0));
    assertThat(actual.comparison()).isEqualTo(expected.comparison());
  }

  public static String read(Path file) {
    try {
      return Files.readString(file);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public static Path write(Path file, String text) {
    return write(file, text.getBytes(UTF_8));
  }

  public static Path write(Path file, byte[] bytes) {
    try {
      return Files.write(file, bytes);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
