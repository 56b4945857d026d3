/**
 * Turns a table's cells into features and samples. {@link org.sparksda.io.data.DataFiles} is the
 * way in. A new text format is a class like {@code GctFile} that gives a {@code TableOutline}, and
 * a line in {@code DataFiles.outline}. A binary format implements {@code DataSource} in a package
 * of its own. Any format with columns asks {@code ColumnRoles} which of them are samples.
 */
package org.sparksda.io.data;
