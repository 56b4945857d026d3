package org.sparksda.cli;

import java.util.List;
import org.apache.hadoop.conf.Configuration;
import org.jspecify.annotations.Nullable;
import org.sparksda.base.InputException;
import org.sparksda.distributed.SpreadInput;
import org.sparksda.method.BlockOption;
import org.sparksda.output.ResultDirectory;
import org.sparksda.output.ResultRow;
import org.sparksda.output.ResultsParquet;
import org.sparksda.output.ResultsTable;
import org.sparksda.output.TableFormat;
import org.sparksda.study.InputRequest;
import picocli.CommandLine.Option;

/** Who reads the data of {@code screen}, and how its results are stored. Neither changes them. */
final class ScaleOptions {
  enum Reader {
    DRIVER,
    EXECUTORS
  }

  @Option(
      names = "--format",
      paramLabel = "tsv|parquet",
      description = "Of the results: one text file, or a Parquet data set. Default: tsv.")
  TableFormat format = TableFormat.TSV;

  @Option(
      names = "--read-by",
      paramLabel = "driver|executors",
      description = "Who reads the data. Default: the executors, if they are large.")
  private @Nullable Reader reader;

  String resultsName() {
    return format == TableFormat.TSV ? ResultsTable.FILE : ResultsParquet.DIRECTORY;
  }

  boolean byExecutors(SpreadInput input, InputRequest request, BlockOption blocking) {
    if (reader == null) {
      return request.known() == null && input.isWorthwhile(!blocking.isAutomatic());
    }
    if (reader == Reader.EXECUTORS && request.known() != null) {
      throw new InputException(
          "A known precision or covariance needs all the features on the driver. Leave out"
              + " --read-by executors.");
    }
    if (reader == Reader.EXECUTORS && !input.isPossible()) {
      throw InputException.of(
          "The executors read only Parquet, and text with features in rows, and %s is neither."
              + " Convert it, or leave out --read-by executors.",
          request.data());
    }
    return reader == Reader.EXECUTORS;
  }

  /** Writes rows that are on the driver. */
  void write(
      ResultDirectory out, List<String> annotations, List<ResultRow> rows, Configuration hadoop) {
    if (format == TableFormat.TSV) {
      out.write(ResultsTable.FILE, file -> ResultsTable.write(file, annotations, rows));
    } else {
      ResultsParquet.in(out, annotations, hadoop).write(rows);
    }
  }
}
