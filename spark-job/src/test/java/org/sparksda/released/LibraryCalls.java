package org.sparksda.released;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.spark.ml.Pipeline;
import org.apache.spark.ml.PipelineModel;
import org.apache.spark.ml.PipelineStage;
import org.apache.spark.ml.linalg.SQLDataTypes;
import org.apache.spark.ml.linalg.Vectors;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.StructType;
import org.sparksda.Comparison;
import org.sparksda.KnownMatrix;
import org.sparksda.Sda;
import org.sparksda.SdaOptions;
import org.sparksda.SdaOptions.Missing;
import org.sparksda.SdaOptions.Preset;
import org.sparksda.SdaOptions.Transform;
import org.sparksda.SdaResult;
import org.sparksda.ml.ScreenResult;
import org.sparksda.ml.SdaScreen;
import org.sparksda.ml.SdaSelector;
import org.sparksda.ml.SdaSelectorModel;

/**
 * A program written against release 0.1.0. {@code scripts/release-fixtures} runs it on a release
 * and keeps what it returns, and the tests run it on today's classes. Each line is a label and its
 * values, between tabs.
 */
public final class LibraryCalls {
  /** Each option of a method, and then every value that names something. */
  static final List<String> OPTION_VALUES =
      List.of(
          "method rsda rsda-paper sda sda-plus bh by moderated-t ss ress pfa-a pfa-u knockoff"
              + " knockoff-equi date",
          "preset default paper",
          "threshold pooled mirror mirror-plus",
          "reduce vote overlap",
          "precision auto glasso poet banded clime diagonal",
          "statistic lasso lasso-unscaled debiased innovated factor-adjusted",
          "precision-from screening all",
          "screening protected lasso",
          "screen-excess -2 3",
          "blocks 30");

  private static final ExampleStudy STUDY = new ExampleStudy();
  private static final SdaOptions QUICK = SdaOptions.defaults().withSplits(10);

  private LibraryCalls() {}

  /** Writes the inputs and the library's fixtures into the directory that is named. */
  public static void main(String[] arguments) throws IOException {
    Path fixtures = Path.of(arguments[0]);
    STUDY.writeTo(fixtures.resolve("inputs"));
    Path library = Files.createDirectories(fixtures.resolve("library"));
    Files.write(library.resolve("arrays.tsv"), onArrays());
    Files.write(library.resolve("options.tsv"), withEachOptionValue());
    try (SparkSession spark = startSpark()) {
      Files.write(library.resolve("frames.tsv"), onFrames(spark, fixtures.resolve("inputs")));
      SdaSelector selector =
          new SdaSelector()
              .setOutputCol("kept")
              .setCovariateCols("age")
              .setSplits(10)
              .setAlpha(0.2)
              .setOptions("precision=banded");
      Pipeline pipeline = new Pipeline().setStages(new PipelineStage[] {selector});
      PipelineModel model = pipeline.fit(samplesInRows(spark));
      pipeline.save(library.resolve("pipeline").toString());
      model.save(library.resolve("model").toString());
      Files.write(library.resolve("model.tsv"), describe(model, spark));
    }
  }

  static SparkSession startSpark() {
    return SparkSession.builder()
        .master("local[2]")
        .config("spark.driver.host", "127.0.0.1")
        .config("spark.ui.enabled", "false")
        .config("spark.sql.shuffle.partitions", "2")
        .getOrCreate();
  }

  static List<String> onArrays() {
    Comparison arms = Comparison.twoGroups(STUDY.treated);
    int[] controls = IntStream.range(0, ExampleStudy.SAMPLES / 2).map(k -> 2 * k).toArray();
    Comparison pairs =
        Comparison.paired(Arrays.stream(controls).map(i -> i + 1).toArray(), controls);
    SdaOptions paper = SdaOptions.defaults().withPreset(Preset.PAPER).withAlpha(0.2);
    SdaOptions counts = QUICK.withTransform(Transform.LOGCPM).withTopVariance(60);

    Map<String, SdaResult> results = new LinkedHashMap<>();
    results.put("default", Sda.screen(STUDY.values, arms, SdaOptions.defaults()));
    results.put("paper", Sda.screen(STUDY.values, arms, paper));
    results.put("pairs", Sda.screen(STUDY.withHoles(), pairs, QUICK.withMissing(Missing.IMPUTE)));
    results.put("counts", Sda.screen(STUDY.counts(), arms.adjustedFor(STUDY.age), counts));
    results.put("trait", Sda.screen(STUDY.withHoles(), Comparison.trait(STUDY.dose), QUICK));
    results.put("known", Sda.screen(STUDY.values, arms, QUICK, trueCovariance()));

    List<String> lines = new ArrayList<>();
    results.forEach(
        (name, result) -> {
          lines.add(line(name + " discoveries", result.discoveries()));
          lines.add(line(name + " q", result.qValues()));
          lines.add(line(name + " effects", result.effects()));
          lines.add(line(name + " p", result.pValues()));
          lines.add(line(name + " statistics", result.meanStatistics()));
          lines.add(line(name + " votes", result.votes()));
          lines.add(line(name + " statuses", result.statuses()));
          lines.add(line(name + " stability", List.of(result.stability())));
          result.settings().forEach((key, value) -> lines.add(name + " " + key + "\t" + value));
        });
    return lines;
  }

