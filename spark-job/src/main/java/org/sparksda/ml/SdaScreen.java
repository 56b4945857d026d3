package org.sparksda.ml;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.jspecify.annotations.Nullable;
import org.sparksda.KnownMatrix;
import org.sparksda.SdaOptions;
import org.sparksda.base.InputException;
import org.sparksda.distributed.FeatureFrame;
import org.sparksda.distributed.SparkResources;
import org.sparksda.io.typed.ColumnChoices;
import org.sparksda.samples.DesignRequest;
import org.sparksda.samples.MatchedSamples;
import org.sparksda.samples.SheetHints;
import org.sparksda.screen.Analysis;
import org.sparksda.screen.KnownArrays;
import org.sparksda.screen.ScreenOptions;
import org.sparksda.screen.ScreenOutcome;
import org.sparksda.screen.ScreenPipeline;
import org.sparksda.screen.ScreenRequest;
import org.sparksda.text.Notes;

/**
 * {@code sda screen} and {@code sda discover} on a DataFrame with a row for each feature. Each
 * method sets the option of the same name and returns this builder, as a {@code DataFrameReader}
 * does.
 *
 * <pre>{@code
 * try (ScreenResult result = SdaScreen.of(expression).samples(sheet).group("arm").discover()) {
 *   result.table().where("selected").show();
 * }
 * }</pre>
 *
 * <p>In blocks, which is the default above 30,000 tested features, the values stay on the
 * executors. For one block, or for a comparator, those of the tested features come to the driver.
 */
public final class SdaScreen {

  private static final String SHEET = "The DataFrame of samples";

  private final Dataset<Row> features;
  private @Nullable Dataset<Row> samples;
  private @Nullable String sampleColumn;
  private @Nullable String nameColumn;
  private List<String> valueColumns = List.of();
  private @Nullable List<String> annotations;
  private List<String> orderBy = List.of();
  private List<String> sampleNames = List.of();
  private final DesignRequest.Builder design = DesignRequest.builder();
  private final List<List<String>> contrasts = new ArrayList<>();
  private @Nullable Dataset<Row> designMatrix;
  private @Nullable KnownMatrix known;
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
    Frames.checkHasSparkContext(features);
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

  /** Compares two groups of a column of the sheet: see {@link #contrast} for the direction. */
  public SdaScreen group(String column) {
    design.groups(Stream.ofNullable(column).toList());
    return this;
  }

  /** Makes groups of the columns' crossed labels, named like {@code KO:drug}. */
  public SdaScreen crossedGroups(String... columns) {
    design.groups(List.of(columns));
    return this;
  }

  /**
   * Makes the effect A minus B, in place of any earlier contrasts, and leaves other groups out. A
   * label 1.0 is spelled "1". Without it, two groups take the direction that the command gives
   * them.
   */
  public SdaScreen contrast(String a, String b) {
    contrasts.clear();
    return addContrast(a, b);
  }

  /** Adds the contrast A minus B. Only {@link #discover} takes more than one. */
  public SdaScreen addContrast(String a, String b) {
    contrasts.add(List.of(a, b));
    return this;
  }

  /** Adds the contrast (A − B) − (C − D). */
  public SdaScreen interaction(String a, String b, String c, String d) {
    contrasts.add(List.of(a, b, c, d));
    return this;
  }

  /** Compares every other group with this one. */
  public SdaScreen reference(String label) {
    design.reference(label);
    return this;
  }

  /** Compares the groups within the pairs that a column of the sheet names. */
  public SdaScreen pair(String column) {
    design.pair(column);
    return this;
  }

  /** Tests the slope on a numeric column of the sheet, in place of a group. */
  public SdaScreen trait(String column) {
    design.traits(Stream.ofNullable(column).toList());
    return this;
  }

  /** Tests the slope on each of several columns, each in a model of its own. */
  public SdaScreen traits(String... columns) {
    design.traits(List.of(columns));
    return this;
  }

