package org.sparksda.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.sparksda.output.CompareResult;
import org.sparksda.screen.FeatureTable;
import org.sparksda.screen.PreparedData;

/** The report of {@code compare}. A set of methods is a bit mask, in the methods' order. */
public final class CompareReport {
  private static final int LISTED = 3_000;
  private static final int PATTERNS = 15;

  private record View(
      String comparison,
      long tested,
      List<String> methods,
      List<Double> seconds,
      List<Level> levels,
      List<String> annotationNames,
      List<Found> listed) {}

  /**
   * The lists at one α.
   *
   * @param shared how many features each two methods both found
   * @param patterns the commonest
   */
  private record Level(
      double alpha, int byAny, int byAll, int[][] shared, List<Pattern> patterns) {}

  /** How many features exactly these methods found. */
  private record Pattern(int methods, int features) {}

  /** A feature, and the methods that found it at each α. */
  private record Found(String name, List<String> annotations, double effect, int[] methods) {}

  private CompareReport() {}

  public static HtmlPage of(List<String> arguments, CompareResult comparison) {
    PreparedData study = comparison.study();
    List<int[]> finders = new ArrayList<>();
    List<Level> levels = new ArrayList<>();
    for (int level = 0; level < comparison.alphas().size(); level++) {
      finders.add(finders(comparison, level));
      levels.add(level(comparison, level, finders.get(level)));
    }
    Map<String, Object> settings = new LinkedHashMap<>(study.settings());
    settings.put("methods", comparison.methods());
    settings.put("alpha", comparison.alphas());
    settings.put("seed", comparison.seed());
    return new HtmlPage(
        "compare.html",
        List.of("compare.js"),
        Provenance.of(arguments, settings, study.notices(), comparison.warnings()),
        new View(
            study.comparison(),
            study.dataset().features(),
            comparison.methods(),
            comparison.runs().stream().map(CompareResult.Run::seconds).toList(),
            levels,
            FeatureList.annotations(study.features().annotationNames()),
            listed(study, finders)));
  }

  /** The methods that found each tested feature. */
  private static int[] finders(CompareResult comparison, int level) {
    int[] finders = new int[comparison.study().dataset().features()];
    for (int method = 0; method < comparison.runs().size(); method++) {
      for (int feature : comparison.runs().get(method).findings().get(level).discoveries()) {
        finders[feature] |= 1 << method;
      }
    }
    return finders;
  }

  private static Level level(CompareResult comparison, int level, int[] finders) {
    int methods = comparison.runs().size();
    Map<Integer, Integer> counts = new TreeMap<>();
    Arrays.stream(finders)
        .filter(set -> set != 0)
        .forEach(set -> counts.merge(set, 1, Integer::sum));
    List<Pattern> patterns =
        counts.entrySet().stream()
            .map(entry -> new Pattern(entry.getKey(), entry.getValue()))
            .sorted(Comparator.comparingInt(Pattern::features).reversed())
            .toList();
    int[][] shared = new int[methods][methods];
    for (int a = 0; a < methods; a++) {
      for (int b = 0; b < methods; b++) {
        shared[a][b] = foundByAll(patterns, (1 << a) | (1 << b));
      }
    }
    return new Level(
        comparison.alphas().get(level),
        foundByAll(patterns, 0),
        foundByAll(patterns, (1 << methods) - 1),
        shared,
        patterns.stream().limit(PATTERNS).toList());
  }

  private static int foundByAll(List<Pattern> patterns, int methods) {
    return patterns.stream()
        .filter(pattern -> (pattern.methods & methods) == methods)
        .mapToInt(Pattern::features)
        .sum();
  }

  /** Those found most often, over the methods and the levels; then by the t-test. */
  private static List<Found> listed(PreparedData study, List<int[]> finders) {
    int[] tested = study.features().tested();
    double[] pValues = study.features().pValues();
    int[] times = new int[tested.length];
    Arrays.setAll(times, j -> finders.stream().mapToInt(at -> Integer.bitCount(at[j])).sum());
    return IntStream.range(0, tested.length)
        .filter(j -> times[j] > 0)
        .boxed()
        .sorted(
            Comparator.<Integer>comparingInt(j -> -times[j])
                .thenComparingDouble(j -> pValues[tested[j]]))
        .limit(LISTED)
        .map(j -> found(study, tested[j], finders.stream().mapToInt(at -> at[j]).toArray()))
        .toList();
  }

  private static Found found(PreparedData study, int feature, int[] methods) {
    FeatureTable features = study.features();
    List<String> annotations =
        IntStream.range(0, features.annotationNames().size())
            .mapToObj(column -> features.annotation(feature, column))
            .toList();
    return new Found(
        PageJson.clip(features.name(feature), FeatureList.NAME_BYTES),
        FeatureList.annotations(annotations),
        features.rows().get(feature).effect(),
        methods);
  }
}
