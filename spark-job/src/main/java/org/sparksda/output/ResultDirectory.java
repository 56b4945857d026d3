package org.sparksda.output;

import java.io.BufferedOutputStream;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FSError;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.fs.permission.FsAction;
import org.jspecify.annotations.Nullable;
import org.sparksda.base.InputException;
import org.sparksda.io.HadoopPaths;
import org.sparksda.io.Uninterrupted;

/**
 * The directory that {@code --out} names. Files are written aside and moved in when all are
 * complete, {@code summary.json} last: a result is whole exactly when that file is there. It lists
 * the others, and only files so listed are ever replaced.
 */
public final class ResultDirectory implements AutoCloseable {
  /** The page for people, which most commands write. */
  public static final String REPORT = "report.html";

  /** Where a summary waits while its files are moved, so that a killed run's files stay known. */
  private static final String UNFINISHED = ".unfinished.json";

  private final String shown;
  private final FileSystem fileSystem;
  private final Path directory;
  private final boolean overwrite;
  private final List<String> staged = new ArrayList<>();
  private @Nullable StagingDirectory workspace;

  /** The directory itself, or the nearest above it that was there when it was claimed. */
  private final Path existing;

  /** Writes one file. It may close the stream. */
  @FunctionalInterface
  public interface Content {
    void writeTo(OutputStream out) throws IOException;
  }

  private ResultDirectory(String shown, FileSystem fileSystem, Path directory, boolean overwrite)
      throws IOException {
    this.shown = shown;
    this.fileSystem = fileSystem;
    this.directory = directory;
    this.overwrite = overwrite;
    existing = nearestExisting(fileSystem, directory);
  }

  /**
   * Checks that the directory can take a result, and changes nothing.
   *
   * @param files those that the command is sure to write, besides the summary
   */
  public static ResultDirectory claim(
      String out, boolean overwrite, Configuration hadoop, String... files) {
    try {
      Path path = new Path(out);
      FileSystem fileSystem = HadoopPaths.fileSystem(path, hadoop);
      ResultDirectory result =
          new ResultDirectory(out, fileSystem, fileSystem.makeQualified(path), overwrite);
      result.checkIsDirectory();
      result.replaceableFiles(List.of(files));
      result.checkIsWritable();
      return result;
    } catch (InputException e) {
      throw e;
    } catch (IOException | IllegalArgumentException e) {
      throw InputException.of("--out %s cannot be used: %s. Give another path.", out, reason(e));
    }
  }

  /** For what a command keeps in the directory beside its result. */
  public FileSystem fileSystem() {
    return fileSystem;
  }

  /** A file of the result, as the user would name it. */
  public String pathOf(String file) {
    return shown.endsWith("/") ? shown + file : shown + "/" + file;
  }

  public void write(String file, Content content) {
    create(stage(file), file, content);
  }

  /** Where to write a file or a directory, by other means, that is to be part of the result. */
  public Path stage(String file) {
    staged.add(file);
    return workspace().staged(file);
  }

  /** Moves everything written into place. */
  @SuppressWarnings("try") // the lock is only held
  public void publish(SummaryJson summary) {
    StagingDirectory own = workspace();
    create(own.staged(SummaryJson.FILE), SummaryJson.FILE, out -> summary.write(out, staged));
    try (PublishingLock unused = new PublishingLock(fileSystem, own)) {
      Set<String> earlier = replaceableFiles(staged);
      checkStaged(own);
      new OutcomeFile(fileSystem, directory).remove();
      if (exists(SummaryJson.FILE)) {
        remove(UNFINISHED);
        move(inside(SummaryJson.FILE), UNFINISHED);
      }
      for (String file : earlier) {
        remove(file);
      }
      remove(UNFINISHED);
      move(own.staged(SummaryJson.FILE), UNFINISHED);
      for (String file : staged) {
        move(own.staged(file), file);
      }
      move(inside(UNFINISHED), SummaryJson.FILE);
    } catch (IOException | FSError e) {
      throw failure("write to " + shown, e);
    }
  }

  /** Removes whatever was written and not published, and the directories made only for that. */
  @Override
  public void close() {
    StagingDirectory own = workspace;
    if (own != null) {
      Uninterrupted.run(() -> tidyUp(own));
    }
  }

  private void tidyUp(StagingDirectory own) {
    try {
      own.close();
      for (Path made = directory;
          !made.equals(existing) && isEmpty(made);
          made = made.getParent()) {
        fileSystem.delete(made, false);
      }
    } catch (IOException leftBehind) {
      // The result, or the reason why there is none, matters more. A later run sweeps up.
    }
  }

