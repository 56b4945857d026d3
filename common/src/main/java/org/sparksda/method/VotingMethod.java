package org.sparksda.method;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Queue;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.sparksda.base.InputException;
import org.sparksda.base.Words;
import org.sparksda.base.Workers;
import org.sparksda.design.Design;
import org.sparksda.design.StudyMatrix;
import org.sparksda.filter.BlockDiagonal;
import org.sparksda.filter.Diagnostics;
import org.sparksda.filter.Kernel;
import org.sparksda.filter.Ranking;
import org.sparksda.filter.Reduce;
import org.sparksda.filter.Threshold;
import org.sparksda.filter.Vote;
import org.sparksda.precision.KnownPrecision;
import org.sparksda.precision.PrecisionEstimator;

/**
 * What R-SDA and whole-sample SDA share: the features are cut into blocks, a kernel ranks them in
 * many replications, and those are reduced by majority vote and overlap argmax.
 */
abstract class VotingMethod implements ReplicatedMethod {
  static final int MOST_REPLICATIONS = 100_000;

  /** Contrasts run together until their features times replications reach this. */
  private static final long MOST_STATISTICS_AT_ONCE = 10_000_000;

  final Preset preset;
  final PrecisionEstimator estimator;

  private final String name;

  /** The option that counts the replications. Its name is their plural. */
  private final MethodOption counted;

  private final @Nullable Integer fixedCount;
  private final Threshold threshold;
  private final Reduce reduce;
  private final BlockOption blocking;
  private final @Nullable List<String> blockLabels;

  VotingMethod(String name, MethodOptions options, MethodOption counted) {
    this.name = name;
    this.counted = counted;
    preset = options.get(MethodOption.PRESET, Preset.class).orElse(Preset.DEFAULT);
    fixedCount = options.get(counted, Integer.class).orElse(null);
    estimator = options.estimator(preset.precision);
    threshold = options.get(MethodOption.THRESHOLD, Threshold.class).orElse(preset.threshold);
    reduce = options.get(MethodOption.REDUCE, Reduce.class).orElse(preset.reduce);
    blocking = options.blocking();
    blockLabels = options.blockLabels();
    if (!blocking.isAutomatic() && estimator instanceof KnownPrecision) {
      throw new InputException(
          "--blocks estimates a matrix in each block, but the matrix is given as known. Leave one of"
              + " them out.");
    }
  }

  /** The settings of the kernel, with those of its estimator in their place among them. */
  abstract Map<String, Object> kernelSettings(int count, Map<String, Object> ofEstimator);

  /** What the user should know of this method on this design. */
  abstract List<String> designWarnings(Design design);

  @Override
  public String name() {
    return name;
  }

  @Override
  public void check(BlockPartition blocks) {
    estimator.checkSize(blocks.largest());
  }

  /** Refuses so many features if their blocks are too large. */
  void checkBlocks(int features) {
    check(blocks(labels(features)));
  }

  @Override
  public BlockOption blocking() {
    return blocking;
  }

  @Override
  public Threshold threshold() {
    return threshold;
  }

  @Override
  public Reduce reduce() {
    return reduce;
  }

  @Override
  public int splits(double alpha) {
    Findings.checkAlpha(alpha);
    int count = fixedCount != null ? fixedCount : preset.splits(alpha);
    if (count > MOST_REPLICATIONS) {
      String plural = Words.of(counted);
      throw InputException.of(
          "alpha %s needs 1/alpha %s, and the limit is %,d. Raise alpha, or give --%s.",
          alpha, plural, MOST_REPLICATIONS, plural);
    }
    return count;
  }

  @Override
  public List<Findings> analyse(StudyMatrix data, List<Double> alphas, long seed, Workers workers) {
    List<Findings> findings = new ArrayList<>();
    vote(data, List.of(data.design()), alphas, seed, workers, findings::add);
    return findings;
  }

  /** Hands over the findings of each contrast at each α. Some contrasts at a time share a job. */
  void vote(
      StudyMatrix data,
      List<Design> contrasts,
      List<Double> alphas,
      long seed,
      Workers workers,
      Consumer<Findings> each) {
    contrasts.forEach(contrast -> check(contrast, data.features()));
    int count = alphas.stream().mapToInt(this::splits).max().orElse(0);
    List<String> labels = labels(data.features());
    BlockPartition blocks = blocks(labels);
    Queue<BlockDiagonal> waiting = kernels(data, contrasts, blocks.members(labels), seed, workers);
    long atOnce = Math.max(1, MOST_STATISTICS_AT_ONCE / Math.max(1, (long) count * labels.size()));
    for (int first = 0; first < contrasts.size(); first += (int) atOnce) {
      List<BlockDiagonal> batch = new ArrayList<>();
      while (batch.size() < atOnce && !waiting.isEmpty()) {
        batch.add(waiting.remove());
      }
      List<Ranking> rankings =
          workers.map(
              unitsOf(first, batch.size(), contrasts.size()),
              batch,
              batch.size() * count,
              (kernels, unit) -> kernels.get(unit / count).rank(unit % count));
      for (int k = 0; k < batch.size(); k++) {
        for (double alpha : alphas) {
          List<Ranking> own = rankings.subList(k * count, k * count + splits(alpha));
          Vote vote = new Vote(own, data.features(), threshold, alpha);
          each.accept(findings(vote, alpha, contrasts.get(first + k), blocks, batch.get(k)));
        }
      }
    }
  }

