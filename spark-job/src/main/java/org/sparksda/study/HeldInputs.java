package org.sparksda.study;

import java.util.Map;
import org.apache.hadoop.conf.Configuration;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.jspecify.annotations.Nullable;
import org.sparksda.base.InputException;
import org.sparksda.io.InputFile;
import org.sparksda.io.cells.CellMatrix;
import org.sparksda.io.table.Table;
import org.sparksda.text.Notes;

/**
 * Inputs that a calling program holds, and gives in place of files.
 *
 * @param tables by the names that the options give for them
 * @param cells the data, if they are a matrix of cells by genes
 * @param frame the data, if they are a DataFrame with a row for each feature
 */
public record HeldInputs(
    Map<String, Table> tables, @Nullable CellMatrix cells, @Nullable Dataset<Row> frame) {

  /** The command line has only files. */
  public static final HeldInputs NONE = new HeldInputs(Map.of(), null, null);

  /** Opens the table that is held under this name, or else the file. */
  public Table table(String name, @Nullable String worksheet, Configuration hadoop, Notes notes) {
    Table held = tables.get(name);
    if (held == null) {
      return Table.of(InputFile.at(name, hadoop), worksheet, notes);
    }
    if (worksheet != null) {
      throw InputException.of("%s is not a workbook. Leave its worksheet out.", name);
    }
    return held;
  }

  /** Refuses a name that is neither a held table's nor a file's. */
  void checkExists(String name, Configuration hadoop) {
    if (!tables.containsKey(name)) {
      InputFile.at(name, hadoop);
    }
  }
}
