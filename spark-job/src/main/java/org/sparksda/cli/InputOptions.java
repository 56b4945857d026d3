package org.sparksda.cli;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sparksda.base.InputException;
import org.sparksda.io.data.ReadOptions;
import org.sparksda.io.data.ReadOptions.Orientation;
import org.sparksda.io.known.KnownMatrices;
import org.sparksda.io.parquet.ParquetOptions;
import org.sparksda.method.BlockOption;
import org.sparksda.study.InputRequest;
import org.sparksda.text.CommaList;
import org.sparksda.text.MissingSpellings;
import org.sparksda.text.NumberStyle.Decimal;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that say which files to read, and how. */
final class InputOptions {

  enum Answer {
    YES,
    NO
  }

  @Option(
      names = "--data",
      required = true,
      paramLabel = "FILE",
      description =
          "The matrix: delimited text, Parquet, .xlsx, .h5ad, 10x, GCT or a GEO series matrix.")
  private String data = "";

  @Option(
      names = "--layer",
      paramLabel = "NAME|raw",
      description = "Which matrix of an .h5ad file to read. Default: X.")
  private @Nullable String layer;

  @Option(
      names = "--features",
      paramLabel = "rows|columns",
      description = "Where the features lie. Default: by the format, the sheet or the shape.")
  private @Nullable Orientation features;

  @Option(
      names = "--samples",
      paramLabel = "FILE",
      description = "The sample sheet, matched by name; or a CLS file.")
  private @Nullable String samples;

  @Option(
      names = "--known-precision",
      paramLabel = "FILE[,FILE_B]",
      description = "The precision of one sample's row, as a table or Matrix Market.")
  private @Nullable String knownPrecision;

  @Option(
      names = "--known-covariance",
      paramLabel = "FILE[,FILE_B]",
      description = "The covariance of one sample's row, likewise.")
  private @Nullable String knownCovariance;

  @Option(
      names = "--annotations",
      paramLabel = "C1,C2|none",
      description = "The data's columns of numbers that are not measurements.")
  private @Nullable String annotations;

  @Option(
      names = "--header",
      paramLabel = "yes|no",
      description = "Whether the data's first row holds names. Default: by its looks.")
  private @Nullable Answer header;

  @Option(
      names = "--decimal",
      paramLabel = "point|comma",
      description = "The data's decimal mark. Default: by its numbers.")
  private @Nullable Decimal decimal;

  @Option(
      names = "--sample-column",
      paramLabel = "COLUMN",
      description = "The sheet's column of sample names. Default: the one that fits the data.")
  private @Nullable String sampleColumn;

  @Option(
      names = "--data-worksheet",
      paramLabel = "NAME",
      description = "The worksheet that holds the data. Default: the first.")
  private @Nullable String dataWorksheet;

  @Option(
      names = "--samples-worksheet",
      paramLabel = "NAME",
      description = "The worksheet that holds the sample sheet. Default: the first.")
  private @Nullable String samplesWorksheet;

  @Option(
      names = "--sample-names",
      paramLabel = "FILE",
      description = "The samples of a Parquet array, one a line. Default: the column's metadata.")
  private @Nullable String sampleNames;

  @Option(
      names = "--order-by",
      paramLabel = "C1,C2",
      description = "What orders Parquet's features. Default: position, else file name and row.")
  private @Nullable String orderBy;

  @Mixin private ValueColumnOptions valueColumns = new ValueColumnOptions();

  boolean hasSheet() {
    return samples != null;
  }

  /** Checks the usage, without touching a file. */
  InputRequest request(
      @Nullable String designMatrix,
      MissingSpellings missing,
      BlockOption blocks,
      InputRequest.@Nullable Reader reader) {
    ParquetOptions parquet =
        new ParquetOptions(sampleNames, CommaList.of(orderBy), blocks.column());
    return new InputRequest(
        data,
        layer,
        reading(missing),
        parquet,
        sheet(),
        designMatrix,
        known(),
        reader,
        !blocks.isAutomatic());
  }

  private ReadOptions reading(MissingSpellings missing) {
    Boolean headed = header == null ? null : header == Answer.YES;
    List<String> annotating = "none".equals(annotations) ? List.of() : CommaList.of(annotations);
    return new ReadOptions(
        features,
        headed,
        decimal,
        annotations == null ? null : annotating,
        dataWorksheet,
        valueColumns.quantity(),
        valueColumns.longColumns(),
        missing);
  }

  private InputRequest.@Nullable Sheet sheet() {
    if (samples != null) {
      return new InputRequest.Sheet(samples, samplesWorksheet, sampleColumn);
    }
    if (samplesWorksheet != null || sampleColumn != null) {
      throw new InputException(
          "--sample-column and --samples-worksheet describe the sample sheet. Add --samples.");
    }
    return null;
  }

  private InputRequest.@Nullable Known known() {
    if (knownPrecision != null && knownCovariance != null) {
      throw new InputException("Give --known-precision or --known-covariance, not both.");
    }
    if (knownPrecision != null) {
      return new InputRequest.Known(KnownMatrices.Kind.PRECISION, CommaList.of(knownPrecision));
    }
    return knownCovariance == null
        ? null
        : new InputRequest.Known(KnownMatrices.Kind.COVARIANCE, CommaList.of(knownCovariance));
  }
}
