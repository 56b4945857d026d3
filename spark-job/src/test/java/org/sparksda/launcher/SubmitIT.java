package org.sparksda.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** What the launcher hands to {@code spark-submit}, which here is a script that prints it. */
@Timeout(Wait.TIMEOUT_SECONDS)
class SubmitIT {
  private static final String CLUSTER_MODE = "spark.sda.directory=";

  @TempDir Path here;

  @BeforeEach
  void installSpark() throws IOException {
    script("spark/bin/spark-submit", "echo \"$@\"");
  }

  @Test
  void theDeployModeIsFoundWhereSparkFindsIt() throws Exception {
    write("mine.conf", "# spark.submit.deployMode client\n spark.submit.deployMode = cluster\r\n");
    write("other.conf", "spark.executor.memory 2g");

    Run.Ended run = submit("--properties-file mine.conf").succeed();
    assertThat(run.out()).contains(CLUSTER_MODE + here.toRealPath());
    assertThat(run.err()).contains("outcome.json");
    assertThat(submit("--name x").env("DEPLOY_MODE", "cluster").succeed().out())
        .contains(CLUSTER_MODE);
    assertThat(isClusterMode("--conf=spark.submit.deployMode=cluster")).isTrue();
    assertThat(isClusterMode("--deploy-mode client --conf spark.submit.deployMode=cluster"))
        .isFalse();
    assertThat(isClusterMode("--name x")).isFalse();

    write("spark/conf/spark-defaults.conf", "spark.submit.deployMode\tcluster");
    assertThat(isClusterMode("--name x")).isTrue();
    assertThat(isClusterMode("--conf spark.submit.deployMode=client")).isFalse();
    assertThat(isClusterMode("--properties-file other.conf")).isFalse();
    assertThat(isClusterMode("--properties-file other.conf --load-spark-defaults")).isTrue();
  }

  @Test
  void yarnsOwnDiagnosticsAreShown() throws Exception {
    script(
        "spark/bin/spark-submit", "printf 'No such queue: big\\n\\tat Client.run\\n' >&2; exit 1");

    Run.Ended run = submit("--master yarn --deploy-mode cluster").run().expect(1);

    assertThat(run.expectQuiet().err()).endsWith("No such queue: big\n");
  }

  @Test
  void aSparkThatCannotRunOnThisJdkIsRefusedInASentence() throws Exception {
    write("spark/jars/hadoop-client-api-3.4.2.jar", "");
    script("21/bin/java", "echo 'openjdk version \"21.0.10\"' >&2");
    script("25/bin/java", "echo 'openjdk version \"25\" 2025-09-16' >&2");

    submit("--name x").env("JAVA_HOME", here.resolve("21")).succeed();
    Run.Ended run = submit("--name x").env("JAVA_HOME", here.resolve("25")).run().expect(1);
    assertThat(run.err()).hasLineCount(1).contains("set JAVA_HOME to a JDK 17 or 21");

    Files.move(
        here.resolve("spark/jars/hadoop-client-api-3.4.2.jar"),
        here.resolve("spark/jars/hadoop-client-api-3.4.3.jar"));
    submit("--name x").env("JAVA_HOME", here.resolve("25")).succeed();
  }

  private boolean isClusterMode(String sparkOptions) throws Exception {
    return submit(sparkOptions).succeed().out().contains(CLUSTER_MODE);
  }

  private Command submit(String sparkOptions) {
    return Command.in(here, Command.SDA)
        .env("SPARK_HOME", here.resolve("spark"))
        .line(sparkOptions + " -- generate --out out");
  }

  private void script(String name, String commands) throws IOException {
    assertThat(write(name, "#!/bin/sh\n" + commands + "\n").toFile().setExecutable(true)).isTrue();
  }

  private Path write(String name, String text) throws IOException {
    Path file = here.resolve(name);
    Files.createDirectories(file.getParent());
    return Files.writeString(file, text);
  }
}