  @Override
  public Map<String, Object> settings(
      int splits, BlockPartition blocks, Set<Map<String, Number>> tunings) {
    Map<String, Object> ofEstimator = new LinkedHashMap<>();
    ofEstimator.put("precision", estimator.name());
    ofEstimator.putAll(ranges(tunings));
    Map<String, Object> settings = new LinkedHashMap<>(kernelSettings(splits, ofEstimator));
    settings.put("threshold", Words.of(threshold));
    settings.put("reduce", Words.of(reduce));
    settings.put("blocks", blocking.setting());
    settings.put("block-count", blocks.count());
    return settings;
  }

  @Override
  public List<String> warnings(Design design, BlockPartition blocks, List<List<String>> ofSplits) {
    List<String> warnings = new ArrayList<>(blocks.warnings());
    warnings.addAll(designWarnings(design));
    Map<String, Integer> counts = new LinkedHashMap<>();
    for (List<String> ofSplit : ofSplits) {
      ofSplit.forEach(warning -> counts.merge(warning, 1, Integer::sum));
    }
    counts.forEach(
        (warning, count) ->
            warnings.add(
                String.format(
                    Locale.ROOT,
                    "In %d of %d %s: %s",
                    count,
                    ofSplits.size(),
                    Words.of(counted),
                    warning)));
    return warnings;
  }

  /** What progress calls the replications of so many contrasts, from the first on, among all. */
  private String unitsOf(int first, int count, int all) {
    String units = Words.of(counted);
    if (count == all) {
      return units;
    }
    String which =
        count == 1
            ? "contrast " + (first + 1)
            : "contrasts " + (first + 1) + " to " + (first + count);
    return units + " (" + which + " of " + all + ")";
  }

  private Findings findings(
      Vote vote, double alpha, Design design, BlockPartition blocks, BlockDiagonal kernel) {
    return new Findings(
        alpha,
        reduce.select(vote),
        vote.qValues(),
        vote,
        settings(vote.splits(), blocks, kernel.tunings()),
        warnings(design, blocks, vote.rankings().stream().map(Ranking::warnings).toList()),
        () -> Diagnostics.of(vote, kernel.flipSign(vote.bestSplit())));
  }

  /** Each contrast's kernels, in all the blocks. */
  private Queue<BlockDiagonal> kernels(
      StudyMatrix data, List<Design> contrasts, List<int[]> members, long seed, Workers workers) {
    List<List<Kernel>> byBlock =
        members.stream()
            .map(features -> kernelsFor(data.restrictedTo(features), contrasts, seed, workers))
            .toList();
    Queue<BlockDiagonal> kernels = new ArrayDeque<>();
    for (int contrast = 0; contrast < contrasts.size(); contrast++) {
      List<BlockDiagonal.Block> blocks = new ArrayList<>();
      for (int block = 0; block < members.size(); block++) {
        blocks.add(new BlockDiagonal.Block(members.get(block), byBlock.get(block).get(contrast)));
      }
      kernels.add(new BlockDiagonal(blocks));
    }
    return kernels;
  }

  private List<String> labels(int features) {
    if (blocking.column() == null) {
      return Collections.nCopies(features, BlockPartition.UNNAMED);
    }
    if (blockLabels == null || blockLabels.size() != features) {
      throw InputException.of(
          "blocks is '%s', but no such column gives a label for each of the %,d features. Give a"
              + " number of features instead.",
          blocking.column(), features);
    }
    return blockLabels;
  }

  /** A known Ω is one block, however large. */
  private BlockPartition blocks(List<String> labels) {
    boolean known = estimator instanceof KnownPrecision;
    return BlockPartition.of(
        known ? new BlockOption(labels.size(), null) : blocking, runLength(), labels);
  }

  /** Each tuning value; or, where the blocks chose differently, the least and the greatest. */
  private static Map<String, Object> ranges(Set<Map<String, Number>> tunings) {
    Map<String, NavigableSet<Number>> chosen = new TreeMap<>();
    Comparator<Number> bySize = Comparator.comparingDouble(Number::doubleValue);
    for (Map<String, Number> tuning : tunings) {
      tuning.forEach(
          (option, value) ->
              chosen.computeIfAbsent(option, first -> new TreeSet<>(bySize)).add(value));
    }
    Map<String, Object> ranges = new LinkedHashMap<>();
    chosen.forEach(
        (option, values) ->
            ranges.put(
                option,
                values.size() == 1 ? values.first() : List.of(values.first(), values.last())));
    return ranges;
  }
}
