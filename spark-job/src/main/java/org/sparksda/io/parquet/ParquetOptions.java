package org.sparksda.io.parquet;

import java.io.Serializable;
import java.util.List;
import org.apache.hadoop.conf.Configuration;
import org.jspecify.annotations.Nullable;
import org.sparksda.io.InputFile;
import org.sparksda.io.InputLimits;
import org.sparksda.io.data.ReadOptions;
import org.sparksda.io.table.Table;
import org.sparksda.io.typed.ColumnChoices;
import org.sparksda.text.Notes;

/**
 * The options that apply only to Parquet and to DataFrames.
 *
 * @param sampleNames a file with the names of an array's entries, one a line
 * @param orderBy the columns by which the features are sorted
 * @param blocks the column that names the blocks, which must not be taken for a sample
 */
public record ParquetOptions(
    @Nullable String sampleNames, List<String> orderBy, @Nullable String blocks)
    implements Serializable {
  public static final ParquetOptions NONE = new ParquetOptions(null, List.of(), null);

  /** What these and the other options say of a typed table's columns. */
  public ColumnChoices choices(ReadOptions reading, Configuration hadoop, Notes notes) {
    List<String> samples =
        sampleNames == null
            ? List.of()
            : Table.names(InputFile.at(sampleNames, hadoop), InputLimits.SAMPLES, notes);
    return new ColumnChoices(
        null,
        List.of(),
        reading.annotations(),
        orderBy,
        blocks,
        samples,
        reading.quantity(),
        reading.missing());
  }
}