  static List<String> withEachOptionValue() {
    List<String> lines = new ArrayList<>();
    for (String listed : OPTION_VALUES) {
      List<String> words = List.of(listed.split(" "));
      String option = words.get(0);
      SdaOptions base = option.equals("method") ? SdaOptions.defaults() : QUICK.withSplits(3);
      for (String value : words.subList(1, words.size())) {
        SdaOptions options = base.withAlpha(0.2).with(option, value);
        SdaResult result = Sda.screen(STUDY.values, Comparison.twoGroups(STUDY.treated), options);
        lines.add(line(option + "=" + value, result.discoveries()));
      }
    }
    return lines;
  }

  static List<String> onFrames(SparkSession spark, Path inputs) {
    SdaScreen screen =
        SdaScreen.of(csv(spark, inputs.resolve("holes.csv")))
            .samples(csv(spark, inputs.resolve("samples.csv")))
            .group("arm")
            .contrast("treated", "control");
    List<String> lines = new ArrayList<>(describe("whole", screen.options(QUICK)));
    lines.addAll(describe("blocks", screen.options(QUICK.with("blocks", "chromosome"))));
    return lines;
  }

  static Dataset<Row> samplesInRows(SparkSession spark) {
    List<Row> rows = new ArrayList<>();
    for (int i = 0; i < ExampleStudy.SAMPLES; i++) {
      double label = STUDY.treated[i] ? 1 : 0;
      rows.add(RowFactory.create(Vectors.dense(STUDY.values[i]), label, STUDY.age[i]));
    }
    StructType columns =
        new StructType()
            .add("features", SQLDataTypes.VectorType())
            .add("label", "double")
            .add("age", "double");
    return spark.createDataFrame(rows, columns);
  }

  static List<String> describe(PipelineModel pipeline, SparkSession spark) {
    SdaSelectorModel model = (SdaSelectorModel) pipeline.stages()[0];
    org.apache.spark.ml.linalg.Vector kept =
        pipeline.transform(samplesInRows(spark)).first().getAs("kept");
    return List.of(
        line("selected", model.selectedFeatures()),
        line("q", model.qValues()),
        line("effects", model.effects()),
        line("comparison", List.of(model.comparison())),
        line("kept", kept.toArray()));
  }

  private static List<String> describe(String name, SdaScreen screen) {
    List<String> lines = new ArrayList<>();
    try (ScreenResult result = screen.run()) {
      lines.add(line(name + " counts", List.of(result.discoveries(), result.tested())));
      lines.add(line(name + " comparison", List.of(result.comparison())));
      lines.add(line(name + " stability", List.of(result.stability())));
      result.settings().forEach((key, value) -> lines.add(name + " " + key + "\t" + value));
      StructType columns = result.table().schema();
      lines.add(line(name + " columns", List.of(columns.simpleString())));
      List<Row> rows = result.table().collectAsList();
      for (String column : columns.fieldNames()) {
        lines.add(
            line(name + " column " + column, rows.stream().map(r -> r.getAs(column)).toList()));
      }
    }
    return lines;
  }

  private static Dataset<Row> csv(SparkSession spark, Path file) {
    Map<String, String> options =
        Map.of("header", "true", "inferSchema", "true", "nullValue", "NA");
    return spark.read().options(options).csv(file.toString());
  }

  private static KnownMatrix trueCovariance() {
    double[][] covariance = new double[ExampleStudy.FEATURES][ExampleStudy.FEATURES];
    for (int j = 0; j < covariance.length; j++) {
      int row = j;
      Arrays.setAll(
          covariance[j], k -> StrictMath.pow(ExampleStudy.CORRELATION, Math.abs(row - k)));
    }
    return KnownMatrix.covariance(covariance);
  }

  private static String line(String label, int[] values) {
    return line(label, Arrays.stream(values).boxed().toList());
  }

  private static String line(String label, double[] values) {
    return line(label, Arrays.stream(values).boxed().toList());
  }

  private static String line(String label, List<?> values) {
    return label + "\t" + String.join("\t", values.stream().map(String::valueOf).toList());
  }
}
