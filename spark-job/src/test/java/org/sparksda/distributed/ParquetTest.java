package org.sparksda.distributed;

import static org.assertj.core.api.Assertions.assertThat;
import static org.sparksda.cli.Studies.refusal;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Stream;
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
import org.sparksda.cli.Studies;
import org.sparksda.screen.PreparedData;
import org.sparksda.store.FeatureRow;

/** Spark SQL writes the layouts, and we must agree with the text file. */
class ParquetTest {
  private static final SparkSession SQL =
      SparkSession.builder()
          .config(Counts.kryo().set("spark.sql.codegen.wholeStage", "false"))
          .getOrCreate();

  private final Path directory;
  private final Counts counts;
  private final PreparedData text;

  ParquetTest(@TempDir Path directory) throws IOException {
    this.directory = directory;
    counts = new Counts(directory);
    text = load(counts.data);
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
    assertSame(load(data));
  }

  @Test
  void anArrayWithNamesInItsMetadata() {
    String[] names = counts.samples.toArray(String[]::new);
    DataType array = DataTypes.createArrayType(DataTypes.DoubleType);
    StructType schema =
        start("position")
            .add("x", array, true, new MetadataBuilder().putStringArray("samples", names).build());
    Dataset<Row> frame = frame(schema, values -> Collections.singletonList(boxed(values)));
    Path data = directory.resolve("array");
    frame.write().parquet(data.toString());
    assertSame(load(data));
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
    assertSame(load(data, "--sample-names", names, "--order-by", "rank"));

    assertThat(refusal(() -> load(data))).contains("give it as --sample-names");
    assertThat(refusal(() -> load(data, "--sample-names", names, "--order-by", "rnak")))
        .contains("no column rnak");
    List<String> more = new ArrayList<>(counts.samples);
    more.add("another");
    Files.write(names, more);

    assertThat(refusal(() -> load(data, "--sample-names", names)))
        .contains("has 30 values, and there are 31 samples");
    Path part = Path.of(parts(data).get(0));
    Files.write(part, Arrays.copyOf(Files.readAllBytes(part), 1000));
    assertThat(refusal(() -> load(data, "--sample-names", names)))
        .contains(part.getFileName() + " cannot be read as Parquet");
  }

  private void assertSame(PreparedData study) {
    assertThat(study.dataset().values().values()).isEqualTo(text.dataset().values().values());
    assertThat(study.warnings()).isEqualTo(text.warnings());
    int chromosome = study.features().annotationNames().indexOf("chromosome");
    for (int j = 0; j < text.features().size(); j++) {
      assertThat(study.features().name(j)).isEqualTo(text.features().name(j));
      assertThat(study.features().annotation(j, chromosome))
          .isEqualTo(text.features().annotation(j, 0));
    }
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

  private PreparedData load(Path data, Object... more) {
    Stream<Object> options = Stream.of("--transform", "log2", "--missing", "impute");
    return Studies.compare(
        data, counts.sheet, Stream.concat(options, Arrays.stream(more)).toArray());
  }
}
