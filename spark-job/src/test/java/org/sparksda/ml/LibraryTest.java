package org.sparksda.ml;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.apache.spark.sql.SparkSession;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.io.TempDir;

/** The tests of the API on Spark, in one session. None of them may change it. */
class LibraryTest {
  private static SparkSession spark;
  private static List<Object> settings;

  @BeforeAll
  static void start(@TempDir Path directory) throws IOException {
    AgreementCases.runCommandLine(directory); // first, since a JVM has one Spark at a time
    spark =
        SparkSession.builder()
            .master("local[2]")
            .config("spark.driver.host", "127.0.0.1")
            .config("spark.driver.bindAddress", "127.0.0.1")
            .config("spark.ui.enabled", "false")
            .config("spark.sql.warehouse.dir", directory.resolve("warehouse").toString())
            .getOrCreate();
    spark.sparkContext().setJobDescription("the caller's");
    settings = settings();
  }

  @AfterEach
  void theSessionIsAsItWas() {
    assertFalse(spark.sparkContext().isStopped());
    assertEquals(settings, settings());
  }

  @AfterAll
  static void stop() {
    spark.stop();
  }

  static SparkSession spark() {
    return spark;
  }

  static void assertRefused(String words, Executable call) {
    String message = assertThrows(IllegalArgumentException.class, call).getMessage();
    assertTrue(message.contains(words), message);
  }

  private static List<Object> settings() {
    return List.of(
        spark.conf().getAll(),
        spark.sparkContext().getConf().toDebugString(),
        spark.sparkContext().getLocalProperty("spark.job.description"));
  }

  @Nested
  class Agreement extends AgreementCases {}

  @Nested
  class EveryWayIn extends EveryWayInCases {}

  @Nested
  class Recomputing extends RecomputingCases {}

  @Nested
  class Screen extends ScreenCases {}

  @Nested
  class Selector extends SelectorCases {}

  @Nested
  class Saving extends SavingCases {}

  @Nested
  class Release extends ReleaseCases {}

  @Nested
  class Manual extends ManualCases {}
}
