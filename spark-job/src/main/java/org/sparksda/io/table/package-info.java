/**
 * Turns delimited text and worksheets into rows of cells, and knows nothing of samples or features.
 * A new container of cells, such as .ods, is a {@code RowReader} and a line in {@code Table.of}. A
 * new arrangement of cells goes in {@code org.sparksda.io.data}.
 */
package org.sparksda.io.table;
