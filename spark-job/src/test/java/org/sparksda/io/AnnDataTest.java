package org.sparksda.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.sparksda.cli.Studies.refusal;
import static org.sparksda.cli.Studies.warnings;
import static org.sparksda.cli.Studies.write;
import static org.sparksda.io.Formats.CELLS;
import static org.sparksda.io.Formats.FOLDER;
import static org.sparksda.io.Formats.GENES;
import static org.sparksda.io.Formats.assertHoldsTheCounts;
import static org.sparksda.io.Formats.cells;
import static org.sparksda.io.Formats.counts;
import static org.sparksda.io.Formats.open;
import static org.sparksda.io.Formats.readAll;

import io.jhdf.HdfFile;
import io.jhdf.WritableHdfFile;
import io.jhdf.api.WritableGroup;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sparksda.cli.Studies;
import org.sparksda.io.data.DataSource;
import org.sparksda.io.data.Measurements;
import org.sparksda.prepare.Transform;
import org.sparksda.screen.PreparedData;
import org.sparksda.text.Notes;

/** Files that anndata and h5py wrote give the numbers of the text table. */
class AnnDataTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "dense.h5ad, X",
    "sparse.h5ad, raw",
    "legacy.h5ad, X",
    "legacy.h5ad, raw",
    "storage.h5ad, lzf",
    "storage.h5ad, lzf-skipped",
    "storage.h5ad, checksum",
    "storage.h5ad, big-endian",
    "storage.h5ad, half",
    "storage.h5ad, growing",
    "storage.h5ad, growing-both",
    "storage.h5ad, zstandard"
  })
  void everyLayoutGivesTheCountsAndTheGroups(String file, String layer) {
    assertHoldsTheCounts(open(file, "--layer", layer));
    assertThat(cells(file, layer).samples()).isEqualTo(Formats.BARCODES);
  }

  @Test
  void obsIsTheSheetAndVarAnnotates() {
    DataSource source = cells("dense.h5ad", null);
    assertThat(obs(source, "kind")).startsWith("", "T", "B", "NK");
    assertThat(obs(source, "dose")).startsWith("10", "2");
    assertThat(obs(source, "age")).startsWith("", "31");
    assertThat(obs(source, "score")).startsWith("", "0.1");
    assertThat(obs(source, "kept")).startsWith("True", "False");
    assertThat(obs(cells("legacy.h5ad", null), "kind")).isEqualTo(obs(source, "kind"));
    for (String file : List.of("dense.h5ad", "legacy.h5ad")) {
      Measurements all = readAll(cells(file, null));
      assertThat(all.annotationNames()).containsExactly("symbol");
      assertThat(all.annotations().get(0)).startsWith("Gène0", "Gène1");
    }
  }

  @Test
  void aCellWithoutALabelIsLeftOutByName() {
    PreparedData data = open("dense.h5ad", "--covariates", "kind");
    assertThat(data.dataset().values().rows()).isEqualTo(23);
    assertThat(warnings(data)).contains(Formats.BARCODES.get(0));
  }

  @Test
  void theMainMatrixIsTheDefaultAndTheOthersAreNamed() {
    PreparedData data = open("sparse.h5ad");
    assertThat(Studies.names(data)).isEqualTo(GENES.subList(0, 7));
    assertThat(String.join("\n", data.notices())).contains("--layer", "raw, halves");
    assertThat(refusal(() -> open("sparse.h5ad", "--layer", "count"))).contains("X, raw, halves");
    assertThat(refusal(() -> open("storage.h5ad"))).contains("no matrix X", "--layer");
    assertThat(refusal(() -> open("dense.h5ad", "--features", "rows"))).contains("--features");
    assertThat(refusal(() -> open("counts.csv", "--layer", "raw"))).contains("--layer");
  }

  @ParameterizedTest
  @CsvSource({"sparse.h5ad, raw", "legacy.h5ad, raw", "tenx-v3,", "tenx-v3.h5,"})
  void countsAreSummedAsTheyAreRead(String file, String layer) {
    int[] samples = {1, 2, 5, 7, 23};
    int[] rowOf = {0, 1, 0, 2, 0};
    Measurements merged =
        cells(file, layer).readMerged(samples, rowOf, Transform.AUTO).get().rows();
    double[][] expected =
        Arrays.stream(counts())
            .map(gene -> new double[] {gene[1] + gene[5] + gene[23], gene[2], gene[7]})
            .toArray(double[][]::new);
    assertThat(merged.values().toArray(double[][]::new)).isDeepEqualTo(expected);
  }

  /** The layer holds half of each count, but NaN for the first gene in the first cell. */
  @Test
  void otherValuesAreAveragedUnlessTheUserCallsThemCounts() {
    DataSource source = cells("sparse.h5ad", "halves");
    int[] samples = {0, 1, 2, 3};
    int[] rowOf = {0, 0, 0, 1};
    List<double[]> means = source.readMerged(samples, rowOf, Transform.AUTO).get().rows().values();
    List<double[]> sums = source.readMerged(samples, rowOf, Transform.VOOM).get().rows().values();
    double[][] counts = counts();
    assertThat(means.get(0)).containsExactly((counts[0][1] + counts[0][2]) / 4, counts[0][3] / 2);
    assertThat(sums.get(0)[0]).isNaN();
    for (int j = 1; j < means.size(); j++) {
      double[] gene = counts[j];
      assertThat(means.get(j)).containsExactly((gene[0] + gene[1] + gene[2]) / 6, gene[3] / 2);
      assertThat(sums.get(j)).containsExactly((gene[0] + gene[1] + gene[2]) / 2, gene[3] / 2);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "--transform none",
        "--transform log2",
        "--transform logcpm",
        "--transform auto",
        "--normalize median",
        "--missing-values 3"
      })
  void subjectsAreMergedAsInTheTextTable(String option) {
    String options = "--subject donor " + option;
    PreparedData text = Studies.compare(Formats.COUNTS, CELLS, (Object[]) options.split(" ", -1));
    PreparedData sparse = open("sparse.h5ad", (Object[]) (options + " --layer raw").split(" ", -1));
    Studies.assertSame(sparse, text);
    Studies.assertSame(open("dense.h5ad", (Object[]) options.split(" ", -1)), text);
    assertThat(warnings(sparse)).doesNotContain("independent");
  }

  /** These sums do not look like counts, and would be tested as they are. */
  @Test
  void sumsAreAlwaysTakenAsCounts() {
    PreparedData data = open(nearlyEqual(40, 30), "--subject", "donor", "--transform", "auto");
    assertThat(String.join("\n", data.notices())).contains("The transform is voom");
  }

  @Test
  void cellsAsSamplesGetAWarningThatNamesTheDonors() {
    assertThat(warnings(open("dense.h5ad"))).contains("24 of them", "--subject donor");
    assertThat(warnings(open("legacy.h5ad", "--samples", CELLS))).contains("--subject donor");
    assertThat(warnings(open("legacy.h5ad"))).contains("--subject", "group, kind");
  }

  @Test
  void aBulkStudyGetsNoSuchWarning() {
    assertThat(warnings(open(nearlyEmpty(12, 5)))).doesNotContain("--subject");
  }

  @Test
  void aMatrixThatCannotBeDenseIsRefusedButCanBeMerged() {
    Path file = nearlyEmpty(50_000, 50_000);
    assertThat(refusal(() -> open(file))).contains("50,000 samples by 50,000", "--subject");
    double[] means = open(file, "--subject", "donor").dataset().values().column(0);
    assertThat(means).containsExactly(1 / 5e3, 0, 0, 0, 0, 0, 0, 0, 0, 7 / 5e3);
  }

  @ParameterizedTest
  @CsvSource({
    "broken.h5ad, vast, 'more than 1,000,000 cells'",
    "broken.h5ad, unwritten, layers/unwritten declares more values than the file holds",
    "broken.h5ad, vast-chunk, bytes in one chunk",
    "broken.h5ad, bomb, layers/bomb has a chunk that cannot be unpacked",
    "broken.h5ad, infinite, -Infinity is beyond the limit",
    "broken.h5ad, short, 'a column of 24 rows, where the matrix needs 23'",
    "broken.h5ad, outside, indices has 10 where it needs a number from 0 to 9",
    "broken.h5ad, elsewhere, layers/elsewhere is a link",
    "storage.h5ad, blosc, filter 32001"
  })
  void whatCannotBeReadIsRefusedWithItsCause(String file, String layer, String cause) {
    assertThat(refusal(() -> open(file, "--layer", layer))).contains(file, cause);
  }

  @Test
  void otherHdf5FilesAndPartsOfFiles() throws IOException {
    byte[] whole = Files.readAllBytes(FOLDER.resolve("dense.h5ad"));
    Path cut = write(folder.resolve("cut"), Arrays.copyOf(whole, whole.length - 1));
    assertThat(refusal(() -> open(cut))).contains("cut short");

    Path loom = folder.resolve("cells.loom");
    try (WritableHdfFile file = HdfFile.write(loom)) {
      file.putDataset("matrix", new int[2][2]);
    }
    assertThat(refusal(() -> open(loom))).contains("neither AnnData nor", "matrix");
    assertThat(refusal(() -> Studies.compare(Formats.COUNTS, loom))).contains("only as --data");
  }

  private static List<String> obs(DataSource source, String column) {
    return source.ownSheet().column(column, new Notes()).cells();
  }

  /** Zeros, but for the first feature's 1 in the first sample and 7 in the last. */
  private Path nearlyEmpty(int samples, int features) {
    int[] starts =
        IntStream.rangeClosed(0, samples).map(i -> Math.min(i, 1) + i / samples).toArray();
    return sparse(features, new int[] {1, 7}, new int[] {0, 0}, starts);
  }

  /** Every value is from 1,000 to 1,006. */
  private Path nearlyEqual(int samples, int features) {
    return sparse(
        features,
        IntStream.range(0, samples * features).map(k -> 1_000 + k % 7).toArray(),
        IntStream.range(0, samples * features).map(k -> k % features).toArray(),
        IntStream.rangeClosed(0, samples).map(i -> i * features).toArray());
  }

  private Path sparse(int features, int[] data, int[] indices, int[] indptr) {
    int samples = indptr.length - 1;
    Path path = folder.resolve("sparse.h5ad");
    try (WritableHdfFile file = HdfFile.write(path)) {
      WritableGroup matrix = file.putGroup("X");
      matrix.putAttribute("encoding-type", "csr_matrix");
      matrix.putAttribute("shape", new int[] {samples, features});
      matrix.putDataset("data", data);
      matrix.putDataset("indices", indices);
      matrix.putDataset("indptr", indptr);
      table(file.putGroup("obs"), "sample", samples);
      table(file.putGroup("var"), "gene", features);
    }
    return path;
  }

  private static void table(WritableGroup table, String index, int rows) {
    table.putAttribute("_index", index);
    table.putAttribute("column-order", new String[] {"group", "donor"});
    table.putDataset(
        index, IntStream.range(0, rows).mapToObj(i -> index + i).toArray(String[]::new));
    table.putDataset("donor", IntStream.range(0, rows).map(i -> i % 10).toArray());
    table.putDataset("group", IntStream.range(0, rows).map(i -> i % 2).toArray());
  }
}
