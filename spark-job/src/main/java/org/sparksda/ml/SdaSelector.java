package org.sparksda.ml;

import org.apache.spark.ml.Estimator;
import org.apache.spark.ml.linalg.SQLDataTypes;
import org.apache.spark.ml.param.Param;
import org.apache.spark.ml.param.ParamMap;
import org.apache.spark.ml.util.DefaultParamsWritable;
import org.apache.spark.ml.util.Identifiable;
import org.apache.spark.ml.util.MLReader;
import org.apache.spark.ml.util.MLWriter;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.types.StructType;
import org.slf4j.LoggerFactory;
import org.sparksda.SdaOptions;
import org.sparksda.base.Workers;
import org.sparksda.distributed.SparkResources;
import org.sparksda.screen.Analysis;
import org.sparksda.screen.ScreenOptions;
import org.sparksda.screen.ScreenPipeline;
import org.sparksda.screen.ScreenRequest;
import org.sparksda.text.Notes;

/**
 * Selects the features that are related to the label, and holds the false discovery rate, by R-SDA
 * or, with {@code setOptions("method=wsda")}, by whole-sample SDA. It has the conventions of {@code
 * UnivariateFeatureSelector}: a row for each sample, a column of vectors, and a label.
 *
 * <p>{@link #fit} collects the samples to the driver, and runs the splits on the executors. The
 * splits follow the order of the rows, so sort a DataFrame whose order may vary. A row with a null
 * or NaN label or covariate is left out, and a NaN in a vector is a missing value. For a matrix
 * that the driver cannot hold, use {@link SdaScreen}.
 */
public final class SdaSelector extends Estimator<SdaSelectorModel>
    implements SdaSelectorParams, DefaultParamsWritable {
  private static final long serialVersionUID = 1;

  private final String uid;

  /** A selector with a random uid. */
  public SdaSelector() {
    this(Identifiable.randomUID("sdaSelector"));
  }

  /** A selector with the given uid. */
  public SdaSelector(String uid) {
    this.uid = uid;
    SelectorStages.setDefaults(this);
  }

  /** Returns a reader of what {@link #write} saved, in this release or an earlier one. */
  public static MLReader<SdaSelector> read() {
    return SavedStage.reader(SdaSelector.class, (uid, unused) -> new SdaSelector(uid));
  }

  /** Loads a saved selector. */
  public static SdaSelector load(String path) {
    return read().load(path);
  }

  /** Sets {@link #featuresCol}. */
  public SdaSelector setFeaturesCol(String column) {
    return with(featuresCol(), column);
  }

  /** Sets {@link #labelCol}. */
  public SdaSelector setLabelCol(String column) {
    return with(labelCol(), column);
  }

  /** Sets {@link #outputCol}. */
  public SdaSelector setOutputCol(String column) {
    return with(outputCol(), column);
  }

  /** Sets {@link #labelType}. */
  public SdaSelector setLabelType(String type) {
    return with(labelType(), type);
  }

  /** Sets {@link #contrast}. */
  public SdaSelector setContrast(String a, String b) {
    return with(contrast(), new String[] {a, b});
  }

  /** Sets {@link #pairCol}. */
  public SdaSelector setPairCol(String column) {
    return with(pairCol(), column);
  }

  /** Sets {@link #subjectCol}. */
  public SdaSelector setSubjectCol(String column) {
    return with(subjectCol(), column);
  }

  /** Sets {@link #covariateCols}. */
  public SdaSelector setCovariateCols(String... columns) {
    return with(covariateCols(), columns.clone());
  }

  /** Sets {@link #alpha}. */
  public SdaSelector setAlpha(double value) {
    return with(alpha(), value);
  }

  /** Sets {@link #seed}. */
  public SdaSelector setSeed(long value) {
    return with(seed(), value);
  }

  /** Sets {@link #splits}. */
  public SdaSelector setSplits(int value) {
    return with(splits(), value);
  }

  /** Sets {@link #topVariance}. */
  public SdaSelector setTopVariance(double value) {
    return with(topVariance(), value);
  }

  /** Sets {@link #options}, in place of any that were set before. */
  public SdaSelector setOptions(String... assignments) {
    return with(options(), assignments.clone());
  }

  /**
   * Runs the screen. It leaves nothing cached or broadcast, and logs the model's warnings.
   *
   * @throws IllegalArgumentException for bad input, with the place and the remedy
   */
  @Override
  public SdaSelectorModel fit(Dataset<?> dataset) {
    Frames.checkHasSparkContext(dataset);
    transformSchema(dataset.schema());
    SampleRows rows = new SampleRows(this, dataset.toDF());
    ScreenRequest request = new ScreenRequest(rows.design(), screenOptions(), false, null);
    Notes notes = new Notes();
    Workers workers = SparkResources.of(dataset.sparkSession()).workers();
    Selection selection =
        Selection.of(
            ScreenPipeline.run(request, rows.source(notes), workers, notes, accepted -> {}));
    selection.warnings().forEach(LoggerFactory.getLogger(SdaSelector.class)::warn);
    return copyValues(new SdaSelectorModel(uid, selection), new ParamMap()).setParent(this);
  }

  @Override
  public StructType transformSchema(StructType schema) {
    SelectorStages.check(this, schema);
    SampleRows.design(this, schema);
    return schema.add(getOutputCol(), SQLDataTypes.VectorType());
  }

  @Override
  public SdaSelector copy(ParamMap extra) {
    return defaultCopy(extra);
  }

  @Override
  public MLWriter write() {
    return SavedStage.writer(this, DefaultParamsWritable.super.write(), null);
  }

  @Override
  public String uid() {
    return uid;
  }

  private ScreenOptions screenOptions() {
    SdaOptions chosen = ParamCheck.parse(getOptions()).withAlpha(getAlpha()).withSeed(getSeed());
    if (isSet(splits())) {
      chosen = chosen.withSplits(getSplits());
    }
    if (isSet(topVariance())) {
      chosen = chosen.withTopVariance(getTopVariance());
    }
    return ScreenOptions.of(Analysis.SCREEN, chosen.asMap());
  }

  private <T> SdaSelector with(Param<T> param, T value) {
    set(param, value);
    return this;
  }
}
