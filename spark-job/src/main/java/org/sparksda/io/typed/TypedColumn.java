package org.sparksda.io.typed;

import java.io.Serializable;
import java.util.List;

/**
 * A column of a Parquet file or a DataFrame.
 *
 * @param samples the names that the metadata of an array or a vector gives its entries, if any
 * @param describes whether it can only annotate the features, as one that directories name
 */
public record TypedColumn(String name, Kind kind, List<String> samples, boolean describes)
    implements Serializable {
  /** What a column holds. */
  public enum Kind {
    TEXT,
    WHOLE,
    REAL,
    /** An array of numbers, or an MLlib vector. */
    ARRAY,
    /** Anything that is not read, such as a map. */
    OTHER
  }

  public TypedColumn(String name, Kind kind, List<String> samples) {
    this(name, kind, samples, false);
  }

  public TypedColumn(String name, Kind kind) {
    this(name, kind, List.of());
  }

  public boolean isNumber() {
    return kind == Kind.WHOLE || kind == Kind.REAL;
  }

  boolean isSimple() {
    return isNumber() || kind == Kind.TEXT;
  }
}
