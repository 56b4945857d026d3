package org.sparksda.launcher;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.sparksda.launcher.Examples.DISCOVER_IN_BLOCKS;
import static org.sparksda.launcher.Examples.SCREEN;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.hdfs.MiniDFSCluster;
import org.apache.hadoop.yarn.api.records.ApplicationReport;
import org.apache.hadoop.yarn.api.records.FinalApplicationStatus;
import org.apache.hadoop.yarn.client.api.YarnClient;
import org.apache.hadoop.yarn.conf.YarnConfiguration;
import org.apache.hadoop.yarn.server.MiniYARNCluster;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** YARN on loopback, with HDFS as the default file system and two attempts for an application. */
@Tag("slow")
@Timeout(Wait.TIMEOUT_SECONDS)
@EnabledOnOs(OS.LINUX)
class YarnIT {
  private static final Map<String, String> SETTINGS =
      Map.of(
          "yarn.nodemanager.pmem-check-enabled", "false",
          "yarn.nodemanager.vmem-check-enabled", "false",
          "yarn.nodemanager.disk-health-checker.enable", "false",
          "yarn.resourcemanager.am.max-attempts", "2",
          "yarn.scheduler.capacity.maximum-am-resource-percent", "1",
          "yarn.scheduler.capacity.root.queues", "default",
          "yarn.scheduler.capacity.root.default.capacity", "100");

  private static MiniDFSCluster hdfs;
  private static MiniYARNCluster yarn;
  private static Path sparkHome;

  @TempDir Path here;

  @BeforeAll
  static void start(@TempDir Path state) throws Exception {
    hdfs = new MiniDFSCluster.Builder(new Configuration(), state.resolve("hdfs").toFile()).build();
    hdfs.waitActive();
    YarnConfiguration settings = new YarnConfiguration();
    SETTINGS.forEach(settings::set);
    yarn = new MiniYARNCluster("sda", 1, 1, 1);
    yarn.init(settings);
    yarn.start();
    sparkHome = state.resolve("spark");
    installSpark();
  }

  @AfterAll
  static void stop() {
    try {
      yarn.stop();
    } finally {
      hdfs.shutdown();
    }
  }

  @Test
  void everyServerListensOnLoopbackOnly() throws Exception {
    Sockets.assertListensOnLoopbackOnly(ProcessHandle.current());
  }

  @Test
  void clientModeGivesTheEmbeddedResultFromAShippedFile() throws Exception {
    submit("--files", Examples.data().toString())
        .line(SCREEN + " --data data.tsv --out /client")
        .succeed()
        .expectQuiet();

    assertThat(download("/client/results.tsv")).isEqualTo(Examples.embeddedResults(SCREEN));
  }

  @Test
  void clientModeGivesTheRefusalOfAnExecutor() throws Exception {
    Path data = Examples.writeDataWithABadLastRow(here.resolve("bad.tsv"));
    Run.Ended run =
        submit()
            .line(DISCOVER_IN_BLOCKS + " --read-by executors --out /bad --data " + data.toUri())
            .run()
            .expect(2)
            .expectQuiet();

    assertThat(run.err()).containsOnlyOnce("Error:").contains("1.2.3");
  }

  @Test
  void clusterModeGivesTheEmbeddedResultFromAShippedFile() throws Exception {
    submit("--deploy-mode", "cluster", "--files", Examples.data() + "#shipped.tsv")
        .line(DISCOVER_IN_BLOCKS + " --read-by executors --data shipped.tsv --out /cluster")
        .succeed()
        .expectQuiet();

    assertThat(download("/cluster/results.tsv"))
        .isEqualTo(Examples.embeddedResults(DISCOVER_IN_BLOCKS));
    assertEndedAtTheFirstAttempt(FinalApplicationStatus.SUCCEEDED);
  }

  @Test
  void clusterModeSucceedsWithACommandThatNeedsNoSpark() throws Exception {
    Run.Ended run = submit("--deploy-mode", "cluster").line("generate --p 10 --out /made").run();

    assertThat(download("/made/outcome.json")).contains("succeeded");
    assertEndedAtTheFirstAttempt(FinalApplicationStatus.SUCCEEDED);
    run.expect(0).expectQuiet();
  }

