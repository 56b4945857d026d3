package org.sparksda.study;

import java.io.Serializable;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sparksda.base.InputException;
import org.sparksda.base.Words;
import org.sparksda.io.data.ReadOptions;
import org.sparksda.io.known.KnownMatrices;
import org.sparksda.io.parquet.ParquetOptions;
import org.sparksda.prepare.MissingPolicy;
import org.sparksda.prepare.TopVariance;
import org.sparksda.prepare.Transform;
import org.sparksda.samples.DesignRequest;

/** The files of a study, and what to do with them. */
public record InputRequest(
    String data,
    ReadOptions reading,
    @Nullable Sheet sheet,
    DesignRequest design,
    Transform transform,
    MissingPolicy missing,
    @Nullable TopVariance topVariance,
    @Nullable Known known,
    ParquetOptions parquet)
    implements Serializable {
  public PreparationOptions handling() {
    return new PreparationOptions(data, transform, missing, topVariance);
  }

  /**
   * A sample sheet.
   *
   * @param nameColumn its column of sample names; by default the one that fits the data
   */
  public record Sheet(String file, @Nullable String worksheet, @Nullable String nameColumn)
      implements Serializable {}

  /** One known matrix, or one for each of groups A and B. */
  public record Known(KnownMatrices.Kind kind, List<String> files) implements Serializable {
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
