package org.sparksda.io.typed;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import org.sparksda.io.data.ColumnProfile;
import org.sparksda.io.data.ColumnProfile.Content;

/**
 * A column of a Parquet file or a DataFrame.
 *
 * @param samples the names that the metadata of an array or a vector gives its entries, if any
 * @param origin where it comes from
 */
public record TypedColumn(String name, Kind kind, List<String> samples, Origin origin)
    implements Serializable {
  private static final List<String> SAMPLE_KEYS = List.of("samples", "sample_names", "sampleNames");

  /** Where pandas keeps an index that has no name. */
  private static final String UNNAMED_INDEX = "__index_level_0__";

  /** Where a column comes from. */
  public enum Origin {
    DATA,
    /** The index of a pandas data frame. */
    INDEX,
    /** The names of directories, so that it can only be an annotation. */
    PARTITION
  }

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
    this(name, kind, samples, Origin.DATA);
  }

  public TypedColumn(String name, Kind kind) {
    this(name, kind, List.of());
  }

  /** The names that Spark's metadata gives an array's entries: a list, or MLlib's attributes. */
  public static List<String> samplesIn(JsonNode metadata) {
    for (String key : SAMPLE_KEYS) {
      if (metadata.path(key).isArray()) {
        List<String> names = new ArrayList<>();
        metadata.path(key).forEach(name -> names.add(name.asText()));
        return names;
      }
    }
    TreeMap<Integer, String> attributes = new TreeMap<>();
    for (JsonNode ofOneType : metadata.path("ml_attr").path("attrs")) {
      for (JsonNode attribute : ofOneType) {
        if (attribute.has("name")) {
          attributes.put(attribute.path("idx").asInt(), attribute.path("name").asText());
        }
      }
    }
    boolean whole = !attributes.isEmpty() && attributes.lastKey() == attributes.size() - 1;
    return whole ? List.copyOf(attributes.values()) : List.of();
  }

  public boolean isNumber() {
    return kind == Kind.WHOLE || kind == Kind.REAL;
  }

  public boolean isIndex() {
    return origin == Origin.INDEX || name.equals(UNNAMED_INDEX);
  }

  /** The name that it would have in a text file. */
  public String title() {
    return name.equals(UNNAMED_INDEX) ? "" : name;
  }

  /** Whether it holds one text or number in each row. */
  public boolean isSimple() {
    return isNumber() || kind == Kind.TEXT;
  }

  ColumnProfile profile() {
    Content numbers = kind == Kind.WHOLE ? Content.WHOLE : Content.REAL;
    return new ColumnProfile(name, isNumber() ? numbers : Content.TEXT);
  }
}
