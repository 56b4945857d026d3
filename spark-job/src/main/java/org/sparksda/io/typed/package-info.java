/**
 * Turns rows with a schema, from Parquet or a DataFrame, into features. A new format of that kind
 * lists its {@code TypedColumn}s for {@code TypedLayout.of}, and shows each row as {@code
 * TypedCells}, as {@code org.sparksda.io.parquet} does.
 */
package org.sparksda.io.typed;
