package org.sparksda.output;

import java.io.Closeable;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.time.Duration;
import java.util.HashSet;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;

/**
 * One run's hidden files in an output directory. The run rewrites {@code .alive-ID} every few
 * seconds. Once that has stopped, any other run may remove its files.
 */
final class StagingDirectory implements Closeable {
  static final Duration ABANDONED_AFTER = Duration.ofSeconds(30);
  private static final int SECONDS_BETWEEN_BEATS = 3;

  private static final String ALIVE = ".alive-";
  private static final String STAGING = ".staging-";
  private static final String PUBLISHING = ".publishing-";
  private static final Pattern NAME =
      Pattern.compile("\\.(?:alive|staging|publishing)-([0-9a-f-]{36})");

  /** Made once and removed first: while it is there, nobody has touched the staged files. */
  private static final String SEAL = ".seal";

  private final FileSystem fileSystem;
  private final Path directory;
  private final String id = UUID.randomUUID().toString();
  private final ScheduledExecutorService heart =
      Executors.newSingleThreadScheduledExecutor(StagingDirectory::daemon);
  private boolean closed;

  StagingDirectory(FileSystem fileSystem, Path directory) throws IOException {
    this.fileSystem = fileSystem;
    this.directory = directory;
    touch(alive(id));
    touch(staged(SEAL));
    Future<?> unused =
        heart.scheduleWithFixedDelay(
            this::beat, SECONDS_BETWEEN_BEATS, SECONDS_BETWEEN_BEATS, TimeUnit.SECONDS);
  }

  Path staged(String file) {
    return new Path(staging(id), file);
  }

  /** This run's marker for the {@link PublishingLock}. */
  Path marker() {
    return marker(id);
  }

  /** Fails if this run stalled for so long that another took it for dead. */
  void checkIntact() throws IOException {
    if (!fileSystem.exists(staged(SEAL))) {
      throw new IOException("this run's unfinished files were removed while it ran");
    }
  }

  /** Removes what killed runs have left, and says whether a living one has set its marker. */
  boolean sweepAndFindRival() throws IOException {
    boolean rival = false;
    for (String other : otherRuns()) {
      if (isAbandoned(other)) {
        remove(other);
      } else {
        rival |= fileSystem.exists(marker(other));
      }
    }
    return rival;
  }

  @Override
  public synchronized void close() throws IOException {
    closed = true;
    heart.shutdown();
    remove(id);
  }

  private Set<String> otherRuns() throws IOException {
    Set<String> others = new HashSet<>();
    for (FileStatus file : fileSystem.listStatus(directory)) {
      Matcher name = NAME.matcher(file.getPath().getName());
      if (name.matches() && !name.group(1).equals(id)) {
        others.add(name.group(1));
      }
    }
    return others;
  }

  /** Both times are the file system's, so the machines' clocks need not agree. */
  private boolean isAbandoned(String other) throws IOException {
    long now = ownLastBeat();
    try {
      long lastBeat = fileSystem.getFileStatus(alive(other)).getModificationTime();
      return now - lastBeat > ABANDONED_AFTER.toMillis();
    } catch (FileNotFoundException gone) {
      return true;
    }
  }

  private synchronized long ownLastBeat() throws IOException {
    return fileSystem.getFileStatus(alive(id)).getModificationTime();
  }

  private void remove(String run) throws IOException {
    fileSystem.delete(new Path(staging(run), SEAL), false);
    fileSystem.delete(staging(run), true);
    fileSystem.delete(marker(run), false);
    fileSystem.delete(alive(run), false);
  }

  private synchronized void beat() {
    try {
      if (!closed) {
        touch(alive(id));
      }
    } catch (IOException missed) {
      // The next beat may get through. If none does, the seal keeps the result safe.
    }
  }

  private void touch(Path file) throws IOException {
    try (var out = fileSystem.create(file)) {
      out.write('\n'); // emptying a file that is empty need not change its time
    }
  }

  private Path alive(String run) {
    return new Path(directory, ALIVE + run);
  }

  private Path staging(String run) {
    return new Path(directory, STAGING + run);
  }

  private Path marker(String run) {
    return new Path(directory, PUBLISHING + run);
  }

  private static Thread daemon(Runnable task) {
    Thread thread = new Thread(task, "sda heartbeat");
    thread.setDaemon(true);
    return thread;
  }
}
