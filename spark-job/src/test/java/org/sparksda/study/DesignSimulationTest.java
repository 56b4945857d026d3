package org.sparksda.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.sparksda.cli.Studies.load;
import static org.sparksda.cli.Studies.write;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.statistics.distribution.ContinuousDistribution;
import org.apache.commons.statistics.distribution.GammaDistribution;
import org.apache.commons.statistics.distribution.PoissonDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sparksda.base.Seeds;
import org.sparksda.method.Findings;
import org.sparksda.method.Method;
import org.sparksda.method.MethodOption;
import org.sparksda.method.MethodOptions;
import org.sparksda.method.Methods;
import org.sparksda.screen.PreparedData;
import org.sparksda.simulation.Performance;
import org.sparksda.simulation.Score;

/**
 * Seeded studies with a known truth, from their files to the default method's discoveries. {@code
 * -Dreplications=N} runs more of them, and prints the figures.
 */
class DesignSimulationTest {
  private static final double ALPHA = 0.1;
  private static final int REPLICATIONS = Integer.getInteger("replications", 40);

  /** About three standard errors of the power. */
  private static final double POWER_MARGIN = 0.04;

  private static final int SAMPLES = 48;
  private static final int FEATURES = 200;
  private static final int SIGNAL_EVERY = 8;
  private static final Method RSDA =
      Methods.named("rsda", MethodOptions.none().with(MethodOption.SPLITS, "15"));

  @TempDir Path folder;

  @Test
  void pairsWithStrongSubjectEffects() {
    World world =
        random -> {
          double[][] subjects = noise(random);
          return values(random, (j, i, e) -> e + 4 * subjects[j][subject(i)] + 1.1 * effect(j, i));
        };
    assertHolds(run("pairs", world, "--group group --pair subject"), 0.87);
  }

  @Test
  void aBatchThatIsPartlyConfounded() {
    World world =
        random -> {
          double[] shifts = random.doubles(FEATURES, -3, 3).toArray();
          return values(random, (j, i, e) -> e + shifts[j] * batch(i) + 1.2 * effect(j, i));
        };
    assertHolds(run("batch", world, "--group group --covariates batch"), 0.92);
    assertThat(run("batch left out", world, "--group group").fdr()).isGreaterThan(2 * ALPHA);
  }

  @Test
  void aTrait() {
    World world = random -> values(random, (j, i, e) -> e + 0.25 * signal(j) * dose(i));
    assertHolds(run("trait", world, "--trait dose"), 0.89);
  }

  /** All the changes are upward, which plain totals would turn into a fall of everything else. */
  @Test
  void negativeBinomialCounts() {
    assertHolds(
        run("counts", random -> counts(random, false), "--group group --transform logcpm"), 0.99);
  }

  @ParameterizedTest
  @ValueSource(strings = {"none", "log2", "logcpm"})
  void countsThatAreNearlyAllZero(String transform) {
    String options = "--group group --transform " + transform;
    assertHolds(run("sparse counts, " + transform, random -> counts(random, true), options), 0.98);
  }

  @Test
  void imputedValues() {
    World world =
        random ->
            values(
                random,
                (j, i, e) -> random.nextDouble() < 0.05 ? Double.NaN : 8 + e + effect(j, i));
    assertHolds(run("imputed", world, "--group group --missing impute"), 0.83);
  }

  /** The method is conservative here, so the FDR itself stays below α, and not merely near it. */
  private static void assertHolds(Performance performance, double documentedPower) {
    assertThat(performance.fdr()).isLessThan(ALPHA);
    assertThat(performance.fdrError()).isLessThan(0.015);
    assertThat(performance.power()).isGreaterThan(documentedPower - POWER_MARGIN);
  }

