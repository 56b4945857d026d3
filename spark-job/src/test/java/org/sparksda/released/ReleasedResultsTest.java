package org.sparksda.released;

import static org.assertj.core.api.Assertions.assertThat;
import static org.sparksda.released.Fixtures.INPUTS;
import static org.sparksda.released.Fixtures.RELEASE;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sparksda.cli.Invocation;

/** The release's commands give its results again, and take up the directories that it left. */
class ReleasedResultsTest {
  private Path out;

  @BeforeEach
  void chooseOut(@TempDir Path directory) {
    out = directory.resolve("out");
  }

  static Set<String> names() throws IOException {
    return commands().keySet();
  }

  @ParameterizedTest
  @MethodSource("names")
  void overwritesTheReleasesResultWithTheSame(String name) throws IOException {
    Fixtures.copy(RELEASE.resolve(name), out);
    succeed(name, "--overwrite");

    Fixtures.assertSameResult(out, RELEASE.resolve(name));
    assertThat(Fixtures.summary(out).get("version").asText()).isNotEqualTo("0.1.0");
  }

  @Test
  void replacesAResultOfTheReleaseOnlyWhenAskedAndThenWhole() throws IOException {
    Fixtures.copy(RELEASE.resolve("parquet"), out);
    Invocation refused = run("comparator");
    assertThat(refused.status()).isEqualTo(2);
    assertThat(refused.err()).contains("--overwrite");

    succeed("comparator", "--overwrite");
    assertThat(out.resolve("results.parquet")).doesNotExist();
    assertThat(out.resolve("mirror.tsv")).doesNotExist();
  }

  @ParameterizedTest
  @ValueSource(strings = {"simulate", "calibrate"})
  void resumesTheReleasesSavedWork(String name) throws IOException {
    Fixtures.copy(RELEASE.resolve(name + "-stopped"), out);
    succeed(name);

    Fixtures.assertSameResult(out, RELEASE.resolve(name));
    assertThat(2 * fitsComputed(out)).isEqualTo(fitsComputed(RELEASE.resolve(name)));
  }

  @Test
  void takesUpOnlyThatPartOfACalibrationWhichThisRunWouldRepeat() throws IOException {
    Fixtures.copy(RELEASE.resolve("calibrate"), out);
    assertThat(run("calibrate", "--transform", "log2").err()).contains("another study");
    assertThat(run("calibrate", "--signals", "10").err()).contains("another study");
    assertThat(run("calibrate", "--threshold", "mirror").err())
        .contains("for bh is", ": 6 fits left");
    assertThat(run("calibrate").err()).contains("for rsda is", ": 0 fits left");
    assertThat(run("calibrate").err()).doesNotContain("0.1.0 saved").contains(": 0 fits left");
    Fixtures.assertSameResult(out, RELEASE.resolve("calibrate"));
  }

  private static int fitsComputed(Path result) throws IOException {
    return Fixtures.summary(result).get("fits_computed").asInt();
  }

  private void succeed(String name, String... more) throws IOException {
    Invocation run = run(name, more);
    assertThat(run.status()).as(run.err()).isZero();
  }

  private Invocation run(String name, String... more) throws IOException {
    List<String> arguments = new ArrayList<>(commands().get(name));
    arguments.addAll(List.of("--out", out.toString()));
    arguments.addAll(List.of(more));
    return Invocation.of(arguments);
  }

  private static Map<String, List<String>> commands() throws IOException {
    Map<String, List<String>> commands = new LinkedHashMap<>();
    for (String line : Files.readAllLines(RELEASE.resolveSibling("commands.txt"))) {
      if (!line.startsWith("#")) {
        List<String> words = List.of(line.replace("INPUTS", INPUTS.toString()).split(" +"));
        commands.put(words.get(0), words.subList(1, words.size()));
      }
    }
    return commands;
  }
}
