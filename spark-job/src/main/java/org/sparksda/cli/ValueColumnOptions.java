package org.sparksda.cli;

import org.jspecify.annotations.Nullable;
import org.sparksda.base.InputException;
import org.sparksda.io.data.ReadOptions.LongColumns;
import picocli.CommandLine.Option;

/** The options for a table that does not have just one column of values for each sample. */
final class ValueColumnOptions {
  @Option(
      names = "--quantity",
      paramLabel = "WORDS",
      description = "Of several columns for each sample, those to test, such as \"LFQ intensity\".")
  private @Nullable String quantity;

  @Option(
      names = "--long-sample",
      paramLabel = "COLUMN",
      description = "In a table with a row for each sample and feature: the samples' names.")
  private @Nullable String sample;

  @Option(
      names = "--long-feature",
      paramLabel = "COLUMN",
      description = "In such a long table: the features' names.")
  private @Nullable String feature;

  @Option(
      names = "--long-value",
      paramLabel = "COLUMN",
      description = "In such a long table: the values.")
  private @Nullable String value;

  @Nullable String quantity() {
    return quantity;
  }

  @Nullable LongColumns longColumns() {
    if (sample == null && feature == null && value == null) {
      return null;
    }
    if (sample == null || feature == null || value == null) {
      throw new InputException(
          "A long table needs all of --long-sample, --long-feature and --long-value.");
    }
    return new LongColumns(sample, feature, value);
  }
}
