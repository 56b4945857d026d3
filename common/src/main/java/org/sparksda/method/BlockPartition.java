package org.sparksda.method;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;

/**
 * The tested features, cut into the blocks of a block-diagonal Ω. A feature's block follows from
 * its label and its rank among the features with that label, so nobody needs to hold them all.
 */
public final class BlockPartition implements Serializable {
  /** The most features that are one block if nothing is asked for. */
  public static final int MOST_IN_ONE = 30_000;

  /** Every feature's label, if no column names the blocks. */
  public static final String UNNAMED = "";

  /** A named block is cut if it is longer than this many runs. */
  private static final int RUNS_IN_LARGEST_NAMED = 5;

  private static final int NAMES_SHOWN = 10;

  private final BlockOption blocking;
  private final int runLength;
  private final TreeMap<String, Group> groups = new TreeMap<>();
  private final int count;

  /** The features that share a label, and the blocks that they are cut into. */
  private record Group(long features, int firstBlock, int blocks) implements Serializable {}

  /**
   * Cuts so many features of each label.
   *
   * @param runLength the method's length of a run, where the option gives none
   */
  public BlockPartition(BlockOption blocking, int runLength, Map<String, Long> sizes) {
    this.blocking = blocking;
    this.runLength = runLength;
    int next = 0;
    for (Map.Entry<String, Long> label : new TreeMap<>(sizes).entrySet()) {
      int runs = Math.toIntExact(runs(label.getValue()));
      groups.put(label.getKey(), new Group(label.getValue(), next, runs));
      next += runs;
    }
    count = next;
  }

  /** Cuts the features that have these labels. */
  static BlockPartition of(BlockOption blocking, int runLength, List<String> labels) {
    Map<String, Long> sizes = new HashMap<>();
    labels.forEach(label -> sizes.merge(label, 1L, Long::sum));
    return new BlockPartition(blocking, runLength, sizes);
  }

  public int count() {
    return count;
  }

  /** The block, from 0, of the feature that so many others with its label come before. */
  public int blockOf(String label, long rank) {
    Group group = groups.get(label);
    if (group == null || rank >= group.features) {
      throw new IllegalArgumentException("No feature " + rank + " has the label " + label);
    }
    long run = blocking.run() > 0 ? rank / blocking.run() : rank * group.blocks / group.features;
    return group.firstBlock + (int) run;
  }

  /** The size of the largest block. */
  public int largest() {
    long largest = 0;
    for (Group group : groups.values()) {
      long even = (group.features + group.blocks - 1) / group.blocks;
      long size = blocking.run() > 0 ? Math.min(blocking.run(), group.features) : even;
      largest = Math.max(largest, size);
    }
    return Math.toIntExact(largest);
  }

  /** Each block's features, ascending, given the labels that were counted. */
  List<int[]> members(List<String> labels) {
    List<List<Integer>> members = new ArrayList<>();
    for (int block = 0; block < count; block++) {
      members.add(new ArrayList<>());
    }
    Map<String, Long> seen = new HashMap<>();
    for (int feature = 0; feature < labels.size(); feature++) {
      String label = labels.get(feature);
      members.get(blockOf(label, seen.merge(label, 1L, Long::sum) - 1)).add(feature);
    }
    return members.stream().map(block -> block.stream().mapToInt(j -> j).toArray()).toList();
  }

  /** Where the blocks are not simply those that the column names. */
  List<String> warnings() {
    if (blocking.column() == null) {
      return List.of();
    }
    List<String> warnings = new ArrayList<>();
    Group unnamed = groups.get(UNNAMED);
    if (unnamed != null) {
      warnings.add(
          String.format(
              Locale.ROOT,
              "The features with no value for %s (%,d of them) were taken for one block.",
              blocking.column(),
              unnamed.features));
    }
    List<String> cut = new ArrayList<>();
    groups.forEach(
        (label, group) -> {
          if (group.blocks > 1) {
            cut.add((label.isEmpty() ? "(no value)" : label) + " into " + group.blocks);
          }
        });
    if (!cut.isEmpty()) {
      warnings.add(
          String.format(
              Locale.ROOT,
              "Blocks of more than %,d features were cut into runs of about %,d: %s %s%s.",
              RUNS_IN_LARGEST_NAMED * runLength,
              runLength,
              blocking.column(),
              String.join(", ", cut.subList(0, Math.min(cut.size(), NAMES_SHOWN))),
              cut.size() > NAMES_SHOWN ? " and " + (cut.size() - NAMES_SHOWN) + " more" : ""));
    }
    return warnings;
  }

  private long runs(long features) {
    if (blocking.run() > 0) {
      return (features + blocking.run() - 1) / blocking.run();
    }
    int most = blocking.isAutomatic() ? MOST_IN_ONE : RUNS_IN_LARGEST_NAMED * runLength;
    return features <= most ? 1 : Math.round((double) features / runLength);
  }
}
