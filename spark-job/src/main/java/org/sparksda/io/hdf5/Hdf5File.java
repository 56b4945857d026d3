package org.sparksda.io.hdf5;

import io.jhdf.HdfFile;
import io.jhdf.storage.HdfBackingStorage;
import java.io.IOException;
import java.lang.reflect.Constructor;
import java.util.function.Function;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FSDataInputStream;
import org.sparksda.io.InputFile;
import org.sparksda.io.StoredFile;

/** Opens an HDF5 file for one piece of work, and turns any damage that it meets into a refusal. */
public final class Hdf5File {
  public static final String SIGNATURE = "\211HDF\r\n\032\n";

  private Hdf5File() {}

  /** Applies the work to the root group. No node or array can be read after that. */
  public static <T> T read(StoredFile file, Configuration hadoop, Function<Hdf5Node, T> work) {
    try (FSDataInputStream in = file.open(hadoop)) {
      Hdf5Storage storage = new Hdf5Storage(file, in);
      return work.apply(new Hdf5Node(storage, rootOf(storage), ""));
    } catch (IOException e) {
      throw InputFile.unreadable(file.name(), e);
    } catch (ReflectiveOperationException
        | RuntimeException
        | StackOverflowError
        | OutOfMemoryError e) {
      throw InputFile.damaged(file.name(), "HDF5", e);
    }
  }

  /** jHDF's public constructors take only a local path, a web address or the whole file's bytes. */
  private static HdfFile rootOf(HdfBackingStorage storage) throws ReflectiveOperationException {
    Constructor<HdfFile> onStorage = HdfFile.class.getDeclaredConstructor(HdfBackingStorage.class);
    onStorage.setAccessible(true);
    return onStorage.newInstance(storage);
  }
}
