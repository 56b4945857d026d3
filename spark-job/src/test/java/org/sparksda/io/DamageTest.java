package org.sparksda.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.sparksda.cli.Studies.CLEAN;
import static org.sparksda.cli.Studies.INPUTS;
import static org.sparksda.cli.Studies.SHEET;
import static org.sparksda.cli.Studies.compare;
import static org.sparksda.cli.Studies.load;
import static org.sparksda.cli.Studies.refusal;
import static org.sparksda.cli.Studies.write;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sparksda.base.InputException;
import org.sparksda.screen.PreparedData;

/** A damaged file of any format gives a result or a refusal, and never anything else. */
class DamageTest {
  private static final int TRIALS = Integer.getInteger("damage.trials", 40);
  private static final String TROUBLE = "\",;\t\n\r #!%-.0e\0\377";

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "clean.csv", "same/write-table.txt", "same/write-csv2.csv", "same/title-and-blank-rows.txt",
        "same/samples-in-rows.csv", "same/v12.gct", "same/v13.gct", "same/series_matrix.txt.gz",
        "different/featurecounts.txt"
      })
  void data(String file) throws IOException {
    byte[] bytes = Files.readAllBytes(INPUTS.resolve(file));
    damage(bytes, damaged -> compare(damaged, SHEET));
    damage(bytes, damaged -> load("--data", damaged));
  }

  @Test
  void dataWithTheirOwnGroups() throws IOException {
    try (InputStream series =
        new GZIPInputStream(Files.newInputStream(INPUTS.resolve("same/series_matrix.txt.gz")))) {
      damage(series.readAllBytes(), damaged -> load("--data", damaged, "--group", "group"));
    }
  }

  @Test
  void workbooks() throws IOException {
    damage(WorkbookTest.workbook(data -> {}), damaged -> compare(damaged, SHEET));
  }

  @ParameterizedTest
  @ValueSource(strings = {"samples.csv", "same/sheet-from-excel.csv", "same/v12.cls"})
  void sheets(String file) throws IOException {
    damage(Files.readAllBytes(INPUTS.resolve(file)), damaged -> compare(CLEAN, damaged));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "%%MatrixMarket matrix coordinate real symmetric\n3 3 4\n1 1 2\n2 2 2\n3 3 2\n2 1 0.5\n",
        "%%MatrixMarket matrix array real symmetric\n3 3\n2\n0.5\n0\n2\n0\n2\n",
        ",a,b,c\na,2,0.5,0\nb,0.5,2,0\nc,0,0,2\n"
      })
  void knownMatrices(String text) {
    Path data =
        write(folder.resolve("data"), "gene,s1,s2,s3,s4\na,1,2,4,3\nb,2,-1,0,5\nc,0,3,1,2\n");
    for (String option : List.of("--known-precision", "--known-covariance")) {
      damage(
          text.getBytes(UTF_8),
          damaged -> load("--data", data, "--features", "rows", option, damaged));
    }
  }

  private void damage(byte[] valid, Function<Path, PreparedData> loading) {
    Random random = new Random(valid.length);
    int refused = 0;
    for (int trial = 0; trial < TRIALS; trial++) {
      String text = new String(valid, ISO_8859_1);
      for (int blows = 1 + random.nextInt(3); blows > 0 && !text.isEmpty(); blows--) {
        text = damaged(text, random);
      }
      Path file = write(folder.resolve("damaged"), text.getBytes(ISO_8859_1));
      try {
        double[] values = loading.apply(file).dataset().values().values();
        assertThat(values.length > 0 && Arrays.stream(values).allMatch(Double::isFinite)).isTrue();
      } catch (InputException refusal) {
        refused++;
        assertThat(refusal.getMessage())
            .contains(folder.toString())
            .doesNotContain("\n", "Exception");
      }
    }
    assertThat(refused).as("the damage is felt").isPositive();
  }

  /** Half the blows fall on the start, where the layout is decided. */
  private static String damaged(String text, Random random) {
    int at = random.nextInt(random.nextBoolean() ? text.length() : Math.min(text.length(), 400));
    String before = text.substring(0, at);
    int lineStart = before.lastIndexOf('\n') + 1;
    int lineEnd = text.indexOf('\n', at) < 0 ? text.length() : text.indexOf('\n', at) + 1;
    return switch (random.nextInt(7)) {
      case 0 -> before;
      case 1 -> before + text.substring(at + 1);
      case 2 -> before + (char) random.nextInt(256) + text.substring(at + 1);
      case 3 -> before + text.substring(Math.min(at + random.nextInt(60), text.length()));
      case 4 -> text.substring(0, lineStart) + text.substring(lineEnd);
      case 5 -> text.substring(0, lineEnd) + text.substring(lineStart);
      default -> before + TROUBLE.charAt(random.nextInt(TROUBLE.length())) + text.substring(at);
    };
  }
}
