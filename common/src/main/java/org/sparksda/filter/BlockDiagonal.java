package org.sparksda.filter;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.sparksda.design.StudyMatrix;

/** SDA with a block-diagonal Ω: the kernel runs in each block alone, on the same sample splits. */
public record BlockDiagonal(List<Block> blocks, long seed) implements Serializable {
  /**
   * One block.
   *
   * @param features the number, among all blocks' features, of each column of its data; ascending
   */
  public record Block(int[] features, StudyMatrix data, SplitKernel kernel)
      implements Serializable {}

  /** The numbered split's W's, in all the blocks. */
  public Ranking rank(int split) {
    if (blocks.size() == 1) {
      return rank(blocks.get(0), split);
    }
    return joined(blocks.stream().map(block -> rank(block, split)).toList());
  }

  public FlipSign flipSign(int split) {
    List<FlipSign.Entry> entries = new ArrayList<>();
    for (Block block : blocks) {
      for (FlipSign.Entry entry : block.kernel.flipSign(block.data.split(seed, split)).entries()) {
        int partner = entry.partner() < 0 ? -1 : block.features[entry.partner()];
        entries.add(
            new FlipSign.Entry(
                block.features[entry.feature()], entry.largestCorrelation(), partner));
      }
    }
    entries.sort(Comparator.comparingInt(FlipSign.Entry::feature));
    return new FlipSign(List.copyOf(entries));
  }

  /** The tuning values that the blocks chose. */
  public Set<Map<String, Number>> tunings() {
    Set<Map<String, Number>> tunings = new LinkedHashSet<>();
    blocks.forEach(block -> tunings.add(block.kernel.estimator().tuning()));
    return tunings;
  }

  private Ranking rank(Block block, int split) {
    Ranking own = block.kernel.rank(block.data.split(seed, split));
    int[] features = Arrays.stream(own.features()).map(j -> block.features[j]).toArray();
    return new Ranking(features, own.statistics(), own.warnings());
  }

  /** Named blocks may interleave, so the features are sorted again. */
  private static Ranking joined(List<Ranking> parts) {
    int[] features = parts.stream().flatMapToInt(part -> Arrays.stream(part.features())).toArray();
    Arrays.sort(features);
    double[] statistics = new double[features.length];
    Set<String> warnings = new LinkedHashSet<>();
    for (Ranking part : parts) {
      for (int k = 0; k < part.features().length; k++) {
        statistics[Arrays.binarySearch(features, part.features()[k])] = part.statistics()[k];
      }
      warnings.addAll(part.warnings());
    }
    return new Ranking(features, statistics, List.copyOf(warnings));
  }
}
