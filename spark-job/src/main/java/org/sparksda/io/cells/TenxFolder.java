package org.sparksda.io.cells;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.jspecify.annotations.Nullable;
import org.sparksda.base.InputException;
import org.sparksda.io.InputFile;
import org.sparksda.io.InputLimits;
import org.sparksda.io.known.MatrixMarket;
import org.sparksda.io.table.Dialect;
import org.sparksda.io.table.Encoding;
import org.sparksda.io.table.RowReader;
import org.sparksda.io.table.TextRow;
import org.sparksda.linalg.EntryVisitor;
import org.sparksda.text.Notes;
import org.sparksda.text.NumberStyle;

/**
 * Cell Ranger's folder of three files: {@code matrix.mtx} with the counts of genes by cells, {@code
 * barcodes.tsv} with the cells, and {@code features.tsv} (in version 2, {@code genes.tsv}) with the
 * genes. Each may be compressed, and their names may share a prefix, as they do in GEO.
 *
 * @param name the folder or its matrix, as the user named it
 */
record TenxFolder(String name, InputFile matrix, InputFile barcodes, InputFile features) {
  private static final Dialect SPACES = new Dialect(Encoding.UTF_8, ' ', /* series= */ false);
  private static final Dialect TABS = new Dialect(Encoding.UTF_8, '\t', /* series= */ false);
  private static final String COMPRESSED = "(\\.(gz|bz2|xz|zst|zip))?";
  private static final Pattern MATRIX = Pattern.compile("(?!\\.)(.*)matrix\\.mtx" + COMPRESSED);

  /** The folder at a path, or the one whose matrix is at that path. */
  static Optional<TenxFolder> at(
      String name, FileSystem system, FileStatus status, Configuration hadoop) throws IOException {
    String ownName = status.getPath().getName();
    if (!status.isDirectory() && !MATRIX.matcher(ownName).matches()) {
      return Optional.empty();
    }
    Path folder = status.isDirectory() ? new Path(name) : new Path(name).getParent();
    Path listed = status.isDirectory() ? status.getPath() : status.getPath().getParent();
    List<String> files =
        Arrays.stream(system.listStatus(listed)).map(f -> f.getPath().getName()).sorted().toList();
    List<String> matrices =
        status.isDirectory()
            ? files.stream().filter(MATRIX.asMatchPredicate()).toList()
            : List.of(ownName);
    if (matrices.isEmpty()) {
      return Optional.empty();
    }
    if (matrices.size() > 1) {
      throw InputException.of(
          "%s holds several matrices: %s. Give one of these files, or join them in an .h5ad file.",
          name, Notes.some(matrices));
    }
    String prefix = MATRIX.matcher(matrices.get(0)).replaceFirst("$1");
    List<InputFile> three =
        Stream.of(
                matrices.get(0),
                companion(name, files, prefix, "barcodes"),
                companion(name, files, prefix, "features", "genes"))
            .map(file -> InputFile.at(new Path(folder, file).toString(), hadoop))
            .toList();
    return Optional.of(new TenxFolder(name, three.get(0), three.get(1), three.get(2)));
  }

  CellMatrix open(@Nullable String layer, Notes notes) {
    if (layer != null) {
      throw InputException.of("%s has only one matrix. Leave --layer out.", name);
    }
    int genes;
    int cells;
    try (RowReader lines = SPACES.rows(matrix, notes)) {
      MatrixMarket counts = new MatrixMarket(matrix.name(), lines, NumberStyle.PLAIN);
      genes = counts.rows();
      cells = counts.columns();
    }
    TenxMatrix.checkShape(name, genes, cells);
    return TenxMatrix.of(
        name,
        fields(barcodes, cells, "columns", 1, notes).get(0),
        fields(features, genes, "rows", TenxMatrix.GENE_FIELDS.size(), notes),
        visitor -> forEachEntry(visitor, notes),
        notes);
  }

  private static String companion(String name, List<String> files, String prefix, String... stems) {
    Pattern wanted =
        Pattern.compile(
            Pattern.quote(prefix) + "(" + String.join("|", stems) + ")\\.tsv" + COMPRESSED);
    return files.stream()
        .filter(wanted.asMatchPredicate())
        .findFirst()
        .orElseThrow(
            () ->
                InputException.of(
                    "%s: a Matrix Market file is read as data only in a 10x Genomics folder, and"
                        + " this one lacks %s%s.tsv. Put that beside the matrix.",
                    name, prefix, stems[0]));
  }

  private void forEachEntry(EntryVisitor visitor, Notes notes) {
    try (RowReader lines = SPACES.rows(matrix, notes)) {
      MatrixMarket counts = new MatrixMarket(matrix.name(), lines, NumberStyle.PLAIN);
      counts.forEachEntry((gene, cell, value) -> visitor.visit(cell, gene, value));
    }
  }

  /** The first few fields of a file that has a line for each of the matrix's rows or columns. */
  private List<List<String>> fields(InputFile file, int lines, String side, int most, Notes notes) {
    List<List<String>> fields = new ArrayList<>();
    long bytes = 0;
    int count = 0;
    try (RowReader rows = TABS.rows(file, notes)) {
      for (TextRow row = rows.next(); row != null && count <= lines; row = rows.next()) {
        while (count == 0 && fields.size() < Math.min(most, row.extent())) {
          fields.add(new ArrayList<>());
        }
        for (int k = 0; k < fields.size(); k++) {
          String text = row.text(k);
          fields.get(k).add(text);
          bytes += InputLimits.bytesOf(text);
        }
        InputLimits.checkMemory(file.name(), bytes);
        count++;
      }
    }
    if (count != lines) {
      throw InputException.of(
          "%s has %s lines than the %,d %s of %s. Give the three files of one run, without headers.",
          file.name(), count < lines ? "fewer" : "more", lines, side, matrix.name());
    }
    return fields;
  }
}
