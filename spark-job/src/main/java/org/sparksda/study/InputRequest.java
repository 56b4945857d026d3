package org.sparksda.study;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sparksda.base.InputException;
import org.sparksda.base.Words;
import org.sparksda.io.data.ReadOptions;
import org.sparksda.io.known.KnownMatrices;
import org.sparksda.io.parquet.ParquetOptions;

/**
 * The files of a study, and how to read them.
 *
 * @param layer which matrix of a file that holds several
 * @param designMatrix the file of the user's own model
 * @param reader who reads the values; null leaves that to the data's size
 * @param inBlocks whether blocks are asked for, which suits the executors
 */
public record InputRequest(
    String data,
    @Nullable String layer,
    ReadOptions reading,
    ParquetOptions parquet,
    @Nullable Sheet sheet,
    @Nullable String designMatrix,
    @Nullable Known known,
    @Nullable Reader reader,
    boolean inBlocks) {

  public enum Reader {
    DRIVER,
    EXECUTORS
  }

  /**
   * A sample sheet.
   *
   * @param nameColumn its column of sample names; by default the one that fits the data
   */
  public record Sheet(String file, @Nullable String worksheet, @Nullable String nameColumn) {}

  /** One known matrix, or one for each of groups A and B. */
  public record Known(KnownMatrices.Kind kind, List<String> files) {
    public Known {
      files = List.copyOf(files);
      if (files.isEmpty() || files.size() > 2) {
        throw InputException.of(
            "--known-%s has %d files. Give one, or one for each of two groups.",
            Words.of(kind), files.size());
      }
    }
  }
}
