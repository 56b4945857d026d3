package org.sparksda.released;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sparksda.cli.Invocation;

/** Every command, flag and option value of the release is still taken. */
class ReleasedFlagsTest {
  private static final Pattern FLAG = Pattern.compile("(?m)^ {6}(--[a-z-]+)(=| {2})");

  private static final List<String> INPUT_VALUES =
      List.of(
          "features rows columns",
          "transform none log2 logcpm",
          "missing drop impute refuse",
          "header yes no",
          "decimal point comma");

  private static final List<String> SCREEN_VALUES =
      List.of("format tsv parquet", "read-by driver executors");

  private static final List<String> GENERATE_VALUES =
      List.of(
          "format tsv parquet",
          "structure ar cs sparse",
          "errors normal t3 exponential",
          "groups 1 2");

  @TempDir Path directory;

  @ParameterizedTest
  @ValueSource(strings = {"screen", "compare", "calibrate", "simulate", "generate"})
  void eachFlagInTheReleasesHelpIsKnown(String command) throws IOException {
    String help = Files.readString(Fixtures.RELEASE.resolve("help/" + command + ".txt"));
    List<MatchResult> flags = FLAG.matcher(help).results().toList();
    assertThat(flags).hasSizeGreaterThan(5);
    for (MatchResult match : flags) {
      String flag = match.group(1);
      if (match.group(2).isBlank()) {
        assertThat(run(command, flag + "=maybe").err())
            .contains("option '" + flag + "': 'maybe' is not a boolean");
      } else {
        assertThat(run(command, flag).err())
            .contains("Missing required parameter for option '" + flag + "'");
      }
    }
    assertThat(run(command, "-h").out()).startsWith("Usage: sda " + command);
  }

  @Test
  void theCommandsWithoutDataAnswer() {
    assertThat(run("--version").out()).startsWith("sda ");
    assertThat(run("--verbose", "--help").out()).startsWith("Usage: sda");
    assertThat(run("completion").out()).contains("complete -F");
  }

  /**
   * A value is checked before the data are opened, so a good one gets as far as the absent file.
   */
  @ParameterizedTest
  @ValueSource(strings = {"screen", "compare", "calibrate"})
  void eachValueIsTaken(String command) {
    List<String> lists = new ArrayList<>(INPUT_VALUES);
    for (String listed : LibraryCalls.OPTION_VALUES) {
      boolean several = !command.equals("screen") && listed.startsWith("method ");
      lists.add(several ? listed.replaceFirst("method", "methods all") : listed);
    }
    if (command.equals("screen")) {
      lists.addAll(SCREEN_VALUES);
    }
    for (String listed : lists) {
      List<String> words = List.of(listed.split(" "));
      String flag = "--" + words.get(0);
      for (String value : words.subList(1, words.size())) {
        assertThat(onAbsentData(command, flag, value))
            .as(flag + " " + value)
            .contains("absent.csv");
      }
      assertThat(onAbsentData(command, flag, "-0.5")).as(flag).doesNotContain("absent.csv");
    }
  }

  @Test
  void eachValueOfGenerateIsTaken() {
    for (String listed : GENERATE_VALUES) {
      List<String> words = List.of(listed.split(" "));
      for (String value : words.subList(1, words.size())) {
        String option = "--" + words.get(0) + "=" + value;
        Invocation run = run("generate", "--p=20", option, "--overwrite", "--out=" + directory);
        assertThat(run.status()).as(run.err()).isZero();
      }
    }
  }

  private String onAbsentData(String command, String flag, String value) {
    return run(command, "--data=absent.csv", "--out=" + directory, flag + "=" + value).err();
  }

  private static Invocation run(String... arguments) {
    return Invocation.of(List.of(arguments));
  }
}
