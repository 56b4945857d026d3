package org.sparksda.report;

import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.sparksda.io.known.Truth;
import org.sparksda.output.ResultRow;
import org.sparksda.prepare.FeatureStatus;
import org.sparksda.report.Shortlist.Order;

/**
 * What the report of {@code screen} needs of the rows: a few thousand of them, some counts, and the
 * p-values. The rows may pass by in any order.
 */
public final class RowSummary {
  private static final int BEST = 10_000;
  private static final int SMALLEST_P = 1_500;
  private static final int SAMPLE = 4_000;
  private static final int EXAMPLES = 10;

  private final int blockColumn;
  private final @Nullable Truth truth;
  private final Shortlist best = new Shortlist(Order.BEST, BEST);
  private final Shortlist smallestP = new Shortlist(Order.SMALLEST_P, SMALLEST_P);
  private final Shortlist sample = new Shortlist(Order.RANDOM, SAMPLE);
  private final Map<FeatureStatus, Shortlist> examples = new EnumMap<>(FeatureStatus.class);
  private final Map<FeatureStatus, Long> byStatus = new EnumMap<>(FeatureStatus.class);
  private final Map<String, Block> blocks = new HashMap<>();
  private final LevelCounts levels;
  private final LevelCounts trueLevels;
  private final DoubleStream.Builder pValues = DoubleStream.builder();
  private final DoubleStream.Builder selectedPValues = DoubleStream.builder();
  private long positive;
  private int signals;
  private int trueDiscoveries;

  /** A named block: how many tested features it has, and the first and last one's position. */
  record Block(String name, long features, long first, long last) {
    Block with(Block other) {
      return new Block(
          name,
          features + other.features,
          Math.min(first, other.first),
          Math.max(last, other.last));
    }
  }

  /** {@code blockColumn} is the place of the annotation that names the blocks, or -1. */
  public RowSummary(double alpha, int blockColumn, @Nullable Truth truth) {
    this.blockColumn = blockColumn;
    this.truth = truth;
    levels = new LevelCounts(alpha);
    trueLevels = new LevelCounts(alpha);
  }

  public void add(ResultRow row) {
    byStatus.merge(row.status(), 1L, Long::sum);
    if (truth != null && truth.hasEffect(row.feature())) {
      signals++;
      trueDiscoveries += row.selected() ? 1 : 0;
      trueLevels.add(row.qValue());
    }
    if (row.status() == FeatureStatus.TESTED) {
      addTested(row);
    } else {
      examples(row.status()).add(row);
    }
  }

  List<ResultRow> best() {
    return best.rows();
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
    return examples.computeIfAbsent(status, unused -> new Shortlist(Order.INPUT, EXAMPLES));
  }

  /** In the input's order; empty unless the blocks are named. */
  List<Block> blocks() {
    return blocks.values().stream().sorted(Comparator.comparingLong(Block::first)).toList();
  }

  @Nullable String blockOf(ResultRow row) {
    return blockColumn < 0 ? null : row.annotations().get(blockColumn);
  }

  LevelCounts levels() {
    return levels;
  }

  LevelCounts trueLevels() {
    return trueLevels;
  }

  /** Those of the tested features. This and the next can be taken once only. */
  double[] takePValues() {
    return pValues.build().toArray();
  }

  double[] takeSelectedPValues() {
    return selectedPValues.build().toArray();
  }

  /** How many discoveries have a positive effect. */
  long positive() {
    return positive;
  }

  @Nullable Truth truth() {
    return truth;
  }

  /** How many features of the input truly have an effect, whether or not they were tested. */
  int signals() {
    return signals;
  }

  int trueDiscoveries() {
    return trueDiscoveries;
  }

  private void addTested(ResultRow row) {
    best.add(row);
    smallestP.add(row);
    sample.add(row);
    levels.add(row.qValue());
    pValues.add(row.pValue());
    if (row.selected()) {
      selectedPValues.add(row.pValue());
      positive += row.effect() > 0 ? 1 : 0;
    }
    String block = blockOf(row);
    if (block != null) {
      blocks.merge(block, new Block(block, 1, row.position(), row.position()), Block::with);
    }
  }
}
