package org.sparksda.twin;

import java.util.Arrays;
import java.util.List;
import org.sparksda.design.Design;

/**
 * Which kind of twin a contrast gets. {@link SignFlips} are the rule, but count too few false
 * discoveries in two cases. If the contrast rests on a few samples, the twins are nearly all the
 * same. And if skewed errors meet unequal groups, z is skewed while e is symmetric. {@link
 * Permutations} then take over, unless the contrast's samples are noisier than the others.
 *
 * <p>Like the {@link CorrelationStructure}, the choice sees all the residuals, but never z.
 */
record TwinChoice(TwinSampler sampler, List<String> warnings) {
  /** Just below the 8 of 5 samples against 5, the smallest study that gets twins. */
  private static final double FEWEST_DIMENSIONS = 6.5;

  /** This skewness adds about a quarter to the chance that a null z passes 3.5 in size. */
  private static final double MOST_SKEWNESS = 0.1;

  /** The ratio of variances beyond which samples do not count as equally noisy. */
  private static final double MOST_NOISE = 1.25;

  static TwinChoice of(ModelFit model, Design design) {
    SignFlips flips = new SignFlips(design);
    double[] c = design.direction();
    double dimensions = flips.dimensions();
    boolean few = dimensions < FEWEST_DIMENSIONS;
    // A shuffle leaves a mean as it is.
    if (!few && (design.testsMean() || skewnessOfEffects(model, c) <= MOST_SKEWNESS)) {
      return new TwinChoice(flips, List.of());
    }
    if (dimensions == 0 || noiseRatio(model, c) <= MOST_NOISE) {
      return new TwinChoice(new Permutations(design), List.of());
    }
    return new TwinChoice(
        flips,
        List.of(
            "The contrast rests mostly on a few samples, which are noisier than the others. The"
                + " twins allow for that only roughly, so the FDR may pass alpha, and limma's"
                + " p-values are too small."));
  }

  /** Σ c³, times the root mean square of the errors' skewness, less what chance gives. */
  private static double skewnessOfEffects(ModelFit model, double[] c) {
    int[] features = model.spacedFeatures();
    double excess = 0;
    for (int j : features) {
      double observed = Arrays.stream(model.projections()[j].roots()).filter(x -> x > 0).count();
      double cubes = sumOfCubes(model.residuals().column(j));
      double byChance = 6 * (observed - 2) / ((observed + 1) * (observed + 3));
      excess += observed * Math.pow(cubes / Math.pow(model.sumsOfSquares()[j], 1.5), 2) - byChance;
    }
    return Math.abs(sumOfCubes(c)) * Math.sqrt(Math.max(0, excess / features.length));
  }

  /** The samples' variance, weighted by c², over that of all of them, pooled over the features. */
  private static double noiseRatio(ModelFit model, double[] c) {
    double[] leverages = model.model().leverages();
    double found = 0;
    double expected = 0;
    for (int j : model.spacedFeatures()) {
      double variance = model.sumsOfSquares()[j] / model.degreesOfFreedom()[j];
      for (int i = 0; i < c.length; i++) {
        double weighted = c[i] * model.residuals().get(i, j);
        found += weighted * weighted / variance;
        expected += model.projections()[j].roots()[i] > 0 ? c[i] * c[i] * (1 - leverages[i]) : 0;
      }
    }
    return found / expected;
  }

  private static double sumOfCubes(double[] values) {
    return Arrays.stream(values).map(x -> x * x * x).sum();
  }
}
