package org.sparksda.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.apache.hadoop.conf.Configuration;
import org.sparksda.distributed.MirrorCounts;
import org.sparksda.distributed.Screened;
import org.sparksda.output.DiagnosticTables;
import org.sparksda.output.ResultDirectory;
import org.sparksda.output.ResultRow;
import org.sparksda.output.ResultsParquet;
import org.sparksda.output.ResultsTable;
import org.sparksda.output.TableFormat;

/** Writes the tables of a {@code screen} whose rows are on the executors. */
record SpreadTables(Screened result, ResultDirectory out) {
  /**
   * Writes the results, and returns the first few rows and the first few discoveries.
   *
   * @param reader sees every row once, the best first, and must not keep them all
   */
  List<ResultRow> writeResults(
      TableFormat format, Configuration hadoop, Consumer<ResultRow> reader) {
    List<ResultRow> best = new ArrayList<>();
    Consumer<ResultRow> seen = reader.andThen(row -> keepIfShown(row, best));
    List<String> annotations = result.annotationNames();
    if (format == TableFormat.PARQUET) {
      result.writeTo(ResultsParquet.in(out, annotations, hadoop));
      result.iterator(seen).forEachRemaining(row -> {});
    } else {
      Iterable<ResultRow> rows = () -> result.iterator(seen);
      out.write(ResultsTable.FILE, file -> ResultsTable.write(file, annotations, rows));
    }
    return best;
  }

  /** In blocks only the mirror is written, since the other tables need every W on the driver. */
  void writeMirror() {
    MirrorCounts mirror = result.mirror();
    if (mirror != null) {
      out.write(DiagnosticTables.MIRROR, mirror::writeTo);
    }
  }

  private static void keepIfShown(ResultRow row, List<ResultRow> best) {
    int shown = ScreenPrinter.FEATURES_SHOWN;
    if (best.size() < shown || (row.selected() && best.size() < 2 * shown)) {
      best.add(row);
    }
  }
}
