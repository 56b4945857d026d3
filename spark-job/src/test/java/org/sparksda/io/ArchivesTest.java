package org.sparksda.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.sparksda.cli.Studies.refusal;
import static org.sparksda.cli.Studies.write;
import static org.sparksda.io.Formats.CELLS;
import static org.sparksda.io.Formats.COUNTS;
import static org.sparksda.io.Formats.FOLDER;
import static org.sparksda.io.Formats.assertHoldsTheCounts;
import static org.sparksda.io.Formats.open;

import com.github.luben.zstd.Zstd;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sparksda.cli.CommandLineRuns;
import org.sparksda.cli.Studies;

/** A table in xz, Zstandard or a zip is the table. */
class ArchivesTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"counts.csv.xz", "counts.csv.zst", "counts.zip"})
  void wholeAndCutShort(String name) throws IOException {
    assertHoldsTheCounts(open(name, "--samples", CELLS));
    byte[] whole = Files.readAllBytes(FOLDER.resolve(name));
    Path cut = write(folder.resolve(name), Arrays.copyOf(whole, whole.length - 5));
    assertThat(refusal(() -> open(cut, "--samples", CELLS)))
        .contains(name)
        .containsAnyOf("cut short", "is whole");
  }

  @Test
  void theExecutorsReadThemAsTheDriverDoes() {
    String expected = results("counts.csv", "driver");
    assertThat(results("counts.zip", "executors")).isEqualTo(expected);
    assertThat(results("counts.csv.zst", "executors")).isEqualTo(expected);
  }

  @Test
  void sheetsAndNestedFiles() throws IOException {
    Path sheet = write(folder.resolve("sheet"), Zstd.compress(Files.readAllBytes(CELLS)));
    assertHoldsTheCounts(open(COUNTS.toAbsolutePath(), "--samples", sheet));
    Path zippedSheet = zip("sheet.zip", Files.readAllBytes(CELLS), "cells.csv");
    Path nested = zip("nested", Files.readAllBytes(FOLDER.resolve("counts.csv.xz")), "counts.xz");
    assertHoldsTheCounts(open(nested, "--samples", zippedSheet));
  }

  @Test
  void zstandardInSeveralFramesAsPzstdWritesIt() throws IOException {
    byte[] table = Files.readAllBytes(COUNTS);
    ByteArrayOutputStream frames = new ByteArrayOutputStream();
    frames.writeBytes(new byte[] {0x50, 0x2A, 0x4D, 0x18, 0, 0, 0, 0});
    frames.writeBytes(Zstd.compress(Arrays.copyOf(table, 700)));
    frames.writeBytes(Zstd.compress(Arrays.copyOfRange(table, 700, table.length)));
    assertHoldsTheCounts(
        open(write(folder.resolve("data"), frames.toByteArray()), "--samples", CELLS));
  }

  @Test
  void aZipOfSeveralFilesNamesThem() throws IOException {
    Path two = zip("two", Files.readAllBytes(COUNTS), "a.csv", "b.csv");
    assertThat(refusal(() -> open(two))).contains("2 files (a.csv, b.csv)", "Unpack");
  }

  @Test
  void aZipThatDoesNotMatchItsChecksum() throws IOException {
    byte[] bytes = Files.readAllBytes(zip("one", Files.readAllBytes(COUNTS), "a.csv"));
    int index = new String(bytes, ISO_8859_1).indexOf("PK\001\002");
    bytes[index + 16] ^= 1;
    Path damaged = write(folder.resolve("damaged"), bytes);
    assertThat(refusal(() -> open(damaged, "--samples", CELLS))).contains("checksum");
  }

  @Test
  void aSmallFileThatUnpacksToAVastOne() throws IOException {
    byte[] blank = " ".repeat(1 << 10).concat("\n").repeat(40 << 10).getBytes(UTF_8);
    Path packed = write(folder.resolve("vast"), Zstd.compress(blank));
    assertThat(refusal(() -> open(packed))).contains("more than 500 times its size");
    Path zipped = zip("vast.zip", new byte[40 << 20], "a.csv");
    assertThat(refusal(() -> open(zipped))).contains("more than 500 times its size");
  }

  private String results(String data, String reader) {
    Path out = folder.resolve(data);
    String command =
        "screen --data %s --samples %s --group group --splits 2 --read-by %s --out %s"
            .formatted(FOLDER.resolve(data), CELLS, reader, out);
    CommandLineRuns.succeed(List.of(command.split(" ", -1)));
    return Studies.read(out.resolve("results.tsv"));
  }

  private Path zip(String name, byte[] content, String... entries) throws IOException {
    Path file = folder.resolve(name);
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
      for (String entry : entries) {
        zip.putNextEntry(new ZipEntry(entry));
        zip.write(content);
      }
    }
    return file;
  }
}
