package org.sparksda.bench;

import com.typesafe.config.Config;
import com.typesafe.config.ConfigFactory;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sparksda.base.InputException;
import org.sparksda.base.Seeds;
import org.sparksda.cli.Studies;
import org.sparksda.linalg.Matrix;
import org.sparksda.linalg.Vectors;
import org.sparksda.result.ResultRow;
import org.sparksda.screen.Analysis;
import org.sparksda.screen.ScreenOutcome;
import org.sparksda.simulation.Performance;
import org.sparksda.simulation.Score;

/**
 * {@code discover} and {@code screen} beside limma and sva, on real studies as they are, and with
 * effects planted in them. Arguments: SCRATCH FOLDER REPLICATIONS [STUDY...].
 */
public final class RealStudiesBenchmark {
  private static final double ALPHA = 0.05;
  private static final double PLANTED_ALPHA = 0.1;
  private static final String PLANTED_REPLICATIONS = "50";
  private static final String SPECS = "real-studies.conf";

  private final Path scratch;
  private final int replications;

  private RealStudiesBenchmark(Path scratch, int replications) {
    this.scratch = scratch;
    this.replications = replications;
  }

  public static void main(String[] arguments) throws IOException, InterruptedException {

    Path folder = Path.of(arguments[1]);
    Config specs =
        ConfigFactory.parseFile(folder.resolve(SPECS).toFile())
            .withFallback(ConfigFactory.parseFile(new File("scripts/benchmarks", SPECS)));
    Map<String, Path> studies =
        new TreeMap<>(Map.of("leukemia", Path.of("examples/leukemia/expression.csv.gz")));
    try (Stream<Path> inside = Files.list(folder)) {
      inside
          .map(study -> study.resolve("data.csv.gz"))
          .filter(Files::exists)
          .forEach(data -> studies.put(data.getParent().getFileName().toString(), data));
    }
    if (arguments.length > 3) {
      studies.keySet().retainAll(List.of(arguments).subList(3, arguments.length));
    }
    RealStudiesBenchmark benchmark =
        new RealStudiesBenchmark(Path.of(arguments[0]), Integer.parseInt(arguments[2]));
    for (Map.Entry<String, Path> study : studies.entrySet()) {
      benchmark.run(RealStudy.read(study.getKey(), study.getValue(), specs));
    }
  }

  private void run(RealStudy study) throws IOException, InterruptedException {
    List<ScreenOutcome> outcomes = new ArrayList<>();
    for (String contrast : study.contrasts()) {
      outcomes.add(asItIs(study, contrast));
    }
    for (int size : replications == 0 ? List.<Integer>of() : study.plantedGroupSizes()) {
      planted(study, outcomes.get(0), size);
    }
  }

  private ScreenOutcome asItIs(RealStudy study, String contrast)
      throws IOException, InterruptedException {
    ScreenOutcome discovered = run(Analysis.DISCOVER, study.options(contrast), "--alpha", ALPHA);
    boolean counts = discovered.features().transform().isForCounts();
    List<String> samples = discovered.features().plan().names();
    int[] places = study.placesOf(samples);
    Map<String, double[]> values = new LinkedHashMap<>();
    study.values().forEach((name, all) -> values.put(name, Vectors.gather(all, places)));
    Matrix model = discovered.first().contrast().design().model().matrix();
    Peers peers =
        Peers.write(Files.createTempDirectory(scratch, "study"), samples, values, model, counts);
    Peers.run(List.of(peers));

    Map<String, Set<String>> lists =
        lists(discovered, screen(study.options(contrast), counts, "--alpha", ALPHA), peers, ALPHA);
    Set<String> limma = lists.get("limma");
    System.out.printf(
        "%s: %s, at alpha %s (%s)%n",
        study.name(), discovered.comparison(), ALPHA, discovered.method());
    lists.forEach(
        (method, list) -> {
          String fdp =
              study.truth().isEmpty()
                  ? ""
                  : String.format(Locale.ROOT, ", FDP %.3f", score(list, study.truth()).fdp());
          long shared = limma.stream().filter(list::contains).count();
          System.out.printf(
              Locale.ROOT,
              "  %-9s %,6d discoveries, %,d of limma's%s%n",
              method,
              list.size(),
              shared,
              fdp);
        });
    return discovered;
  }

