package org.sparksda.io.parquet;

import java.io.IOException;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.sparksda.base.InputException;
import org.sparksda.io.HadoopPaths;
import org.sparksda.io.InputFile;
import org.sparksda.io.StoredFile;
import org.sparksda.text.Notes;

/**
 * Recognises Delta Lake, Iceberg and Hudi tables. Their folders look like Parquet data sets, but
 * keep the files of deleted and replaced rows, and only their logs tell which files count.
 */
final class TableFormats {
  private TableFormats() {}

  /** A table, and the folder that has its log. */
  private record LoggedTable(String format, Path root) {
    String exportAdvice() {
      return "Export its current rows as plain Parquet, as with spark.read.format(\"%s\").load(TABLE)"
              .formatted(format.toLowerCase(Locale.ROOT))
          + ".write.parquet(FOLDER).";
    }
  }

  /** Refuses a folder that is a table, or is inside one. */
  static void checkPlain(String name, FileSystem system, Path folder) {
    around(system, folder).ifPresent(table -> refuse(name, folder, table));
  }

  /** Refuses a folder that is a table itself. */
  static void checkNoRoot(String name, FileSystem system, Path folder) {
    at(system, folder, folder).ifPresent(table -> refuse(name, folder, table));
  }

  /** One file of a table is plain Parquet, and is read, but its rows may be out of date. */
  static void warnIfInside(String name, StoredFile file, Configuration hadoop, Notes notes) {
    if (!file.name().equals(name)) {
      return; // a folder, which has been checked
    }
    try {
      Path folder = new Path(file.uri()).getParent();
      around(HadoopPaths.fileSystem(folder, hadoop), folder)
          .ifPresent(
              table ->
                  notes.warn(
                      "%s is one file of a table in the %s format, so it may lack some of the table's"
                          + " rows, and hold deleted ones. %s",
                      name, table.format(), table.exportAdvice()));
    } catch (IOException e) {
      throw InputFile.unreadable(name, e);
    }
  }

  /** The table that a path is, or is inside. */
  private static Optional<LoggedTable> around(FileSystem system, Path path) {
    Optional<LoggedTable> table = Optional.empty();
    for (Path root = path, below = path;
        root != null && table.isEmpty();
        below = root, root = root.getParent()) {
      table = at(system, root, below);
    }
    return table;
  }

  /** {@code below} is the root itself, or its child on the way to the data. */
  private static Optional<LoggedTable> at(FileSystem system, Path root, Path below) {
    boolean towardsIcebergData = below.equals(root) || below.getName().equals("data");
    if (holds(system, root, "_delta_log", "")) {
      return Optional.of(new LoggedTable("Delta", root));
    }
    if (holds(system, root, ".hoodie", "")) {
      return Optional.of(new LoggedTable("Hudi", root));
    }
    if (towardsIcebergData && holds(system, root, "metadata", ".metadata.json")) {
      return Optional.of(new LoggedTable("Iceberg", root));
    }
    return Optional.empty();
  }

  /** Whether the root has this folder, and if {@code mark} is given, a name with it in there. */
  private static boolean holds(FileSystem system, Path root, String folder, String mark) {
    try {
      Path log = new Path(root, folder);
      return system.getFileStatus(log).isDirectory()
          && (mark.isEmpty()
              || Arrays.stream(system.listStatus(log))
                  .anyMatch(file -> file.getPath().getName().contains(mark)));
    } catch (IOException absentOrForbidden) {
      return false;
    }
  }

  private static void refuse(String name, Path folder, LoggedTable table) {
    throw InputException.of(
        "%s is %s table in the %s format, which is not read: its folder also keeps rows that were"
            + " deleted or replaced. %s",
        name,
        table.root().equals(folder) ? "a" : "part of a",
        table.format(),
        table.exportAdvice());
  }
}
