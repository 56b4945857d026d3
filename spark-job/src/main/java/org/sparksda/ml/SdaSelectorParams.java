package org.sparksda.ml;

import org.apache.spark.ml.param.DoubleParam;
import org.apache.spark.ml.param.IntParam;
import org.apache.spark.ml.param.LongParam;
import org.apache.spark.ml.param.Param;
import org.apache.spark.ml.param.Params;
import org.apache.spark.ml.param.StringArrayParam;

/**
 * The parameters that {@link SdaSelector} and its model share. It is not for others to implement. A
 * getter of a parameter that has no default throws unless the parameter {@code isSet}.
 */
public interface SdaSelectorParams extends Params {
  /** The column of vectors, dense or sparse. The default is {@code features}. */
  default Param<String> featuresCol() {
    return new Param<>(uid(), "featuresCol", "the column of feature vectors");
  }

  /** The column of groups, or of the trait. The default is {@code label}. */
  default Param<String> labelCol() {
    return new Param<>(uid(), "labelCol", "the column of groups, or of the trait");
  }

  /** The new column of the selected features. The default is the uid and {@code __output}. */
  default Param<String> outputCol() {
    return new Param<>(uid(), "outputCol", "the new column of the selected features");
  }

  /**
   * What the label is: {@code categorical} (the default) for two groups, {@code continuous} for a
   * trait, or {@code none} to test each feature's mean against zero.
   */
  default Param<String> labelType() {
    return new Param<>(
        uid(), "labelType", "categorical, continuous or none", ParamCheck.LABEL_TYPE);
  }

  /** The labels A and B, where there are more than two. A label 1.0 is spelled "1". */
  default StringArrayParam contrast() {
    return new StringArrayParam(this, "contrast", "the labels A and B, for the effect A minus B");
  }

  /** The column that names each sample's pair. There is none by default. */
  default Param<String> pairCol() {
    return new Param<>(uid(), "pairCol", "the column that names each sample's pair");
  }

  /**
   * The column that says whose replicate or repeated measure each row is. There is none by default.
   */
  default Param<String> subjectCol() {
    return new Param<>(uid(), "subjectCol", "the column that names each sample's subject");
  }

  /** The columns to adjust for. Texts and nominal attributes enter as indicators. */
  default StringArrayParam covariateCols() {
    return new StringArrayParam(this, "covariateCols", "the columns to adjust for");
  }

  /** The false discovery rate to hold. The default is 0.1. */
  default DoubleParam alpha() {
    return new DoubleParam(uid(), "alpha", "the false discovery rate, in (0, 1)", ParamCheck.ALPHA);
  }

  /** The seed of the splits. The default is 1. */
  default LongParam seed() {
    return new LongParam(uid(), "seed", "the seed of the splits");
  }

  /** The number of splits. Unless it is set, the preset decides. */
  default IntParam splits() {
    return new IntParam(uid(), "splits", "the number of splits", ParamCheck.SPLITS);
  }

  /** How many of the most variable features to test; below 1, what share. By default all. */
  default DoubleParam topVariance() {
    return new DoubleParam(
        uid(), "topVariance", "how many, or what share, to test", ParamCheck.TOP_VARIANCE);
  }

  /** Any other options of {@link org.sparksda.SdaOptions#with}, as in {@code "preset=paper"}. */
  default StringArrayParam options() {
    return new StringArrayParam(
        this, "options", "other options, as name=value", ParamCheck.OPTIONS);
  }

  /** Returns the value of {@link #featuresCol}. */
  default String getFeaturesCol() {
    return getOrDefault(featuresCol());
  }

  /** Returns the value of {@link #labelCol}. */
  default String getLabelCol() {
    return getOrDefault(labelCol());
  }

  /** Returns the value of {@link #outputCol}. */
  default String getOutputCol() {
    return getOrDefault(outputCol());
  }

  /** Returns the value of {@link #labelType}. */
  default String getLabelType() {
    return getOrDefault(labelType());
  }

  /** Returns the value of {@link #contrast}. */
  default String[] getContrast() {
    return getOrDefault(contrast()).clone();
  }

  /** Returns the value of {@link #pairCol}. */
  default String getPairCol() {
    return getOrDefault(pairCol());
  }

  /** Returns the value of {@link #subjectCol}. */
  default String getSubjectCol() {
    return getOrDefault(subjectCol());
  }

  /** Returns the value of {@link #covariateCols}. */
  default String[] getCovariateCols() {
    return getOrDefault(covariateCols()).clone();
  }

  /** Returns the value of {@link #alpha}. */
  default double getAlpha() {
    return (Double) getOrDefault(alpha());
  }

  /** Returns the value of {@link #seed}. */
  default long getSeed() {
    return ((Number) getOrDefault(seed())).longValue();
  }

  /** Returns the value of {@link #splits}. */
  default int getSplits() {
    return (Integer) getOrDefault(splits());
  }

  /** Returns the value of {@link #topVariance}. */
  default double getTopVariance() {
    return (Double) getOrDefault(topVariance());
  }

  /** Returns the value of {@link #options}. */
  default String[] getOptions() {
    return getOrDefault(options()).clone();
  }
}
