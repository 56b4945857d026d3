package org.sparksda.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.sparksda.cli.Studies.CLEAN;
import static org.sparksda.cli.Studies.SHEET;
import static org.sparksda.cli.Studies.assertSame;
import static org.sparksda.cli.Studies.compare;
import static org.sparksda.cli.Studies.load;
import static org.sparksda.cli.Studies.read;
import static org.sparksda.cli.Studies.refusal;
import static org.sparksda.cli.Studies.warnings;
import static org.sparksda.cli.Studies.write;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.function.Consumer;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sparksda.prepare.FeatureStatus;
import org.sparksda.screen.PreparedData;

class WorkbookTest {
  @TempDir Path folder;

  @Test
  void theDataAndTheSheetInOneWorkbook() throws IOException {
    Path file = write(folder.resolve("study.xlsx"), workbook(data -> {}));
    PreparedData study = compare(file, file, "--samples-worksheet", "Samples");
    assertSame(study, compare(CLEAN, SHEET));
    assertThat(warnings(study)).contains("several worksheets (Data, Samples)");
    assertThat(refusal(() -> compare(file, file, "--samples-worksheet", "Other")))
        .contains("no worksheet Other", "Data, Samples");
  }

  @Test
  void datesAndGaps() throws IOException {
    byte[] bytes =
        workbook(
            data -> {
              data.value(1, 0, LocalDate.of(2024, 3, 1));
              data.style(1, 0).format("d-mmm").set();
              data.style(1, 1).format("0.0;[Red]-0.0").set();
              data.value(2, 36, (String) null);
            });
    PreparedData study = compare(write(folder.resolve("study.xlsx"), bytes), SHEET);
    assertThat(warnings(study)).containsPattern("spreadsheet.*2024-03-01");
    assertThat(study.dataset().values().get(0, 0)).isEqualTo(9.96);
    assertThat(study.features().status(1)).isEqualTo(FeatureStatus.MISSING);
  }

  @Test
  void aDateOrAnUncalculatedFormulaIsNoValue() throws IOException {
    byte[] dated = workbook(data -> data.style(1, 1).format("dd.mm.yyyy").set());
    assertThat(refusal(() -> compare(write(folder.resolve("a"), dated), SHEET)))
        .contains("row 2", "1161_at", "01005");
    byte[] formula = workbook(data -> data.formula(1, 1, "C2+1"));
    assertThat(refusal(() -> compare(write(folder.resolve("b"), formula), SHEET)))
        .contains("=C2+1");
  }

  @Test
  void anArchiveThatIsTooLargeOrLiesAboutItsSize() throws IOException {
    byte[] bytes = archive("[Content_Types].xml");
    int directory = new String(bytes, ISO_8859_1).indexOf("PK\1\2");
    ByteBuffer sizes = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    sizes.putInt(directory + 24, Integer.MAX_VALUE);
    assertThat(refusal(() -> load("--data", write(folder.resolve("a"), bytes))))
        .contains("1,073,741,824 bytes when unpacked");
    sizes.putInt(directory + 24, 10);
    assertThat(refusal(() -> load("--data", write(folder.resolve("b"), bytes))))
        .contains("damaged");
  }

  @ParameterizedTest
  @CsvSource({"<v>5</v>, <v>19999999</v>, a text that the workbook lacks", "T8, ZZZZZZ8, ZZZZZZ8"})
  void aCellThatPointsFarOutside(String sound, String damaged, String cause) throws IOException {
    Path file = Files.copy(Formats.FOLDER.resolve("counts.xlsx"), folder.resolve("counts.xlsx"));
    try (FileSystem parts = FileSystems.newFileSystem(file)) {
      Path sheet = parts.getPath("xl/worksheets/sheet1.xml");
      write(sheet, read(sheet).replaceFirst(sound, damaged));
    }
    assertThat(refusal(() -> compare(file, Formats.CELLS))).contains(cause);
  }

  /** The clean data and their sheet, in which the samples' names have become numbers. */
  static byte[] workbook(Consumer<Worksheet> change) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (Workbook book = new Workbook(bytes, "test", "1.0")) {
      change.accept(fill(book.newWorksheet("Data"), CLEAN));
      fill(book.newWorksheet("Samples"), SHEET);
    }
    return bytes.toByteArray();
  }

  private static Worksheet fill(Worksheet sheet, Path table) {
    List<String> lines = read(table).lines().toList();
    for (int row = 0; row < lines.size(); row++) {
      String[] cells = lines.get(row).split(",", -1);
      for (int column = 0; column < cells.length; column++) {
        if (row > 0 && cells[column].matches("[\\d.]+")) {
          sheet.value(row, column, Double.parseDouble(cells[column]));
        } else {
          sheet.value(row, column, cells[column]);
        }
      }
    }
    return sheet;
  }

  private static byte[] archive(String entry) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      zip.putNextEntry(new ZipEntry(entry));
      zip.write(new byte[100_000]);
    }
    return bytes.toByteArray();
  }
}
