package org.sparksda.io.cells;

import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.apache.hadoop.conf.Configuration;
import org.sparksda.io.StoredFile;
import org.sparksda.io.hdf5.Hdf5File;
import org.sparksda.io.hdf5.Hdf5Node;
import org.sparksda.linalg.EntryVisitor;

/** An HDF5 file that is opened once for its names, and again whenever its values are read. */
record Hdf5Input(StoredFile file, Configuration hadoop) {
  String name() {
    return file.name();
  }

  /** The {@link CellMatrix#entries} of the matrix at a path, given how to read its node. */
  Consumer<EntryVisitor> entriesAt(String path, BiConsumer<Hdf5Node, EntryVisitor> reader) {
    return visitor ->
        Hdf5File.read(
            file,
            hadoop,
            root -> {
              reader.accept(root.get(path), visitor);
              return path;
            });
  }
}
