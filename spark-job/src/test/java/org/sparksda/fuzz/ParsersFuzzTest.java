package org.sparksda.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.sparksda.cli.Studies.CLEAN;
import static org.sparksda.cli.Studies.INPUTS;
import static org.sparksda.cli.Studies.SHEET;
import static org.sparksda.cli.Studies.compare;
import static org.sparksda.cli.Studies.load;
import static org.sparksda.fuzz.Fuzzing.check;
import static org.sparksda.fuzz.Fuzzing.mutated;
import static org.sparksda.fuzz.Fuzzing.write;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.lifecycle.AddLifecycleHook;
import net.jqwik.api.lifecycle.PropagationMode;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.hadoop.conf.Configuration;
import org.sparksda.io.Formats;
import org.sparksda.io.InputFile;
import org.sparksda.io.known.Truth;
import org.sparksda.io.table.Table;
import org.sparksda.simulate.StudyFile;
import org.sparksda.text.Notes;

/** Mutates our fixtures, and holds each parser to the rule of {@link Fuzzing}. */
@AddLifecycleHook(value = Fuzzing.class, propagateTo = PropagationMode.ALL_DESCENDANTS)
class ParsersFuzzTest {
  private static final Configuration HADOOP = new Configuration();
  private static final List<String> TENX_FILES = List.of("matrix.mtx", "barcodes.tsv", "genes.tsv");
  private static final String LONG_TABLE =
      IntStream.range(0, 24)
          .mapToObj(k -> "s%d,g%d,%d.5\n".formatted(k % 6, k / 6, k * k % 11))
          .collect(Collectors.joining("", "run,gene,level\n", ""));
  private static final String TRUTH = "feature\teffect\na\t0\nb\t-0.5\nc\t0\nd\t1e-3\n";
  private static final String THREE_GENES = "gene,s1,s2,s3,s4\na,1,2,4,3\nb,2,-1,0,5\nc,0,3,1,2\n";

  @Property
  void tables(
      @ForAll("table") String name,
      @ForAll("text") List<Mutation> mutations,
      @ForAll boolean withSheet)
      throws IOException {
    Path file = mutant(INPUTS.resolve(name), mutations);
    check(withSheet ? () -> compare(file, SHEET) : () -> load("--data", file));
  }

  @Property
  void gctAndSeriesMatrices(
      @ForAll("annotated") String name, @ForAll("text") List<Mutation> mutations)
      throws IOException {
    try (InputStream in = input(INPUTS.resolve(name)).open()) {
      Path file = write("annotated", mutated(in.readAllBytes(), mutations));
      check(() -> compare(file, SHEET));
    }
  }

  @Property
  void longTables(@ForAll("text") List<Mutation> mutations, @ForAll boolean named)
      throws IOException {
    Path file = write("long", mutated(LONG_TABLE.getBytes(UTF_8), mutations));
    String options = named ? " --long-sample run --long-feature gene --long-value level" : "";
    check(() -> load((Object[]) ("--data " + file + options).split(" ", -1)));
  }

  @Property
  void rowsAboutTheSamples(
      @ForAll("withGroups") String text, @ForAll("text") List<Mutation> mutations)
      throws IOException {
    Path file = write("with-groups", mutated(text.getBytes(UTF_8), mutations));
    check(() -> load("--data", file, "--group", "group"));
  }

  @Property
  void sheetsAndClassFiles(@ForAll("sheet") String name, @ForAll("text") List<Mutation> mutations)
      throws IOException {
    Path file = mutant(INPUTS.resolve(name), mutations);
    check(() -> compare(CLEAN, file));
  }

