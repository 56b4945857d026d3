package org.sparksda.io;

import java.io.IOException;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.LocalFileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.fs.RawLocalFileSystem;
import org.apache.hadoop.fs.permission.FsAction;
import org.apache.hadoop.fs.permission.FsPermission;

/**
 * Local files as any program writes them. Hadoop's own class leaves a checksum file beside each,
 * and runs {@code chmod} on it, which is slow and overrides the user's umask.
 */
final class PlainLocalFileSystem extends RawLocalFileSystem {
  PlainLocalFileSystem(LocalFileSystem hadoops, Configuration hadoop) throws IOException {
    initialize(hadoops.getUri(), hadoop);
    setWorkingDirectory(hadoops.getWorkingDirectory());
  }

  @Override
  public void setPermission(Path path, FsPermission permission) {}

  @Override
  public void access(Path path, FsAction action) throws IOException {
    if (action.implies(FsAction.WRITE) && !pathToFile(path).canWrite()) {
      throw new IOException("you may not write in " + pathToFile(path));
    }
  }
}
