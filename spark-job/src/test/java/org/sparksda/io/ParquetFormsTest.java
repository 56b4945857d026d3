package org.sparksda.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.sparksda.cli.Studies.refusal;
import static org.sparksda.cli.Studies.warnings;
import static org.sparksda.io.Formats.CELLS;
import static org.sparksda.io.Formats.FOLDER;
import static org.sparksda.io.Formats.assertHoldsTheCounts;
import static org.sparksda.io.Formats.counts;
import static org.sparksda.io.Formats.open;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.apache.hadoop.conf.Configuration;
import org.apache.parquet.example.data.simple.SimpleGroupFactory;
import org.apache.parquet.schema.MessageType;
import org.apache.parquet.schema.MessageTypeParser;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sparksda.base.Indices;
import org.sparksda.cli.Studies;
import org.sparksda.io.data.ReadOptions;
import org.sparksda.io.parquet.ParquetDirectoryWriter;
import org.sparksda.io.parquet.ParquetFiles;
import org.sparksda.io.parquet.ParquetOptions;
import org.sparksda.io.parquet.ParquetSource;
import org.sparksda.samples.SheetHints;
import org.sparksda.screen.PreparedData;
import org.sparksda.store.FeatureRow;
import org.sparksda.text.Notes;

/** Parquet as Arrow, pandas and the table formats leave it. */
class ParquetFormsTest {
  private static final Configuration HADOOP = new Configuration();

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"brotli.parquet", "float16.parquet", "samples-in-rows.parquet"})
  void withASheet(String file) {
    assertHoldsTheCounts(open(file, "--samples", CELLS));
  }

  @Test
  void samplesInRowsWithTheirOwnGroups() {
    assertHoldsTheCounts(open("samples-in-rows.parquet"));
  }

  @Test
  void samplesInRowsWithAnArrayOfFeatures() {
    PreparedData data =
        open("samples-as-arrays.parquet", "--samples", CELLS, "--features", "columns");
    assertThat(data.dataset().values().values())
        .isEqualTo(Arrays.stream(counts()).flatMapToDouble(Arrays::stream).toArray());
    Studies.assertSame(
        Studies.load("--data", FOLDER.resolve("samples-as-arrays.parquet"), "--group", "label"),
        data);
  }

  /** Each list is in the order that is expected. Spark's is that of text, as it always was. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "part-0.parquet part-2.parquet part-10.parquet",
        "part.9.parquet part.10.parquet part.100.parquet",
        "1f0c9a7b55e34d21a0b3c4d5e6f70819-2.parquet 1f0c9a7b55e34d21a0b3c4d5e6f70819-11.parquet",
        "00000009.parquet 0000000a.parquet 00000010.parquet",
        "part-00000-10a2b993-85ae-404e-bf9b-0716521788c2-c000.parquet"
            + " part-00000-9c749382-10e2-4d35-b178-24740b5c9fa7-c000.parquet"
            + " part-00000-9c749382-9e22-4d35-b178-24740b5c9fa7-c000.parquet"
            + " part-00001-00749382-2222-4d35-b178-24740b5c9fa7-c000.parquet",
        "chr=1/part-2.parquet chr=1/part-10.parquet chr=10/part-0.parquet chr=2/part-0.parquet"
      })
  void filesAreReadInTheOrderOfTheirCounters(String names) throws IOException {
    List<String> expected = List.of(names.split(" ", -1));
    for (String name : expected) {
      put(name);
    }
    assertThat(ParquetFiles.at(folder.toString(), HADOOP))
        .map(part -> folder.relativize(Path.of(part.file().name())).toString())
        .isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource({
    "Delta, _delta_log/00000000000000000000.json, chr=1",
    "Hudi, .hoodie/hoodie.properties, 2024/01",
    "Iceberg, metadata/00001-a.metadata.json, data/chr=1"
  })
  void aTableWithALogIsRefusedByName(String format, String log, String inside) throws IOException {
    Path table = folder.resolve("study=a");
    Path part = put("study=a/" + inside + "/part-0.parquet");
    assertHoldsTheCounts(open(part.getParent(), "--samples", CELLS));
    put("study=a/" + log);
    for (Path named : List.of(table, part.getParent(), folder)) {
      assertThat(refusal(() -> open(named, "--samples", CELLS))).contains(format, "Export");
    }
    PreparedData oneFile = open(part, "--samples", CELLS);
    assertHoldsTheCounts(oneFile);
    assertThat(warnings(oneFile)).contains(format, "deleted");
  }

  /** Tasks on one executor must not share a decompressor, though their files are closed. */
  @Test
  void severalThreadsReadColumnsOfManyPages() throws InterruptedException, ExecutionException {
    double[] values = new Random(1).doubles(70_000).toArray();
    MessageType schema =
        MessageTypeParser.parseMessageType(
            "message data { required double s1; required double s2; required double s3;"
                + " required double s4; }");
    SimpleGroupFactory rows = new SimpleGroupFactory(schema);
    ParquetDirectoryWriter writer =
        new ParquetDirectoryWriter("data", new org.apache.hadoop.fs.Path(folder.toUri()), HADOOP);
    writer.commit(
        List.of(
            writer.writePart(
                schema,
                Arrays.stream(values)
                    .mapToObj(
                        x ->
                            rows.newGroup()
                                .append("s1", x)
                                .append("s2", x)
                                .append("s3", x)
                                .append("s4", x))
                    .iterator())));
    ParquetSource source =
        (ParquetSource)
            ParquetSource.open(
                "data",
                ParquetFiles.at(folder.toString(), HADOOP),
                ReadOptions.DETECT,
                ParquetOptions.NONE,
                SheetHints.of(null, null, List.of(), new Notes()),
                HADOOP,
                new Notes());
    Callable<Boolean> task =
        () -> {
          Iterator<FeatureRow> features =
              source.rowGroups().get(0).features(source.layout(), Indices.all(4), HADOOP);
          return Arrays.stream(values).allMatch(value -> features.next().values()[3] == value);
        };
    ExecutorService threads = Executors.newFixedThreadPool(8);
    try {
      for (Future<Boolean> readRightly : threads.invokeAll(Collections.nCopies(100, task))) {
        assertThat(readRightly.get()).isTrue();
      }
    } finally {
      threads.shutdown();
    }
  }

  private Path put(String name) throws IOException {
    Path file = folder.resolve(name);
    Files.createDirectories(file.getParent());
    return Files.copy(FOLDER.resolve("brotli.parquet"), file);
  }
}
