package org.sparksda.output;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.sparksda.linalg.Matrix;

/** The contents of {@code summary.json}, which every command writes. Keys keep their order. */
public final class SummaryJson {
  static final String FILE = "summary.json";
  private static final int FORMAT = 1;
  private static final String FILES = "files";

  private final Map<String, @Nullable Object> entries = new LinkedHashMap<>();

  public SummaryJson(String command) {
    put("format", FORMAT);
    put("version", Version.current());
    put("command", command);
    put("blas", Matrix.backEnd());
    put("spark", Version.ofSpark());
  }

  /** Adds a string, number, list, map or record. A number that is not finite becomes null. */
  public SummaryJson put(String key, @Nullable Object value) {
    entries.put(key, value instanceof Double number ? orNull(number) : value);
    return this;
  }

  /** JSON has no number that is not finite. */
  static @Nullable Double orNull(double number) {
    return Double.isFinite(number) ? number : null;
  }

  void write(OutputStream out, List<String> files) throws IOException {
    put(FILES, files).write(out);
  }

  /** Writes a summary that belongs to no directory. */
  public void write(OutputStream out) throws IOException {
    out.write(new ObjectMapper().writerWithDefaultPrettyPrinter().writeValueAsBytes(entries));
    out.write('\n');
  }

  /** The other files of the result that a summary describes; empty if it is none of ours. */
  static Optional<List<String>> filesOf(InputStream in) throws IOException {
    JsonNode summary;
    try {
      summary = new ObjectMapper().readTree(in);
    } catch (JsonProcessingException notJson) {
      return Optional.empty();
    }
    if (!summary.path("format").isInt() || !summary.path(FILES).isArray()) {
      return Optional.empty();
    }
    List<String> files = new ArrayList<>();
    summary.path(FILES).forEach(file -> files.add(file.asText()));
    return Optional.of(files);
  }
}
