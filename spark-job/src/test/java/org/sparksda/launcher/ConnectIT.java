package org.sparksda.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** A session of Spark's own Connect client. It is refused before it talks to its server. */
@Tag("slow")
@Timeout(120)
class ConnectIT {
  private static final String PROGRAM =
      """
      class Client {
        public static void main(String[] url) {
          var rows = org.apache.spark.sql.connect.SparkSession.builder().remote(url[0]).create().range(9);
          attempt(() -> org.sparksda.ml.SdaScreen.of(rows));
          attempt(() -> new org.sparksda.ml.SdaSelector().fit(rows));
          Runtime.getRuntime().halt(0);
        }

        static void attempt(Runnable call) {
          try {
            call.run();
          } catch (IllegalArgumentException refusal) {
            System.out.println(refusal.getMessage());
          }
        }
      }
      """;

  @Test
  void theDataFrameApiRefusesItInASentence(@TempDir Path here) throws Exception {
    String classPath =
        String.join(
            File.pathSeparator,
            Command.TARGET + "/sda.jar",
            Command.TARGET + "/spark/jars/*",
            Command.CLUSTER_JARS + "/spark-connect-client-jvm_2.13.jar");
    try (ServerSocket silent = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      Run.Ended run =
          Command.in(here, Command.JAVA, "@" + Command.ROOT + "/conf/jvm.options", "-cp", classPath)
              .with(Files.writeString(here.resolve("Client.java"), PROGRAM))
              .with("sc://127.0.0.1:" + silent.getLocalPort())
              .succeed();

      assertThat(run.out().lines()).hasSize(2).allMatch(line -> line.contains("Spark Connect"));
    }
  }
}
