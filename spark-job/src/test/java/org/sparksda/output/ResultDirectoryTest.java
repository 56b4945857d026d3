package org.sparksda.output;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import org.apache.hadoop.conf.Configuration;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.sparksda.base.InputException;

/** Every file of a result here holds the name of the run that wrote it. */
@Timeout(300)
class ResultDirectoryTest {
  private static final Configuration HADOOP = FaultyStore.settings();
  private static final List<String> FILES =
      List.of("a.tsv", "parts/1", "parts/2", "summary.json", "z.tsv");

  @TempDir Path temporary;
  private Path out;

  @BeforeEach
  void nameTheDirectory() {
    out = temporary.resolve("new/out");
  }

  @Test
  void aResultAppearsOnlyWhenPublishedAndLeavesNothingElse() throws IOException {
    try (ResultDirectory directory = staged("one", false)) {
      assertThat(visibleFiles()).isEmpty();
      publish(directory, "one");
    }
    assertHoldsOnly("one");
  }

  @Test
  void aRunThatEndsUnpublishedChangesNothing() {
    staged("one", false).close();

    assertThat(temporary).isEmptyDirectory();
  }

  @Test
  void anEarlierResultNeedsOverwrite() throws IOException {
    run("old", false);

    assertThatThrownBy(() -> run("new", false))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("--overwrite");
    assertHoldsOnly("old");
  }

  @Test
  void overwriteRemovesAllOfTheEarlierResultAndNothingElse() throws IOException {
    run("old", false);
    Files.writeString(out.resolve("notes.txt"), "mine");

    try (ResultDirectory directory = claim(true)) {
      directory.write("b.tsv", file -> file.write("new".getBytes(UTF_8)));
      publish(directory, "new");
    }
    assertThat(visibleFiles())
        .isEqualTo(Map.of("b.tsv", "new", "summary.json", "new", "notes.txt", "mine"));
  }

  @Test
  void aUsersFileIsNeverReplaced() throws IOException {
    Files.createDirectories(out);
    for (String name : List.of("a.tsv", "summary.json")) {
      Path mine = Files.writeString(out.resolve(name), "mine");

      assertThatThrownBy(() -> run("new", true))
          .isInstanceOf(InputException.class)
          .hasMessageContaining(name + " that is not part of a result");
      assertThat(mine).hasContent("mine");
      Files.delete(mine);
    }
  }

  @Test
  void aDriverKilledAtAnyStepLeavesTheOldResultOrNoneAndTheNextRunTidiesUp() throws IOException {
    int steps = 0;
    for (boolean killed = true; killed; steps++) {
      out = temporary.resolve("killed-at-" + steps);
      run("old", false);
      killed = runAndDieAt(steps);

      Map<String, String> left = visibleFiles();
      assertThat(left.values().stream().distinct().count()).as("%s", left).isLessThan(2);
      if (left.containsKey("summary.json")) {
        assertThat(left).containsOnlyKeys(FILES);
      }
      letTimePass();
      run("next", true);
      assertHoldsOnly("next");
    }
    assertThat(steps).isGreaterThan(20);
  }

  @Test
  void aFailedWriteNamesThePathAndKeepsTheOldResult() throws IOException {
    run("old", false);

    try (ResultDirectory directory = claim(true)) {
      assertThatThrownBy(() -> directory.write("a.tsv", file -> failWith("Quota exceeded")))
          .isInstanceOf(UncheckedIOException.class)
          .hasMessage("Could not write store:" + out + "/a.tsv: Quota exceeded");
    }
    assertHoldsOnly("old");
  }

  @Test
  void aStagedFileThatIsMissingKeepsTheOldResult() throws IOException {
    run("old", false);

    try (ResultDirectory directory = staged("new", true)) {
      directory.stage("forgotten");
      assertThatThrownBy(() -> publish(directory, "new")).hasMessageContaining("forgotten");
    }
    assertHoldsOnly("old");
  }

  @Test
  void ofRunsThatRaceWithoutOverwriteExactlyOneWins() throws Exception {
    List<String> winners = race(false);

    assertThat(winners).hasSize(1);
    assertHoldsOnly(winners.get(0));
  }

  @Test
  void runsThatRaceWithOverwriteLeaveOneWholeResult() throws Exception {
    assertThat(race(true)).hasSize(4);

    assertHoldsOnly(visibleFiles().get("summary.json"));
  }

  @Test
  void aRunWaitsWhileAnotherIsHalfwayThroughPublishing() throws Exception {
    try (ResultDirectory first = staged("first", true);
        ResultDirectory second = staged("second", true)) {
      FutureTask<Void> rival = new FutureTask<>(() -> publish(second, "second"), null);
      CountDownLatch attempts = new CountDownLatch(2);
      store(second)
          .inject(
              change -> {
                if (change.startsWith("create .publishing")) {
                  attempts.countDown();
                }
              });
      store(first)
          .inject(
              change -> {
                if (change.equals("rename z.tsv")) {
                  new Thread(rival).start();
                  while (attempts.getCount() > 0 && !rival.isDone()) {
                    LockSupport.parkNanos(1_000_000);
                  }
                  assertThat(rival).isNotDone();
                }
              });
      publish(first, "first");
      store(first).inject(change -> {});
      rival.get();
    }
    assertHoldsOnly("second");
  }

