package org.sparksda.io.table;

import org.jspecify.annotations.Nullable;

/** One pass over the rows of a table that are not blank. */
public interface RowReader extends AutoCloseable {
  /** The next row, which is good until the next call, or null at the end. */
  @Nullable TextRow next();

  @Override
  void close();
}