  /** One part is mutated and the workbook zipped again, or its checksums would refuse them all. */
  @Property
  void workbooks(@ForAll("workbookPart") String part, @ForAll("text") List<Mutation> mutations)
      throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipFile sound = ZipFile.builder().setPath(Formats.FOLDER.resolve("counts.xlsx")).get();
        ZipOutputStream zip = new ZipOutputStream(bytes)) {
      for (ZipArchiveEntry entry : Collections.list(sound.getEntries())) {
        byte[] content = sound.getInputStream(entry).readAllBytes();
        zip.putNextEntry(new ZipEntry(entry.getName()));
        zip.write(entry.getName().endsWith(part) ? mutated(content, mutations) : content);
      }
    }
    Path file = write("workbook", bytes.toByteArray());
    check(() -> compare(file, Formats.CELLS));
  }

  @Property
  void knownMatrices(
      @ForAll("known") String text,
      @ForAll("text") List<Mutation> mutations,
      @ForAll boolean precision)
      throws IOException {
    Path data = write("three-genes", THREE_GENES.getBytes(UTF_8));
    Path file = write("known", mutated(text.getBytes(UTF_8), mutations));
    String option = precision ? "--known-precision" : "--known-covariance";
    check(() -> load("--data", data, "--features", "rows", option, file));
  }

  @Property
  void truths(@ForAll("text") List<Mutation> mutations) throws IOException {
    Path file = write("truth", mutated(TRUTH.getBytes(UTF_8), mutations));
    check(() -> Truth.read(Table.of(input(file), null, new Notes()), new Notes()));
  }

  @Property
  void studyFiles(@ForAll("study") String name, @ForAll("text") List<Mutation> mutations)
      throws IOException {
    String settings = Files.readString(Path.of("../conf/studies", name)).replaceAll("#.*\n", "\n");
    Path file = write(name, mutated(settings.getBytes(UTF_8), mutations));
    check(() -> StudyFile.read(input(file)).study(null, null));
  }

  @Property
  void parquet(@ForAll("parquetFile") String name, @ForAll("binary") List<Mutation> mutations)
      throws IOException {
    Path file = mutant(Formats.FOLDER.resolve(name), mutations);
    check(
        () ->
            compare(
                file,
                Formats.CELLS,
                "--features",
                name.startsWith("samples") ? "columns" : "rows"));
  }

  @Property
  void annData(@ForAll("layer") List<String> layer, @ForAll("binary") List<Mutation> mutations)
      throws IOException {
    Path file = mutant(Formats.FOLDER.resolve(layer.get(0)), mutations);
    check(() -> load("--data", file, "--layer", layer.get(1), "--group", "group"));
  }

  @Property
  void tenxFiles(@ForAll boolean current, @ForAll("binary") List<Mutation> mutations)
      throws IOException {
    Path file = mutant(Formats.FOLDER.resolve(current ? "tenx-v3.h5" : "tenx-v2.h5"), mutations);
    check(() -> compare(file, Formats.CELLS));
  }

  @Property
  void tenxFolders(@ForAll("tenxFile") String mutant, @ForAll("text") List<Mutation> mutations)
      throws IOException {
    for (String name : TENX_FILES) {
      byte[] sound = Files.readAllBytes(Formats.FOLDER.resolve("tenx-v2").resolve(name));
      write("tenx/" + name, name.equals(mutant) ? mutated(sound, mutations) : sound);
    }
    check(() -> compare(Fuzzing.FOLDER.resolve("tenx"), Formats.CELLS));
  }

  @Property
  void archives(@ForAll("archive") Path sound, @ForAll("binary") List<Mutation> mutations)
      throws IOException {
    Path file = mutant(sound, mutations);
    check(() -> compare(file, Formats.CELLS));
  }

  @Provide
  Arbitrary<List<Mutation>> text() {
    return Mutation.ofText();
  }

  @Provide
  Arbitrary<List<Mutation>> binary() {
    return Mutation.ofBinary();
  }

  @Provide
  Arbitrary<String> table() {
    return Arbitraries.of(
        "clean.csv",
        "same/write-table.txt",
        "same/write-csv2.csv",
        "same/title-and-blank-rows.txt",
        "same/samples-in-rows.csv",
        "different/featurecounts.txt");
  }

  @Provide
  Arbitrary<String> annotated() {
    return Arbitraries.of("same/v12.gct", "same/v13.gct", "same/series_matrix.txt.gz");
  }

  /** As Perseus writes them, under the header, and above it. */
  @Provide
  Arbitrary<String> withGroups() {
    String rows = "g1\t1\t2\t4\t3\t7\t5\ng2\t2\t0\t1\t5\t3\t9\ng3\t0\t3\t1\t2\t8\t4\n";
    String header = "gene\ts1\ts2\ts3\ts4\ts5\ts6\n";
    String groups = "\ta\ta\ta\tb\tb\tb\n";
    return Arbitraries.of(
        header + "#!{Type}T\tE\tE\tE\tE\tE\tE\n#!{C:group}" + groups + rows,
        header + "group" + groups + rows,
        "group" + groups + header + rows);
  }

  @Provide
  Arbitrary<String> sheet() {
    return Arbitraries.of("samples.csv", "same/sheet-from-excel.csv", "same/v12.cls");
  }

  @Provide
  Arbitrary<String> workbookPart() {
    return Arbitraries.of("sheet1.xml", "sharedStrings.xml", "workbook.xml", "styles.xml", ".rels");
  }

  @Provide
  Arbitrary<String> known() {
    return Arbitraries.of(
        "%%MatrixMarket matrix coordinate real symmetric\n3 3 4\n1 1 2\n2 2 2\n3 3 2\n2 1 0.5\n",
        "%%MatrixMarket matrix array real symmetric\n3 3\n2\n0.5\n0\n2\n0\n2\n",
        ",a,b,c\na,2,0.5,0\nb,0.5,2,0\nc,0,0,2\n");
  }

  @Provide
  Arbitrary<String> study() {
    return Arbitraries.of("quick.conf", "statistics.conf", "wins-and-losses.conf");
  }

  @Provide
  Arbitrary<String> parquetFile() {
    return Arbitraries.of(
        "brotli.parquet",
        "float16.parquet",
        "samples-in-rows.parquet",
        "samples-as-arrays.parquet");
  }

  @Provide
  Arbitrary<List<String>> layer() {
    return Arbitraries.of(
        List.of("dense.h5ad", "X"),
        List.of("sparse.h5ad", "raw"),
        List.of("sparse.h5ad", "halves"),
        List.of("legacy.h5ad", "X"),
        List.of("legacy.h5ad", "raw"),
        List.of("storage.h5ad", "lzf"),
        List.of("storage.h5ad", "zstandard"));
  }

  @Provide
  Arbitrary<String> tenxFile() {
    return Arbitraries.of(TENX_FILES);
  }

  @Provide
  Arbitrary<Path> archive() {
    return Arbitraries.of(
            "counts.csv.xz",
            "counts.csv.zst",
            "counts.zip",
            "counts.csv.gz",
            "counts.csv.bz2",
            "counts.xlsx")
        .map(Formats.FOLDER::resolve);
  }

  private static Path mutant(Path sound, List<Mutation> mutations) throws IOException {
    return write(sound.getFileName().toString(), mutated(Files.readAllBytes(sound), mutations));
  }

  private static InputFile input(Path file) {
    return InputFile.at(file.toString(), HADOOP);
  }
}
