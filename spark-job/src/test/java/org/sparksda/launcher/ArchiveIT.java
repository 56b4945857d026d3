package org.sparksda.launcher;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.sparksda.launcher.Command.ROOT;
import static org.sparksda.launcher.Command.TARGET;
import static org.sparksda.launcher.Examples.SCREEN;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** The archive, unpacked under a path with spaces: on its own Spark 4, and on a user's 3.5. */
@Timeout(Wait.TIMEOUT_SECONDS)
class ArchiveIT {
  private static Path home;
  private static String olderSpark;

  @TempDir Path here;

  @BeforeAll
  static void unpack(@TempDir Path temporary) throws Exception {
    String name = "sda-" + System.getProperty("sda.version");
    Path place = Files.createDirectory(temporary.resolve("my tools"));
    Command.in(place, "tar", "-xf", TARGET.resolve(name + ".tar")).succeed();
    home = place.resolve(name);
    olderSpark = Command.in(ROOT, "scripts/fetch-spark-3.5").succeed().out().strip();
  }

  @Test
  void itRunsTheExampleOnTheJarsThatItCarries() throws Exception {
    Command.in(home, "bin/sda")
        .line("screen --data examples/leukemia/expression.csv.gz")
        .line("--samples examples/leukemia/samples.csv --group mol_biol --top-variance 0.1")
        .with("--splits", 10, "--out", here.resolve("out"))
        .succeed()
        .expectQuiet();

    assertThat(Examples.discoveries(results())).contains("1636_g_at");
    assertThat(sparkVersion()).startsWith("4.");
  }

  @Test
  void itRunsEmbeddedOnTheUsersSpark35() throws Exception {
    onOlderSpark()
        .with("simulate", "--study", Examples.study(), "--out", "out")
        .succeed()
        .expectQuiet();

    assertThat(Examples.scores(Files.readString(here.resolve("out/summary.tsv"))))
        .isEqualTo(Examples.embeddedScores());
    assertThat(sparkVersion()).startsWith("3.5.");
  }

  @Test
  void parquetInBlocksGivesTheSameResultOnBothSparks() throws Exception {
    String discover =
        "discover --data made/data.parquet --twins 12 --blocks 50 --read-by executors";
    onOlderSpark().line("generate --n 40 --p 200 --size 1 --format parquet --out made").succeed();

    onOlderSpark().line(discover + " --out older").succeed().expectQuiet();
    Command.in(here, Command.SDA).line(discover + " --out out").succeed();

    assertThat(here.resolve("older/results.tsv")).hasContent(results());
    assertThat(Examples.discoveries(results())).isNotEmpty();
  }

  @Test
  void itSubmitsToSpark35WithTheCommentedDefaults() throws Exception {
    onOlderSpark()
        .with("--master", "local-cluster[1,1,2048]")
        .with("--properties-file", home.resolve("conf/spark-defaults.conf"))
        .with("--conf", "spark.executor.extraJavaOptions=" + Command.QUICK_JVM)
        .line("-- " + SCREEN + " --out out")
        .with("--data", Examples.data())
        .succeed()
        .expectQuiet();

    assertThat(results()).isEqualTo(Examples.embeddedResults(SCREEN));
    assertThat(sparkVersion()).startsWith("3.5.");
  }

  @Test
  void theJarHoldsNoSparkAndNoLibraryUnderItsOwnName() throws Exception {
    try (JarFile jar = new JarFile(home.resolve("lib/sda.jar").toFile())) {
      assertThat(jar.stream().map(JarEntry::getName).filter(name -> name.endsWith(".class")))
          .isNotEmpty()
          .allMatch(name -> name.startsWith("org/sparksda/"))
          .noneMatch(name -> name.matches(".*/(scala|hadoop|breeze)/.*|.*/SparkContext.class"));
    }
  }

  /** A new jar fails this, until someone has looked up its licence. */
  @Test
  void theNoticeGivesTheLicenceOfEveryJar() throws Exception {
    List<Pattern> listed =
        Files.readAllLines(home.resolve("NOTICE")).stream()
            .filter(line -> line.startsWith("    "))
            .flatMap(line -> Pattern.compile(" +").splitAsStream(line.strip()))
            .map(name -> Pattern.compile(name.replace("*", ".*") + "(_2\\.13)?-\\d.*\\.jar"))
            .toList();

    assertThat(Examples.names(home.resolve("spark/jars")))
        .hasSizeGreaterThan(100)
        .filteredOn(jar -> listed.stream().noneMatch(name -> name.matcher(jar).matches()))
        .isEmpty();
  }

  private Command onOlderSpark() {
    assumeTrue(Runtime.version().feature() < 23, "Spark 3.5 does not run on this JDK");
    return Command.in(here, home.resolve("bin/sda")).env("SPARK_HOME", olderSpark);
  }

  private String results() throws Exception {
    return Files.readString(here.resolve("out/results.tsv"));
  }

  private String sparkVersion() throws Exception {
    return Examples.json(here.resolve("out/summary.json")).get("spark").asText();
  }
}
