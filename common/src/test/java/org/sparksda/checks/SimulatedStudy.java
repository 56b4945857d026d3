package org.sparksda.checks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.apache.commons.rng.sampling.distribution.PoissonSampler;
import org.apache.commons.rng.sampling.distribution.TSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.sparksda.base.Seeds;
import org.sparksda.base.Workers;
import org.sparksda.prepare.MethodKinds;
import org.sparksda.prepare.TransformedFeatures;
import org.sparksda.samples.DesignRequest;
import org.sparksda.samples.MatchedSamples;
import org.sparksda.samples.PlanRules;
import org.sparksda.samples.SamplePlan;
import org.sparksda.samples.SampleSheet;
import org.sparksda.samples.SheetHints;
import org.sparksda.screen.Analysis;
import org.sparksda.screen.SampleArrays;
import org.sparksda.screen.ScreenOptions;
import org.sparksda.screen.ScreenOutcome;
import org.sparksda.screen.ScreenPipeline;
import org.sparksda.screen.ScreenRequest;
import org.sparksda.text.Notes;

/** Two groups, ctrl and drug, whose values and sheet a test may spoil before it checks them. */
final class SimulatedStudy {
  /** An array for each sample. The first half are c1, c2, … and the others t1, t2, …. */
  final double[][] values;

  final Map<String, List<String>> sheet = new LinkedHashMap<>();
  final DesignRequest.Builder design = DesignRequest.builder().groups(List.of("group"));
  final Map<String, String> options = new HashMap<>();
  final UniformRandomProvider random;
  Analysis analysis = Analysis.DISCOVER;

  private final ContinuousSampler normal;
  private final double[] deviations;
  private final int perGroup;

  /** What the checks made of a study. */
  record Checked(List<SampleFinding> findings, List<String> rowNames, List<String> warnings) {
    List<SampleFinding.Kind> kinds() {
      return findings.stream().map(SampleFinding::kind).toList();
    }

    List<String> named() {
      return findings.stream()
          .flatMapToInt(finding -> Arrays.stream(finding.rows()))
          .mapToObj(rowNames::get)
          .toList();
    }

    String text() {
      return String.join("\n", warnings);
    }
  }

  /** Log values of 6 to 14 without any noise yet. The noise will be about 0.4. */
  SimulatedStudy(int perGroup, int features, long seed) {
    this.perGroup = perGroup;
    random = Seeds.random(seed);
    normal = ZigguratSampler.NormalizedGaussian.of(random);
    double[] levels = random.doubles(features, 6, 14).toArray();
    deviations = normal.samples(features).map(z -> 0.4 * Math.exp(0.3 * z)).toArray();
    values = new double[2 * perGroup][];
    Arrays.setAll(values, i -> levels.clone());
    column("group", i -> i < perGroup ? "ctrl" : "drug");
  }

  static SimulatedStudy withNoise(int perGroup, int features, long seed) {
    return new SimulatedStudy(perGroup, features, seed).addShared(i -> i, 1);
  }

  SimulatedStudy column(String name, IntFunction<Object> cell) {
    sheet.put(name, IntStream.range(0, values.length).mapToObj(i -> "" + cell.apply(i)).toList());
    return this;
  }

  /** Adds noise, in standard deviations, that is the same for the samples of one unit. */
  SimulatedStudy addShared(IntUnaryOperator unitOf, double size) {
    Map<Integer, double[]> noise = new HashMap<>();
    for (int i = 0; i < values.length; i++) {
      add(i, size, noise.computeIfAbsent(unitOf.applyAsInt(i), unit -> normals()));
    }
    return this;
  }

  /** Adds Student's noise with three degrees of freedom. */
  SimulatedStudy addHeavyTails() {
    ContinuousSampler student = TSampler.of(random, 3);
    for (int i = 0; i < values.length; i++) {
      add(i, 1, student.samples(deviations.length).toArray());
    }
    return this;
  }

