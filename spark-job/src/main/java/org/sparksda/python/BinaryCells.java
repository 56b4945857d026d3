package org.sparksda.python;

import java.nio.ByteBuffer;
import org.sparksda.io.cells.CellMatrix;
import org.sparksda.io.cells.CellMatrix.Axis;
import org.sparksda.io.data.ReadOptions.Orientation;
import org.sparksda.linalg.EntryVisitor;

/**
 * A matrix of an AnnData that Python has written, with the cell, the gene and the value of each
 * entry that is not zero.
 *
 * @param sparse whether the AnnData stores it so
 */
record BinaryCells(String file, long entries, boolean sparse, Axis cells, Axis genes) {
  CellMatrix asMatrix(String name) {
    return new CellMatrix(name, Orientation.COLUMNS, cells, genes, sparse, this::forEachEntry);
  }

  private void forEachEntry(EntryVisitor visitor) {
    RecordFile records = new RecordFile(file, 2 * Integer.BYTES + Double.BYTES);
    for (long k = 0; k < entries; k++) {
      ByteBuffer entry = records.at(k);
      visitor.visit(entry.getInt(), entry.getInt(), entry.getDouble());
    }
  }
}
