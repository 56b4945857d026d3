package org.sparksda.cli;

import org.sparksda.method.MethodOption;
import org.sparksda.method.MethodOptions;
import picocli.CommandLine;

/** The options of methods. Each is checked as it is read, and overrides the preset. */
final class MethodFlags {
  private MethodOptions options = MethodOptions.none();

  @CommandLine.Option(
      names = "--seed",
      paramLabel = "N",
      description = "Fixes the splits or twins, and so the result. Default: 1.")
  long seed = 1;

  MethodOptions options() {
    return options;
  }

  @CommandLine.Option(
      names = "--preset",
      paramLabel = "default|paper",
      description =
          "For rsda: our recipe, or the paper's, which can exceed its rate on real data (see calibrate). It sets --splits, --precision, --screening, --threshold and --reduce.")
  void preset(String text) {
    options = options.with(MethodOption.PRESET, text);
  }

  @CommandLine.Option(
      names = "--splits",
      paramLabel = "B",
      description =
          "How many splits. Default: for rsda 100, or 1/alpha if that is more; for rsda-paper 10.")
  void splits(String text) {
    options = options.with(MethodOption.SPLITS, text);
  }

  @CommandLine.Option(
      names = "--twins",
      paramLabel = "B",
      description = "How many null twins wsda draws. Default: 100, or 1/alpha if that is more.")
  void twins(String text) {
    options = options.with(MethodOption.TWINS, text);
  }

  @CommandLine.Option(
      names = "--precision",
      paramLabel = "NAME",
      description =
          "The estimator of the precision matrix: auto, glasso, poet, banded, clime or diagonal. Default: glasso for rsda-paper, poet for pfa, else auto.")
  void precision(String text) {
    options = options.with(MethodOption.PRECISION, text);
  }

  @CommandLine.Option(
      names = "--penalty",
      paramLabel = "L",
      description = "The penalty of glasso or clime. Default: by StARS, or by cross-validation.")
  void penalty(String text) {
    options = options.with(MethodOption.PENALTY, text);
  }

  @CommandLine.Option(
      names = "--factors",
      paramLabel = "K",
      description = "How many factors poet removes. Default: by Bai and Ng's criterion.")
  void factors(String text) {
    options = options.with(MethodOption.FACTORS, text);
  }

  @CommandLine.Option(
      names = "--bandwidth",
      paramLabel = "K",
      description = "How many predecessors banded regresses on. Default: by random splits.")
  void bandwidth(String text) {
    options = options.with(MethodOption.BANDWIDTH, text);
  }

  @CommandLine.Option(
      names = "--precision-from",
      paramLabel = "screening|all",
      description = "The samples that estimate the check's precision matrix. Default: screening.")
  void precisionFrom(String text) {
    options = options.with(MethodOption.PRECISION_FROM, text);
  }

  @CommandLine.Option(
      names = "--screening",
      paramLabel = "NAME",
      description =
          "protected or lasso. Default: protected for rsda; lasso for the paper's recipe and for sda.")
  void screening(String text) {
    options = options.with(MethodOption.SCREENING, text);
  }

  @CommandLine.Option(
      names = "--screen-excess",
      paramLabel = "K",
      description = "Screen in K more features than AIC chose, or fewer if negative. Default: 0.")
  void screenExcess(String text) {
    options = options.with(MethodOption.SCREEN_EXCESS, text);
  }

  @CommandLine.Option(
      names = "--statistic",
      paramLabel = "NAME",
      description =
          "The first part's statistic: lasso (default), lasso-unscaled, debiased, innovated or factor-adjusted.")
  void statistic(String text) {
    options = options.with(MethodOption.STATISTIC, text);
  }

  @CommandLine.Option(
      names = "--threshold",
      paramLabel = "NAME",
      description =
          "pooled, mirror or mirror-plus. Default: pooled for wsda and rsda, mirror-plus for sda-plus, else mirror.")
  void threshold(String text) {
    options = options.with(MethodOption.THRESHOLD, text);
  }

  @CommandLine.Option(
      names = "--reduce",
      paramLabel = "NAME",
      description =
          "The set that is reported: vote or overlap. Default: overlap for the paper's recipe, else vote.")
  void reduce(String text) {
    options = options.with(MethodOption.REDUCE, text);
  }

  @CommandLine.Option(
      names = "--blocks",
      paramLabel = "COLUMN|N",
      description =
          "Use only the correlation within blocks: by an annotation, or in runs of N features. Default: one block up to 30,000 features, then runs of about 5,000 for wsda and 1,000 for rsda.")
  void blocks(String text) {
    options = options.with(MethodOption.BLOCKS, text);
  }
}
