package org.sparksda.report;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sparksda.base.Workers;
import org.sparksda.prepare.FeatureStatus;
import org.sparksda.result.ResultRow;
import org.sparksda.simulation.Score;
import org.sparksda.store.FeatureStore;

/**
 * What a report needs of one contrast's rows: a few thousand of them, and some counts. It is made
 * where the rows are, and does not depend on their order.
 */
final class RowSummary implements Serializable {
  static final int EXAMPLES = 10;

  private static final int SMALLEST_P = 1_000;
  private static final int SAMPLE = 3_000;
  private static final int BINS = 20;

  private final Request request;
  private final Shortlist best;
  private final Shortlist marginalOnly;
  private final Shortlist smallestP;
  private final Shortlist sample;
  private final List<RankedLists.Ranked> ranked = new ArrayList<>();
  private final Histogram pValues = new Histogram(0, 1, BINS);
  private final Map<FeatureStatus, Shortlist> examples = new EnumMap<>(FeatureStatus.class);
  private final Map<FeatureStatus, Long> byStatus = new EnumMap<>(FeatureStatus.class);
  private final Map<String, Block> blocks = new HashMap<>();
  private final LevelCounts levels;
  private final LevelCounts marginalLevels;
  private final LevelCounts trueLevels;
  private long positive;
  private int signals;
  private int trueDiscoveries;

  /** A named block: how many tested features it has, and the first and last one's position. */
  record Block(String name, long features, long first, long last) implements Serializable {
    Block with(Block other) {
      return new Block(
          name,
          features + other.features,
          Math.min(first, other.first),
          Math.max(last, other.last));
    }
  }

  /**
   * What to keep.
   *
   * @param blockColumn the place of the annotation that names the blocks, or -1
   * @param rows the most in any one list
   * @param ranked whether to keep every tested feature's score too
   */
  record Request(double alpha, int blockColumn, int rows, boolean ranked) implements Serializable {}

  private RowSummary(Request request) {
    this.request = request;
    best = new Shortlist(Shortlist.Order.BEST, request.rows);
    marginalOnly = new Shortlist(Shortlist.Order.SMALLEST_P, request.rows);
    smallestP = new Shortlist(Shortlist.Order.SMALLEST_P, Math.min(request.rows, SMALLEST_P));
    sample = new Shortlist(Shortlist.Order.RANDOM, Math.min(request.rows, SAMPLE));
    levels = new LevelCounts(request.alpha);
    marginalLevels = new LevelCounts(request.alpha);
    trueLevels = new LevelCounts(request.alpha);
  }

  /** {@code signals} are the names of the features that truly have an effect, if that is known. */
  static RowSummary of(FeatureStore<ResultRow> rows, Request request, Set<String> signals) {
    Workers.Shared<Set<String>> known = rows.share(signals);
    FeatureStore.Step<Stream<ResultRow>, RowSummary> summarise =
        own -> {
          RowSummary summary = new RowSummary(request);
          own.forEach(row -> summary.add(row, known.value().contains(row.feature())));
          return summary;
        };
    return rows.reduceInTask("rows of the report", summarise, RowSummary::addAll);
  }

  /** The discoveries, and then the others, each as in {@code results.tsv}. */
  List<ResultRow> best() {
    return best.rows();
  }

  /** The reported set, of so many features, against the truth. */
  Score score(long discoveries) {
    return new Score(
        Math.toIntExact(discoveries), Math.toIntExact(discoveries) - trueDiscoveries, signals);
  }

  private void add(ResultRow row, boolean isSignal) {
    byStatus.merge(row.status(), 1L, Long::sum);
    if (isSignal) {
      signals++;
      trueDiscoveries += row.selected() ? 1 : 0;
      trueLevels.add(row.qValue());
    }
    if (row.isTested()) {
      addTested(row);
    } else {
      examples(row.status()).add(row);
    }
  }

  /** Adds the other's rows, and returns this. */
  private RowSummary addAll(RowSummary other) {
    other.best().forEach(best::add);
    other.marginalOnly().forEach(marginalOnly::add);
    ranked.addAll(other.ranked);
    pValues.addAll(other.pValues);
    other.smallestP().forEach(smallestP::add);
    other.sample().forEach(sample::add);
    other.examples.forEach((status, rows) -> rows.rows().forEach(examples(status)::add));
    other.byStatus.forEach((status, count) -> byStatus.merge(status, count, Long::sum));
    other.blocks.forEach((name, block) -> blocks.merge(name, block, Block::with));
    levels.addAll(other.levels);
    marginalLevels.addAll(other.marginalLevels);
    trueLevels.addAll(other.trueLevels);
    positive += other.positive;
    signals += other.signals;
    trueDiscoveries += other.trueDiscoveries;
    return this;
  }

  /** Whether Benjamini and Hochberg's rule on the features' own tests selects the row. */
  boolean isMarginal(ResultRow row) {
    return row.test().pAdjusted() <= request.alpha;
  }

  /** Those that the rule selects and the method does not, by their p-values. */
  List<ResultRow> marginalOnly() {
    return marginalOnly.rows();
  }

  /** In no order; empty unless they were asked for. */
  List<RankedLists.Ranked> ranked() {
    return ranked;
  }

  Histogram pValues() {
    return pValues;
  }

  List<ResultRow> smallestP() {
    return smallestP.rows();
  }

  /** A random sample of the tested rows, of which every head is one too. */
  List<ResultRow> sample() {
    return sample.rows();
  }

  long count(FeatureStatus status) {
    return byStatus.getOrDefault(status, 0L);
  }

  Shortlist examples(FeatureStatus status) {
    return examples.computeIfAbsent(
        status, unused -> new Shortlist(Shortlist.Order.INPUT, EXAMPLES));
  }

  /** In the input's order; empty unless the blocks are named. */
  List<Block> blocks() {
    return blocks.values().stream().sorted(Comparator.comparingLong(Block::first)).toList();
  }

  @Nullable String blockOf(ResultRow row) {
    return request.blockColumn < 0 ? null : row.annotations().get(request.blockColumn);
  }

  LevelCounts levels() {
    return levels;
  }

  /** Of Benjamini and Hochberg's rule on the features' own t-tests. */
  LevelCounts marginalLevels() {
    return marginalLevels;
  }

  LevelCounts trueLevels() {
    return trueLevels;
  }

  /** How many discoveries have a positive effect. */
  long positive() {
    return positive;
  }

  /** How many features of the input truly have an effect, whether or not they were tested. */
  int signals() {
    return signals;
  }

  private void addTested(ResultRow row) {
    best.add(row);
    smallestP.add(row);
    sample.add(row);
    if (isMarginal(row) && !row.selected()) {
      marginalOnly.add(row);
    }
    if (request.ranked) {
      ranked.add(RankedLists.Ranked.of(row));
    }
    pValues.add(row.pValue());
    levels.add(row.qValue());
    marginalLevels.add(row.test().pAdjusted());
    positive += row.selected() && row.effect() > 0 ? 1 : 0;
    String block = blockOf(row);
    if (block != null) {
      blocks.merge(block, new Block(block, 1, row.position(), row.position()), Block::with);
    }
  }
}
