package org.sparksda.ml;

import static org.apache.spark.sql.functions.expr;
import static org.assertj.core.api.Assertions.assertThat;
import static org.sparksda.ml.LibraryTest.spark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.sparksda.Comparison;
import org.sparksda.Sda;
import org.sparksda.SdaOptions;
import org.sparksda.SdaResult;
import org.sparksda.base.Words;
import org.sparksda.cli.Studies;
import org.sparksda.distributed.SparkResources;
import org.sparksda.output.ResultsTable;
import org.sparksda.result.ResultRow;
import org.sparksda.screen.Analysis;
import org.sparksda.screen.SampleArrays;
import org.sparksda.screen.ScreenOutcome;

/**
 * One study gives the same rows and warnings from arrays, text, executors, Parquet and a DataFrame.
 */
abstract class EveryWayInCases {
  private static final Map<String, String> OPTIONS =
      Map.of("blocks", "25", "top-variance", "55", "seed", "5");

  @TempDir Path directory;

  @ParameterizedTest
  @EnumSource(Analysis.class)
  void allAgree(Analysis analysis) throws IOException {
    Map<String, String> given = new HashMap<>(OPTIONS);
    given.put(analysis == Analysis.SCREEN ? "splits" : "twins", "12");
    SdaOptions options = SdaOptions.defaults();
    for (Map.Entry<String, String> option : given.entrySet()) {
      options = options.with(option.getKey(), option.getValue());
    }
    // The names that arrays give their features and samples.
    String[] names =
        Stream.concat(Stream.of("feature"), SampleArrays.rowNames(Trial.N).stream())
            .toArray(String[]::new);
    Dataset<Row> features =
        Trial.featuresInRows(spark())
            .drop("chromosome")
            .withColumn("feature", expr("substring(feature, 2)"))
            .toDF(names);
    Dataset<Row> sheet =
        Trial.sheet(spark())
            .selectExpr(
                "replace(sample, 's', 'row ') sample",
                "arm `group`",
                "if(sample = 's4', null, age) `covariate 0`");
    double[] age = Trial.AGE.clone();
    age[4] = Double.NaN;

    Path text = writeText(features, "data.csv");
    Path parquet = directory.resolve("data.parquet");
    features.coalesce(1).write().parquet(parquet.toString());
    List<String> flags =
        new ArrayList<>(List.of("--samples", writeText(sheet, "sheet.csv").toString()));
    flags.addAll(List.of("--group", "group", "--covariates", "covariate 0"));
    given.forEach((name, value) -> flags.addAll(List.of("--" + name, value)));

    Found expected = fromFile(analysis, text, "driver", flags);
    assertThat(expected.warnings).hasSizeGreaterThan(1);
    assertThat(expected.rows).filteredOn(row -> row.contains(true)).hasSizeGreaterThan(5);
    assertThat(fromFile(analysis, text, "executors", flags)).isEqualTo(expected);
    assertThat(fromFile(analysis, parquet, "driver", flags)).isEqualTo(expected);
    assertThat(fromFile(analysis, parquet, "executors", flags)).isEqualTo(expected);

    SdaScreen screen =
        SdaScreen.of(features)
            .samples(sheet)
            .group("group")
            .covariates("covariate 0")
            .options(options);
    try (ScreenResult result = analysis == Analysis.SCREEN ? screen.run() : screen.discover()) {
      assertThat(
              new Found(
                  result.table().collectAsList().stream().map(EveryWayInCases::cells).toList(),
                  result.warnings()))
          .isEqualTo(expected);
    }

    Comparison comparison = Comparison.twoGroups(Trial.TREATED).adjustedFor(age);
    SdaResult arrays =
        analysis == Analysis.SCREEN
            ? Sda.screen(Trial.DATA, comparison, options)
            : Sda.discover(Trial.DATA, comparison, options);
    assertThat(arrays.warnings()).isEqualTo(expected.warnings);
    for (List<Object> row : expected.rows) {
      int j = Integer.parseInt((String) row.get(0));
      assertThat(row)
          .containsSubsequence(
              orNull(arrays.qValues()[j]), orNull(arrays.effects()[j]), orNull(arrays.pValues()[j]))
          .contains(orNull(arrays.meanStatistics()[j]), Words.of(arrays.statuses().get(j)));
    }
  }

  private record Found(List<List<Object>> rows, List<String> warnings) {}

  private static Found fromFile(Analysis analysis, Path data, String reader, List<String> flags) {
    List<String> arguments = new ArrayList<>(flags);
    arguments.addAll(List.of("--data", data.toString(), "--read-by", reader));
    try (SparkResources resources = SparkResources.of(spark())) {
      ScreenOutcome outcome = Studies.run(analysis, resources, arguments.toArray(String[]::new));
      assertThat(outcome.first().rows().isLocal()).isEqualTo(reader.equals("driver"));
      List<ResultRow> rows = outcome.first().bestFirst().collect("rows");
      return new Found(
          rows.stream().map(ResultsTable.of(outcome)::values).toList(), outcome.notes().warnings());
    }
  }

  private Path writeText(Dataset<Row> frame, String name) throws IOException {
    List<String> lines = new ArrayList<>(List.of(String.join(",", frame.columns())));
    frame.collectAsList().forEach(row -> lines.add(row.mkString(",").replace("null", "NA")));
    return Files.write(directory.resolve(name), lines);
  }

  private static List<Object> cells(Row row) {
    return IntStream.range(0, row.size()).mapToObj(row::get).toList();
  }

  private static @Nullable Double orNull(double number) {
    return Double.isNaN(number) ? null : number;
  }
}
