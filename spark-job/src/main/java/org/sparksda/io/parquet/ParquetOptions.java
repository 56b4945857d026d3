package org.sparksda.io.parquet;

import java.io.Serializable;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The options that apply only to Parquet input.
 *
 * @param sampleNames a file with the names of an array's entries, one a line
 * @param orderBy the columns by which the features are sorted
 * @param blocks the column that names the blocks, which must not be taken for a sample
 */
public record ParquetOptions(
    @Nullable String sampleNames, List<String> orderBy, @Nullable String blocks)
    implements Serializable {
  public static final ParquetOptions NONE = new ParquetOptions(null, List.of(), null);
}
