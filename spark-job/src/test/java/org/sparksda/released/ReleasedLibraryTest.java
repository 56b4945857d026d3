package org.sparksda.released;

import static org.sparksda.released.Fixtures.assertSameLines;

import java.io.IOException;
import org.apache.spark.ml.Pipeline;
import org.apache.spark.ml.PipelineModel;
import org.apache.spark.sql.SparkSession;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** A program gets from the library what it got from the release, and its saved stages open. */
class ReleasedLibraryTest {
  private static SparkSession spark;

  @BeforeAll
  static void start() {
    spark = LibraryCalls.startSpark();
  }

  @AfterAll
  static void stop() {
    spark.stop();
  }

  @Test
  void arraysGiveTheSameResults() throws IOException {
    assertSameLines(LibraryCalls.onArrays(), "arrays.tsv");
  }

  @Test
  void eachValueOfAnOptionGivesTheSameDiscoveries() throws IOException {
    assertSameLines(LibraryCalls.withEachOptionValue(), "options.tsv");
  }

  @Test
  void dataFramesGiveTheSameTables() throws IOException {
    assertSameLines(LibraryCalls.onFrames(spark, Fixtures.INPUTS), "frames.tsv");
  }

  @Test
  void aSavedModelOpens() throws IOException {
    PipelineModel model = PipelineModel.load(saved("model"));
    assertSameLines(LibraryCalls.describe(model, spark), "model.tsv");
  }

  @Test
  void aSavedPipelineFitsTheSameModel() throws IOException {
    PipelineModel model = Pipeline.load(saved("pipeline")).fit(LibraryCalls.samplesInRows(spark));
    assertSameLines(LibraryCalls.describe(model, spark), "model.tsv");
  }

  private static String saved(String name) {
    return Fixtures.RELEASE.resolve("library").resolve(name).toString();
  }
}
