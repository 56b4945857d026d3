package org.sparksda;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.sparksda.base.Indices;
import org.sparksda.base.Seeds;
import org.sparksda.simulation.Performance;
import org.sparksda.simulation.Score;

/**
 * Seeded studies with a known truth and a large nuisance, in each design of {@code discover}. With
 * the nuisance in the model, {@code wsda} holds its level and has at least limma's power. Without
 * it, it does not. {@code -Dreplications=N} runs more of them, and prints the figures.
 */
class DiscoverSimulationTest {
  private static final double ALPHA = 0.1;
  private static final int REPLICATIONS = Integer.getInteger("replications", 30);
  private static final int SAMPLES = 48;
  private static final int FEATURES = 200;
  private static final int SIGNAL_EVERY = 8;

  /** The spread of a nuisance effect, where the noise has 1. */
  private static final double LARGE = 4;

  private static final String[] ARM = labels(i -> i % 2 == 0 ? "control" : "drug");
  private static final String[] PAIR = labels(i -> "p" + i / 2);

  /** A study's means: each of the nuisances has a random coefficient in every feature. */
  private record World(IntToDoubleFunction effect, List<IntToDoubleFunction> nuisances) {}

  private record Result(Performance ours, Performance limma) {
    boolean holds() {
      return ours.fdr() <= ALPHA + 2 * ours.fdrError();
    }
  }

  @Test
  void anInteractionOverLargeMainEffects() {
    String[] cells = labels(i -> (i < 20 ? "KO:" : "WT:") + ARM[i]);
    World world =
        new World(i -> i < 20 ? 1.4 * (i % 2) : 0, List.of(i -> i % 2, i -> i < 20 ? 1 : 0));
    Comparison groups = Comparison.groups(cells);
    check(
        "an interaction",
        world,
        groups.interaction("KO:drug", "KO:control", "WT:drug", "WT:control"),
        groups.contrast("KO:drug", "KO:control"));
  }

  @Test
  void aThirdGroupFarAway() {
    String[] three = labels(i -> i >= 36 ? "far" : ARM[i]);
    World world = new World(i -> three[i].equals("drug") ? 0.8 : 0, List.of(i -> i >= 36 ? 1 : 0));
    Comparison pooled =
        Comparison.groups(labels(i -> three[i].equals("drug") ? "drug" : "control"));
    check(
        "a third group",
        world,
        Comparison.groups(three).contrast("drug", "control").contrast("far", "control"),
        pooled);
  }

  @Test
  void pairsWithACovariateThatChangesWithinThem() {
    double[] fever = numbers(i -> 0.5 * (i % 2) + Math.sin(i * i));
    World world =
        new World(i -> 0.8 * (i % 2), with(indicators(i -> i / 2, SAMPLES / 2), i -> fever[i]));
    int[] drug = IntStream.range(0, SAMPLES / 2).map(k -> 2 * k + 1).toArray();
    Comparison pairs = Comparison.paired(drug, Arrays.stream(drug).map(row -> row - 1).toArray());
    check("pairs with a covariate", world, pairs.adjustedFor(fever), pairs);
  }

  @Test
  void repeatedMeasuresOfSubjectsThatDifferWidely() {
    String[] time = labels(i -> "t" + i % 3);
    World world = new World(i -> i % 3 == 2 ? 1 : 0, indicators(i -> i / 3, SAMPLES / 3));
    Comparison times = Comparison.groups(time).contrast("t2", "t0").contrast("t1", "t0");
    Result result = run("repeated measures", world, times.ofSubjects(labels(i -> "s" + i / 3)));

    assertHolds(result);
    assertThat(run("the same, without the subjects", world, times).ours.power())
        .isLessThan(result.limma.power());
  }

  @Test
  void technicalReplicates() {
    World world = new World(i -> i < SAMPLES / 2 ? 5 : 0, indicators(i -> i / 2, SAMPLES / 2));
    Comparison groups = Comparison.groups(labels(i -> i < SAMPLES / 2 ? "drug" : "control"));
    check("technical replicates", world, groups.ofSubjects(PAIR), groups);
  }

  /**
   * A list is then one false discovery proportion of 1, so the FDR is the share of runs with one.
   */
  @Test
  void randomGroupsOfSubjectsSeldomGiveAList() {
    World world = new World(i -> 0, indicators(i -> i / 2, SAMPLES / 2));
    Comparison groups = Comparison.groups(labels(i -> ARM[i / 2]));
    Result result = run("no effects, by subject", world, groups.ofSubjects(PAIR));

    assertThat(result.ours.fdr())
        .isLessThan(ALPHA + 2 * Math.sqrt(ALPHA * (1 - ALPHA) / REPLICATIONS));
    assertThat(run("no effects, by sample", world, groups).ours.fdr()).isGreaterThan(0.9);
  }

