package org.sparksda.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.sparksda.cli.Studies.read;
import static org.sparksda.cli.Studies.refusal;
import static org.sparksda.cli.Studies.warnings;
import static org.sparksda.cli.Studies.write;
import static org.sparksda.io.Formats.CELLS;
import static org.sparksda.io.Formats.FOLDER;
import static org.sparksda.io.Formats.assertHoldsTheCounts;
import static org.sparksda.io.Formats.open;
import static org.sparksda.io.Formats.readAll;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sparksda.io.data.Measurements;
import org.sparksda.screen.PreparedData;

/** The folders and HDF5 files of 10x Genomics give the numbers of the text table. */
class TenxTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {"tenx-v2", "tenx-v3", "tenx-v3/matrix.mtx.gz", "tenx-v2.h5", "tenx-v3.h5"})
  void everyVersion(String data) {
    PreparedData input = open(data, "--samples", CELLS);
    assertHoldsTheCounts(input);
    Measurements all = readAll(Formats.cells(data, null));
    assertThat(all.annotationNames())
        .isEqualTo(data.contains("v2") ? List.of("symbol") : List.of("symbol", "feature_type"));
    assertThat(all.annotations().get(0)).startsWith("Gène0");
    assertThat(warnings(input)).contains("--subject donor");
  }

  @Test
  void runsThatShareAFolderAsInGeo() {
    copy("GSM1_", "", text -> text);
    assertHoldsTheCounts(openCopy());
    copy("GSM2_", "", text -> text);
    assertThat(refusal(this::openCopy)).contains("GSM1_matrix.mtx, GSM2_matrix.mtx");
    assertHoldsTheCounts(open(folder.resolve("GSM2_matrix.mtx"), "--samples", CELLS));
  }

  @Test
  void antibodiesAmongTheGenesGetAWarning() {
    copy(
        "",
        "genes.tsv",
        text ->
            text.replace("\n", "\tGene Expression\n").replaceFirst("Gene E.*", "Antibody Capture"));
    assertThat(warnings(openCopy())).contains("Antibody Capture, Gene Expression");
  }

  @Test
  void filesThatDoNotFitEachOther() throws IOException {
    copy("", "barcodes.tsv", text -> "barcode\n" + text);
    assertThat(refusal(this::openCopy)).contains("barcodes.tsv has more lines than the 24 columns");
    copy("", "matrix.mtx", text -> text.replace("\n10 24 ", "\n10 6794880 "));
    assertThat(refusal(this::openCopy)).contains("6,794,880 barcodes", "filtered");
    copy("", "matrix.mtx", text -> text.replace("\n10 24 ", "\n19000000 24 "));
    assertThat(refusal(this::openCopy)).contains("genes.tsv has fewer lines");
    copy("", "matrix.mtx", text -> text.substring(0, text.lastIndexOf("\n10 ")));
    assertThat(refusal(() -> openCopy())).contains("cut short");
    Files.delete(folder.resolve("barcodes.tsv"));
    assertThat(refusal(this::openCopy)).contains("lacks barcodes.tsv");
  }

  private PreparedData openCopy() {
    return open(folder, "--samples", CELLS);
  }

  private void copy(String prefix, String changed, UnaryOperator<String> change) {
    for (String name : List.of("matrix.mtx", "barcodes.tsv", "genes.tsv")) {
      String text = read(FOLDER.resolve("tenx-v2").resolve(name));
      write(folder.resolve(prefix + name), name.equals(changed) ? change.apply(text) : text);
    }
  }
}
