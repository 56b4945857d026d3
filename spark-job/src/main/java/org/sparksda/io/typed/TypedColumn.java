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
 * @param describes whether it can only be an annotation, as a partition column can
 */
public record TypedColumn(String name, Kind kind, List<String> samples, boolean describes)
    implements Serializable {
  private static final List<String> SAMPLE_KEYS = List.of("samples", "sample_names", "sampleNames");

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

  boolean isSimple() {
    return isNumber() || kind == Kind.TEXT;
  }

  ColumnProfile profile() {
    Content numbers = kind == Kind.WHOLE ? Content.WHOLE : Content.REAL;
    return new ColumnProfile(name, isNumber() ? numbers : Content.TEXT);
  }
}
