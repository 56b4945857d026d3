package org.sparksda.simulate;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.apache.hadoop.conf.Configuration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sparksda.base.InputException;
import org.sparksda.base.Workers;
import org.sparksda.design.StudyMatrix;
import org.sparksda.job.Progress;
import org.sparksda.method.Findings;
import org.sparksda.method.Method;
import org.sparksda.output.SummaryJson;
import org.sparksda.simulation.Performance;

class StudyRunTest {
  private static final Configuration HADOOP = new Configuration();
  private static final String STUDY =
      """
      replications = 6
      methods = [bh, rsda-paper]
      grid { n = 20, p = 30, structure = [ar, sparse], size = 0.6, alpha = 0.2, precision = known }
      """;

  @TempDir Path directory;

  private record Result(long fits, List<Measurement> rows) {
    List<Performance> performances() {
      return rows.stream().map(Measurement::performance).toList();
    }
  }

  @Test
  void aCellDoesNotDependOnTheRestOfTheGridOrOnTheSlots() {
    String larger =
        STUDY
            .replace("[ar, sparse]", "[cs, sparse], errors = [t3, normal]")
            .replace("0.2", "[0.05, 0.2]")
            .replace("[bh,", "[ss, bh,");
    Result alone = run(STUDY.replace("[ar, sparse]", "sparse"), "alone", new CountingWorkers(1));
    Result among = run(larger, "among", new CountingWorkers(7));

    assertThat(alone.performances()).allMatch(performance -> performance.power() > 0.2);
    assertThat(among.performances().subList(22, 24)).isEqualTo(alone.performances());
    assertThat(among.fits).as("one fit serves both alphas").isEqualTo(4 * 3 * 6);
  }

  @Test
  void onlyWhatIsNewIsComputed() {
    String longer = STUDY.replace("= 6", "= 10");
    String wider = longer.replace("[ar,", "[cs, ar,");
    String fuller = wider.replace("[bh,", "[ss, bh,");
    Result first = run(STUDY, "out");
    assertThat(first.fits).isEqualTo(2 * 2 * 6);
    assertThat(run(longer, "out").fits).isEqualTo(2 * 2 * 4);
    assertThat(run(wider, "out").fits).isEqualTo(2 * 10);
    Result last = run(fuller, "out");
    assertThat(last.fits).isEqualTo(3 * 10);
    assertThat(last.performances()).isEqualTo(run(fuller, "fresh").performances());

    Result shorterAgain = run(STUDY, "out");
    assertThat(shorterAgain.fits).isZero();
    assertThat(shorterAgain.performances()).isEqualTo(first.performances());
    assertThat(run(STUDY.replace("known", "auto"), "out").fits).as("bh stays").isEqualTo(2 * 6);
  }

  @Test
  void aRunThatDiedGoesOnToTheSameNumbers() {
    String oneCell = STUDY.replace("[ar, sparse]", "ar");
    assertThatThrownBy(() -> run(oneCell, "out", new CountingWorkers(2, 2)))
        .hasMessageContaining("gone");
    assertThat(directory.resolve("out/summary.tsv")).doesNotExist();

    Result resumed = run(oneCell, "out");
    assertThat(resumed.fits).isEqualTo(2 * 4);
    assertThat(resumed.performances()).isEqualTo(run(oneCell, "fresh").performances());
  }

  @Test
  void workThatIsCutShortOrDamagedIsComputedAgain() throws IOException {
    Result whole = run(STUDY, "out");
    byte[] bytes = Files.readAllBytes(savedFiles().get(0));
    byte[] damaged = bytes.clone();
    damaged[bytes.length - 9] ^= 1;
    Path file = savedFiles().get(0);
    for (byte[] left :
        List.of(
            new byte[0],
            Arrays.copyOf(bytes, 13),
            Arrays.copyOf(bytes, bytes.length - 1),
            new byte[bytes.length],
            damaged)) {
      for (Path other : savedFiles()) {
        Files.delete(other);
      }
      Files.write(file, left);
      Files.deleteIfExists(directory.resolve("out/summary.json"));
      Files.delete(directory.resolve("out/summary.tsv"));
      Files.delete(directory.resolve("out/replications.tsv.gz"));
      Result resumed = run(STUDY, "out");
      assertThat(resumed.fits).isPositive();
      assertThat(resumed.performances()).isEqualTo(whole.performances());
    }
  }

