package org.sparksda.output;

import java.io.Closeable;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.concurrent.ThreadLocalRandom;
import org.apache.hadoop.fs.FileSystem;

/**
 * Lets one run at a time move its files into a directory. Each leaves a marker and then looks for
 * others, stepping back if it sees one, so the file system need not create or rename atomically.
 */
final class PublishingLock implements Closeable {
  private final FileSystem fileSystem;
  private final StagingDirectory workspace;

  PublishingLock(FileSystem fileSystem, StagingDirectory workspace) throws IOException {
    this.fileSystem = fileSystem;
    this.workspace = workspace;
    while (!tryToTake()) {
      close();
      pause();
    }
  }

  private boolean tryToTake() throws IOException {
    workspace.checkIntact();
    fileSystem.create(workspace.marker()).close();
    return !workspace.sweepAndFindRival();
  }

  private static void pause() throws InterruptedIOException {
    try {
      Thread.sleep(ThreadLocalRandom.current().nextLong(20, 300));
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("stopped while another run was publishing");
    }
  }

  @Override
  public void close() throws IOException {
    fileSystem.delete(workspace.marker(), false);
  }
}
