package org.sparksda.launcher;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** A command line as a user would type it, on a machine that has no Spark of its own. */
final class Command {
  static final Path ROOT = Path.of("..").toAbsolutePath().normalize();
  static final Path SDA = ROOT.resolve("scripts/sda");
  static final Path TARGET = ROOT.resolve("spark-job/target");

  /** The jars that only {@code scripts/check-clusters} fetches. */
  static final Path CLUSTER_JARS = TARGET.resolve("cluster-jars");

  static final Path JAVA = Path.of(System.getProperty("java.home"), "bin/java");

  /** These runs are mostly start-up, which the quick compiler alone gets through sooner. */
  static final String QUICK_JVM = "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC -XX:-UseParallelGC";

  private final List<String> words = new ArrayList<>();
  private final ProcessBuilder builder = new ProcessBuilder();

  private Command(Path directory) {
    builder.directory(directory.toFile());
    Map<String, String> environment = builder.environment();
    environment
        .keySet()
        .removeIf(name -> name.matches("(SPARK|HADOOP|YARN|SDA|AWS)_.*|MASTER|DEPLOY_MODE"));
    environment.put("SDA_JAVA_OPTS", QUICK_JVM);
    environment.put("SPARK_SUBMIT_OPTS", QUICK_JVM);
  }

  static Command in(Path directory, Object... words) {
    return new Command(directory).with(words);
  }

  /** Adds one word for each argument. */
  Command with(Object... more) {
    for (Object word : more) {
      words.add(word.toString());
    }
    return this;
  }

  /** Adds the words of a line that needs no quotes. */
  Command line(String line) {
    words.addAll(List.of(line.split(" ")));
    return this;
  }

  Command env(String name, Object value) {
    builder.environment().put(name, value.toString());
    return this;
  }

  Run start() throws IOException {
    return new Run(builder.command(words).start());
  }

  Run.Ended run() throws IOException, InterruptedException {
    try (Run run = start()) {
      return run.end();
    }
  }

  Run.Ended succeed() throws IOException, InterruptedException {
    return run().expect(0);
  }
}
