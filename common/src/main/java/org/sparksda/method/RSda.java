package org.sparksda.method;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.sparksda.base.InputException;
import org.sparksda.base.Words;
import org.sparksda.base.Workers;
import org.sparksda.design.Design;
import org.sparksda.design.StudyMatrix;
import org.sparksda.filter.BlockDiagonal;
import org.sparksda.filter.Diagnostics;
import org.sparksda.filter.Kernel;
import org.sparksda.filter.PrecisionFrom;
import org.sparksda.filter.Ranking;
import org.sparksda.filter.Reduce;
import org.sparksda.filter.SampleSplits;
import org.sparksda.filter.ScreenRule;
import org.sparksda.filter.ScreenStatistic;
import org.sparksda.filter.SplitKernel;
import org.sparksda.filter.Threshold;
import org.sparksda.filter.Vote;
import org.sparksda.precision.FactorAdjustment;
import org.sparksda.precision.KnownPrecision;
import org.sparksda.precision.PrecisionEstimator;

/** R-SDA: SDA on many splits, reduced by majority vote and overlap argmax. */
final class RSda implements ReplicatedMethod {
  static final int MOST_SPLITS = 100_000;
  private static final int RUN_LENGTH = 1_000;
  private static final int SMALL_GROUP = 10;

  private final String name;
  private final Preset preset;
  private final @Nullable Integer fixedSplits;
  private final PrecisionEstimator estimator;
  private final PrecisionFrom precisionFrom;
  private final ScreenRule screening;
  private final int screenExcess;
  private final ScreenStatistic statistic;
  private final Threshold threshold;
  private final Reduce reduce;
  private final BlockOption blocking;
  private final @Nullable List<String> blockLabels;

