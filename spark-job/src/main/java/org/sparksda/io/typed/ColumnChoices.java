package org.sparksda.io.typed;

import java.io.Serializable;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sparksda.text.MissingSpellings;

/**
 * What the user says of a typed table's columns. Null or empty leaves the answer to the table.
 *
 * @param name the column of the features' names
 * @param values a numeric column for each sample, or one array or vector column
 * @param annotations the numeric columns that are not samples
 * @param blocks the column that names the blocks, which is no sample either
 * @param sampleNames of an array's entries
 * @param quantity which family of columns holds the values, such as "LFQ intensity"
 * @param missing what means "missing" in a sample's column of text
 */
public record ColumnChoices(
    @Nullable String name,
    List<String> values,
    @Nullable List<String> annotations,
    List<String> orderBy,
    @Nullable String blocks,
    List<String> sampleNames,
    @Nullable String quantity,
    MissingSpellings missing)
    implements Serializable {
  public static final ColumnChoices DETECT =
      new ColumnChoices(null, List.of(), null, List.of(), null, List.of());

  /** For a table with one column of numbers for each sample, or one of arrays. */
  public ColumnChoices(
      @Nullable String name,
      List<String> values,
      @Nullable List<String> annotations,
      List<String> orderBy,
      @Nullable String blocks,
      List<String> sampleNames) {
    this(name, values, annotations, orderBy, blocks, sampleNames, null, MissingSpellings.NONE);
  }
}
