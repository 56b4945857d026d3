package org.sparksda.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.sparksda.prepare.MissingPolicy;
import org.sparksda.prepare.Normalization;
import org.sparksda.prepare.PreparationOptions;
import org.sparksda.prepare.TopVariance;
import org.sparksda.prepare.Transform;
import org.sparksda.screen.Analysis;
import org.sparksda.text.CommaList;
import org.sparksda.text.MissingSpellings;
import picocli.CommandLine.Option;

/** The options that say what is done to the values before they are tested. */
final class ValueFlags {
  @Option(
      names = "--transform",
      paramLabel = "NAME",
      description =
          "none; log2, of x + 1, for intensities; logcpm or voom, for counts; or auto. Default: auto in discover, else none.")
  private @Nullable Transform transform;

  @Option(
      names = "--normalize",
      paramLabel = "none|median|quantile",
      description = "Between samples, for values that are not counts. Default: none.")
  private Normalization normalization = Normalization.NONE;

  @Option(
      names = "--missing",
      paramLabel = "keep|drop|impute|refuse",
      description =
          "What to do about a feature with a missing value. Default: keep in discover, else drop.")
  private @Nullable MissingPolicy missing;

  @Option(
      names = "--missing-values",
      paramLabel = "0,-9,<LOD",
      description =
          "Further spellings of a missing value, in the data and, but for 0, in traits and covariates.")
  private List<String> missingValues = new ArrayList<>();

  @Option(
      names = "--top-variance",
      paramLabel = "N",
      description = "Keep the N most variable features; below 1, that share.")
  private @Nullable Double topVariance;

  PreparationOptions options(Analysis analysis) {
    return new PreparationOptions(
        Objects.requireNonNullElse(transform, analysis.defaultTransform()),
        normalization,
        Objects.requireNonNullElse(missing, analysis.defaultMissing()),
        CommaList.ofAll(missingValues),
        topVariance == null ? null : new TopVariance(topVariance));
  }

  MissingSpellings missingSpellings() {
    return MissingSpellings.of(CommaList.ofAll(missingValues));
  }
}
