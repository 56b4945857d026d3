package org.sparksda.method;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.sparksda.base.InputException;
import org.sparksda.base.Words;
import org.sparksda.base.Workers;
import org.sparksda.design.Design;
import org.sparksda.design.StudyMatrix;
import org.sparksda.filter.Kernel;
import org.sparksda.filter.PrecisionFrom;
import org.sparksda.filter.SampleSplits;
import org.sparksda.filter.ScreenRule;
import org.sparksda.filter.ScreenStatistic;
import org.sparksda.filter.SplitKernel;
import org.sparksda.precision.FactorAdjustment;
import org.sparksda.precision.KnownPrecision;
import org.sparksda.precision.PrecisionEstimator;

/** R-SDA: SDA on many splits, reduced by majority vote and overlap argmax. */
final class RSda extends VotingMethod {
  private static final int RUN_LENGTH = 1_000;
  private static final int SMALL_GROUP = 10;

  private final PrecisionFrom precisionFrom;
  private final ScreenRule screening;
  private final int screenExcess;
  private final ScreenStatistic statistic;

  RSda(String name, MethodOptions options) {
    super(name, options, MethodOption.SPLITS);
    precisionFrom =
        options
            .get(MethodOption.PRECISION_FROM, PrecisionFrom.class)
            .orElse(PrecisionFrom.SCREENING);
    screening = options.get(MethodOption.SCREENING, ScreenRule.class).orElse(preset.screening);
    screenExcess = options.get(MethodOption.SCREEN_EXCESS, Integer.class).orElse(0);
    statistic =
        options.get(MethodOption.STATISTIC, ScreenStatistic.class).orElse(ScreenStatistic.LASSO);
    if (precisionFrom == PrecisionFrom.ALL && estimator instanceof KnownPrecision) {
      throw new InputException(
          "--precision-from all would estimate a matrix that is given as known. Leave one of them"
              + " out.");
    }
  }

  @Override
  public void check(Design design, int features) {
    design.checkSplittable();
    checkBlocks(features);
    if (statistic == ScreenStatistic.FACTOR_ADJUSTED && estimator instanceof KnownPrecision) {
      NormalModel.checkSize(
          name() + " with --statistic factor-adjusted",
          features,
          FactorAdjustment.MOST_KNOWN_FEATURES);
    }
  }

  @Override
  public int runLength() {
    return RUN_LENGTH;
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
  Map<String, Object> kernelSettings(int count, Map<String, Object> ofEstimator) {
    Map<String, Object> settings = new LinkedHashMap<>();
    settings.put("preset", Words.of(preset));
    settings.put("splits", count);
    settings.putAll(ofEstimator);
    settings.put("precision-from", Words.of(precisionFrom));
    settings.put("screening", Words.of(screening));
    settings.put("screen-excess", screenExcess);
    settings.put("statistic", Words.of(statistic));
    return settings;
  }

  @Override
  List<String> designWarnings(Design design) {
    List<String> warnings = new ArrayList<>();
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
    return warnings;
  }
}
