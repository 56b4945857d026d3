package org.sparksda.distributed;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.hadoop.conf.Configuration;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.ml.linalg.SQLDataTypes;
import org.apache.spark.ml.linalg.Vectors;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.MetadataBuilder;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sparksda.base.InputException;
import org.sparksda.io.data.ReadOptions;
import org.sparksda.io.parquet.ParquetOptions;
import org.sparksda.io.typed.ColumnChoices;
import org.sparksda.job.Progress;
import org.sparksda.method.Method;
import org.sparksda.method.MethodOption;
import org.sparksda.method.MethodOptions;
import org.sparksda.method.Methods;
import org.sparksda.output.ResultDirectory;
import org.sparksda.output.ResultRow;
import org.sparksda.output.ResultsParquet;
import org.sparksda.output.ResultsTable;
import org.sparksda.output.SummaryJson;
import org.sparksda.prepare.MissingPolicy;
import org.sparksda.prepare.Transform;
import org.sparksda.screen.FeatureRow;
import org.sparksda.study.InputRequest;
import org.sparksda.study.ResolvedInput;
import org.sparksda.study.Study;
import org.sparksda.text.Notes;

/** Spark SQL writes the layouts and reads the results; we must agree with the text file. */
class ParquetTest {
  private static final SparkSession SQL =
      SparkSession.builder()
          .config(Counts.kryo().set("spark.sql.codegen.wholeStage", "false"))
          .getOrCreate();
  private static final Configuration HADOOP = new Configuration();
  private static final Method METHOD =
      Methods.named(
          "rsda",
          MethodOptions.none().with(MethodOption.SPLITS, "3").with(MethodOption.BLOCKS, "100"));

  private final Path directory;
  private final Counts counts;
  private final Study text;

  ParquetTest(@TempDir Path directory) throws IOException {
    this.directory = directory;
    counts = new Counts(directory);
    text = Study.load(request(counts.data, ParquetOptions.NONE), HADOOP);
  }

  @AfterAll
  static void stop() {
    SQL.stop();
  }

  @Test
  void aColumnForEachSampleInDirectoriesByChromosome() {
    StructType schema = start("position");
    for (int i = 0; i < counts.samples.size(); i++) {
      schema = schema.add(counts.samples.get(i), DataTypes.DoubleType);
    }
    Path data = directory.resolve("wide");
    frame(schema, ParquetTest::boxed).write().partitionBy("chromosome").parquet(data.toString());
    InputRequest request = request(data, ParquetOptions.NONE);
    assertSame(Study.load(request, HADOOP));

    JavaSparkContext spark = JavaSparkContext.fromSparkContext(SQL.sparkContext());
    Path out = directory.resolve("out");
    try (SpreadStudy study =
            new SpreadInput(ResolvedInput.of(request, HADOOP), HADOOP)
                .study(spark, Progress.silent());
        ResultDirectory results = ResultDirectory.claim(out.toString(), false, HADOOP)) {
      Screened result = study.screen(METHOD, 0.2, 1);
      result.writeTo(ResultsParquet.in(results, result.annotationNames(), HADOOP));
      results.publish(new SummaryJson("test"));
    }
    List<String> read = new ArrayList<>();
    Dataset<Row> written = SQL.read().parquet(out.resolve(ResultsParquet.DIRECTORY).toString());
    List<Row> rows =
        new ArrayList<>(written.selectExpr("*", "input_file_name() file").collectAsList());
    rows.sort(Comparator.comparing(row -> row.<String>getAs("file")));
    for (Row row : rows) {
      double q = row.isNullAt(2) ? Double.NaN : row.getDouble(2);
      read.add(row.getString(0) + " " + row.getBoolean(1) + " " + q + row.getAs("chromosome"));
    }
    assertThat(read)
        .isEqualTo(
            expected().stream()
                .map(
                    r ->
                        r.feature()
                            + " "
                            + r.selected()
                            + " "
                            + r.qValue()
                            + r.annotations().get(0))
                .toList());
  }

