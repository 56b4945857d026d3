package org.sparksda.report;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.sparksda.io.known.Truth;
import org.sparksda.report.RowSummary.Block;
import org.sparksda.result.ResultRow;
import org.sparksda.result.Verdict;

/**
 * The features that the page knows by name.
 *
 * @param listed those of the table: the discoveries, and then the next best
 * @param others for the charts alone: those with the smallest p-values, and a random sample
 * @param blocks the named blocks that have a place along the genome
 */
record FeatureList(
    List<String> annotationNames,
    List<Feature> listed,
    List<Feature> others,
    List<Stretch> blocks) {
  static final int NAME_BYTES = 100;
  static final int LABEL_BYTES = 30;

  private static final int ROWS_WITH_RUNNERS_UP = 2_000;
  private static final int TABLE_BYTES = 1_600_000;
  private static final int BYTES_BESIDES_TEXT = 180;
  private static final int ANNOTATIONS = 6;
  private static final int BYTES_OF_ALL_ANNOTATIONS = 480;
  private static final int BLOCKS = 200;

  /**
   * One feature. What does not apply is left out.
   *
   * @param bh whether BH on the ordinary t-tests selects it
   * @param real whether it truly has an effect
   * @param place along the genome, in features
   */
  @JsonInclude(JsonInclude.Include.NON_NULL)
  record Feature(
      String name,
      boolean selected,
      boolean bh,
      double q,
      double effect,
      double p,
      @Nullable Double w,
      @Nullable Integer votes,
      @Nullable Boolean real,
      @Nullable Long place,
      @Nullable List<String> annotations) {}

  /** A block's part of the genome's axis. */
  record Stretch(String name, long from, long features) {}

  static FeatureList of(
      RowSummary rows, List<String> annotationNames, double alpha, @Nullable Truth truth) {
    Builder builder = new Builder(rows, alpha, truth);
    List<Feature> listed = builder.listed();
    return new FeatureList(
        annotations(annotationNames), listed, builder.others(), builder.stretches);
  }

  /** The first few, each cut to its share of a row. */
  static List<String> annotations(List<String> all) {
    List<String> first = all.subList(0, Math.min(all.size(), ANNOTATIONS));
    return first.stream()
        .map(text -> PageJson.clip(text, BYTES_OF_ALL_ANNOTATIONS / first.size()))
        .toList();
  }

  private static final class Builder {
    private final RowSummary rows;
    private final double alpha;
    private final @Nullable Truth truth;
    private final Set<Long> taken = new HashSet<>();
    private final List<Stretch> stretches = new ArrayList<>();
    private final Map<String, Placed> placed = new HashMap<>();

    private record Placed(Block block, long from) {
      /** Exact where a block's features are adjacent, and in the right order anyway. */
      long placeOf(ResultRow row) {
        long span = block.last() - block.first() + 1;
        return from + (row.position() - block.first()) * block.features() / span;
      }
    }

    Builder(RowSummary rows, double alpha, @Nullable Truth truth) {
      this.rows = rows;
      this.alpha = alpha;
      this.truth = truth;
      long from = 0;
      for (Block block : largestBlocks(rows)) {
        placed.put(block.name(), new Placed(block, from));
        stretches.add(
            new Stretch(PageJson.clip(block.name(), LABEL_BYTES), from, block.features()));
        from += block.features();
      }
    }

    List<Feature> listed() {
      List<Feature> listed = new ArrayList<>();
      int bytes = 0;
      for (ResultRow row : rows.best()) {
        if (bytes > TABLE_BYTES || (!row.selected() && listed.size() >= ROWS_WITH_RUNNERS_UP)) {
          break;
        }
        List<String> annotations = annotations(row.annotations());
        Feature feature = feature(row, NAME_BYTES, annotations);
        bytes += BYTES_BESIDES_TEXT + PageJson.bytes(feature.name + String.join(",", annotations));
        taken.add(row.position());
        listed.add(feature);
      }
      return listed;
    }

    List<Feature> others() {
      List<Feature> others = new ArrayList<>();
      for (List<ResultRow> some : List.of(rows.smallestP(), rows.sample())) {
        for (ResultRow row : some) {
          if (taken.add(row.position())) {
            others.add(feature(row, LABEL_BYTES, null));
          }
        }
      }
      return others;
    }

    private Feature feature(ResultRow row, int nameBytes, @Nullable List<String> annotations) {
      Verdict.Votes splits = row.votes();
      Placed block = placed.get(rows.blockOf(row));
      return new Feature(
          PageJson.clip(row.feature(), nameBytes),
          row.selected(),
          row.test().pAdjusted() <= alpha,
          row.qValue(),
          row.effect(),
          row.pValue(),
          splits == null ? null : splits.meanW(),
          splits == null ? null : splits.count(),
          truth == null ? null : truth.hasEffect(row.feature()),
          block == null ? null : block.placeOf(row),
          annotations);
    }

    private static List<Block> largestBlocks(RowSummary rows) {
      return rows.blocks().stream()
          .sorted(Comparator.comparingLong(Block::features).reversed())
          .limit(BLOCKS)
          .sorted(Comparator.comparingLong(Block::first))
          .toList();
    }
  }
}
