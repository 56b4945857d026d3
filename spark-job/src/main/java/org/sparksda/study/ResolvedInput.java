package org.sparksda.study;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.apache.hadoop.conf.Configuration;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.jspecify.annotations.Nullable;
import org.sparksda.base.InputException;
import org.sparksda.base.Words;
import org.sparksda.distributed.ExecutorReader;
import org.sparksda.distributed.FeatureFrame;
import org.sparksda.distributed.SparkResources;
import org.sparksda.io.cells.CellFiles;
import org.sparksda.io.cells.CellSource;
import org.sparksda.io.data.DataFiles;
import org.sparksda.io.data.DataSource;
import org.sparksda.io.data.ReadOptions;
import org.sparksda.io.data.SheetReader;
import org.sparksda.io.known.KnownMatrices;
import org.sparksda.io.parquet.ParquetFiles;
import org.sparksda.io.parquet.ParquetOptions;
import org.sparksda.io.parquet.ParquetSource;
import org.sparksda.io.table.Table;
import org.sparksda.io.typed.ColumnChoices;
import org.sparksda.prepare.Normalization;
import org.sparksda.prepare.PreparationOptions;
import org.sparksda.samples.DesignMatrix;
import org.sparksda.samples.DesignRequest;
import org.sparksda.samples.MatchedSamples;
import org.sparksda.samples.SamplePlan;
import org.sparksda.samples.SampleSheet;
import org.sparksda.samples.SheetHints;
import org.sparksda.screen.FeatureSource;
import org.sparksda.screen.KnownDependence;
import org.sparksda.screen.ScreenRequest;
import org.sparksda.text.Notes;
import org.sparksda.text.NumberStyle;

/** A study's files, with their layout and samples settled, and their values yet to be read. */
public final class ResolvedInput implements FeatureSource {
  private final InputRequest request;
  private final PreparationOptions preparation;
  private final HeldInputs held;
  private final Configuration hadoop;
  private final @Nullable SparkResources spark;
  private final Notes notes;

  private final @Nullable KnownFiles known;
  private final @Nullable SampleSheet designMatrix;
  private final DataSource source;
  private final MatchedSamples samples;

  /**
   * Opens the files.
   *
   * @param screen its design names the columns by which a sheet's header and the data's layout are
   *     recognised
   * @param spark is started only if the executors read the values; without it the driver does
   */
  public ResolvedInput(
      InputRequest request,
      ScreenRequest screen,
      HeldInputs held,
      Configuration hadoop,
      @Nullable SparkResources spark,
      Notes notes) {
    this.request = request;
    this.preparation = screen.options().preparation();
    this.held = held;
    this.hadoop = hadoop;
    this.spark = spark;
    this.notes = notes;

    DesignRequest design = screen.design();
    known =
        request.known() == null
            ? null
            : KnownFiles.of(request.known(), request.reading().decimal(), held, hadoop, notes);
    designMatrix =
        request.designMatrix() == null
            ? null
            : readSheet(request.designMatrix(), null, design.coefficients());
    SheetHints hints = hints(design);
    source = open(readingFor(hints), hints, notes);
    SampleSheet own = source.ownSheet().without(request.reading().missing());
    samples = new MatchedSamples(source.samples(), own, hints, notes);
  }

  @Override
  public String name() {
    return request.data();
  }

  @Override
  public MatchedSamples samples() {
    return samples;
  }

  @Override
  public List<String> annotationNames() {
    return Objects.requireNonNullElse(source.options().annotations(), List.of());
  }

  @Override
  public @Nullable SampleSheet designMatrix() {
    return designMatrix;
  }

  @Override
  public NumberStyle.@Nullable Decimal decimal() {
    return request.reading().decimal();
  }

  @Override
  public @Nullable KnownDependence known() {
    return known;
  }

  @Override
  public Values read(SamplePlan plan) {
    ExecutorReader executors = new ExecutorReader(request.data(), source, hadoop);
    if (spark != null && isReadBy(executors)) {
      return new Values(executors.read(plan.samples(), spark, notes), plan);
    }
    if (source instanceof CellSource cells && plan.resolved().subject() == null) {
      cells.checkIndependent(plan.samples());
    }
    return readMerged(plan)
        .map(merged -> new Values(merged.rows().toInput(), plan.afterMerging(), merged.summed()))
        .orElseGet(() -> new Values(source.read(plan.samples()).toInput(), plan));
  }

  @Override
  public Map<String, Object> settings() {
    ReadOptions reading = source.options();
    InputRequest.Sheet sheet = request.sheet();
    List<String> orderBy = request.parquet().orderBy();
    Map<String, Object> settings = new LinkedHashMap<>();
    settings.put("data", request.data());
    settings.put("layer", request.layer());
    settings.put("data-worksheet", reading.worksheet());
    settings.put("features", word(reading.features()));
    settings.put("header", Boolean.FALSE.equals(reading.header()) ? "no" : "yes");
    settings.put("decimal", word(reading.decimal()));
    settings.put("annotations", reading.annotations());
    ReadOptions.LongColumns named = request.reading().longColumns();
    settings.put("quantity", request.reading().quantity());
    settings.put("long-sample", named == null ? null : named.sample());
    settings.put("long-feature", named == null ? null : named.feature());
    settings.put("long-value", named == null ? null : named.value());
    settings.put("sample-names", request.parquet().sampleNames());
    settings.put("order-by", orderBy.isEmpty() ? null : orderBy);
    settings.put("samples", sheet == null ? null : sheet.file());
    settings.put("samples-worksheet", sheet == null ? null : sheet.worksheet());
    settings.put("sample-column", samples.nameColumn());
    settings.put("design-matrix", request.designMatrix());
    for (KnownMatrices.Kind kind : KnownMatrices.Kind.values()) {
      InputRequest.Known given = request.known();
      settings.put(
          "known-" + word(kind), given != null && given.kind() == kind ? given.files() : null);
    }
    return settings;
  }

