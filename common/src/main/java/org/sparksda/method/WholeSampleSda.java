package org.sparksda.method;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import org.sparksda.base.Workers;
import org.sparksda.design.Design;
import org.sparksda.design.StudyMatrix;
import org.sparksda.filter.Kernel;
import org.sparksda.linear.ModeratedTest;
import org.sparksda.twin.TwinKernel;

/** Whole-sample SDA: a vote over null twins, or limma's test where the samples are too few. */
final class WholeSampleSda extends VotingMethod {
  private static final int RUN_LENGTH = 5_000;

  WholeSampleSda(String name, MethodOptions options) {
    super(name, options, MethodOption.TWINS);
  }

  @Override
  public boolean usesWholeSample() {
    return true;
  }

  @Override
  public Method forDesign(Design design) {
    return ModeratedTest.isSmall(design) ? new Limma() : this;
  }

  @Override
  public void check(Design design, int features) {
    new Limma().check(design, features);
    if (!ModeratedTest.isSmall(design)) {
      checkBlocks(features);
    }
  }

  @Override
  public int runLength() {
    return RUN_LENGTH;
  }

  @Override
  public List<Findings> analyse(StudyMatrix data, List<Double> alphas, long seed, Workers workers) {
    if (!ModeratedTest.isSmall(data.design())) {
      return super.analyse(data, alphas, seed, workers);
    }
    String warning =
        String.format(
            Locale.ROOT,
            "%s needs %d residual degrees of freedom, and this design has %d. The list is that of"
                + " limma's test.",
            name(),
            ModeratedTest.FEWEST_FOR_TWINS,
            data.design().model().residualDegreesOfFreedom());
    return new Limma()
        .analyse(data, alphas, seed, workers).stream()
            .map(findings -> findings.withWarning(warning))
            .toList();
  }

  @Override
  public void analyseEach(
      StudyMatrix data,
      List<Design> contrasts,
      double alpha,
      long seed,
      Workers workers,
      Consumer<Findings> each) {
    if (ModeratedTest.isSmall(data.design())) {
      super.analyseEach(data, contrasts, alpha, seed, workers, each);
    } else {
      vote(data, contrasts, List.of(alpha), seed, workers, each);
    }
  }

  @Override
  public List<Kernel> kernelsFor(
      StudyMatrix block, List<Design> contrasts, long seed, Workers workers) {
    return TwinKernel.of(block, contrasts, estimator, seed, workers);
  }

  @Override
  Map<String, Object> kernelSettings(int count, Map<String, Object> ofEstimator) {
    Map<String, Object> settings = new LinkedHashMap<>();
    settings.put("twins", count);
    settings.putAll(ofEstimator);
    return settings;
  }

  @Override
  List<String> designWarnings(Design design) {
    return List.of();
  }
}
