package org.sparksda.launcher;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.sparksda.launcher.Examples.DISCOVER;
import static org.sparksda.launcher.Examples.DISCOVER_IN_BLOCKS;
import static org.sparksda.launcher.Examples.SCREEN;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.hdfs.MiniDFSCluster;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** One standalone cluster and one HDFS serve all of these, since starting them is slow. */
@Tag("slow")
@Timeout(Wait.TIMEOUT_SECONDS)
@EnabledOnOs(OS.LINUX)
class ClusterIT {
  private static final String APPLICATION = "app ID (app-\\S+)";
  private static final String FIRST_TASK = "Starting task .*?executor (\\d+)";
  private static final String SECOND_ATTEMPT = "Finished task \\d+\\.1 in stage";

  private static StandaloneCluster cluster;
  private static MiniDFSCluster hdfs;

  @TempDir Path here;

  @BeforeAll
  static void start(@TempDir Path state) throws Exception {
    cluster = new StandaloneCluster(state.resolve("spark"));
    hdfs = new MiniDFSCluster.Builder(new Configuration(), state.resolve("hdfs").toFile()).build();
    hdfs.waitActive();
  }

  @AfterAll
  static void stop() throws Exception {
    try {
      cluster.stop();
    } finally {
      hdfs.shutdown();
    }
  }

  @Test
  void everyServerListensOnLoopbackOnly() throws Exception {
    for (ProcessHandle daemon : cluster.daemons()) {
      Sockets.assertListensOnLoopbackOnly(daemon);
    }
    Sockets.assertListensOnLoopbackOnly(ProcessHandle.current());
  }

  @Test
  void discoverInBlocksIsReadFromHdfsByTheExecutors() throws Exception {
    cluster
        .submit(here)
        .line(DISCOVER_IN_BLOCKS + " --read-by executors")
        .with("--data", upload(Examples.data()), "--out", onHdfs("blocks"))
        .succeed()
        .expectQuiet();

    assertThat(download("blocks/results.tsv"))
        .isEqualTo(Examples.embeddedResults(DISCOVER_IN_BLOCKS));
  }

  @Test
  void theExecutorsWriteAndReadParquetOnHdfs() throws Exception {
    String generate = "generate --n 40 --p 200 --size 1 --format parquet --out ";
    String screen = "screen --splits 12 --blocks 50 --read-by executors --data ";
    Command.in(here, Command.SDA).line(generate + "local").succeed();
    Command.in(here, Command.SDA).line(screen + "local/data.parquet --out out").succeed();

    cluster.submit(here).line(generate + onHdfs("made")).succeed();
    cluster
        .submit(here)
        .line(screen + onHdfs("made/data.parquet"))
        .with("--out", onHdfs("read"))
        .succeed();

    assertThat(download("read/results.tsv")).isEqualTo(results());
    assertThat(Examples.discoveries(results())).isNotEmpty();
  }

  @Test
  void badInputThatAnExecutorFindsGetsOneMessageAndStatus2() throws Exception {
    Examples.writeDataWithABadLastRow(here.resolve("bad.tsv"));

    Run.Ended run =
        cluster
            .submit(here, "--total-executor-cores=1")
            .line(DISCOVER_IN_BLOCKS + " --read-by executors --data bad.tsv --out out")
            .run()
            .expect(2)
            .expectQuiet();

    assertThat(run.err()).containsOnlyOnce("Error:").doesNotContain("Exception");
    assertThat(run.err()).containsPattern("Error: bad.tsv.*1\\.2\\.3");
    assertThat(here.resolve("out")).doesNotExist();
  }

  @Test
  void simulateKeepsItsWorkOnHdfsAndResumesFromThere() throws Exception {
    String simulate = "simulate --study " + upload(Examples.study()) + " --out " + onHdfs("study");

    cluster.submit(here).line(simulate).succeed().expectQuiet();
    assertThat(Examples.scores(download("study/summary.tsv"))).isEqualTo(Examples.embeddedScores());

    Run.Ended again = cluster.submit(here).line(simulate).succeed();
    assertThat(again.err()).contains("Resuming from saved work: 0 fits left");
    assertThat(Examples.scores(download("study/summary.tsv"))).isEqualTo(Examples.embeddedScores());
  }

  @Test
  void screenInClusterModeReadsHdfsAndLeavesItsOutcomeInOut() throws Exception {
    JsonNode outcome = inClusterMode(SCREEN + " --data " + upload(Examples.data()));

    assertThat(outcome.get("sda_outcome").asText()).as("%s", outcome).isEqualTo("succeeded");
    assertThat(outcome.get("exit_status").asInt()).isZero();
    assertThat(results()).isEqualTo(Examples.embeddedResults(SCREEN));
  }