  private Performance run(String name, World world, String options) {
    List<Score> scores = new ArrayList<>();
    for (int replication = 0; replication < REPLICATIONS; replication++) {
      PreparedData study = study(world.draw(new Random(Seeds.derive(1, replication))), options);
      Findings findings = RSDA.analyse(study.dataset(), ALPHA, replication);
      assertThat(findings.qValues()).doesNotContain(Double.NaN);
      int[] tested = study.features().tested();
      int[] found = findings.discoveries();
      int wrong = (int) Arrays.stream(found).filter(k -> signal(tested[k]) == 0).count();
      scores.add(new Score(found.length, wrong, FEATURES / SIGNAL_EVERY));
    }
    Performance result = Performance.of(scores);
    if (System.getProperty("replications") != null) {
      System.out.printf(
          Locale.ROOT,
          "%s: FDR %.3f (standard error %.3f), power %.2f%n",
          name,
          result.fdr(),
          result.fdrError(),
          result.power());
    }
    return result;
  }

  private PreparedData study(double[][] values, String options) {
    StringBuilder sheet = new StringBuilder("sample,group,subject,batch,dose\n");
    StringBuilder data = new StringBuilder("gene");
    for (int i = 0; i < SAMPLES; i++) {
      sheet.append(
          "s" + i + "," + group(i) + "," + subject(i) + ",b" + batch(i) + "," + dose(i) + "\n");
      data.append(",s").append(i);
    }
    for (int j = 0; j < FEATURES; j++) {
      data.append("\ng").append(j);
      Arrays.stream(values[j]).forEach(value -> data.append(',').append((float) value));
    }
    Stream<Object> files =
        Stream.of(
            "--data", write(folder.resolve("data"), data.toString()),
            "--samples", write(folder.resolve("sheet"), sheet.toString()));
    return load(Stream.concat(files, Arrays.stream(options.split(" "))).toArray());
  }

  /** Poisson counts of gamma rates (dispersion 0.1), in libraries of unequal depth. */
  private static double[][] counts(Random random, boolean sparse) {
    UniformRandomProvider source = random::nextLong;
    double[] depths = random.doubles(SAMPLES, -0.5, 0.5).map(Math::exp).toArray();
    double[] means = random.doubles(FEATURES, 1, 7).map(Math::exp).toArray();
    ContinuousDistribution.Sampler rates = GammaDistribution.of(10, 0.1).createSampler(source);
    return values(
        random,
        (j, i, e) -> {
          double mean = sparse && j % 2 == 1 ? 0.05 : means[j];
          double rate = mean * depths[i] * rates.sample() * Math.pow(2, Math.abs(effect(j, i)));
          return PoissonDistribution.of(rate).createSampler(source).sample();
        });
  }

  private static double[][] values(Random random, Cell cell) {
    double[][] values = noise(random);
    for (int j = 0; j < FEATURES; j++) {
      for (int i = 0; i < SAMPLES; i++) {
        values[j][i] = cell.value(j, i, values[j][i]);
      }
    }
    return values;
  }

  /** Standard normal, and AR(0.6) along the features. */
  private static double[][] noise(Random random) {
    double[][] noise = new double[FEATURES][SAMPLES];
    for (int j = 0; j < FEATURES; j++) {
      for (int i = 0; i < SAMPLES; i++) {
        double fresh = random.nextGaussian();
        noise[j][i] = j == 0 ? fresh : 0.6 * noise[j - 1][i] + 0.8 * fresh;
      }
    }
    return noise;
  }

  private static int signal(int feature) {
    return feature % SIGNAL_EVERY != 0 ? 0 : feature % (2 * SIGNAL_EVERY) == 0 ? 1 : -1;
  }

  private static int effect(int feature, int sample) {
    return signal(feature) * group(sample);
  }

  private static int group(int sample) {
    return sample % 2;
  }

  private static int subject(int sample) {
    return sample / 2;
  }

  /** Three quarters of each group are in its own batch. */
  private static int batch(int sample) {
    return subject(sample) % 4 == 0 ? 1 - group(sample) : group(sample);
  }

  private static double dose(int sample) {
    return sample / 7.0;
  }

  private interface World {
    double[][] draw(Random random);
  }

  private interface Cell {
    double value(int feature, int sample, double noise);
  }
}