  @Test
  void foreignWorkIsRefusedUnlessItIsToBeOverwritten() throws IOException {
    run(STUDY, "out");
    assertThatThrownBy(() -> run("seed = 2\n" + STUDY, "out"))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("from the seed 1, but this run's seed is 2");
    assertThatThrownBy(() -> run(STUDY.replace("n = 20", "n = 22"), "out"))
        .hasMessageContaining("another study");

    try (DataOutputStream out = new DataOutputStream(Files.newOutputStream(savedFiles().get(0)))) {
      WorkFormat.write(out, new WorkFormat.Header(99, "9.0.0", 1));
    }
    assertThatThrownBy(() -> run(STUDY, "out")).hasMessageContaining("sda 9.0.0 (revision 99)");

    Path notes = Files.writeString(directory.resolve("out/work/notes.txt"), "mine");
    assertThat(run(parse(STUDY), "out", true, new CountingWorkers(1)).fits).isEqualTo(24);
    assertThat(notes).exists();
  }

  @Test
  void thousandsOfTinyCellsShareAFewJobs() {
    List<Double> sizes = IntStream.rangeClosed(1, 2_000).mapToObj(k -> k / 1000.0).toList();
    CountingWorkers workers = new CountingWorkers(2);
    String study = "replications = 2, methods = bh, grid { n = 5, p = 3, size = " + sizes + " }";
    assertThat(run(study, "out", workers).rows).hasSize(2_000);
    assertThat(workers.jobs.get()).isLessThan(100);
    assertThat(workers.broadcasts.get()).isBetween(1, 30);
    assertThat(workers.held.get()).isZero();
  }

  @Test
  void aFailureIsCountedAndCanBeRunAlone() throws IOException {
    DataScenario scenario = new Fragile(parse(STUDY).rows().get(0).scenario());
    Experiment.Row row =
        new Experiment.Row(1, List.of("0.2"), scenario, new MethodSpec("bh", Map.of()), 0.2);
    Experiment study =
        new Experiment(1, 6, List.of("bh"), List.of("alpha"), Map.of(), List.of(row));
    Measurement measured = run(study, "out", false, new CountingWorkers(2)).rows.get(0);

    assertThat(measured.replications()).isEqualTo(6);
    assertThat(measured.failed()).isEqualTo(1);
    assertThat(measured.performance().power()).isPositive();
    assertThat(measured.failure().orElseThrow().message()).contains("singular");
    try (InputStream in =
        new GZIPInputStream(Files.newInputStream(directory.resolve("out/replications.tsv.gz")))) {
      List<String> lines = new String(in.readAllBytes(), UTF_8).lines().toList();
      assertThat(lines).hasSize(7);
      assertThat(lines.get(4)).startsWith("0.2\tbh\t4\ttrue\tNA").contains("--rerun 1,bh,4");
    }
    assertThatThrownBy(() -> Rerun.parse("1,bh,4", study).run()).hasMessage("singular");
    assertThat(Rerun.parse("1,bh,3", study).run())
        .matches("bh, replication 3: .*; [1-9] true effects.");
  }

  /** Its methods throw in the fourth replication. */
  private record Fragile(DataScenario sound) implements DataScenario {
    @Override
    public String identity() {
      return "fragile";
    }

    @Override
    public int features() {
      return sound.features();
    }

    @Override
    public Opened open() {
      Opened opened = sound.open();
      long fatal = opened.source().replication(4).seed();
      return new Opened(opened.source(), spec -> new Throwing(opened.prepared(spec), fatal));
    }
  }

  private record Throwing(Method sound, long fatalSeed) implements Method {
    @Override
    public String name() {
      return sound.name();
    }

    @Override
    public List<Findings> analyse(
        StudyMatrix data, List<Double> alphas, long seed, Workers workers) {
      if (seed == fatalSeed) {
        throw new ArithmeticException("singular");
      }
      return sound.analyse(data, alphas, seed, workers);
    }
  }

  private List<Path> savedFiles() throws IOException {
    try (Stream<Path> files = Files.list(directory.resolve("out/work"))) {
      return files.sorted().toList();
    }
  }

  private static Experiment parse(String text) {
    return new StudyFile("study.conf", text).study(null, null);
  }

  private Result run(String text, String out) {
    return run(text, out, new CountingWorkers(2));
  }

  private Result run(String text, String out, Workers workers) {
    return run(parse(text), out, false, workers);
  }

  private Result run(Experiment study, String out, boolean overwrite, Workers workers) {
    try (StudyRun run = new StudyRun(study, directory.resolve(out).toString(), overwrite, HADOOP)) {
      run.compute(workers, Progress.silent());
      Result result = new Result(run.fitsLeft(), run.writeTables());
      run.directory().publish(new SummaryJson("simulate"));
      return result;
    }
  }
}