  /** Adds a variable of the samples, with a normal coefficient for each feature. */
  SimulatedStudy addFactor(IntToDoubleFunction score) {
    double[] loadings = normals();
    IntStream.range(0, values.length).forEach(i -> add(i, score.applyAsDouble(i), loadings));
    return this;
  }

  /** Changes a share of the features in the drug's group, by about so many standard deviations. */
  SimulatedStudy addEffects(double share, double size, boolean oneWay) {
    double[] effects = new double[deviations.length];
    for (int j = 0; j < share * effects.length; j++) {
      effects[j] = random.nextDouble(0.5, 1.5) * (oneWay || j % 2 == 0 ? 1 : -1);
    }
    IntStream.range(perGroup, values.length).forEach(i -> add(i, size, effects));
    return this;
  }

  SimulatedStudy change(int sample, DoubleUnaryOperator change) {
    values[sample] = Arrays.stream(values[sample]).map(change).toArray();
    return this;
  }

  SimulatedStudy changeAll(IntFunction<DoubleUnaryOperator> changeOf) {
    IntStream.range(0, values.length).forEach(i -> change(i, changeOf.apply(i)));
    return this;
  }

  /** Poisson counts with means of about 2 to 500, times each sample's depth. */
  SimulatedStudy toCounts(IntToDoubleFunction depthOf) {
    return changeAll(
        i -> {
          double depth = depthOf.applyAsDouble(i);
          return x -> PoissonSampler.of(random, depth * Math.pow(2, x - 5)).sample();
        });
  }

  double normal() {
    return normal.sample();
  }

  /** Runs the whole pipeline. */
  Checked check() {
    Notes notes = new Notes();
    ScreenRequest request = new ScreenRequest(design.build(), screenOptions(), true, null);
    ScreenOutcome outcome =
        ScreenPipeline.run(request, source(notes), Workers.local(), notes, read -> {});
    return new Checked(
        outcome.sampleFindings(), outcome.features().plan().rowNames(), notes.warnings());
  }

  /** Runs only the checks, which costs far less. */
  List<SampleFinding> findings() {
    Notes notes = new Notes();
    SampleArrays source = source(notes);
    PlanRules rules = new PlanRules(true, true, true, List.of(), null);
    SamplePlan plan = SamplePlan.of(source.samples(), design.build(), null, rules, notes);
    return SampleChecks.run(
        new TransformedFeatures(
            source.name(),
            source.read(plan).features(),
            plan,
            screenOptions().preparation(),
            MethodKinds.WHOLE_SAMPLE,
            notes),
        notes);
  }

  private SampleArrays source(Notes notes) {
    List<String> names =
        IntStream.range(0, values.length)
            .mapToObj(i -> i < perGroup ? "c" + (i + 1) : "t" + (i - perGroup + 1))
            .toList();
    List<SampleSheet.Column> columns = new ArrayList<>();
    sheet.forEach((name, cells) -> columns.add(new SampleSheet.Column(name, cells)));
    MatchedSamples samples =
        new MatchedSamples(
            names,
            SampleSheet.own("sheet", columns),
            SheetHints.of(null, null, List.of(), notes),
            notes);
    List<String> features = IntStream.range(0, deviations.length).mapToObj(j -> "f" + j).toList();
    return new SampleArrays("data", samples, null, features, i -> values[i], null);
  }

  private ScreenOptions screenOptions() {
    Map<String, String> given = new HashMap<>(options);
    given.put("method", analysis == Analysis.DISCOVER ? "limma" : "bh");
    return ScreenOptions.of(analysis, given);
  }

  private double[] normals() {
    return normal.samples(deviations.length).toArray();
  }

  private void add(int sample, double size, double[] scores) {
    for (int j = 0; j < scores.length; j++) {
      values[sample][j] += size * deviations[j] * scores[j];
    }
  }
}
