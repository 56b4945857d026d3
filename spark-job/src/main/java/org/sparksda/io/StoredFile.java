package org.sparksda.io;

import java.io.File;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.Serializable;
import java.net.URI;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FSDataInputStream;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.Path;
import org.sparksda.base.InputException;

/**
 * A file that the driver has found, for an executor to read any part of.
 *
 * @param name as the user would name it
 */
public record StoredFile(String name, URI uri, long length) implements Serializable {
  public static StoredFile of(String name, FileStatus status) {
    return new StoredFile(name, status.getPath().toUri(), status.getLen());
  }

  public FSDataInputStream open(Configuration hadoop) throws IOException {
    try {
      return open(uri, hadoop);
    } catch (FileNotFoundException e) {
      // Each executor has its own copy of a file that was shipped with --files.
      File copy = new File(name);
      if (copy.getParent() == null && copy.isFile() && copy.length() == length && copy.canRead()) {
        return open(copy.toURI(), hadoop);
      }
      throw InputException.of(
          "%s cannot be opened. Check that you may read it. On a cluster, put it where every"
              + " executor sees it, or give --read-by driver.",
          name);
    }
  }

  private static FSDataInputStream open(URI uri, Configuration hadoop) throws IOException {
    Path path = new Path(uri);
    return HadoopPaths.fileSystem(path, hadoop).open(path);
  }

  /** Whether the bytes at the start are these characters. */
  public boolean startsWith(String signature, Configuration hadoop) throws IOException {
    try (FSDataInputStream in = open(hadoop)) {
      for (int i = 0; i < signature.length(); i++) {
        if (in.read() != signature.charAt(i)) {
          return false;
        }
      }
      return true;
    }
  }
}
