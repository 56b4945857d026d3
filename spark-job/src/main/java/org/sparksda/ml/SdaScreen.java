package org.sparksda.ml;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.LongStream;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.jspecify.annotations.Nullable;
import org.sparksda.SdaOptions;
import org.sparksda.base.InputException;
import org.sparksda.distributed.FeatureFrame;
import org.sparksda.distributed.SpreadStudy;
import org.sparksda.io.typed.ColumnChoices;
import org.sparksda.job.Progress;
import org.sparksda.method.Method;
import org.sparksda.method.Methods;
import org.sparksda.method.Procedure;
import org.sparksda.samples.DesignRequest;
import org.sparksda.samples.MatchedSamples;
import org.sparksda.samples.SamplePlan;
import org.sparksda.samples.SampleSheet;
import org.sparksda.samples.SheetHints;
import org.sparksda.study.PreparationOptions;
import org.sparksda.text.Notes;

/**
 * {@code sda screen} on a DataFrame with a row for each feature. Each method sets the option of the
 * same name and returns this builder, as a {@code DataFrameReader} does.
 *
 * <pre>{@code
 * try (ScreenResult result = SdaScreen.of(expression).samples(sheet).group("arm").run()) {
 *   result.table().where("selected").show();
 * }
 * }</pre>
 *
 * <p>In blocks, which is the default above 30,000 tested features, the values stay on the
 * executors. For one block, or for a comparator, those of the tested features come to the driver.
 */
public final class SdaScreen {
  private static final String SOURCE = "The DataFrame of features";
  private static final String SHEET = "The DataFrame of samples";

  private final Dataset<Row> features;
  private @Nullable Dataset<Row> samples;
  private @Nullable String sampleColumn;
  private @Nullable String nameColumn;
  private List<String> valueColumns = List.of();
  private @Nullable List<String> annotations;
  private List<String> orderBy = List.of();
  private List<String> sampleNames = List.of();
  private @Nullable String group;
  private List<String> contrast = List.of();
  private @Nullable String pair;
  private @Nullable String trait;
  private List<String> covariates = List.of();
  private List<String> categorical = List.of();
  private SdaOptions options = SdaOptions.defaults();

  private SdaScreen(Dataset<Row> features) {
    this.features = features;
  }

  /**
   * Starts a screen. Without a group or a trait, each feature's mean is tested against zero.
   *
   * @param features a name column, any annotations, and either a numeric column for each sample or
   *     one column of arrays or vectors. Null and NaN are missing values.
   */
  public static SdaScreen of(Dataset<?> features) {
    return new SdaScreen(features.toDF());
  }

  /** Sets the sample sheet: a row for each sample, matched by name. It comes to the driver. */
  public SdaScreen samples(Dataset<?> sheet) {
    samples = sheet.toDF();
    return this;
  }

  /** Sets the sheet's column of sample names. By default it is the one that fits the data. */
  public SdaScreen sampleColumn(String column) {
    sampleColumn = column;
    return this;
  }

  /** Sets the column of feature names. By default: feature, name, id, or the first of texts. */
  public SdaScreen nameColumn(String column) {
    nameColumn = column;
    return this;
  }

  /** Sets the columns of values: one of numbers for each sample, or one of arrays or vectors. */
  public SdaScreen valueColumns(String... columns) {
    valueColumns = List.of(columns);
    return this;
  }

  /** Sets the numeric columns that describe the features and are no samples. There may be none. */
  public SdaScreen annotations(String... columns) {
    annotations = List.of(columns);
    return this;
  }

  /** Orders the features. By default a column {@code position} does, or else the DataFrame. */
  public SdaScreen orderBy(String... columns) {
    orderBy = List.of(columns);
    return this;
  }

  /** Names the entries of the arrays or vectors, where the column's metadata does not. */
  public SdaScreen sampleNames(String... names) {
    sampleNames = List.of(names);
    return this;
  }

  /** Compares two groups of a column of the sheet: the alphabetically later minus the earlier. */
  public SdaScreen group(String column) {
    group = column;
    return this;
  }

  /** Makes the effect A minus B, and leaves other groups out. A label 1.0 is spelled "1". */
  public SdaScreen contrast(String a, String b) {
    contrast = List.of(a, b);
    return this;
  }

  /** Compares the groups within the pairs that a column of the sheet names. */
  public SdaScreen pair(String column) {
    pair = column;
    return this;
  }

  /** Tests the slope on a numeric column of the sheet, in place of a group. */
  public SdaScreen trait(String column) {
    trait = column;
    return this;
  }

  /** Adjusts for columns of the sheet. Numbers enter as they are, and texts as indicators. */
  public SdaScreen covariates(String... columns) {
    covariates = List.of(columns);
    return this;
  }

  /** Sets the covariates whose numbers are only labels. */
  public SdaScreen categorical(String... columns) {
    categorical = List.of(columns);
    return this;
  }

  /** Sets α, the seed, the blocks and every other option of the method. */
  public SdaScreen options(SdaOptions chosen) {
    options = chosen;
    return this;
  }

  /**
   * Runs the screen now.
   *
   * @return the result, which the caller closes to free what the executors keep
   * @throws IllegalArgumentException for bad input, also if an executor finds it. Nothing is then
   *     left on the executors.
   */
  public ScreenResult run() {
    Procedure procedure = Procedure.of(options.asMap());
    Method method = Methods.named(procedure.method(), procedure.options());
    DesignRequest design = new DesignRequest(group, contrast, pair, covariates, categorical, trait);
    Notes notes = new Notes();
    SheetHints hints = SheetHints.of(sheet(design), sampleColumn, design.variables(), notes);
    String blocks = procedure.options().blocking().column();
    ColumnChoices choices =
        new ColumnChoices(nameColumn, valueColumns, annotations, orderBy, blocks, sampleNames);
    FeatureFrame frame = new FeatureFrame(SOURCE, features, choices, hints, notes);
    SampleSheet own = new SampleSheet(SOURCE, List.of(), List.of(), SampleSheet.Kind.OWN);
    SamplePlan plan =
        SamplePlan.of(
            new MatchedSamples(frame.layout().samples(), own, hints, notes), design, notes);
    PreparationOptions handling = PreparationOptions.of(SOURCE, procedure);
    SpreadStudy study =
        SpreadStudy.of(frame.rows(plan.samples()), plan, handling, notes, Progress.silent());
    try {
      return new ScreenResult(
          features.sparkSession(),
          study,
          study.screen(method, procedure.alpha(), procedure.seed()));
    } catch (RuntimeException e) {
      study.close();
      throw e;
    }
  }

  private @Nullable SampleSheet sheet(DesignRequest design) {
    if (samples == null) {
      if (!design.variables().isEmpty()) {
        throw InputException.of(
            "The design names %s, but there is no sample sheet. Give one with samples(...).",
            Notes.all(design.variables()));
      }
      return null;
    }
    List<Row> rows = samples.collectAsList();
    if (rows.isEmpty()) {
      throw InputException.of("%s is empty. Give it a row for each sample.", SHEET);
    }
    List<SampleSheet.Column> columns = new ArrayList<>();
    for (String name : samples.columns()) {
      columns.add(Frames.texts(name, rows, columns.size()));
    }
    List<Long> lines = LongStream.rangeClosed(1, rows.size()).boxed().toList();
    return new SampleSheet(SHEET, columns, lines, SampleSheet.Kind.NAMED);
  }
}
