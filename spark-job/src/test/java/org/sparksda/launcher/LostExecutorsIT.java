package org.sparksda.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@Timeout(Wait.TIMEOUT_SECONDS)
@EnabledOnOs(OS.LINUX)
class LostExecutorsIT {
  @Test
  void verdictsStayWithTheirFeaturesInShuffledJoinedAndSampledFrames(@TempDir Path here)
      throws Exception {
    Path spark = Files.createDirectory(here.resolve("spark"));
    Files.createSymbolicLink(spark.resolve("jars"), Command.TARGET.resolve("spark/jars"));
    String classes =
        Command.TARGET.resolve("sda.jar") + ":" + Command.TARGET.resolve("test-classes");
    Run.Ended run =
        Command.in(
                here,
                Path.of(System.getProperty("java.home"), "bin", "java"),
                "@" + Command.ROOT.resolve("conf/jvm.options"))
            .line(
                Command.QUICK_JVM
                    + " -Dspark.master=local-cluster[2,1,1024] -Dspark.ui.enabled=false")
            .with(
                "-Dspark.executor.extraClassPath=" + classes,
                "-Dspark.executor.extraJavaOptions=" + Command.QUICK_JVM)
            .with(
                "-Dlog4j2.configurationFile="
                    + Command.ROOT.resolve("conf/log4j2-quiet.properties"))
            .with("-cp", spark.resolve("jars/*") + ":" + classes, LostExecutors.class.getName())
            .env("SPARK_HOME", spark)
            .env("SPARK_SCALA_VERSION", "2.13")
            .env("SPARK_LOCAL_IP", "127.0.0.1")
            .env("SPARK_LOCAL_HOSTNAME", "127.0.0.1")
            .succeed();

    assertThat(run.out().lines())
        .containsExactly(
            "killed an executor",
            "killed an executor",
            "joined: every row, right verdicts, the same again",
            "sampled: every row, right verdicts, the same again",
            "shuffled: every row, right verdicts, the same again");
  }
}
