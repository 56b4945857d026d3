package org.sparksda.io.cells;

import java.io.IOException;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.jspecify.annotations.Nullable;
import org.sparksda.base.InputException;
import org.sparksda.base.Words;
import org.sparksda.io.HadoopPaths;
import org.sparksda.io.StoredFile;
import org.sparksda.io.data.ReadOptions;
import org.sparksda.io.hdf5.Hdf5File;
import org.sparksda.io.hdf5.Hdf5Node;
import org.sparksda.samples.SampleSheet;
import org.sparksda.samples.SheetHints;
import org.sparksda.text.Notes;

/** A path that holds one of the single-cell formats, of which nothing has been parsed yet. */
public final class CellFiles {
  private final MatrixOpener opener;

  @FunctionalInterface
  private interface MatrixOpener {
    CellMatrix open(@Nullable String layer, Notes notes);
  }

  private CellFiles(MatrixOpener opener) {
    this.opener = opener;
  }

  /** Empty if the path is neither an HDF5 file nor a 10x matrix, or is unreadable. */
  public static Optional<CellFiles> at(String name, Configuration hadoop) {
    try {
      Path path = HadoopPaths.ofInput(name, hadoop);
      FileSystem system = HadoopPaths.fileSystem(path, hadoop);
      FileStatus status = system.getFileStatus(path);
      StoredFile file = StoredFile.of(name, status);
      if (status.isFile() && status.getLen() > 0 && file.startsWith(Hdf5File.SIGNATURE, hadoop)) {
        Hdf5Input input = new Hdf5Input(file, hadoop);
        return Optional.of(
            new CellFiles(
                (layer, notes) ->
                    Hdf5File.read(file, hadoop, root -> ofHdf5(input, root, layer, notes))));
      }
      return TenxFolder.at(name, system, status, hadoop).map(folder -> new CellFiles(folder::open));
    } catch (InputException refusal) {
      throw refusal;
    } catch (IOException | IllegalArgumentException anotherFormat) {
      return Optional.empty();
    }
  }

  /**
   * Reads the names and annotations of the cells and the genes.
   *
   * @param layer which of the file's matrices; by default the main one
   */
  public CellSource open(
      ReadOptions reading, @Nullable String layer, SheetHints hints, Notes notes) {
    return open(opener.open(layer, notes), reading, hints, notes);
  }

  /** Takes a matrix from elsewhere as it takes a file's. */
  public static CellSource open(
      CellMatrix matrix, ReadOptions reading, SheetHints hints, Notes notes) {
    checkOptions(matrix, reading);
    SampleSheet sheet = hints.sheet();
    IndependenceWarning independence =
        new IndependenceWarning(
            matrix.file(),
            matrix.cells().names(),
            matrix.cells().columns(),
            sheet == null ? List.of() : sheet.columns());
    return new CellSource(matrix, independence, notes);
  }

  private static CellMatrix ofHdf5(
      Hdf5Input input, Hdf5Node root, @Nullable String layer, Notes notes) {
    if (AnnDataFile.recognises(root)) {
      return AnnDataFile.open(input, root, layer, notes);
    }
    if (TenxHdf5File.recognises(root)) {
      return TenxHdf5File.open(input, root, layer, notes);
    }
    throw InputException.of(
        "%s is an HDF5 file, but neither AnnData nor a 10x Genomics matrix; it holds: %s. Convert it"
            + " to .h5ad, or export the matrix as CSV.",
        input.name(), Notes.some(root.memberNames()));
  }

  private static void checkOptions(CellMatrix matrix, ReadOptions reading) {
    if (reading.features() != null && reading.features() != matrix.features()) {
      throw InputException.of(
          "%s has its features in %s, as its format requires. Leave --features out.",
          matrix.file(), Words.of(matrix.features()));
    }
    if (Stream.of(
            reading.header(),
            reading.worksheet(),
            reading.annotations(),
            reading.quantity(),
            reading.longColumns())
        .anyMatch(Objects::nonNull)) {
      throw InputException.of(
          "%s is not a table. Leave out the options about a table's header, columns or worksheet.",
          matrix.file());
    }
  }
}