  @Test
  void clusterModeGivesARefusalOnceAndAsOne() throws Exception {
    String message = "no.tsv does not exist. Check the path.";
    Run.Ended run =
        submit("--deploy-mode", "cluster").line(SCREEN + " --data no.tsv --out /refused").run();

    assertEndedAtTheFirstAttempt(FinalApplicationStatus.FAILED);
    assertThat(download("/refused/outcome.json")).contains(message);
    assertThat(run.expect(2).expectQuiet().err()).endsWith("\nError: " + message + "\n");
  }

  @Test
  void clusterModeTellsWhyAnyOtherFailureHappened() throws Exception {
    Run.Ended run =
        submit("--deploy-mode", "cluster", "--conf", "spark.yarn.maxAppAttempts=1")
            .line("generate --p 10 --format parquet --out file:///proc/sda")
            .run();

    assertThat(run.expect(1).expectQuiet().err()).containsPattern("Error: .*Could not write");
  }

  private Command submit(String... sparkOptions) {
    return Command.in(here, Command.SDA, "--master", "yarn")
        .env("SPARK_HOME", sparkHome)
        .env("HADOOP_CONF_DIR", sparkHome.resolve("conf"))
        .env("SPARK_LOCAL_IP", "127.0.0.1")
        .with((Object[]) sparkOptions)
        .with("--");
  }

  /** The bundled Spark with its module for YARN, and a site's settings. */
  private static void installSpark() throws IOException {
    Path jars = Files.createDirectories(sparkHome.resolve("jars"));
    Path bundled = Command.TARGET.resolve("spark/jars");
    for (String jar : Examples.names(bundled)) {
      Files.copy(bundled.resolve(jar), jars.resolve(jar));
    }
    Files.copy(Command.CLUSTER_JARS.resolve("spark-yarn_2.13.jar"), jars.resolve("spark-yarn.jar"));

    Path conf = Files.createDirectory(sparkHome.resolve("conf"));
    Configuration site = new Configuration(false);
    site.set("fs.defaultFS", hdfs.getURI().toString());
    yarn.getConfig().getValByRegex("^yarn\\.resourcemanager\\..*address$").forEach(site::set);
    try (OutputStream out = Files.newOutputStream(conf.resolve("core-site.xml"))) {
      site.writeXml(out);
    }
    Files.copy(conf.resolve("core-site.xml"), conf.resolve("yarn-site.xml"));
    String javaHome = System.getProperty("java.home");
    Files.write(
        conf.resolve("spark-defaults.conf"),
        List.of(
            "spark.yarn.jars local:" + jars + "/*",
            "spark.executor.instances 1",
            "spark.ui.enabled false",
            "spark.driver.extraJavaOptions " + Command.QUICK_JVM,
            "spark.executor.extraJavaOptions " + Command.QUICK_JVM,
            "spark.yarn.am.extraJavaOptions " + Command.QUICK_JVM,
            "spark.yarn.appMasterEnv.JAVA_HOME " + javaHome,
            "spark.yarn.appMasterEnv.SPARK_LOCAL_IP 127.0.0.1",
            "spark.executorEnv.JAVA_HOME " + javaHome,
            "spark.executorEnv.SPARK_LOCAL_IP 127.0.0.1"));
  }

  private static void assertEndedAtTheFirstAttempt(FinalApplicationStatus status) throws Exception {
    try (YarnClient client = YarnClient.createYarnClient()) {
      client.init(yarn.getConfig());
      client.start();
      ApplicationReport last =
          client.getApplications().stream()
              .max(Comparator.comparing(ApplicationReport::getApplicationId))
              .orElseThrow();
      String diagnostics = last.getDiagnostics();
      assertThat(last.getFinalApplicationStatus()).as(diagnostics).isEqualTo(status);
      assertThat(client.getApplicationAttempts(last.getApplicationId())).as(diagnostics).hasSize(1);
    }
  }

  private static String download(String name) throws IOException {
    try (InputStream in = hdfs.getFileSystem().open(new org.apache.hadoop.fs.Path(name))) {
      return new String(in.readAllBytes(), UTF_8);
    }
  }
}
