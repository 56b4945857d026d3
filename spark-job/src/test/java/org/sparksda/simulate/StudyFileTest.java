package org.sparksda.simulate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.apache.hadoop.conf.Configuration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sparksda.base.InputException;
import org.sparksda.io.InputFile;

class StudyFileTest {
  private static final Configuration HADOOP = new Configuration();
  private static final String STUDY =
      """
      seed = 7
      replications = 20
      methods = [bh, rsda]
      grid {
        n = 90
        structure = [ar,
          cs]
        rho = 0.8
        size = [0.10, 0.2]
        precision = known
      }
      """;

  @Test
  void listsAreCrossedInTheFilesOrder() {
    Experiment study = parse(STUDY);
    assertThat(study.seed()).isEqualTo(7);
    assertThat(study.keys()).containsExactly("n", "structure", "rho", "size", "precision", "alpha");
    assertThat(study.fixed()).containsEntry("p", "500").doesNotContainKey("n");
    assertThat(study.rows().stream().map(row -> String.join(" ", row.values())).distinct())
        .containsExactly(
            "90 ar 0.8 0.1 known 0.1",
            "90 ar 0.8 0.2 known 0.1",
            "90 cs 0.8 0.1 known 0.1",
            "90 cs 0.8 0.2 known 0.1");
  }

  @Test
  void blocksAreJoinedAndARepeatedCellCountsOnce() {
    Experiment study =
        parse("methods = bh, grid = [{ p = [100, 500] }, { p = 100 }, { size-factor = 0.8 }]");
    assertThat(study.rows().stream().map(row -> String.join(" ", row.values())))
        .containsExactly("100 NA 0.1", "500 NA 0.1", "500 0.8 0.1");
    GeneratedScenario last = (GeneratedScenario) study.rows().get(2).scenario();
    assertThat(last.scenario().signals().size()).isCloseTo(0.2102, within(1e-4));
  }

  @Test
  void optionsReachTheMethodsThatTheyShould() {
    String grid = "splits = 7, grid { precision = known, threshold = pooled, screen-excess = 5 }";
    assertThat(specs("methods = [bh, ss, sda, rsda-paper, rsda, oracle], " + grid))
        .containsExactly(
            "bh",
            "ss precision=known",
            "sda precision=known screen-excess=5",
            "rsda-paper precision=known screen-excess=5 splits=7",
            "rsda precision=known screen-excess=5 splits=7 threshold=pooled",
            "oracle");
    assertThat(specs("methods = sda, " + grid))
        .containsExactly("sda precision=known screen-excess=5 threshold=pooled");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          replications | replicatoins | 2 | Did you mean 'replications'?
          = 20 | = 0 | 2 | from 1 to
          = 7 | = 1.5 | 1 | whole number
          rsda | rdsa-paper | 3 | Did you mean 'rsda-paper'?
          structure | structrue | 6 | Did you mean 'structure'?
          cs] | sprase] | 7 | Did you mean 'sparse'?
          known | knwon | 10 | Did you mean 'known'?
          0.8 | 1 | 8 | between -1 and 1
          0.8 | high | 8 | must be a number
          0.8 | [] | 8 | empty list
          0.8 | null | 8 | a number or a word
          0.8 | -0.5 | 8 | cs a negative rho
          0.10 | -1 | 9 | from 0 to
          n = 90 | n = 2 | 5 | at least 4
          n = 90 | alpha = 5 | 5 | between 0 and 1
          n = 90 | size-factor = 1 | 5 | Leave one of them out
          n = 90 | threshold = miror | 5 | Did you mean 'mirror'?
          n = 90 | seed = 3 | 5 | belongs outside the grid
          seed = 7 | alpha = 0.2 | 1 | belongs inside grid
          n = 90 | n = = 90 | 5 | A study file has lines such as
          n = 90 | n = ${HOME} | 5 | substitution
          """)
  void aMistakeIsRefusedWithItsLine(String right, String wrong, int line, String remedy) {
    assertThatThrownBy(() -> parse(STUDY.replace(right, wrong)))
        .isInstanceOf(InputException.class)
        .hasMessageStartingWith("study.conf, line " + line + ": ")
        .hasMessageContaining(remedy);
  }

  @Test
  void whatCannotRunIsRefusedBeforeAnyWork() {
    assertThatThrownBy(() -> parse("methods = [bh, sda], grid { reduce = vote }"))
        .hasMessageContaining("none of the methods");
    assertThatThrownBy(() -> parse("methods = rsda, grid { p = 30000, precision = clime }"))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("clime");
    assertThatThrownBy(() -> parse("grid { n = 9 }")).hasMessageContaining("no 'methods'");
    assertThatThrownBy(() -> parse("include \"other.conf\"")).hasMessageContaining("stand alone");
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
  void aFileSavedOnWindowsGivesTheSameStudy(String charset, @TempDir Path directory)
      throws IOException {
    Path file = directory.resolve("study.conf");
    Files.writeString(file, "\uFEFF" + STUDY.replace("\n", "\r\n"), Charset.forName(charset));
    assertThat(read(file)).isEqualTo(parse(STUDY));
  }

  @Test
  void everyShippedStudyIsValid() throws IOException {
    try (Stream<Path> files = Files.list(Path.of("../conf/studies"))) {
      assertThat(files.map(StudyFileTest::read)).isNotEmpty().allMatch(one -> one.cells() > 1);
    }
    assertThat(read(Path.of("../conf/studies/signal-size.conf")).cells()).isEqualTo(45);
  }

  private static List<String> specs(String text) {
    return parse(text).rows().stream().map(row -> row.spec().identity()).toList();
  }

  private static Experiment read(Path file) {
    return StudyFile.read(InputFile.at(file.toString(), HADOOP)).study(null, null);
  }

  private static Experiment parse(String text) {
    return new StudyFile("study.conf", text).study(null, null);
  }
}
