package org.sparksda.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.sparksda.cli.Studies.load;
import static org.sparksda.cli.Studies.read;
import static org.sparksda.cli.Studies.refusal;
import static org.sparksda.cli.Studies.write;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sparksda.base.InputException;
import org.sparksda.screen.PreparedData;

/**
 * Runs the examples of the pages on inputs and designs. A block with a title is a file. Each line
 * below a command is one that it prints, up to a closing "...".
 */
class DocumentedExamplesTest {
  private static final Pattern FILE = Pattern.compile("(?s)```csv title=\"(.*?)\"\n(.*?)```");
  private static final Pattern COMMAND =
      Pattern.compile("(?m)^\\$ scripts/sda screen (.*) --out \\S+\n((?:[^$`].*\n)+)");

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"inputs.md", "designs.md"})
  void printWhatThePageSays(String name) {
    String page = read(Path.of("../docs", name)).replaceAll(" \\\\\n +", " ");
    for (Matcher file = FILE.matcher(page); file.find(); ) {
      write(folder.resolve(file.group(1)), file.group(2));
    }
    int commands = 0;
    for (Matcher command = COMMAND.matcher(page); command.find(); commands++) {
      List<String> printed = run(command.group(1));
      for (String line : command.group(2).lines().toList()) {
        String start = line.replaceFirst(" ?\\.\\.\\.$", "");
        assertThat(printed).as(line).anyMatch(message -> message.startsWith(start));
      }
    }
    assertThat(commands).isPositive().isEqualTo(page.split("\\$ scripts/sda", -1).length - 1);
  }

  private List<String> run(String options) {
    List<String> printed = new ArrayList<>();
    try {
      PreparedData study = load(Arrays.stream(options.split(" ")).map(this::located).toArray());
      printed.addAll(study.notices());
      study.warnings().forEach(warning -> printed.add("Warning: " + warning));
    } catch (InputException refusal) {
      printed.add("Error: " + refusal.getMessage());
    }
    printed.replaceAll(message -> message.replace(folder + "/", ""));
    return printed;
  }

  private String located(String word) {
    if (word.startsWith("examples/")) {
      return "../" + word;
    }
    return word.endsWith(".csv") ? folder.resolve(word).toString() : word;
  }
}