  @Test
  void anArrayWithNamesInItsMetadataAsAFileAndAsAFrame() {
    String[] names = counts.samples.toArray(String[]::new);
    DataType array = DataTypes.createArrayType(DataTypes.DoubleType);
    StructType schema =
        start("position")
            .add("x", array, true, new MetadataBuilder().putStringArray("samples", names).build());
    Dataset<Row> frame = frame(schema, values -> Collections.singletonList(boxed(values)));
    Path data = directory.resolve("array");
    frame.write().parquet(data.toString());
    InputRequest request = request(data, ParquetOptions.NONE);
    assertSame(Study.load(request, HADOOP));

    Notes notes = new Notes();
    ResolvedInput opening = ResolvedInput.of(request, HADOOP);
    FeatureRows rows =
        new FeatureFrame(
                "it", frame, ColumnChoices.DETECT, Study.hints(request, HADOOP, notes), notes)
            .rows(opening.plan().samples());
    try (SpreadStudy study =
        SpreadStudy.of(rows, opening.plan(), request.handling(), notes, Progress.silent())) {
      assertThat(study.screen(METHOD, 0.2, 1).bestFirst().collect())
          .map(row -> row.cells().subList(0, 10))
          .isEqualTo(expected().stream().map(ResultRow::cells).toList());
    }
  }

  @Test
  void vectorsWithNamesInAFileAndAnOrderByName() throws IOException {
    Path data = directory.resolve("vectors");
    frame(
            start("rank").add("x", SQLDataTypes.VectorType()),
            values -> List.of(Vectors.dense(values).compressed()))
        .write()
        .parquet(data.toString());
    Path names = Files.write(directory.resolve("names.txt"), counts.samples);
    assertSame(
        Study.load(
            request(data, new ParquetOptions(names.toString(), List.of("rank"), null)), HADOOP));

    assertRefused(data, ParquetOptions.NONE, "give it as --sample-names");
    assertRefused(
        data, new ParquetOptions(names.toString(), List.of("rnak"), null), "no column rnak");
    List<String> more = new ArrayList<>(counts.samples);
    more.add("another");
    Files.write(names, more);
    ParquetOptions named = new ParquetOptions(names.toString(), List.of(), null);
    assertRefused(data, named, "has 30 values, and there are 31 samples");
    Path part = Path.of(parts(data).get(0));
    Files.write(part, Arrays.copyOf(Files.readAllBytes(part), 1000));
    assertRefused(data, named, part.getFileName() + " cannot be read as Parquet");
  }

  private List<ResultRow> expected() {
    return ResultsTable.rows(text, METHOD.analyse(text.dataset(), 0.2, 1));
  }

  private void assertSame(Study study) {
    assertThat(study.dataset().values().values()).isEqualTo(text.dataset().values().values());
    assertThat(study.warnings()).isEqualTo(text.warnings());
    int chromosome = study.features().annotationNames().indexOf("chromosome");
    for (int j = 0; j < text.features().size(); j++) {
      assertThat(study.features().name(j)).isEqualTo(text.features().name(j));
      assertThat(study.features().annotation(j, chromosome))
          .isEqualTo(text.features().annotation(j, 0));
    }
  }

  private void assertRefused(Path data, ParquetOptions options, String message) {
    assertThatThrownBy(() -> Study.load(request(data, options), HADOOP))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  private static StructType start(String order) {
    return new StructType()
        .add("gene", DataTypes.StringType)
        .add("chromosome", DataTypes.StringType)
        .add(order, DataTypes.LongType);
  }

  /** The counts, shuffled. */
  private Dataset<Row> frame(StructType schema, Function<double[], List<?>> cells) {
    List<Row> rows = new ArrayList<>();
    for (FeatureRow row : counts.rows) {
      List<Object> all =
          new ArrayList<>(List.of(row.name(), row.annotations().get(0), row.position()));
      all.addAll(cells.apply(row.values()));
      rows.add(RowFactory.create(all.toArray()));
    }
    Collections.shuffle(rows, new Random(2));
    return SQL.createDataFrame(rows, schema);
  }

  private static List<@Nullable Double> boxed(double[] values) {
    List<@Nullable Double> boxed = new ArrayList<>();
    for (double value : values) {
      boxed.add(Double.isNaN(value) ? null : value);
    }
    return boxed;
  }

  private static List<String> parts(Path data) {
    try (Stream<Path> files = Files.list(data)) {
      return files.map(Path::toString).filter(name -> name.endsWith(".parquet")).sorted().toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private InputRequest request(Path data, ParquetOptions options) {
    return new InputRequest(
        data.toString(),
        ReadOptions.DETECT,
        new InputRequest.Sheet(counts.sheet.toString(), null, null),
        Counts.GROUPS,
        Transform.LOG2,
        MissingPolicy.IMPUTE,
        null,
        null,
        options);
  }
}
