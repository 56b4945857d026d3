package org.sparksda.twin;

import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.sparksda.base.Indices;
import org.sparksda.design.Design;
import org.sparksda.design.WeightedProjection;
import org.sparksda.linalg.Matrix;
import org.sparksda.linalg.Vectors;

/**
 * A contrast's twins, chosen from random candidates so that small and large ones come in their
 * right shares. A twin that falls along a strong factor is large in hundreds of features at once.
 * With plain random twins, the count of false discoveries depends mostly on whether the seed draws
 * such a twin. This is ranked set sampling: it tends to the same count, with far less noise.
 *
 * <p>Like the {@link CorrelationStructure}, the choice sees all the residuals, but never z. Several
 * threads may share it.
 */
final class StratifiedTwins {
  private static final int TWINS_PER_ROUND = 100;
  private static final int CANDIDATES_PER_ROUND = 1000;

  /** Its multiples, modulo 1, are evenly spread however many of them are taken. */
  private static final double GOLDEN_SECTION = (Math.sqrt(5) - 1) / 2;

  private final ModelFit model;
  private final Design design;
  private final TwinSampler sampler;
  private final long seed;

  /** Each round's candidates, the largest first. */
  private final Map<Integer, int[]> rounds = new ConcurrentHashMap<>();

  StratifiedTwins(ModelFit model, Design design, TwinSampler sampler, long seed) {
    this.model = model;
    this.design = design;
    this.sampler = sampler;
    this.seed = seed;
  }

  /** The numbered twin. It does not depend on how many twins the run has. */
  TwinSampler.Draw draw(int twin) {
    int[] candidates = rounds.computeIfAbsent(twin / TWINS_PER_ROUND, this::largestFirst);
    double quantile = ((twin + 1) * GOLDEN_SECTION) % 1;
    return sampler.draw(seed, candidates[(int) (quantile * candidates.length)]);
  }

  private int[] largestFirst(int round) {
    Matrix residuals = model.residuals().selectColumns(model.spacedFeatures());
    Matrix standardised = residuals.columnsDividedBy(residuals.columnNorms());
    double[] contrast = design.direction();
    WeightedProjection projection = design.model().projection();
    int first = round * CANDIDATES_PER_ROUND;
    double[] sizes = new double[CANDIDATES_PER_ROUND];
    for (int k = 0; k < sizes.length; k++) {
      // The twin's direction d, as it would be with equal weights.
      double[] direction = contrast.clone();
      sampler.draw(seed, first + k).applyTo(direction, 1, Vectors.ones(direction.length));
      projection.subtractFit(direction);
      // In single precision, so that rounding errors do not decide between equal candidates.
      sizes[k] = (float) size(direction, standardised);
    }
    return Arrays.stream(Indices.ascending(Vectors.scaled(sizes, -1)))
        .map(k -> first + k)
        .toArray();
  }

  /** Σ (e² / rᵀr)³ over the features. The cube lets the largest decide, as they do the count. */
  private static double size(double[] direction, Matrix standardised) {
    double length = Math.sqrt(Vectors.dot(direction, direction));
    if (length <= NullTwin.VANISHED) {
      return 0;
    }
    double size = 0;
    for (double twin : standardised.transposeTimes(Vectors.scaled(direction, 1 / length))) {
      double square = twin * twin;
      size += square * square * square;
    }
    return size;
  }
}
