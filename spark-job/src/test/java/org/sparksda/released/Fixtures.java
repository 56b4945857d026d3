package org.sparksda.released;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.apache.parquet.example.data.Group;
import org.apache.parquet.hadoop.ParquetReader;
import org.apache.parquet.hadoop.example.GroupReadSupport;

/** What release 0.1.0 wrote, by {@code scripts/release-fixtures}, and what counts as the same. */
final class Fixtures {
  static final Path RELEASE = Path.of("src/test/resources/released/0.1.0");
  static final Path INPUTS = RELEASE.resolve("inputs");

  /** Tables print six digits, and another BLAS can move the last. */
  private static final double RELATIVE_TOLERANCE = 2e-5;

  private static final double ABSOLUTE_TOLERANCE = 1e-12;

  /** Keys and columns that describe the run, and not its result. */
  private static final Set<String> OF_THE_RUN =
      Set.of("version", "blas", "spark", "seconds", "fits_computed");

  /** Lists to which a later version may add. */
  private static final Set<String> GROWING = Set.of("warnings", "files");

  private Fixtures() {}

  /** Each of the release's files is there, with the same contents. */
  static void assertSameResult(Path actual, Path released) throws IOException {
    JsonNode summary = summary(released);
    assertSameJson("summary.json", summary(actual), summary);
    for (JsonNode listed : summary.get("files")) {
      String name = listed.asText();
      Path file = actual.resolve(name);
      if (name.endsWith(".html")) {
        assertThat(file).isNotEmptyFile();
      } else {
        assertSameTable(name, lines(file), lines(released.resolve(name)));
      }
    }
  }

  /** Each of the release's lines is there, found by its label. */
  static void assertSameLines(List<String> actual, String released) throws IOException {
    for (String line : lines(RELEASE.resolve("library").resolve(released))) {
      String label = line.substring(0, line.indexOf('\t') + 1);
      List<String> found = actual.stream().filter(own -> own.startsWith(label)).toList();
      assertThat(found).as(label).hasSize(1);
      String[] cells = cells(found.get(0));
      String[] expected = cells(line);
      assertThat(cells).as(label).hasSameSizeAs(expected);
      for (int k = 1; k < cells.length; k++) {
        assertSameValue(label + (k - 1), cells[k], expected[k]);
      }
    }
  }

  static JsonNode summary(Path result) throws IOException {
    return new ObjectMapper().readTree(result.resolve("summary.json").toFile());
  }

  static void copy(Path from, Path to) throws IOException {
    try (Stream<Path> files = Files.walk(from)) {
      for (Path file : files.toList()) {
        Files.copy(file, to.resolve(from.relativize(file)));
      }
    }
  }

  private static void assertSameJson(String place, JsonNode actual, JsonNode released) {
    assertThat(actual.getNodeType()).as(place).isEqualTo(released.getNodeType());
    if (released.isObject()) {
      for (Map.Entry<String, JsonNode> member : released.properties()) {
        String key = member.getKey();
        assertThat(actual.has(key)).as("%s has %s", place, key).isTrue();
        if (GROWING.contains(key)) {
          assertThat(actual.get(key)).as(key).containsAll(member.getValue());
        } else if (!OF_THE_RUN.contains(key)) {
          assertSameJson(place + " " + key, actual.get(key), member.getValue());
        }
      }
    } else if (released.isArray()) {
      assertThat(actual).as(place).hasSameSizeAs(released);
      for (int k = 0; k < released.size(); k++) {
        assertSameJson(place + " " + k, actual.get(k), released.get(k));
      }
    } else {
      assertSameValue(place, actual.asText(), released.asText());
    }
  }

  private static void assertSameTable(String name, List<String> actual, List<String> released) {
    assertThat(actual.get(0)).as("the header of %s", name).isEqualTo(released.get(0));
    assertThat(actual.size()).as("the lines of %s", name).isEqualTo(released.size());
    String[] header = cells(released.get(0));
    for (int row = 1; row < released.size(); row++) {
      String place = name + ", line " + (row + 1);
      String[] cells = cells(actual.get(row));
      String[] expected = cells(released.get(row));
      assertThat(cells).as(place).hasSameSizeAs(expected);
      for (int k = 0; k < cells.length; k++) {
        if (!OF_THE_RUN.contains(header[k])) {
          assertSameValue(place + ", " + header[k], cells[k], expected[k]);
        }
      }
    }
  }

  private static void assertSameValue(String place, String actual, String released) {
    String number = "-?[0-9.]+([eE][-+]?[0-9]+)?";
    if (actual.matches(number) && released.matches(number)) {
      double expected = Double.parseDouble(released);
      double tolerance = ABSOLUTE_TOLERANCE + RELATIVE_TOLERANCE * Math.abs(expected);
      assertThat(Double.parseDouble(actual)).as(place).isCloseTo(expected, within(tolerance));
    } else {
      assertThat(actual).as(place).isEqualTo(released);
    }
  }

  private static String[] cells(String line) {
    return line.split("\t", -1);
  }

  private static List<String> lines(Path file) throws IOException {
    if (Files.isDirectory(file)) {
      return parquetLines(file);
    }
    try (InputStream stored = Files.newInputStream(file);
        InputStream in = file.toString().endsWith(".gz") ? new GZIPInputStream(stored) : stored) {
      return new String(in.readAllBytes(), UTF_8).lines().toList();
    }
  }

  /** The header has each column's type too. */
  private static List<String> parquetLines(Path directory) throws IOException {
    List<String> lines = new ArrayList<>();
    org.apache.hadoop.fs.Path path = new org.apache.hadoop.fs.Path(directory.toUri());
    try (ParquetReader<Group> reader =
        ParquetReader.builder(new GroupReadSupport(), path).build()) {
      for (Group row = reader.read(); row != null; row = reader.read()) {
        List<String> columns = row.getType().getFields().stream().map(String::valueOf).toList();
        if (lines.isEmpty()) {
          lines.add(String.join("\t", columns));
        }
        List<String> cells = new ArrayList<>();
        for (int k = 0; k < columns.size(); k++) {
          cells.add(row.getFieldRepetitionCount(k) == 0 ? "NA" : row.getValueToString(k, 0));
        }
        lines.add(String.join("\t", cells));
      }
    }
    return lines;
  }
}
