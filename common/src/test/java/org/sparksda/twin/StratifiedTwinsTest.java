package org.sparksda.twin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.function.LongToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.sparksda.design.Design;
import org.sparksda.design.StudyMatrix;
import org.sparksda.linalg.Matrix;

/** Noise with a strong factor, where a few twins hold most of the large values. */
class StratifiedTwinsTest {
  private static final int SAMPLES = 40;
  private static final int FEATURES = 300;
  private static final int TWINS = 100;
  private static final int SEEDS = 20;

  private final Design design = Design.twoGroups(firstHalf());
  private final ModelFit model = ModelFit.of(new StudyMatrix(noiseWithAFactor(), design));
  private final ContrastFit fit = ContrastFit.of(model, design);
  private final TwinSampler sampler = new SignFlips(design);

  @Test
  void theyCountAsManyLargeValuesAsRandomTwinsDoInTheLongRun() {
    double ofRandom = largeValuesPerTwin(twin -> sampler.draw(1, twin), 40_000);
    double ofStratified = largeValuesPerTwin(stratified(2), 2_000);

    // The first mean has a standard error of about 2%.
    assertThat(ofStratified).isCloseTo(ofRandom, withinPercentage(8));
  }

  @Test
  void theirCountDependsFarLessOnTheSeed() {
    double ofRandom =
        rangeOverSeeds(seed -> largeValuesPerTwin(twin -> sampler.draw(seed, twin), TWINS));
    double ofStratified = rangeOverSeeds(seed -> largeValuesPerTwin(stratified(seed), TWINS));

    assertThat(ofStratified).isLessThan(ofRandom / 3);
  }

  private IntFunction<TwinSampler.Draw> stratified(long seed) {
    return new StratifiedTwins(model, design, sampler, seed)::draw;
  }

  private static double rangeOverSeeds(LongToDoubleFunction count) {
    DoubleSummaryStatistics counts =
        LongStream.rangeClosed(1, SEEDS).mapToDouble(count).summaryStatistics();
    return counts.getMax() - counts.getMin();
  }

  private double largeValuesPerTwin(IntFunction<TwinSampler.Draw> draws, int twins) {
    return IntStream.range(0, twins).mapToLong(k -> largeValues(draws.apply(k))).sum()
        / (double) twins;
  }

  /** The features whose twin is beyond 2.5 standard errors. */
  private long largeValues(TwinSampler.Draw draw) {
    double[] e = NullTwin.of(fit, draw).pair().twin();
    return IntStream.range(0, FEATURES)
        .filter(j -> Math.abs(e[j]) > 2.5 * Math.sqrt(model.sumsOfSquares()[j] / (SAMPLES - 2)))
        .count();
  }

  private static Matrix noiseWithAFactor() {
    Random random = new Random(1);
    double[] factor = random.doubles(SAMPLES, -2, 2).toArray();
    Matrix values = new Matrix(SAMPLES, FEATURES);
    Arrays.setAll(values.values(), at -> factor[at % SAMPLES] + random.nextGaussian());
    return values;
  }

  private static boolean[] firstHalf() {
    boolean[] marks = new boolean[SAMPLES];
    Arrays.fill(marks, 0, SAMPLES / 2, true);
    return marks;
  }
}