  private void planted(RealStudy study, ScreenOutcome whole, int size)
      throws IOException, InterruptedException {
    boolean counts = whole.features().transform().isForCounts();
    List<String> features =
        whole
            .first()
            .rows()
            .filter(ResultRow::isTested)
            .map(ResultRow::feature)
            .collect("features");
    List<String> samples =
        IntStream.range(0, 2 * size).mapToObj(i -> (i < size ? "A" : "B") + i).toList();
    Path sheet = Files.createTempFile(scratch, "sheet", ".csv");
    Files.write(
        sheet,
        Stream.concat(
                Stream.of("sample,group"),
                samples.stream().map(name -> name + "," + name.charAt(0)))
            .toList());
    double[] inA = IntStream.range(0, 2 * size).mapToDouble(i -> i < size ? 1 : 0).toArray();
    Matrix model = Matrix.ofColumns(new double[][] {Vectors.ones(2 * size), inA});

    List<Set<String>> truths = new ArrayList<>();
    List<Peers> folders = new ArrayList<>();
    for (int replication = 0; replication < replications; replication++) {
      PlantedStudy drawn =
          PlantedStudy.draw(study, features, size, counts, Seeds.derive(size, replication));
      truths.add(drawn.truth());
      folders.add(
          Peers.write(
              Files.createTempDirectory(scratch, "planted"),
              samples,
              drawn.values(),
              model,
              counts));
    }
    Peers.run(folders);

    Map<String, List<Score>> scores = new LinkedHashMap<>();
    for (int replication = 0; replication < replications; replication++) {
      Peers peers = folders.get(replication);
      Set<String> truth = truths.get(replication);
      String data = peers.folder().resolve("data.csv").toString();
      List<String> options =
          List.of(
              "--data",
              data,
              "--samples",
              sheet.toString(),
              "--group",
              "group",
              "--seed",
              String.valueOf(replication));
      ScreenOutcome discovered =
          run(
              Analysis.DISCOVER,
              options,
              "--alpha",
              PLANTED_ALPHA,
              "--twins",
              PLANTED_REPLICATIONS);
      ScreenOutcome screened =
          screen(options, counts, "--alpha", PLANTED_ALPHA, "--splits", PLANTED_REPLICATIONS);
      lists(discovered, screened, peers, PLANTED_ALPHA)
          .forEach(
              (method, list) ->
                  scores
                      .computeIfAbsent(method, first -> new ArrayList<>())
                      .add(score(list, truth)));
    }
    System.out.printf(
        "%s, planted in %d samples a group, at alpha %s%n", study.name(), size, PLANTED_ALPHA);
    scores.forEach(
        (method, own) -> {
          Performance all = Performance.of(own);
          System.out.printf(
              Locale.ROOT,
              "  %-9s FDR %.3f (s.e. %.3f), power %.2f (s.e. %.2f)%n",
              method,
              all.fdr(),
              all.fdrError(),
              all.power(),
              all.powerError());
        });
  }

  /** Without {@code screen}'s, if it cannot split so few samples. */
  private static Map<String, Set<String>> lists(
      ScreenOutcome discovered, @Nullable ScreenOutcome screened, Peers peers, double alpha)
      throws IOException {
    Map<String, Set<String>> lists =
        new LinkedHashMap<>(Map.of("discover", discoveries(discovered)));
    if (screened != null) {
      lists.put("screen", discoveries(screened));
    }
    for (String method : Peers.METHODS) {
      lists.put(method, peers.discoveries(method, alpha));
    }
    return lists;
  }

  private static @Nullable ScreenOutcome screen(
      List<String> options, boolean counts, Object... more) {
    List<String> all = new ArrayList<>(options);
    all.addAll(List.of("--transform", counts ? "logcpm" : "auto"));
    try {
      return run(Analysis.SCREEN, all, more);
    } catch (InputException refusal) {
      System.out.println("screen: " + refusal.getMessage());
      return null;
    }
  }

  private static ScreenOutcome run(Analysis analysis, List<String> options, Object... more) {
    return Studies.run(
        analysis,
        Stream.concat(options.stream(), Arrays.stream(more).map(String::valueOf))
            .toArray(String[]::new));
  }

  private static Set<String> discoveries(ScreenOutcome outcome) {
    return Set.copyOf(
        outcome
            .first()
            .rows()
            .filter(ResultRow::selected)
            .map(ResultRow::feature)
            .collect("discoveries"));
  }

  private static Score score(Set<String> list, Set<String> truth) {
    return new Score(
        list.size(),
        (int) list.stream().filter(name -> !truth.contains(name)).count(),
        truth.size());
  }
}
