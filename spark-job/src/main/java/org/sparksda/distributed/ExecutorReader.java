package org.sparksda.distributed;

import java.io.IOException;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.Path;
import org.apache.spark.TaskContext;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.util.CollectionAccumulator;
import org.apache.spark.util.SerializableConfiguration;
import org.apache.spark.util.TaskCompletionListener;
import org.sparksda.io.HadoopPaths;
import org.sparksda.io.InputFile;
import org.sparksda.io.StoredFile;
import org.sparksda.io.data.DataSource;
import org.sparksda.io.data.FeaturesInRows;
import org.sparksda.io.data.RowLayout;
import org.sparksda.io.parquet.ParquetSource;
import org.sparksda.io.table.Dialect;
import org.sparksda.io.table.Encoding;
import org.sparksda.io.table.RowReader;
import org.sparksda.io.table.TableLayout;
import org.sparksda.io.table.TextRow;
import org.sparksda.io.table.TextSplit;
import org.sparksda.io.typed.TypedLayout;
import org.sparksda.job.JavaSerialized;
import org.sparksda.job.Progress;
import org.sparksda.job.SparkWorkers;
import org.sparksda.method.BlockPartition;
import org.sparksda.store.FeatureInput;
import org.sparksda.store.FeatureRow;
import org.sparksda.store.RowOrder;
import org.sparksda.text.Notes;

/** Has the executors read a study's data file: Parquet by row groups, and text by stretches. */
public final class ExecutorReader {
  /** Text of this size takes the driver about a second, and compressed text a quarter of it. */
  private static final long LARGE_TEXT = 64 << 20;

  private static final int COMPRESSION = 4;
  private static final long STRETCH = 32 << 20;

  /** Unless there are more cores. */
  private static final int MOST_TASKS = 1_000;

  private final String name;
  private final DataSource source;
  private final Configuration hadoop;

  /** What a task needs to parse its stretch. */
  private record Text(
      RowLayout layout,
      Dialect dialect,
      SerializableConfiguration hadoop,
      CollectionAccumulator<String> warnings)
      implements Serializable {
    Iterator<FeatureRow> features(TextSplit stretch) {
      Notes notes = new Notes();
      RowReader rows = stretch.body(layout.table(), dialect, hadoop.value(), notes);
      TaskCompletionListener closing = task -> rows.close();
      TaskContext.get().addTaskCompletionListener(closing);
      return Stream.generate(rows::next)
          .peek(row -> passOn(row == null ? notes.warnings() : List.of()))
          .takeWhile(Objects::nonNull)
          .map(this::feature)
          .iterator();
    }

    private void passOn(List<String> found) {
      found.forEach(warnings::add);
    }

    private FeatureRow feature(TextRow row) {
      List<String> annotations = new ArrayList<>();
      for (int k = 0; k < layout.annotationColumns().length; k++) {
        annotations.add(layout.annotation(row, k));
      }
      return new FeatureRow(
          row.line(), layout.name(row, 0), List.copyOf(annotations), layout.values(row));
    }
  }

  public ExecutorReader(String name, DataSource source, Configuration hadoop) {
    this.name = name;
    this.source = source;
    this.hadoop = hadoop;
  }

  /**
   * Whether the executors can read it: Parquet, a DataFrame, or delimited text with features in
   * rows.
   */
  public boolean isPossible() {

    return source instanceof ParquetSource
        || source instanceof FeatureFrame
        || (source instanceof FeaturesInRows text && text.table().dialect() != null);
  }

  /** Whether they should, if nobody says. */
  public boolean isWorthwhile(boolean inBlocks) {
    if (source instanceof ParquetSource parquet) {
      return inBlocks || parquet.features() > BlockPartition.MOST_IN_ONE;
    }
    if (!isPossible()) {
      return false;
    }
    StoredFile file = file();
    return file.length() * (InputFile.isPacked(file, hadoop) ? COMPRESSION : 1) >= LARGE_TEXT;
  }

  /** The features, on the samples at the given places. What a reader warns of goes to the notes. */
  public FeatureInput read(int[] samples, SparkResources spark, Notes notes) {
    if (source instanceof FeatureFrame frame) {
      return frame.read(samples, spark);
    }
    return source instanceof ParquetSource parquet
        ? rows(parquet, samples, spark)
        : rows((FeaturesInRows) source, samples, spark, notes);
  }

  private FeatureInput rows(ParquetSource parquet, int[] samples, SparkResources spark) {
    TypedLayout layout = parquet.layout();
    SerializableConfiguration settings = new SerializableConfiguration(hadoop);
    JavaRDD<FeatureRow> rows =
        spread(parquet.rowGroups(), spark.spark())
            .flatMap(group -> group.features(layout, samples, settings.value()));
    return new FeatureInput(
        RddFeatures.of(rows, samples.length, spark),
        layout.annotationNames(),
        layout.order(),
        layout.nameColumn() >= 0);
  }

  private FeatureInput rows(
      FeaturesInRows table, int[] samples, SparkResources resources, Notes notes) {
    JavaSparkContext spark = resources.spark();
    RowLayout layout = table.layout().restrictedTo(samples);
    Dialect dialect = Objects.requireNonNull(table.table().dialect());
    CollectionAccumulator<String> warnings = spark.sc().collectionAccumulator("warnings");
    notes.warnOfAll(warnings::value);
    Text text = new Text(layout, dialect, new SerializableConfiguration(hadoop), warnings);
    JavaRDD<FeatureRow> rows =
        spread(stretches(layout.table(), dialect, spark), spark).flatMap(text::features);
    return new FeatureInput(
        RddFeatures.of(rows, samples.length, resources),
        layout.annotationNames(),
        RowOrder.BY_POSITION,
        layout.named());
  }

  /** A file that must be read from its start to its end is one stretch. */
  private List<TextSplit> stretches(TableLayout frame, Dialect dialect, JavaSparkContext spark) {
    StoredFile file = file();
    boolean checkedAsAWhole = frame.endMark() != null || frame.declaredRows() >= 0;
    if (checkedAsAWhole
        || dialect.encoding() != Encoding.UTF_8
        || InputFile.isPacked(file, hadoop)) {
      return List.of(TextSplit.whole(file));
    }
    int count = (int) Math.max(2L * spark.defaultParallelism(), file.length() / STRETCH);
    long size = file.length() / count + 1;
    List<TextSplit.Scan> scans =
        new SparkWorkers(spark, Progress.silent())
            .map(
                "lines of the input",
                new SerializableConfiguration(hadoop),
                count,
                (settings, k) -> TextSplit.scan(file, k * size, (k + 1) * size, settings.value()));
    return TextSplit.of(file, scans);
  }

  private static <T> JavaRDD<T> spread(List<T> pieces, JavaSparkContext spark) {
    List<JavaSerialized<T>> parcels = new ArrayList<>();
    pieces.forEach(piece -> parcels.add(new JavaSerialized<>(piece)));
    int tasks = Math.min(pieces.size(), Math.max(MOST_TASKS, spark.defaultParallelism()));
    return spark.parallelize(parcels, Math.max(tasks, 1)).map(parcel -> parcel.contents());
  }

  private StoredFile file() {

    try {
      Path path = HadoopPaths.ofInput(name, hadoop);
      return StoredFile.of(name, HadoopPaths.fileSystem(path, hadoop).getFileStatus(path));
    } catch (IOException e) {
      throw InputFile.unreadable(name, e);
    }
  }
}
