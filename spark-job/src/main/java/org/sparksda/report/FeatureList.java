package org.sparksda.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.sparksda.result.MarginalTest;
import org.sparksda.result.ResultRow;
import org.sparksda.result.Verdict;

/**
 * The features of one contrast that the page knows by name, as many as fit in a number of bytes.
 * Those of the table come first: the discoveries, those that only their own test finds, and the
 * next best. For the charts there follow those with the smallest p-values, and a random sample.
 */
final class FeatureList {
  static final int NAME_BYTES = 100;
  static final int LABEL_BYTES = 30;

  private static final int ROWS_WITH_RUNNERS_UP = 1_500;
  private static final int BYTES_BESIDES_TEXT = 165;
  private static final int BYTES_OF_A_BLOCK = LABEL_BYTES + 50;
  private static final int ANNOTATIONS = 6;
  private static final int BYTES_OF_ALL_ANNOTATIONS = 480;
  private static final int BLOCKS = 200;

  /** The shares of the bytes that may have gone when each kind of feature has had its turn. */
  private static final double UP_TO_BLOCKS = 0.05;

  private static final double UP_TO_DISCOVERIES = 0.65;
  private static final double UP_TO_TABLE = 0.72;
  private static final double UP_TO_SMALLEST_P = 0.78;

  private final RowSummary rows;
  private final @Nullable Set<String> signals;
  private final List<Feature> features = new ArrayList<>();
  private final Set<Long> taken = new HashSet<>();
  private final List<Stretch> stretches = new ArrayList<>();
  private final Map<String, Placed> placed = new HashMap<>();
  private int listed;
  private int bytesUsed;

  /**
   * One feature. What does not apply is NaN or null.
   *
   * @param marginal whether Benjamini and Hochberg's rule on the features' own tests selects it
   * @param real whether it truly has an effect
   * @param place along the genome, in features
   */
  record Feature(
      long position,
      String name,
      boolean selected,
      boolean marginal,
      double q,
      double effect,
      double low,
      double high,
      double mean,
      double p,
      double pAdjusted,
      double adjustedEffect,
      double w,
      @Nullable Integer votes,
      @Nullable Boolean real,
      @Nullable Long place,
      List<String> annotations) {}

  /** A named block's part of the genome's axis. */
  record Stretch(String name, long from, long features) {}

  private record Placed(RowSummary.Block block, long from) {
    /** Exact where a block's features are adjacent, and in the right order anyway. */
    long placeOf(ResultRow row) {
      long span = block.last() - block.first() + 1;
      return from + (row.position() - block.first()) * block.features() / span;
    }
  }

  private FeatureList(RowSummary rows, @Nullable Set<String> signals) {
    this.rows = rows;
    this.signals = signals;
  }

  static int mostRows(int bytes) {
    return Math.max(1, bytes / BYTES_BESIDES_TEXT);
  }

  static FeatureList forTable(RowSummary rows, int bytes) {
    FeatureList list = new FeatureList(rows, null);
    list.add(rows.best(), true, bytes);
    list.listed = list.features.size();
    return list;
  }

  static FeatureList forCharts(RowSummary rows, @Nullable Set<String> signals, int bytes) {
    FeatureList list = new FeatureList(rows, signals);
    list.placeBlocks((int) Math.min(BLOCKS, Math.max(0, UP_TO_BLOCKS * bytes / BYTES_OF_A_BLOCK)));

    List<ResultRow> best = rows.best();
    int discoveries = (int) best.stream().takeWhile(ResultRow::selected).count();
    boolean complete = list.add(best.subList(0, discoveries), true, UP_TO_DISCOVERIES * bytes);
    list.add(rows.marginalOnly(), true, UP_TO_TABLE * bytes);
    if (complete && discoveries < ROWS_WITH_RUNNERS_UP) {
      int end = Math.min(best.size(), ROWS_WITH_RUNNERS_UP);
      list.add(best.subList(discoveries, end), true, UP_TO_DISCOVERIES * bytes / 2);
    }
    list.listed = list.features.size();

    list.add(rows.smallestP(), false, UP_TO_SMALLEST_P * bytes);
    list.add(rows.sample(), false, bytes);
    return list;
  }

  /** The first few, each cut to its share of a row. */
  static List<String> annotations(List<String> all) {
    int count = Math.min(all.size(), ANNOTATIONS);
    List<String> first = new ArrayList<>(count);
    for (String text : all.subList(0, count)) {
      first.add(PageJson.clip(text, BYTES_OF_ALL_ANNOTATIONS / count));
    }
    return first;
  }

  List<Feature> features() {
    return features;
  }

  /** How many are for the table. */
  int listed() {
    return listed;
  }

  List<Stretch> blocks() {
    return stretches;
  }

  int bytesUsed() {
    return bytesUsed;
  }

  /** Adds rows until the list would pass so many bytes, and returns whether all of them fitted. */
  private boolean add(List<ResultRow> some, boolean annotated, double mostBytes) {
    for (ResultRow row : some) {
      if (taken.contains(row.position())) {
        continue;
      }
      Feature feature = feature(row, annotated ? annotations(row.annotations()) : List.of());
      int bytes = BYTES_BESIDES_TEXT + PageJson.bytes(feature.name);
      for (String annotation : feature.annotations) {
        bytes += PageJson.bytes(annotation) + PageJson.BYTES_AROUND_TEXT;
      }
      if (bytesUsed + bytes > mostBytes) {
        return false;
      }
      bytesUsed += bytes;
      taken.add(row.position());
      features.add(feature);
    }
    return true;
  }

  private Feature feature(ResultRow row, List<String> annotations) {
    Verdict.Votes votes = row.votes();
    MarginalTest test = row.test();
    Placed block = placed.get(rows.blockOf(row));
    return new Feature(
        row.position(),
        PageJson.clip(row.feature(), NAME_BYTES),
        row.selected(),
        rows.isMarginal(row),
        row.qValue(),
        test.effect(),
        test.low(),
        test.high(),
        test.mean(),
        test.pValue(),
        test.pAdjusted(),
        votes == null ? Double.NaN : votes.adjustedEffect(),
        votes == null ? Double.NaN : votes.meanW(),
        votes == null ? null : votes.count(),
        signals == null ? null : signals.contains(row.feature()),
        block == null ? null : block.placeOf(row),
        annotations);
  }

  /** Lays the largest blocks side by side, in the input's order. */
  private void placeBlocks(int most) {
    List<RowSummary.Block> largest =
        rows.blocks().stream()
            .sorted(Comparator.comparingLong(RowSummary.Block::features).reversed())
            .limit(most)
            .sorted(Comparator.comparingLong(RowSummary.Block::first))
            .toList();
    long from = 0;
    for (RowSummary.Block block : largest) {
      placed.put(block.name(), new Placed(block, from));
      stretches.add(new Stretch(PageJson.clip(block.name(), LABEL_BYTES), from, block.features()));
      from += block.features();
      bytesUsed += BYTES_OF_A_BLOCK;
    }
  }
}