  @Test
  void aFailureInClusterModeLeavesItsOutcomeToo() throws Exception {
    JsonNode outcome = inClusterMode(SCREEN + " --data data.tsv --alhpa 0.1");

    assertThat(outcome.get("sda_outcome").asText()).isEqualTo("failed");
    assertThat(outcome.get("exit_status").asInt()).isEqualTo(2);
    assertThat(outcome.get("message").asText()).contains("--alhpa");
    assertThat(Examples.names(here.resolve("out"))).containsExactly("outcome.json");
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aRunThatGetsNoExecutorSaysSo(boolean dynamic) throws Exception {
    Command command =
        cluster.submit(
            here,
            "--executor-memory=9000g",
            "--conf",
            "spark.dynamicAllocation.enabled=" + dynamic);
    try (Run run = command.line(SCREEN + " --out out").with("--data", Examples.data()).start()) {
      assertThat(run.awaitLog("Warning: Still waiting.*\n").group()).contains("--executor-memory");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {DISCOVER, SCREEN})
  void anExecutorKilledInMidRunChangesNoNumber(String analysis) throws Exception {
    Command command =
        cluster
            .submit(here)
            .line(analysis + " --verbose --overwrite")
            .with("--data", Examples.data());
    try (Run run = command.with("--out", onHdfs("killed")).start()) {
      ProcessHandle executor = firstToGetATask(run);
      String flags = StandaloneCluster.commandLine(executor);
      executor.destroyForcibly();

      assertThat(run.end().expect(0).err()).containsPattern(SECOND_ATTEMPT);
      assertThat(flags).contains("-XX:TieredStopAtLevel=1", "--add-modules=jdk.incubator.vector");
    }
    assertThat(download("killed/results.tsv")).isEqualTo(Examples.embeddedResults(analysis));
    assertThat(hdfs.getFileSystem().listStatus(onHdfs("killed")))
        .extracting(FileStatus::getPath)
        .noneMatch(path -> path.getName().startsWith("."));
  }

  @Test
  void speculativeTasksChangeNoNumberAndJobsAndStagesHaveNames() throws Exception {
    Path events = Files.createDirectory(here.resolve("events"));
    Path settings =
        Files.write(
            here.resolve("spark.conf"),
            List.of(
                "spark.speculation true",
                "spark.eventLog.enabled true",
                "spark.eventLog.compress false",
                "spark.eventLog.rolling.enabled false",
                "spark.eventLog.dir " + events.toUri()));
    Command command = cluster.submit(here, "--properties-file", settings.toString());
    try (Run run =
        command.line(SCREEN + " --verbose --out out").with("--data", Examples.data()).start()) {
      ProcessHandle straggler = firstToGetATask(run);
      Run.signal("STOP", straggler);
      try {
        run.awaitLog("Marking task .* as speculatable(?s).*Stage \\d+ \\(splits\\) finished");
      } finally {
        Run.signal("CONT", straggler);
      }
      run.end().expect(0);
    }

    assertThat(results()).isEqualTo(Examples.embeddedResults(SCREEN));
    String log =
        Examples.names(events).stream()
            .filter(name -> name.startsWith("app"))
            .findAny()
            .orElseThrow();
    assertThat(Files.readString(events.resolve(log)))
        .contains("\"Speculative\":true", "\"App Name\":\"sda screen\"")
        .contains("\"spark.job.description\":\"sda: splits\"", "\"Stage Name\":\"splits\"");
  }

  @Test
  void aBroadcastOfHundredsOfMegabytesWorksUnderBothSerializers() throws Exception {
    Examples.writeData(here.resolve("large.tsv"), 1_000, 28_000);
    List<String> results = new ArrayList<>();
    for (String serializer : List.of("JavaSerializer", "KryoSerializer")) {
      Run.Ended run =
          cluster
              .submit(
                  here,
                  "--driver-memory=2g",
                  "--executor-memory=2g",
                  "--total-executor-cores=1",
                  "--conf",
                  "spark.serializer=org.apache.spark.serializer." + serializer)
              .line("screen --data large.tsv --features rows --precision diagonal --splits 2")
              .line("--read-by driver --out out --overwrite --verbose")
              .succeed();
      assertThat(run.err())
          .containsPattern("broadcast_0 stored as values .* size 2\\d\\d\\.\\d MiB");
      results.add(results());
    }

    assertThat(results.get(1)).isEqualTo(results.get(0));
    assertThat(Examples.discoveries(results.get(0)))
        .containsAll(IntStream.range(0, Examples.SIGNALS).mapToObj(j -> "f" + j).toList());
  }

  /** That task takes a second or more, since the executor has yet to fetch the jar. */
  private static ProcessHandle firstToGetATask(Run run) throws Exception {
    return cluster.executor(run.awaitLog(APPLICATION).group(1), run.awaitLog(FIRST_TASK).group(1));
  }

  private JsonNode inClusterMode(String command) throws Exception {
    cluster
        .submit(here, "--deploy-mode", "cluster", "--driver-java-options", Command.QUICK_JVM)
        .line(command + " --out out")
        .succeed()
        .expectQuiet();
    Path outcome = here.resolve("out/outcome.json");
    Wait.until(() -> textOf(outcome).matches("(?s).*\"(succeeded|failed)\".*}\n"));
    return Examples.json(outcome);
  }

  private static String textOf(Path file) {
    try {
      return Files.readString(file);
    } catch (IOException notYet) {
      return "";
    }
  }

  private String results() throws IOException {
    return Files.readString(here.resolve("out/results.tsv"));
  }

  private static org.apache.hadoop.fs.Path onHdfs(String name) {
    return new org.apache.hadoop.fs.Path(hdfs.getURI() + "/" + name);
  }

  private static org.apache.hadoop.fs.Path upload(Path file) throws IOException {
    var target = onHdfs(file.getFileName().toString());
    hdfs.getFileSystem().copyFromLocalFile(new org.apache.hadoop.fs.Path(file.toUri()), target);
    return target;
  }

  private static String download(String name) throws IOException {
    try (InputStream in = hdfs.getFileSystem().open(onHdfs(name))) {
      return new String(in.readAllBytes(), UTF_8);
    }
  }
}
