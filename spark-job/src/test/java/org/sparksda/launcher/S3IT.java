package org.sparksda.launcher;

import static org.assertj.core.api.Assertions.assertThat;
import static org.sparksda.launcher.Examples.DISCOVER_IN_BLOCKS;
import static org.sparksda.launcher.Examples.SCREEN;
import static org.sparksda.launcher.S3Server.BUCKET;
import static org.sparksda.launcher.S3Server.KEY;
import static org.sparksda.launcher.S3Server.SECRET;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** An S3 server beside a standalone cluster, whose workers have no credentials of their own. */
@Tag("slow")
@Timeout(Wait.TIMEOUT_SECONDS)
@EnabledOnOs(OS.LINUX)
class S3IT {
  private static final String FROM_SETTINGS =
      "org.apache.hadoop.fs.s3a.SimpleAWSCredentialsProvider";
  private static final String FROM_ENVIRONMENT =
      "software.amazon.awssdk.auth.credentials.EnvironmentVariableCredentialsProvider";

  private static S3Server store;
  private static StandaloneCluster cluster;
  private static String data;

  @TempDir Path here;

  @BeforeAll
  static void start(@TempDir Path state) throws Exception {
    store = new S3Server(state.resolve("s3"));
    cluster = new StandaloneCluster(state.resolve("spark"));
    data = store.upload(Examples.data());
  }

  @AfterAll
  static void stop() throws Exception {
    store.close();
    cluster.stop();
  }

  @Test
  void theServerListensOnLoopbackOnly() throws Exception {
    Sockets.assertListensOnLoopbackOnly(store.handle());
  }

  @Test
  void credentialsInTheDriversEnvironmentServeTheExecutors() throws Exception {
    submit(FROM_ENVIRONMENT)
        .env("AWS_ACCESS_KEY_ID", KEY)
        .env("AWS_SECRET_ACCESS_KEY", SECRET)
        .line(DISCOVER_IN_BLOCKS + " --read-by executors --data " + data)
        .with("--out", BUCKET + "blocks")
        .succeed();

    assertThat(store.download("blocks/results.tsv"))
        .isEqualTo(Examples.embeddedResults(DISCOVER_IN_BLOCKS));
  }

  @Test
  void theExecutorsWriteAndReadParquet() throws Exception {
    String generate = "generate --n 40 --p 200 --size 1 ";
    String screen = "screen --splits 12 --blocks 50 --data ";
    Command.in(here, Command.SDA).line(generate + "--format parquet --out local").succeed();
    Command.in(here, Command.SDA).line(screen + "local/data.parquet --out out").succeed();

    withSecret(SECRET).line(generate + "--format parquet --out " + BUCKET + "made").succeed();
    withSecret(SECRET)
        .line(screen + BUCKET + "made/data.parquet --read-by executors --out " + BUCKET + "read")
        .succeed();

    assertThat(store.download("read/results.tsv"))
        .isEqualTo(Files.readString(here.resolve("out/results.tsv")));
  }

  @Test
  void aStudyResumesFromTheStore() throws Exception {
    String simulate =
        "simulate --out " + BUCKET + "study --study " + store.upload(Examples.study());

    withSecret(SECRET).line(simulate + " --replications 6").succeed();
    Run.Ended resumed = withSecret(SECRET).line(simulate).succeed();

    assertThat(resumed.err()).contains("Resuming from saved work: 24 fits left");
    assertThat(Examples.scores(store.download("study/summary.tsv")))
        .isEqualTo(Examples.embeddedScores());
  }

  @Test
  void wrongCredentialsAreRefusedAsSuch() throws Exception {
    Run.Ended run = withSecret("wrong").line(SCREEN + " --out out --data " + data).run();

    assertThat(run.expect(2).err())
        .contains("Error: Access to " + data + " was denied")
        .doesNotContain("\tat ");
  }

  private Command withSecret(String secret) {
    return submit(
        FROM_SETTINGS,
        "--conf",
        "spark.hadoop.fs.s3a.access.key=" + KEY,
        "--conf",
        "spark.hadoop.fs.s3a.secret.key=" + secret);
  }

  /** The connector is loaded as {@code --packages} would load it, but is not copied. */
  private Command submit(String provider, String... more) {
    List<String> jars =
        Stream.of("hadoop-aws", "bundle", "analyticsaccelerator-s3")
            .map(name -> "local:" + Command.CLUSTER_JARS.resolve(name + ".jar"))
            .toList();
    List<String> options = new ArrayList<>(store.options(provider));
    options.addAll(List.of("--total-executor-cores=1", "--jars", String.join(",", jars)));
    options.addAll(List.of(more));
    return cluster.submit(here, options.toArray(String[]::new));
  }
}