  RSda(String name, MethodOptions options) {
    this.name = name;
    preset = options.get(MethodOption.PRESET, Preset.class).orElse(Preset.DEFAULT);
    fixedSplits = options.get(MethodOption.SPLITS, Integer.class).orElse(null);
    estimator = options.estimator(preset.precision);
    precisionFrom =
        options
            .get(MethodOption.PRECISION_FROM, PrecisionFrom.class)
            .orElse(PrecisionFrom.SCREENING);
    screening = options.get(MethodOption.SCREENING, ScreenRule.class).orElse(preset.screening);
    screenExcess = options.get(MethodOption.SCREEN_EXCESS, Integer.class).orElse(0);
    statistic =
        options.get(MethodOption.STATISTIC, ScreenStatistic.class).orElse(ScreenStatistic.LASSO);
    threshold = options.get(MethodOption.THRESHOLD, Threshold.class).orElse(preset.threshold);
    reduce = options.get(MethodOption.REDUCE, Reduce.class).orElse(preset.reduce);
    blocking = options.blocking();
    blockLabels = options.blockLabels();
    if (!blocking.isAutomatic() && estimator instanceof KnownPrecision) {
      throw new InputException(
          "--blocks estimates a matrix in each block, but the matrix is given as known. Leave one of"
              + " them out.");
    }
    if (precisionFrom == PrecisionFrom.ALL && estimator instanceof KnownPrecision) {
      throw new InputException(
          "--precision-from all would estimate a matrix that is given as known. Leave one of them"
              + " out.");
    }
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public void check(Design design, int features) {
    design.checkSplittable();
    check(blocks(labels(features)));
    if (statistic == ScreenStatistic.FACTOR_ADJUSTED && estimator instanceof KnownPrecision) {
      NormalModel.checkSize(
          name + " with --statistic factor-adjusted",
          features,
          FactorAdjustment.MOST_KNOWN_FEATURES);
    }
  }

  @Override
  public void check(BlockPartition blocks) {
    estimator.checkSize(blocks.largest());
  }

  @Override
  public BlockOption blocking() {
    return blocking;
  }

  @Override
  public int runLength() {
    return RUN_LENGTH;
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
  public List<Findings> analyse(StudyMatrix data, List<Double> alphas, long seed, Workers workers) {
    check(data.design(), data.features());
    int mostSplits = alphas.stream().mapToInt(this::splits).max().orElse(0);
    List<String> labels = labels(data.features());
    BlockPartition blocks = blocks(labels);
    BlockDiagonal kernel = kernelFor(data, blocks.members(labels), seed, workers);
    List<Ranking> rankings = workers.map("splits", kernel, mostSplits, BlockDiagonal::rank);

    List<Findings> findings = new ArrayList<>();
    for (double alpha : alphas) {
      Vote vote = new Vote(rankings.subList(0, splits(alpha)), data.features(), threshold, alpha);
      findings.add(
          new Findings(
              alpha,
              reduce.select(vote),
              vote.qValues(),
              vote,
              settings(vote.splits(), blocks, kernel.tunings()),
              warnings(
                  data.design(), blocks, vote.rankings().stream().map(Ranking::warnings).toList()),
              () -> Diagnostics.of(vote, kernel.flipSign(vote.bestSplit()))));
    }
    return findings;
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
        known ? new BlockOption(labels.size(), null) : blocking, RUN_LENGTH, labels);
  }

  private BlockDiagonal kernelFor(
      StudyMatrix data, List<int[]> members, long seed, Workers workers) {
    List<BlockDiagonal.Block> blocks = new ArrayList<>();
    for (int[] features : members) {
      StudyMatrix block = data.restrictedTo(features);
      blocks.add(new BlockDiagonal.Block(features, kernelFor(block, seed, workers)));
    }
    return new BlockDiagonal(blocks);
  }

  @Override
  public List<Kernel> kernelsFor(
      StudyMatrix block, List<Design> contrasts, long seed, Workers workers) {
    return contrasts.stream()
        .map(contrast -> kernelFor(block.withDesign(contrast), seed, workers))
        .toList();
  }

  private Kernel kernelFor(StudyMatrix data, long seed, Workers workers) {
    PrecisionEstimator tuned = estimator.tuned(data, seed, workers);
    SplitKernel kernel = new SplitKernel(tuned, screening, screenExcess, statistic, null);
    return new SampleSplits(
        data, precisionFrom == PrecisionFrom.ALL ? kernel.withFullSample(data) : kernel, seed);
  }

  @Override
  public int splits(double alpha) {
    Findings.checkAlpha(alpha);
    int splits = fixedSplits != null ? fixedSplits : preset.splits(alpha);
    if (splits > MOST_SPLITS) {
      throw InputException.of(
          "alpha %s needs 1/alpha splits, and the limit is %,d. Raise alpha, or give --splits.",
          alpha, MOST_SPLITS);
    }
    return splits;
  }

  @Override
  public Map<String, Object> settings(
      int splits, BlockPartition blocks, Set<Map<String, Number>> tunings) {
    Map<String, Object> settings = new LinkedHashMap<>();
    settings.put("preset", Words.of(preset));
    settings.put("splits", splits);
    settings.put("precision", estimator.name());
    settings.putAll(ranges(tunings));
    settings.put("precision-from", Words.of(precisionFrom));
    settings.put("screening", Words.of(screening));
    settings.put("screen-excess", screenExcess);
    settings.put("statistic", Words.of(statistic));
    settings.put("threshold", Words.of(threshold));
    settings.put("reduce", Words.of(reduce));
    settings.put("blocks", blocking.setting());
    settings.put("block-count", blocks.count());
    return settings;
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

  @Override
  public List<String> warnings(Design design, BlockPartition blocks, List<List<String>> ofSplits) {
    List<String> warnings = new ArrayList<>(blocks.warnings());
    if (design.smallestGroup() < SMALL_GROUP) {
      warnings.add(
          "With only "
              + design.smallestGroup()
              + " samples in a group, splitting costs power. A moderated t-test (--method"
              + " moderated-t) may find more.");
    }
    if (precisionFrom == PrecisionFrom.ALL) {
      warnings.add(
          "With --precision-from all, the samples that check the effects also help to estimate the"
              + " precision matrix. The FDR then holds only if that estimate is accurate.");
    }
    Map<String, Integer> counts = new LinkedHashMap<>();
    for (List<String> ofSplit : ofSplits) {
      ofSplit.forEach(warning -> counts.merge(warning, 1, Integer::sum));
    }
    counts.forEach(
        (warning, count) ->
            warnings.add(
                String.format(
                    Locale.ROOT, "In %d of %d splits: %s", count, ofSplits.size(), warning)));
    return warnings;
  }
}
