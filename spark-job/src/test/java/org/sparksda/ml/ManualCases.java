package org.sparksda.ml;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sparksda.ml.LibraryTest.spark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.spark.ml.Pipeline;
import org.apache.spark.ml.PipelineModel;
import org.apache.spark.ml.PipelineStage;
import org.apache.spark.ml.classification.LogisticRegression;
import org.apache.spark.ml.evaluation.BinaryClassificationEvaluator;
import org.apache.spark.ml.param.ParamMap;
import org.apache.spark.ml.tuning.CrossValidator;
import org.apache.spark.ml.tuning.CrossValidatorModel;
import org.apache.spark.ml.tuning.ParamGridBuilder;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sparksda.Comparison;
import org.sparksda.KnownMatrix;
import org.sparksda.Sda;
import org.sparksda.SdaOptions;
import org.sparksda.SdaResult;

/** The examples of docs/library.md, word for word. */
abstract class ManualCases {
  private final double[][] data = Trial.DATA;
  private final boolean[] treated = Trial.TREATED;

  @TempDir Path directory;

  @Test
  void everyExampleOfThePageIsHere() throws IOException {
    String page = Files.readString(Path.of("../docs/library.md"));
    String source = Files.readString(Path.of("src/test/java/org/sparksda/ml/ManualCases.java"));
    List<String> examples =
        Pattern.compile("(?s)```java\n(.*?)```")
            .matcher(page)
            .results()
            .map(m -> m.group(1))
            .toList();

    assertEquals(5, examples.size());
    for (String example : examples) {
      assertTrue(source.replaceAll("\\s", "").contains(example.replaceAll("\\s", "")), example);
    }
  }

  @Test
  void arrays() {
    SdaOptions options = SdaOptions.defaults().withAlpha(0.1);
    SdaResult result = Sda.discover(data, Comparison.twoGroups(treated), options);
    int[] found = result.discoveries();

    assertHoldsSignals(found);
  }

  @Test
  void aKnownMatrix() {
    double[] age = Trial.AGE;
    double[][] sigma = new double[Trial.P][Trial.P];
    for (int i = 0; i < Trial.P; i++) {
      for (int j = 0; j < Trial.P; j++) {
        sigma[i][j] = Math.pow(0.6, Math.abs(i - j));
      }
    }

    Comparison adjusted = Comparison.twoGroups(treated).adjustedFor(age);
    SdaResult result =
        Sda.screen(data, adjusted, SdaOptions.defaults(), KnownMatrix.covariance(sigma));

    assertHoldsSignals(result.discoveries());
  }

  @Test
  void severalContrasts() {
    String[] dose =
        IntStream.range(0, Trial.N)
            .mapToObj(i -> List.of("none", "high", "low", "high").get(i % 4))
            .toArray(String[]::new);
    String[] patient =
        IntStream.range(0, Trial.N).mapToObj(i -> "p" + i / 4).toArray(String[]::new);

    Comparison doses = Comparison.groups(dose).reference("none").ofSubjects(patient);
    List<SdaResult> results = Sda.discoverEach(data, doses, SdaOptions.defaults().withSeed(7));

    assertEquals(
        List.of("high - none", "low - none"), results.stream().map(SdaResult::contrast).toList());
    assertHoldsSignals(results.get(0).discoveries());
  }

  @Test
  void dataFrames() {
    Dataset<Row> expression = Trial.featuresInRows(spark());
    Dataset<Row> sheet = Trial.sheet(spark());
    String out = directory.resolve("found").toString();

    SdaScreen screen =
        SdaScreen.of(expression)
            .samples(sheet)
            .group("arm")
            .contrast("treated", "control")
            .options(SdaOptions.defaults().with("blocks", "chromosome"));
    try (ScreenResult result = screen.discover()) {
      result.table().where("selected").write().parquet(out);
    }

    List<Row> found = spark().read().parquet(out).collectAsList();
    assertHoldsSignals(
        found.stream().mapToInt(row -> Integer.parseInt(row.getString(0).substring(1))).toArray());
  }

  @Test
  void crossValidation() throws IOException {
    Dataset<Row> training = Trial.samplesInRows(spark());
    String out = directory.resolve("tuned").toString();

    SdaSelector selector = new SdaSelector().setOutputCol("selected").setSplits(20);
    LogisticRegression classifier =
        new LogisticRegression().setFeaturesCol("selected").setMaxIter(5);
    Pipeline pipeline = new Pipeline().setStages(new PipelineStage[] {selector, classifier});
    ParamMap[] grid =
        new ParamGridBuilder().addGrid(selector.alpha(), new double[] {0.1, 0.2}).build();
    CrossValidatorModel tuned =
        new CrossValidator()
            .setEstimator(pipeline)
            .setEstimatorParamMaps(grid)
            .setEvaluator(new BinaryClassificationEvaluator())
            .setNumFolds(2)
            .fit(training);
    tuned.write().save(out);

    PipelineModel best = (PipelineModel) CrossValidatorModel.load(out).bestModel();
    assertHoldsSignals(((SdaSelectorModel) best.stages()[0]).selectedFeatures());
    assertTrue(Arrays.stream(tuned.avgMetrics()).allMatch(area -> area > 0.9));
  }

  private static void assertHoldsSignals(int[] found) {
    assertTrue(Arrays.stream(found).boxed().toList().containsAll(Trial.SIGNALS));
  }
}
