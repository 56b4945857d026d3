package org.sparksda.io.data;

import java.io.Serializable;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sparksda.text.NumberStyle.Decimal;

/**
 * The user's answers to what a data file may leave open. Null leaves the answer to the file.
 *
 * @param annotations the columns that hold no measurements, beyond those of text
 */
public record ReadOptions(
    @Nullable Orientation features,
    @Nullable Boolean header,
    @Nullable Decimal decimal,
    @Nullable List<String> annotations,
    @Nullable String worksheet)
    implements Serializable {
  public static final ReadOptions DETECT = new ReadOptions(null, null, null, null, null);

  /** Where the features lie. */
  public enum Orientation {
    ROWS,
    COLUMNS
  }

  public ReadOptions withFeatures(@Nullable Orientation orientation) {
    return new ReadOptions(orientation, header, decimal, annotations, worksheet);
  }
}