  @Test
  void traitsAndADesignMatrixBesideAConfounder() {
    double[] dose = numbers(i -> i / 12.0);
    double[] age = numbers(i -> dose[i] / 2 + Math.cos(i * i));
    World world = new World(i -> 0.35 * dose[i], List.of(i -> age[i]));
    Comparison traits =
        Comparison.traits(new TreeMap<>(Map.of("dose", dose, "other", numbers(i -> i % 5))));
    check("traits", world, traits.adjustedFor(age), traits);

    Map<String, double[]> columns = Map.of("one", numbers(i -> 1), "dose", dose);
    Comparison matrix = Comparison.designMatrix(columns, "dose");
    check("a design matrix", world, matrix.adjustedFor(age), matrix);
  }

  private static void check(String name, World world, Comparison right, Comparison wrong) {
    assertHolds(run(name, world, right));
    assertThat(run(name + ", without the nuisance", world, wrong).holds())
        .as("holds without the nuisance")
        .isFalse();
  }

  private static void assertHolds(Result result) {
    assertThat(result.holds()).as("%s", result).isTrue();
    assertThat(result.ours.power()).isGreaterThanOrEqualTo(result.limma.power());
    assertThat(result.limma.power()).as("effects that can be found").isGreaterThan(0.1);
  }

  /** Scores the first contrast. */
  private static Result run(String name, World world, Comparison comparison) {
    List<Score> ours = new ArrayList<>();
    List<Score> limma = new ArrayList<>();
    boolean anyEffect =
        IntStream.range(0, SAMPLES).anyMatch(i -> world.effect.applyAsDouble(i) != 0);
    for (int replication = 0; replication < REPLICATIONS; replication++) {
      SdaOptions options =
          SdaOptions.defaults().withAlpha(ALPHA).withTwins(20).withSeed(replication);
      SdaResult result =
          Sda.discoverEach(
                  draw(world, new Random(Seeds.derive(1, replication))), comparison, options)
              .get(0);
      double[] adjusted = result.adjustedPValues();
      ours.add(score(result.discoveries(), anyEffect));
      limma.add(score(Indices.where(FEATURES, j -> adjusted[j] <= ALPHA), anyEffect));
    }
    Result result = new Result(Performance.of(ours), Performance.of(limma));
    if (System.getProperty("replications") != null) {
      System.out.printf(
          Locale.ROOT,
          "%s: FDR %.3f (standard error %.3f), power %.2f; limma %.3f, %.2f%n",
          name,
          result.ours.fdr(),
          result.ours.fdrError(),
          result.ours.power(),
          result.limma.fdr(),
          result.limma.power());
    }
    return result;
  }

  private static Score score(int[] found, boolean anyEffect) {
    int wrong = (int) Arrays.stream(found).filter(j -> !anyEffect || j % SIGNAL_EVERY != 0).count();
    return new Score(found.length, wrong, FEATURES / SIGNAL_EVERY);
  }

  /** The noise is standard normal, and AR(0.7) along the features. */
  private static double[][] draw(World world, Random random) {
    double[][] data = new double[SAMPLES][FEATURES];
    double[] noise = numbers(i -> random.nextGaussian());
    for (int j = 0; j < FEATURES; j++) {
      double signal = j % SIGNAL_EVERY != 0 ? 0 : j % (2 * SIGNAL_EVERY) == 0 ? 1 : -1;
      for (int i = 0; i < SAMPLES; i++) {
        noise[i] = 0.7 * noise[i] + Math.sqrt(1 - 0.7 * 0.7) * random.nextGaussian();
        data[i][j] = noise[i] + signal * world.effect.applyAsDouble(i);
      }
      for (IntToDoubleFunction nuisance : world.nuisances) {
        double size = LARGE * random.nextGaussian();
        for (int i = 0; i < SAMPLES; i++) {
          data[i][j] += size * nuisance.applyAsDouble(i);
        }
      }
    }
    return data;
  }

  private static List<IntToDoubleFunction> indicators(IntUnaryOperator level, int levels) {
    return IntStream.range(0, levels)
        .<IntToDoubleFunction>mapToObj(k -> i -> level.applyAsInt(i) == k ? 1 : 0)
        .toList();
  }

  private static List<IntToDoubleFunction> with(
      List<IntToDoubleFunction> some, IntToDoubleFunction another) {
    return Stream.concat(some.stream(), Stream.of(another)).toList();
  }

  private static String[] labels(IntFunction<String> label) {
    return IntStream.range(0, SAMPLES).mapToObj(label).toArray(String[]::new);
  }

  private static double[] numbers(IntToDoubleFunction number) {
    return IntStream.range(0, SAMPLES).mapToDouble(number).toArray();
  }
}
