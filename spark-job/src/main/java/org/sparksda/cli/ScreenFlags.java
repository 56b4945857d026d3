package org.sparksda.cli;

import org.jspecify.annotations.Nullable;
import org.sparksda.output.TableFormat;
import org.sparksda.screen.ScreenOptions;
import org.sparksda.study.InputRequest;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options of {@code screen} and {@code discover}, which differ only in their defaults. */
final class ScreenFlags {
  @Mixin StudyFlags study;
  @Mixin RunOptions run;

  @Option(
      names = "--alpha",
      paramLabel = "A",
      description = "The false discovery rate to hold. Default: 0.1.")
  double alpha = ScreenOptions.DEFAULT_ALPHA;

  @Option(
      names = "--method",
      paramLabel = "NAME",
      completionCandidates = MethodNames.class,
      description =
          "One of ${COMPLETION-CANDIDATES}. Default: wsda in discover, and rsda in screen.")
  @Nullable String method;

  @Option(
      names = "--format",
      paramLabel = "tsv|parquet",
      description = "Of the results: one text file, or a Parquet data set. Default: tsv.")
  TableFormat format = TableFormat.TSV;

  @Option(
      names = "--read-by",
      paramLabel = "driver|executors",
      description = "Who reads the data. Default: the executors, if they are large.")
  InputRequest.@Nullable Reader reader;

  @Option(
      names = "--truth",
      paramLabel = "FILE",
      description = "A table of each feature's true effect, to score the list against.")
  @Nullable String truth;
}