  /** Codes for missing values, and a normalisation, apply to each sample before it is merged. */
  private Optional<DataSource.Merged> readMerged(SamplePlan plan) {
    boolean samplesNeeded =
        !preparation.missingValues().isEmpty() || preparation.normalization() != Normalization.NONE;
    return plan.mergedRows() == null || samplesNeeded
        ? Optional.empty()
        : source.readMerged(plan.samples(), plan.mergedRows(), preparation.transform());
  }

  private boolean isReadBy(ExecutorReader executors) {
    if (request.reader() == null) {
      return held.frame() != null || (known == null && executors.isWorthwhile(request.inBlocks()));
    }
    if (request.reader() == InputRequest.Reader.EXECUTORS && !executors.isPossible()) {
      notes.notice(
          "The driver reads %s, since the executors read only Parquet and text with features in rows.",
          request.data());
      return false;
    }
    return request.reader() == InputRequest.Reader.EXECUTORS;
  }

  private SheetHints hints(DesignRequest design) {
    InputRequest.Sheet given = request.sheet();
    if (given == null) {
      return SheetHints.of(null, null, design.variables(), notes);
    }
    SampleSheet sheet =
        readSheet(given.file(), given.worksheet(), design.variables())
            .without(request.reading().missing());
    return SheetHints.of(sheet, given.nameColumn(), design.given(sheet.names()).variables(), notes);
  }

  private SampleSheet readSheet(String file, @Nullable String worksheet, List<String> columns) {
    return SheetReader.read(held.table(file, worksheet, hadoop, notes), columns, notes);
  }

  /**
   * Without a sheet, a design matrix that names its samples tells which way the data lie. It tells
   * no more, so that a sample that it lacks is refused, and not taken for an annotation.
   */
  private ReadOptions readingFor(SheetHints hints) {
    ReadOptions given = request.reading();
    if (designMatrix == null
        || hints.sheet() != null
        || given.features() != null
        || !DesignMatrix.namesSamples(designMatrix)) {
      return given;
    }
    Notes unheard = new Notes();
    DataSource trial = open(given, SheetHints.of(designMatrix, null, List.of(), unheard), unheard);
    return given.withFeatures(trial.options().features());
  }

  /** Where a format is chosen. */
  private DataSource open(ReadOptions reading, SheetHints hints, Notes heard) {
    String data = request.data();
    if (held.frame() != null) {
      checkNoLayer();
      return openFrame(held.frame(), reading, hints, heard);
    }
    if (held.cells() != null) {
      checkNoParquetOptions();
      return CellFiles.open(held.cells(), reading, hints, heard);
    }
    if (held.tables().containsKey(data)) {
      return openTable(reading, hints, heard);
    }
    List<ParquetFiles.PartFile> parts = ParquetFiles.at(data, hadoop);
    if (!parts.isEmpty()) {
      checkNoLayer();
      return ParquetSource.open(data, parts, reading, request.parquet(), hints, hadoop, heard);
    }
    Optional<CellFiles> cells = CellFiles.at(data, hadoop);
    if (cells.isPresent()) {
      checkNoParquetOptions();
      return cells.get().open(reading, request.layer(), hints, heard);
    }
    return openTable(reading, hints, heard);
  }

  private DataSource openTable(ReadOptions reading, SheetHints hints, Notes heard) {
    Table table = held.table(request.data(), reading.worksheet(), hadoop, heard);
    checkNoParquetOptions();
    checkNoLayer();
    return DataFiles.open(table, reading, request.parquet().blocks(), hints, heard);
  }

  private DataSource openFrame(
      Dataset<Row> frame, ReadOptions reading, SheetHints hints, Notes heard) {
    if (reading.features() == ReadOptions.Orientation.COLUMNS || reading.longColumns() != null) {
      throw InputException.of(
          "%s is a Spark DataFrame, which needs a row for each feature. Pivot it, or bring it to"
              + " the driver with toPandas().",
          request.data());
    }
    if (reading.header() != null || reading.worksheet() != null) {
      throw InputException.of(
          "%s is a Spark DataFrame. Leave out --header and --data-worksheet.", request.data());
    }
    ColumnChoices choices = request.parquet().choices(reading, hadoop, heard);
    return new FeatureFrame(request.data(), frame, choices, hints, heard);
  }

  private void checkNoParquetOptions() {
    ParquetOptions parquet = request.parquet();
    if (parquet.sampleNames() != null || !parquet.orderBy().isEmpty()) {
      throw InputException.of(
          "%s is not Parquet, so it has its own order and names. Leave out --order-by and"
              + " --sample-names.",
          request.data());
    }
  }

  private void checkNoLayer() {
    if (request.layer() != null) {
      throw InputException.of("%s has only one matrix. Leave --layer out.", request.data());
    }
  }

  private static @Nullable String word(@Nullable Enum<?> constant) {
    return constant == null ? null : Words.of(constant);
  }
}