  private StagingDirectory workspace() {
    if (workspace == null) {
      try {
        workspace = new StagingDirectory(fileSystem, directory);
      } catch (IOException | FSError e) {
        throw failure("write to " + shown, e);
      }
    }
    return workspace;
  }

  /** The earlier result goes only if all of the new one is there. */
  private void checkStaged(StagingDirectory own) throws IOException {
    for (String file : staged) {
      if (!fileSystem.exists(own.staged(file))) {
        throw new FileNotFoundException(file + " was not written");
      }
    }
  }

  private void create(Path path, String file, Content content) {
    try (OutputStream out = new BufferedOutputStream(fileSystem.create(path), 1 << 16)) {
      content.writeTo(out);
    } catch (IOException | UncheckedIOException | FSError e) {
      throw failure("write " + pathOf(file), e);
    }
  }

  /** Hadoop reports a full local disk as an {@link FSError}, which is no exception. */
  private static UncheckedIOException failure(String action, Throwable thrown) {
    IOException cause =
        thrown instanceof IOException plain
            ? plain
            : new IOException(
                Objects.requireNonNullElse(thrown.getCause(), thrown).getMessage(), thrown);
    return new UncheckedIOException("Could not " + action + ": " + reason(cause), cause);
  }

  private static Path nearestExisting(FileSystem fileSystem, Path directory) throws IOException {
    Path existing = directory;
    while (!existing.isRoot() && !fileSystem.exists(existing)) {
      existing = existing.getParent();
    }
    return existing;
  }

  private void checkIsDirectory() throws IOException {
    if (!fileSystem.getFileStatus(existing).isDirectory()) {
      throw InputException.of(
          "--out %s: %s is a file. Name a directory.", shown, existing.getName());
    }
  }

  /** Fails before the work and not after it, on the file systems that can tell. */
  private void checkIsWritable() {
    try {
      if (Set.of("file", "hdfs").contains(directory.toUri().getScheme())) {
        fileSystem.access(existing, FsAction.WRITE);
      }
    } catch (IOException e) {
      throw failure("write to " + shown, e);
    }
  }

  /** The files of an earlier result, after checking that nothing else stands in the way. */
  private Set<String> replaceableFiles(List<String> wanted) throws IOException {
    // In the order in which a run that is publishing right now makes them.
    List<String> present = new ArrayList<>();
    for (String file : wanted) {
      if (exists(file)) {
        present.add(file);
      }
    }
    Set<String> earlier = new LinkedHashSet<>(filesListedIn(UNFINISHED));
    earlier.addAll(filesListedIn(SummaryJson.FILE));
    if (exists(SummaryJson.FILE) && !overwrite) {
      throw InputException.of(
          "--out %s already holds a result. Choose another directory, or add --overwrite.", shown);
    }
    for (String file : present) {
      if (!earlier.contains(file) && exists(file)) {
        throw foreign(file);
      }
    }
    return earlier;
  }

  private List<String> filesListedIn(String summary) throws IOException {
    try (InputStream in = fileSystem.open(inside(summary))) {
      List<String> files = SummaryJson.filesOf(in).orElseThrow(() -> foreign(summary));
      // A name that could lead out of the directory is none that we wrote.
      return files.stream().filter(name -> name.matches("\\w[\\w.-]*")).toList();
    } catch (FileNotFoundException absent) {
      if (exists(summary) && fileSystem.getFileStatus(inside(summary)).isDirectory()) {
        throw foreign(summary);
      }
      return List.of();
    }
  }

  private InputException foreign(String file) {
    return InputException.of(
        "--out %s already holds a %s that is not part of a result of sda, so not even --overwrite"
            + " replaces it. Move it away, or choose another directory.",
        shown, file);
  }

  private void remove(String file) throws IOException {
    workspace().checkIntact();
    if (!fileSystem.delete(inside(file), true) && exists(file)) {
      throw new IOException("the file system refused to remove the earlier " + file);
    }
  }

  private void move(Path from, String file) throws IOException {
    workspace().checkIntact();
    if (!fileSystem.rename(from, inside(file))) {
      throw new IOException("the file system refused to move " + file + " into place");
    }
  }

  private boolean exists(String file) throws IOException {
    return fileSystem.exists(inside(file));
  }

  private boolean isEmpty(Path path) throws IOException {
    return fileSystem.listStatus(path).length == 0;
  }

  private Path inside(String file) {
    return new Path(directory, file);
  }

  private static String reason(Throwable failure) {
    return String.valueOf(failure.getMessage()).lines().findFirst().orElse(failure.toString());
  }
}