  @Test
  void aRunThatWasTakenForDeadPublishesNothing() throws IOException {
    try (ResultDirectory stalled = staged("stalled", true)) {
      do { // again, if a heartbeat came between
        letTimePass();
        run("other", true);
      } while (entries().stream().anyMatch(name -> name.startsWith(".staging")));

      assertThatThrownBy(() -> publish(stalled, "stalled")).hasMessageContaining("were removed");
    }
    assertHoldsOnly("other");
  }

  @Test
  void aResultReplacesAnEarlierOutcomeButNotAUsersFileOfThatName() throws IOException {
    OutcomeFile outcome = OutcomeFile.in(out.toString(), HADOOP);
    outcome.ended(2, "Bad input.");
    run("one", false);
    assertHoldsOnly("one");

    Path mine = Files.writeString(out.resolve("outcome.json"), "{\"mine\": 1}");
    run("two", true);
    assertThatThrownBy(outcome::running).isInstanceOf(IOException.class);
    assertThat(mine).hasContent("{\"mine\": 1}");
  }

  private List<String> race(boolean overwrite) throws Exception {
    List<Callable<String>> runs = new ArrayList<>();
    for (String name : List.of("one", "two", "three", "four")) {
      ResultDirectory directory = staged(name, overwrite);
      runs.add(
          () -> {
            try (directory) {
              publish(directory, name);
              return name;
            } catch (InputException refused) {
              return "";
            }
          });
    }
    ExecutorService threads = Executors.newCachedThreadPool();
    List<String> winners = new ArrayList<>();
    for (Future<String> run : threads.invokeAll(runs)) {
      winners.add(run.get());
    }
    threads.shutdown();
    return winners.stream().filter(name -> !name.isEmpty()).toList();
  }

  /** From that change on, nothing that the run does reaches the store. Says if it came to that. */
  private boolean runAndDieAt(int step) {
    AtomicInteger changes = new AtomicInteger();
    try (ResultDirectory directory = claim(true)) {
      store(directory)
          .inject(
              change -> {
                if (changes.getAndIncrement() >= step) {
                  failWith("killed");
                }
              });
      stage(directory, "new");
      publish(directory, "new");
    } catch (UncheckedIOException killed) {
      assertThat(killed).hasMessageContaining("killed");
    }
    return changes.get() > step;
  }

  private void letTimePass() throws IOException {
    Instant longAgo = Instant.now().minus(StagingDirectory.ABANDONED_AFTER.multipliedBy(2));
    for (String name : entries()) {
      Files.setLastModifiedTime(out.resolve(name), FileTime.from(longAgo));
    }
  }

  private void run(String name, boolean overwrite) {
    try (ResultDirectory directory = staged(name, overwrite)) {
      publish(directory, name);
    }
  }

  private ResultDirectory claim(boolean overwrite) {
    return ResultDirectory.claim("store:" + out, overwrite, HADOOP, "a.tsv");
  }

  private ResultDirectory staged(String name, boolean overwrite) {
    ResultDirectory directory = claim(overwrite);
    stage(directory, name);
    return directory;
  }

  private static void stage(ResultDirectory directory, String name) {
    directory.write("a.tsv", file -> file.write(name.getBytes(UTF_8)));
    Path parts = Path.of(directory.stage("parts").toUri().getPath());
    try {
      Files.writeString(Files.createDirectory(parts).resolve("1"), name);
      Files.writeString(parts.resolve("2"), name);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    directory.write("z.tsv", file -> file.write(name.getBytes(UTF_8)));
  }

  private static void publish(ResultDirectory directory, String name) {
    directory.publish(new SummaryJson(name));
  }

  private static FaultyStore store(ResultDirectory directory) {
    return (FaultyStore) directory.fileSystem();
  }

  private static void failWith(String reason) throws IOException {
    throw new IOException(reason);
  }

  private void assertHoldsOnly(String name) throws IOException {
    assertThat(visibleFiles()).containsOnlyKeys(FILES);
    assertThat(visibleFiles().values()).containsOnly(name);
    assertThat(entries()).noneMatch(entry -> entry.startsWith("."));
  }

  private List<String> entries() throws IOException {
    try (Stream<Path> entries = Files.list(out)) {
      return entries.map(entry -> entry.getFileName().toString()).toList();
    }
  }

  /** Each file that is not hidden, and the run that wrote it. */
  private Map<String, String> visibleFiles() throws IOException {
    Map<String, String> authors = new TreeMap<>();
    try (Stream<Path> files = Files.walk(out)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        String name = out.relativize(file).toString();
        if (name.equals("summary.json")) {
          authors.put(name, new ObjectMapper().readTree(file.toFile()).get("command").asText());
        } else if (!name.startsWith(".")) {
          authors.put(name, Files.readString(file));
        }
      }
    }
    return authors;
  }
}
