package org.sparksda.output;

/** How a table with a row for each feature is stored. */
public enum TableFormat {
  TSV,
  /** A directory of part files. */
  PARQUET
}
