package org.sparksda.filter;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;

/** SDA with a block-diagonal Ω: a kernel runs in each block alone, on the same replications. */
public record BlockDiagonal(List<Block> blocks) implements Serializable {
  /**
   * One block.
   *
   * @param features the number, among all blocks' features, of each column of its data; ascending
   */
  public record Block(int[] features, Kernel kernel) implements Serializable {}

  /** Values of some features, which are ascending. */
  private record Entries(int[] features, double[] values) {}

  /** The numbered replication's W's, in all the blocks. */
  public Ranking rank(int replication) {
    List<Ranking> parts = blocks.stream().map(block -> block.kernel.rank(replication)).toList();
    Entries statistics = joined(parts, part -> new Entries(part.features(), part.statistics()));
    List<String> warnings =
        parts.stream().flatMap(part -> part.warnings().stream()).distinct().toList();
    return new Ranking(statistics.features, statistics.values, warnings, adjusted(parts));
  }

  public FlipSign flipSign(int replication) {
    List<FlipSign.Entry> entries = new ArrayList<>();
    for (Block block : blocks) {
      for (FlipSign.Entry entry : block.kernel.flipSign(replication).entries()) {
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
    blocks.forEach(block -> tunings.add(block.kernel.tuning()));
    return tunings;
  }

  private AdjustedEffects adjusted(List<Ranking> parts) {
    int among = 0;
    double weightedShares = 0;
    for (Ranking part : parts) {
      among += part.adjusted().among();
      weightedShares += part.adjusted().among() * part.adjusted().share();
    }
    if (among == 0) {
      return AdjustedEffects.NONE;
    }
    Entries effects =
        joined(parts, part -> new Entries(part.adjusted().features(), part.adjusted().effects()));
    return new AdjustedEffects(effects.features, effects.values, weightedShares / among, among);
  }

  /** Each block's entries under the features' common numbers. Named blocks may interleave. */
  private Entries joined(List<Ranking> parts, Function<Ranking, Entries> entriesOf) {
    List<Entries> entries = parts.stream().map(entriesOf).toList();
    int count = entries.stream().mapToInt(own -> own.features.length).sum();
    double[] unsorted = new double[count];
    long[] featureAndPlace = new long[count];
    int place = 0;
    for (int b = 0; b < entries.size(); b++) {
      Entries own = entries.get(b);
      for (int k = 0; k < own.features.length; k++, place++) {
        featureAndPlace[place] = ((long) blocks.get(b).features[own.features[k]] << 32) | place;
        unsorted[place] = own.values[k];
      }
    }
    Arrays.sort(featureAndPlace);
    Entries joined = new Entries(new int[count], new double[count]);
    for (int k = 0; k < count; k++) {
      joined.features[k] = (int) (featureAndPlace[k] >> 32);
      joined.values[k] = unsorted[(int) featureAndPlace[k]];
    }
    return joined;
  }
}
