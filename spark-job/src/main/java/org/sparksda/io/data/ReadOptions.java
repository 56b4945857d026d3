package org.sparksda.io.data;

import java.io.Serializable;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sparksda.base.InputException;
import org.sparksda.text.MissingSpellings;
import org.sparksda.text.NameMatch;
import org.sparksda.text.NumberStyle.Decimal;

/**
 * The user's answers to what a data file may leave open. Null leaves the answer to the file.
 *
 * @param annotations the columns that hold no measurements, beyond those of text
 * @param quantity which family of columns holds the values, such as "LFQ intensity"
 * @param longColumns those of a long table; null for any other
 */
public record ReadOptions(
    @Nullable Orientation features,
    @Nullable Boolean header,
    @Nullable Decimal decimal,
    @Nullable List<String> annotations,
    @Nullable String worksheet,
    @Nullable String quantity,
    @Nullable LongColumns longColumns,
    MissingSpellings missing)
    implements Serializable {
  public static final ReadOptions DETECT = new ReadOptions(null, null, null, null, null);

  /** Where the features lie. */
  public enum Orientation {
    ROWS,
    COLUMNS
  }

  public ReadOptions withFeatures(@Nullable Orientation orientation) {
    return resolved(orientation, header, decimal, annotations);
  }

  /** The columns of a table with a row for each sample and feature. */
  public record LongColumns(String sample, String feature, String value) implements Serializable {
    public LongColumns {
      if (Stream.of(sample, feature, value).map(NameMatch::folded).distinct().count() < 3) {
        throw new InputException(
            "--long-sample, --long-feature and --long-value need three different columns.");
      }
    }
  }

  /** For a matrix with one column for each sample, and only the usual spellings of "missing". */
  public ReadOptions(
      @Nullable Orientation features,
      @Nullable Boolean header,
      @Nullable Decimal decimal,
      @Nullable List<String> annotations,
      @Nullable String worksheet) {
    this(features, header, decimal, annotations, worksheet, null, null, MissingSpellings.NONE);
  }

  /** The same options, with the answers that a file gave. */
  public ReadOptions resolved(
      @Nullable Orientation side,
      @Nullable Boolean headed,
      @Nullable Decimal mark,
      @Nullable List<String> annotating) {
    return new ReadOptions(
        side, headed, mark, annotating, worksheet, quantity, longColumns, missing);
  }
}
