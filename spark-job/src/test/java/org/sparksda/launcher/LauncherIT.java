package org.sparksda.launcher;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.sparksda.launcher.Command.ROOT;
import static org.sparksda.launcher.Command.SDA;
import static org.sparksda.launcher.Command.TARGET;
import static org.sparksda.launcher.Examples.DISCOVER;
import static org.sparksda.launcher.Examples.SCREEN;

import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The launcher of a checkout, on one machine. */
@Timeout(Wait.TIMEOUT_SECONDS)
class LauncherIT {
  @TempDir Path here;

  @Test
  void theLeukemiaCommandFindsTheAbl1ProbesFirst() throws Exception {
    Run.Ended run =
        Command.in(ROOT, "scripts/sda")
            .env("SDA_JAVA_OPTS", "-Xmx2g")
            .line("discover --data examples/leukemia/expression.csv.gz")
            .line("--samples examples/leukemia/samples.csv")
            .line("--group mol_biol --contrast BCR/ABL,NEG")
            .with("--out", here.resolve("out"))
            .succeed()
            .expectQuiet();

    List<String> found = Examples.discoveries(results());
    assertThat(found).hasSizeBetween(330, 400);
    assertThat(found.subList(0, 3)).containsExactlyInAnyOrder("1636_g_at", "39730_at", "1635_at");
    assertThat(run.out()).contains("Discoveries: " + found.size(), "1636_g_at");
    assertThat(run.err()).doesNotContain("slower");
  }

  /** Plain {@code spark-submit} runs local[2], below. */
  @ParameterizedTest
  @CsvSource({
    "local[1]," + SCREEN,
    "local[1]," + DISCOVER,
    "'local-cluster[2,1,1024]'," + SCREEN,
    "'local-cluster[2,1,1024]'," + DISCOVER
  })
  void resultsAreByteIdenticalOnAnyMaster(String master, String analysis) throws Exception {
    Command.in(here, SDA, "--master", master)
        .with("--conf", "spark.executor.extraJavaOptions=" + Command.QUICK_JVM, "--")
        .line(analysis + " --out out")
        .with("--data", Examples.data())
        .succeed()
        .expectQuiet();

    assertThat(results()).isEqualTo(Examples.embeddedResults(analysis));
    assertThat(Examples.discoveries(results())).hasSizeBetween(15, 30);
  }

  @Test
  void plainSparkSubmitGivesTheSameResultWithoutSparksLog() throws Exception {
    Run.Ended run = sparkSubmit("--add-modules=jdk.incubator.vector").succeed();

    assertThat(results()).isEqualTo(Examples.embeddedResults(SCREEN));
    assertThat(run.err()).doesNotContain("INFO", "slower");
  }

  @Test
  void withoutTheVectorModuleOrANativeBlasItIsRightAndSaysThatItIsSlower() throws Exception {
    Run.Ended run = sparkSubmit("-Ddev.ludovic.netlib.blas.nativeLib=libnone.so").succeed();

    assertThat(run.err()).containsOnlyOnce("so it is slower");
    assertThat(Examples.discoveries(results()))
        .hasSameElementsAs(Examples.discoveries(Examples.embeddedResults(SCREEN)));
  }

  @Test
  void theReferenceBlasIsPassedOver() throws Exception {
    Path reference = Path.of("/usr/lib/x86_64-linux-gnu/blas");
    assumeTrue(Files.exists(reference.resolve("libblas.so.3")), "needs Debian's libblas3");

    Command.in(here, SDA)
        .env("LD_LIBRARY_PATH", reference)
        .line("generate --n 10 --p 10 --out out")
        .succeed();

    assertThat(Examples.json(here.resolve("out/summary.json")).get("blas").asText())
        .isEqualTo("VectorBLAS");
  }

  @Test
  void itWorksThroughRelativeSymlinksAndResolvesPathsAgainstTheCallersDirectory() throws Exception {
    Path bin = Files.createDirectories(here.resolve("my bin"));
    Path work = Files.createDirectories(here.resolve("my work"));
    Files.createSymbolicLink(here.resolve("a link"), SDA);
    Files.createSymbolicLink(bin.resolve("sda"), Path.of("../a link"));
    Files.copy(Examples.data(), work.resolve("my data.tsv"));

    Command.in(work, "../my bin/sda")
        .line(SCREEN)
        .with("--data", "my data.tsv", "--out", "my out")
        .succeed();

    assertThat(work.resolve("my out/results.tsv")).hasContent(Examples.embeddedResults(SCREEN));
  }

  @Test
  void badInputGetsOneMessageAndChangesNothingOnDisk() throws Exception {
    Run.Ended run = Command.in(here, SDA).line(SCREEN + " --data no.tsv --out out").run().expect(2);

    assertThat(run.err().lines()).containsExactly("Error: no.tsv does not exist. Check the path.");
    assertThat(here).isEmptyDirectory();
  }

  @Test
  void parquetObeysTheUmask() throws Exception {
    Command.in(here, "bash", "-c", "umask 077 && exec \"$0\" \"$@\"", SDA)
        .line(SCREEN + " --format parquet --out out")
        .with("--data", Examples.data())
        .succeed();

    try (Stream<Path> files = Files.walk(here.resolve("out/results.parquet"))) {
      List<Path> written = files.toList();
      assertThat(written).hasSizeGreaterThan(1);
      for (Path file : written) {
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
            .endsWith("------");
      }
    }
  }

  @Test
  void itTellsItsVersion() throws Exception {
    Run.Ended run = Command.in(here, SDA, "--version").succeed();

    assertThat(run.out()).isEqualTo("sda " + System.getProperty("sda.version") + "\n");
    assertThat(run.err()).isEmpty();
  }

  @Test
  void bashCompletesItsOptions() throws Exception {
    String script =
        """
        source <("$0" completion)
        COMP_LINE='sda screen --top' COMP_WORDS=(sda screen --top) COMP_CWORD=2
        _complete_sda
        echo "${COMPREPLY[@]}"
        """;

    assertThat(Command.in(here, "bash", "-c", script, SDA).succeed().out())
        .isEqualTo("--top-variance\n");
  }

  /** What Spark's script runs, so no launcher of ours prepares the way. */
  private Command sparkSubmit(String flag) throws Exception {
    return Command.in(here, Command.JAVA, flag)
        .env("SPARK_LOCAL_IP", "127.0.0.1")
        .line(Command.QUICK_JVM + " --add-opens=java.base/sun.nio.ch=ALL-UNNAMED")
        .with("-cp", TARGET + "/spark/jars/*", "org.apache.spark.deploy.SparkSubmit")
        .with("--master", "local[2]", TARGET.resolve("sda.jar"))
        .line(SCREEN + " --out out")
        .with("--data", Examples.data());
  }

  private String results() throws Exception {
    return Files.readString(here.resolve("out/results.tsv"));
  }
}
