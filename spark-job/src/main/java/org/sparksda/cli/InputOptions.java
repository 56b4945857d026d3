package org.sparksda.cli;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sparksda.base.InputException;
import org.sparksda.io.data.ReadOptions;
import org.sparksda.io.data.ReadOptions.Orientation;
import org.sparksda.io.known.KnownMatrices;
import org.sparksda.io.parquet.ParquetOptions;
import org.sparksda.prepare.MissingPolicy;
import org.sparksda.prepare.TopVariance;
import org.sparksda.prepare.Transform;
import org.sparksda.samples.DesignRequest;
import org.sparksda.study.InputRequest;
import org.sparksda.text.NumberStyle.Decimal;
import picocli.CommandLine.Option;

/** The options that say what to read and what to compare. */
final class InputOptions {
  /** A comma parts a list, unless a backslash stands before it. */
  private static final String COMMA = "(?<!\\\\),";

  enum Answer {
    YES,
    NO
  }

  @Option(
      names = "--data",
      required = true,
      paramLabel = "FILE",
      description =
          "The matrix: delimited text, Parquet, .xlsx, GCT, a GEO series matrix or featureCounts.")
  private String data = "";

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
      names = "--group",
      paramLabel = "COLUMN",
      description =
          "The column of groups. Without it or --trait, each mean is tested against zero.")
  private @Nullable String group;

  @Option(
      names = "--contrast",
      paramLabel = "A,B",
      description = "The effect is A minus B. Default: of two groups, the later minus the earlier.")
  private @Nullable String contrast;

  @Option(
      names = "--pair",
      paramLabel = "COLUMN",
      description = "The column that pairs each sample of A with one of B.")
  private @Nullable String pair;

  @Option(
      names = "--covariates",
      paramLabel = "C1,C2",
      description = "Columns to adjust for, of numbers or of labels.")
  private List<String> covariates = new ArrayList<>();

  @Option(
      names = "--categorical",
      paramLabel = "C1,C2",
      description = "The covariates whose numbers are only labels, such as batches 1, 2 and 3.")
  private List<String> categorical = new ArrayList<>();

  @Option(
      names = "--trait",
      paramLabel = "COLUMN",
      description = "A column of numbers: the effect is the slope on it.")
  private @Nullable String trait;

  @Option(
      names = "--top-variance",
      paramLabel = "N",
      description = "Keep the N most variable features; below 1, that share.")
  private @Nullable Double topVariance;

  @Option(
      names = "--transform",
      paramLabel = "none|log2|logcpm",
      description = "log2(x + 1) for intensities, or log counts per million. Default: none.")
  private Transform transform = Transform.NONE;

  @Option(
      names = "--missing",
      paramLabel = "drop|impute|refuse",
      description = "What to do about a feature with a missing value. Default: drop.")
  private MissingPolicy missing = MissingPolicy.DROP;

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

  /** Checks the usage, without touching a file. */
  InputRequest request() {
    return request(null);
  }

  /** Likewise, knowing that the given column names the blocks. */
  InputRequest request(@Nullable String blocks) {
    DesignRequest design =
        new DesignRequest(
            group, list(contrast), pair, lists(covariates), lists(categorical), trait);
    if (samples == null && group == null && trait == null && design.needsComparison()) {
      throw DesignRequest.nothingToCompare();
    }
    TopVariance top = topVariance == null ? null : new TopVariance(topVariance);
    ParquetOptions parquet = new ParquetOptions(sampleNames, list(orderBy), blocks);
    return new InputRequest(
        data, reading(), sheet(), design, transform, missing, top, known(), parquet);
  }

  private ReadOptions reading() {
    Boolean headed = header == null ? null : header == Answer.YES;
    List<String> annotating = "none".equals(annotations) ? List.of() : list(annotations);
    return new ReadOptions(
        features, headed, decimal, annotations == null ? null : annotating, dataWorksheet);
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
      return new InputRequest.Known(KnownMatrices.Kind.PRECISION, list(knownPrecision));
    }
    return knownCovariance == null
        ? null
        : new InputRequest.Known(KnownMatrices.Kind.COVARIANCE, list(knownCovariance));
  }

  private static List<String> lists(List<String> options) {
    return options.stream().flatMap(option -> list(option).stream()).toList();
  }

  private static List<String> list(@Nullable String option) {
    if (option == null) {
      return List.of();
    }
    List<String> items = new ArrayList<>();
    for (String item : option.split(COMMA, -1)) {
      if (item.isBlank()) {
        throw InputException.of(
            "The list \"%s\" has an empty name. Remove the extra comma.", option);
      }
      items.add(item.replace("\\,", ",").strip());
    }
    return items;
  }
}
