package org.sparksda.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.apache.hadoop.conf.Configuration;
import org.jspecify.annotations.Nullable;
import org.sparksda.base.Indices;
import org.sparksda.cli.Studies;
import org.sparksda.io.cells.CellFiles;
import org.sparksda.io.cells.CellSource;
import org.sparksda.io.data.DataSource;
import org.sparksda.io.data.Measurements;
import org.sparksda.io.data.ReadOptions;
import org.sparksda.samples.SheetHints;
import org.sparksda.screen.PreparedData;
import org.sparksda.text.Notes;

/** One study of 24 cells and 10 genes in many formats, from {@code scripts/format-fixtures.py}. */
public final class Formats {
  public static final Path FOLDER = Path.of("src/test/resources/formats");
  public static final Path COUNTS = FOLDER.resolve("counts.csv");
  public static final Path CELLS = FOLDER.resolve("cells.csv");

  /** The text table's cells, parsed without the product. */
  private static final List<List<String>> TABLE =
      Studies.read(COUNTS).lines().map(line -> List.of(line.split(",", -1))).toList();

  static final List<String> BARCODES = TABLE.get(0).subList(1, TABLE.get(0).size());
  static final List<String> GENES = TABLE.stream().skip(1).map(row -> row.get(0)).toList();

  private Formats() {}

  /** For each gene, its count in each cell. */
  static double[][] counts() {
    return TABLE.stream()
        .skip(1)
        .map(row -> row.stream().skip(1).mapToDouble(Double::parseDouble).toArray())
        .toArray(double[][]::new);
  }

  /** Loads a fixture, or any other path, to compare its two groups. */
  static PreparedData open(Object data, Object... more) {
    Stream<Object> first = Stream.of("--data", FOLDER.resolve(data.toString()), "--group", "group");
    return Studies.load(Stream.concat(first, Arrays.stream(more)).toArray());
  }

  /** Opens a single-cell file, and reads no values. */
  static CellSource cells(Object data, @Nullable String layer) {
    return CellFiles.at(FOLDER.resolve(data.toString()).toString(), new Configuration())
        .orElseThrow()
        .open(
            ReadOptions.DETECT,
            layer,
            SheetHints.of(null, null, List.of(), new Notes()),
            new Notes());
  }

  static Measurements readAll(DataSource source) {
    return source.read(Indices.all(source.samples().size()));
  }

  static void assertHoldsTheCounts(PreparedData data) {
    Studies.assertSame(data, Studies.compare(COUNTS, CELLS));
    assertThat(data.dataset().values().values())
        .isEqualTo(Arrays.stream(counts()).flatMapToDouble(Arrays::stream).toArray());
  }
}