  /** Sets the column that says whose lane, cell or repeated measure each sample is. */
  public SdaScreen subject(String column) {
    design.subject(column);
    return this;
  }

  /**
   * Tests coefficients of any linear model.
   *
   * @param matrix a row for each sample: its name, and then the model's columns
   * @param coefficients the names of the columns to test
   */
  public SdaScreen designMatrix(Dataset<?> matrix, String... coefficients) {
    if (coefficients.length == 0) {
      throw new InputException("Name one or more columns of the design matrix to test.");
    }
    designMatrix = matrix.toDF();
    design.coefficients(List.of(coefficients));
    return this;
  }

  /** Leaves samples out, by their names. */
  public SdaScreen exclude(String... names) {
    design.excluded(List.of(names));
    return this;
  }

  /** Sets a known dependence, in the features' order. The tested values then come to the driver. */
  public SdaScreen known(KnownMatrix matrix) {
    known = matrix;
    return this;
  }

  /** Adjusts for columns of the sheet. Numbers enter as they are, and texts as indicators. */
  public SdaScreen covariates(String... columns) {
    design.covariates(List.of(columns));
    return this;
  }

  /** Sets the covariates whose numbers are only labels. */
  public SdaScreen categorical(String... columns) {
    design.categorical(List.of(columns));
    return this;
  }

  /** Sets α, the seed, the blocks and every other option of the method. */
  public SdaScreen options(SdaOptions chosen) {
    options = chosen;
    return this;
  }

  /**
   * Runs {@code screen} now.
   *
   * @return the result, which the caller closes to free what the executors keep
   * @throws IllegalArgumentException for bad input, also if an executor finds it. Nothing is then
   *     left on the executors.
   */
  public ScreenResult run() {
    return run(Analysis.SCREEN);
  }

  /**
   * Runs {@code discover} now, with its defaults and its columns. Otherwise it is as {@link
   * #run()}.
   */
  public ScreenResult discover() {
    return run(Analysis.DISCOVER);
  }

  private ScreenResult run(Analysis analysis) {
    ScreenRequest request =
        new ScreenRequest(
            design(),
            ScreenOptions.of(analysis, options.asMap()),
            analysis == Analysis.DISCOVER,
            null);
    SparkResources spark = SparkResources.of(features.sparkSession());
    try {
      Notes notes = new Notes();
      ScreenOutcome outcome =
          ScreenPipeline.run(
              request, source(request, spark, notes), spark.workers(), notes, accepted -> {});
      return new ScreenResult(outcome, spark, features.sparkSession());
    } catch (RuntimeException e) {
      spark.close();
      throw e;
    }
  }

  private DesignRequest design() {
    design.withoutContrasts();
    for (List<String> labels : contrasts) {
      if (labels.size() == 2) {
        design.contrast(labels);
      } else {
        design.interaction(labels);
      }
    }
    return design.build();
  }

  private FrameSource source(ScreenRequest request, SparkResources spark, Notes notes) {
    List<String> variables = request.design().variables();
    if (samples == null && !variables.isEmpty()) {
      throw InputException.of(
          "The design names %s, but there is no sample sheet. Give one with samples(...).",
          Notes.all(variables));
    }
    SheetHints hints =
        SheetHints.of(
            samples == null ? null : Frames.sheet(SHEET, samples), sampleColumn, variables, notes);
    String blocks = request.options().methodOptions().blocking().column();
    ColumnChoices choices =
        new ColumnChoices(nameColumn, valueColumns, annotations, orderBy, blocks, sampleNames);
    FeatureFrame frame = new FeatureFrame(FrameSource.NAME, features, choices, hints, notes);
    return new FrameSource(
        frame,
        new MatchedSamples(frame.samples(), frame.ownSheet(), hints, notes),
        designMatrix == null ? null : Frames.sheet("The design matrix", designMatrix),
        known == null ? null : new KnownArrays(known.isPrecision(), known.matrices()),
        spark);
  }
}
