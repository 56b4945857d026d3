package org.sparksda.simulate;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.apache.hadoop.conf.Configuration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.sparksda.job.Progress;
import org.sparksda.output.SummaryJson;

/** The packaged product, killed in mid-study. */
class KillIT {
  private static final String STUDY =
      """
      replications = 150
      methods = [bh, rsda-paper]
      grid { n = 30, p = 150, structure = [ar, cs, sparse], size = [0.3, 0.5], precision = known }
      """;

  @TempDir Path directory;

  @Test
  @Timeout(300)
  void theSameCommandGoesOnToTheNumbersOfAnUnbrokenRun() throws Exception {
    Files.writeString(directory.resolve("study.conf"), STUDY);
    Process first = start("-Dspark.master=local[1]");
    try {
      while (first.isAlive() && !hasSavedWork()) {
        Thread.sleep(20);
      }
    } finally {
      first.destroyForcibly().waitFor();
    }
    assertThat(directory.resolve("out/summary.json")).doesNotExist();

    Process second = start("-Dspark.serializer=org.apache.spark.serializer.KryoSerializer");
    try {
      assertThat(second.waitFor()).isZero();
    } finally {
      second.destroyForcibly();
    }
    assertThat(directory.resolve("log")).content().contains("Resuming from saved work");

    Experiment study = new StudyFile("study.conf", STUDY).study(null, null);
    String unbroken = directory.resolve("unbroken").toString();
    try (StudyRun run = new StudyRun(study, unbroken, false, new Configuration())) {
      run.compute(new CountingWorkers(1), Progress.silent());
      run.writeTables();
      run.directory().publish(new SummaryJson("simulate"));
    }
    assertThat(withoutSeconds("out")).hasSize(13).isEqualTo(withoutSeconds("unbroken"));
  }

  private Process start(String javaOptions) throws IOException {
    String launcher = Path.of("../scripts/sda").toAbsolutePath().toString();
    ProcessBuilder command =
        new ProcessBuilder(launcher, "simulate", "--study", "study.conf", "--out", "out")
            .directory(directory.toFile())
            .redirectErrorStream(true)
            .redirectOutput(directory.resolve("log").toFile());
    command.environment().put("SDA_JAVA_OPTS", javaOptions);
    return command.start();
  }

  /** A file this long has a whole batch in it. */
  private boolean hasSavedWork() {
    File[] files = directory.resolve("out/work").toFile().listFiles();
    return files != null && Arrays.stream(files).anyMatch(file -> file.length() > 500);
  }

  private List<String> withoutSeconds(String out) throws IOException {
    return Files.readAllLines(directory.resolve(out).resolve("summary.tsv")).stream()
        .map(line -> line.substring(0, line.lastIndexOf('\t')))
        .toList();
  }
}
