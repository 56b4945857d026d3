package org.sparksda.simulate;

import java.io.DataInput;
import java.io.EOFException;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.StreamCorruptedException;
import java.io.UTFDataFormatException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import org.apache.hadoop.fs.FSDataInputStream;
import org.apache.hadoop.fs.FSDataOutputStream;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.sparksda.base.InputException;
import org.sparksda.simulate.WorkFormat.Header;

/**
 * A study's finished results, in a directory of files in the {@link WorkFormat}. Each file is
 * written once under a name of its own, and never renamed or appended to, so any file system will
 * do. Only an index stays in memory.
 */
final class SavedWork {
  private static final String NAMES = "work-\\d+-[0-9a-f-]{36}\\.bin";
  private static final String REMEDY = "choose another --out, or add --overwrite to start afresh";
  private static final double LONGEST_PAUSE_SECONDS = 60;

  private final FileSystem fileSystem;
  private final Path directory;
  private final String shown;
  private final Header header;
  private final Map<String, List<Place>> places = new HashMap<>();
  private final Map<String, Map<ResultBatch.Key, BitSet>> loaded = new HashMap<>();
  private final long openedAt = System.nanoTime();
  private long flushedAt = openedAt;
  private Map<String, ResultBatch> pending = new LinkedHashMap<>();

  private record Place(Path file, long offset, long length) {}

  /** Reads nothing yet. {@code shown} is the directory as the user would name it. */
  SavedWork(FileSystem fileSystem, Path directory, String shown, Header header) {
    this.fileSystem = fileSystem;
    this.directory = directory;
    this.shown = shown;
    this.header = header;
  }

  /** Takes up what earlier runs saved, and refuses work that must not be mixed with this run's. */
  void load() {
    try {
      for (FileStatus file : files()) {
        index(file);
      }
    } catch (IOException e) {
      throw failure("read", e);
    }
  }

  /** Removes what earlier runs saved. */
  void discard() {
    try {
      for (FileStatus file : files()) {
        fileSystem.delete(file.getPath(), false);
      }
    } catch (IOException e) {
      throw failure("remove", e);
    }
  }

  /** The identities of the scenarios that have saved results. */
  Set<String> scenarios() {
    return Set.copyOf(places.keySet());
  }

  /** The replications that had been saved when the work was loaded. */
  Map<ResultBatch.Key, BitSet> done(DataScenario scenario) {
    return loaded.getOrDefault(scenario.identity(), Map.of());
  }

  /** Keeps a batch for the next file. This is the one method that any thread may call. */
  synchronized void add(ResultBatch batch) {
    pending.computeIfAbsent(batch.scenario(), ResultBatch::empty).addAll(batch);
  }

  /** Saves results that were found under other keys, and counts them as loaded. */
  void adopt(ResultBatch batch) {
    add(batch);
    flush();
    markDone(batch);
  }

  /** Saves every second at first, and less often as the run grows long, to keep the files few. */
  void flushIfDue() {
    long now = System.nanoTime();
    double pause = Math.min(LONGEST_PAUSE_SECONDS, 1 + (now - openedAt) / 1e9 / 100);
    if ((now - flushedAt) / 1e9 >= pause) {
      flush();
    }
  }

  void flush() {
    List<ResultBatch> batches = takePending();
    if (batches.isEmpty()) {
      return;
    }
    String name =
        String.format(Locale.ROOT, "work-%d-%s.bin", System.currentTimeMillis(), UUID.randomUUID());
    Path file = new Path(directory, name);
    try (FSDataOutputStream out = fileSystem.create(file, /* overwrite= */ false)) {
      WorkFormat.write(out, header);
      for (ResultBatch batch : batches) {
        long offset = out.getPos();
        WorkFormat.write(out, batch);
        remember(batch, new Place(file, offset, out.getPos() - offset));
      }
    } catch (IOException e) {
      throw failure("write", e);
    }
    flushedAt = System.nanoTime();
  }

  /** Everything saved on the scenario, oldest first. A replication may be there more than once. */
  ResultBatch read(String scenario) {
    ResultBatch all = ResultBatch.empty(scenario);
    for (Place place : places.getOrDefault(scenario, List.of())) {
      try (FSDataInputStream in = fileSystem.open(place.file)) {
        in.seek(place.offset);
        DataInput frame =
            WorkFormat.frame(in, place.length)
                .orElseThrow(() -> new IOException(place.file.getName() + " has changed"));
        all.addAll(WorkFormat.batch(frame));
      } catch (IOException e) {
        throw failure("read", e);
      }
    }
    return all;
  }

  InputException refusal(String difference) {
    return InputException.of("%s holds saved work %s. To go on, %s.", shown, difference, REMEDY);
  }

  private synchronized List<ResultBatch> takePending() {
    List<ResultBatch> batches = List.copyOf(pending.values());
    pending = new LinkedHashMap<>();
    return batches;
  }

  private List<FileStatus> files() throws IOException {
    try {
      return Arrays.stream(fileSystem.listStatus(directory))
          .filter(file -> file.isFile() && file.getPath().getName().matches(NAMES))
          .sorted(Comparator.comparing(file -> file.getPath().getName()))
          .toList();
    } catch (FileNotFoundException nothingSaved) {
      return List.of();
    }
  }

  private void index(FileStatus file) throws IOException {
    try (FSDataInputStream in = fileSystem.open(file.getPath())) {
      Optional<DataInput> frame = WorkFormat.frame(in, file.getLen());
      if (frame.isPresent()) {
        checkMatches(WorkFormat.header(frame.get()));
      }
      while (frame.isPresent()) {
        long offset = in.getPos();
        frame = WorkFormat.frame(in, file.getLen() - offset);
        if (frame.isPresent()) {
          ResultBatch batch = WorkFormat.batch(frame.get());
          remember(batch, new Place(file.getPath(), offset, in.getPos() - offset));
          markDone(batch);
        }
      }
    } catch (EOFException | StreamCorruptedException | UTFDataFormatException e) {
      throw refusal("whose file " + file.getPath().getName() + " is damaged");
    }
  }

  private void checkMatches(Header found) {
    if (found.revision() != header.revision()) {
      throw refusal(
          String.format(
              Locale.ROOT,
              "from sda %s (revision %d), but this is sda %s (revision %d), whose numbers differ",
              found.version(),
              found.revision(),
              header.version(),
              header.revision()));
    }
    if (found.seed() != header.seed()) {
      throw refusal("from the seed " + found.seed() + ", but this run's seed is " + header.seed());
    }
  }

  private void remember(ResultBatch batch, Place place) {
    places.computeIfAbsent(batch.scenario(), scenario -> new ArrayList<>()).add(place);
  }

  private void markDone(ResultBatch batch) {
    Map<ResultBatch.Key, BitSet> done =
        loaded.computeIfAbsent(batch.scenario(), scenario -> new HashMap<>());
    for (Map.Entry<ResultBatch.Key, List<ReplicationResult>> entry : batch.results().entrySet()) {
      BitSet replications = done.computeIfAbsent(entry.getKey(), first -> new BitSet());
      entry.getValue().forEach(result -> replications.set(result.replication()));
    }
  }

  private UncheckedIOException failure(String verb, IOException cause) {
    return new UncheckedIOException(
        "Could not " + verb + " the saved work in " + shown + ": " + cause.getMessage(), cause);
  }
}
