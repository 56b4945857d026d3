/**
 * Reads single-cell formats: AnnData's {@code .h5ad}, and the folders and {@code .h5} files of 10x
 * Genomics. Each format's reader describes its file as a {@code CellMatrix}, from which one {@code
 * CellSource} gathers the values. {@link org.sparksda.io.cells.CellFiles} is the way in.
 */
package org.sparksda.io.cells;
