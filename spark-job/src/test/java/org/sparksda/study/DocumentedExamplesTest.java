package org.sparksda.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.sparksda.cli.Studies.read;
import static org.sparksda.cli.Studies.write;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sparksda.base.InputException;
import org.sparksda.base.Words;
import org.sparksda.cli.Invocation;
import org.sparksda.cli.Studies;
import org.sparksda.screen.Analysis;
import org.sparksda.text.Notes;

/**
 * Runs the manual's commands. A block with a title is a file. Each line below a command is one that
 * it prints, up to a closing "...". A count of discoveries may differ with the machine's BLAS.
 */
class DocumentedExamplesTest {
  private static final Pattern FILE = Pattern.compile("(?s)```csv title=\"(.*?)\"\n(.*?)```");
  private static final Pattern COMMAND =
      Pattern.compile("(?m)^\\$ scripts/sda (?:--master \\S+ -- )?(.*)\n((?:[^$`].*\n)*)");
  private static final Pattern DISCOVERIES =
      Pattern.compile("(?<=Discoveries: )[\\d,]+|[\\d,]+(?= discoveries)");
  private static final String MICE =
      "--data examples/mice/values.csv --samples examples/mice/samples.csv";

  @TempDir Path folder;

  /** These pages show only what is said of the input, which needs no Spark. */
  @ParameterizedTest
  @ValueSource(strings = {"inputs.md", "designs.md", "values.md"})
  void theInputIsTakenAsThePageSays(String page) {
    check(page, DocumentedExamplesTest::notes);
  }

  @ParameterizedTest
  @ValueSource(strings = {"tutorial.md", "recipes.md"})
  void wholeCommandsPrintWhatThePageSays(String page) {
    check(
        page,
        arguments -> {
          Invocation run = Invocation.of(arguments);
          assertThat(run.status()).as(run.err()).isZero();
          return run.err() + run.out();
        });
  }

  private void check(String name, Function<List<String>, String> run) {
    String page =
        read(Path.of("../docs", name)).replaceAll(" \\\\\n +", " ").replace("$MICE", MICE);
    for (Matcher file = FILE.matcher(page); file.find(); ) {
      write(folder.resolve(file.group(1)), file.group(2));
    }
    int commands = 0;
    for (Matcher command = COMMAND.matcher(page); command.find(); commands++) {
      String printed =
          run.apply(Arrays.stream(command.group(1).split(" ")).map(this::located).toList());
      List<String> lines = withoutCounts(printed.replace(folder + "/", "")).lines().toList();
      for (String line : withoutCounts(command.group(2)).lines().toList()) {
        String start = line.replaceFirst(" ?\\.\\.\\.$", "");
        assertThat(lines).as(line).anyMatch(message -> message.startsWith(start));
      }
    }
    assertThat(commands).isPositive().isEqualTo(page.split("\\$ scripts/sda", -1).length - 1);
  }

  private static String notes(List<String> arguments) {
    Analysis analysis = Words.constant("command", arguments.get(0), Analysis.class);
    String[] options = arguments.subList(1, arguments.indexOf("--out")).toArray(String[]::new);
    try {
      Notes notes = Studies.run(analysis, options).notes();
      Stream<String> warnings = notes.warnings().stream().map(warning -> "Warning: " + warning);
      return Stream.concat(notes.notices().stream(), warnings).collect(Collectors.joining("\n"));
    } catch (InputException refusal) {
      return "Error: " + refusal.getMessage();
    }
  }

  private static String withoutCounts(String text) {
    return DISCOVERIES.matcher(text).replaceAll("N");
  }

  private String located(String word) {
    if (word.startsWith("examples/")) {
      return "../" + word;
    }
    return word.endsWith(".csv") || word.startsWith("out/")
        ? folder.resolve(word).toString()
        : word;
  }
}
