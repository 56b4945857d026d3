package org.sparksda.precision;

import java.util.Arrays;
import org.sparksda.linalg.Matrix;
import org.sparksda.linalg.Vectors;

/** Regresses each unit-length column on the few of its neighbours that clearly explain it. */
public final class NeighbourRegressions {
  /** The share of variance that counts as none. It keeps duplicated features invertible. */
  public static final double SMALLEST_VARIANCE = 1e-8;

  private static final int NEIGHBOURS = Neighbours.MOST;
  private static final int MOST_PARENTS = 3;

  /** A feature that a regression leaves less than this share of is a copy of its parents. */
  private static final double LEFT_OF_A_COPY = 1e-6;

  /** The correlations of the columns, however they are found. */
  @FunctionalInterface
  public interface Correlation {
    double between(int j, int k);

    /** The same, for the candidate that has this slot among the {@link EarlierNeighbours}. */
    default double withCandidate(int j, int candidate, int slot) {
      return between(j, candidate);
    }
  }

  private final EarlierNeighbours neighbours;
  private final Correlation correlation;

  /** What the likelihood ratio statistic of a parent must reach. */
  private final double bar;

  /** The least share of a feature's variance that a parent may leave. */
  private final double leastLeft;

  private final int[] pool = new int[NEIGHBOURS];

  /** Each parent's place in the pool, and the feature's coordinate on its basis vector. */
  private final int[] chosen = new int[MOST_PARENTS];

  private final double[] coordinates = new double[MOST_PARENTS];

  /** Each candidate's covariance with the feature, given the parents so far. */
  private final double[] covariances = new double[NEIGHBOURS];

  /** Each candidate's variance, given the parents so far. */
  private final double[] variances = new double[NEIGHBOURS];

  /** Each candidate's coordinates in the orthonormal basis that the parents span. */
  private final double[][] basis = new double[MOST_PARENTS][NEIGHBOURS];

  private int poolSize;

  private NeighbourRegressions(
      EarlierNeighbours neighbours, Correlation correlation, double bar, double leastLeft) {
    this.neighbours = neighbours;
    this.correlation = correlation;
    this.bar = bar;
    this.leastLeft = leastLeft;
  }

  /** A search that never explains a feature by a copy of it, for use on one thread. */
  public static NeighbourRegressions ignoringCopies(
      EarlierNeighbours neighbours, Correlation correlation, double bar) {
    return new NeighbourRegressions(neighbours, correlation, bar, LEFT_OF_A_COPY);
  }

  /** Finds the neighbours too. A parent must reach 2 log p, and the variances are unbiased. */
  static ParentRegression[] of(Matrix unit, int df) {
    int p = unit.columns();
    EarlierNeighbours neighbours = EarlierNeighbours.of(Neighbours.of(unit, df), df);
    NeighbourRegressions search =
        new NeighbourRegressions(
            neighbours, unit::columnDot, 2 * Math.log(p), Double.NEGATIVE_INFINITY);
    ParentRegression[] regressions = new ParentRegression[p];
    for (int j = 0; j < p; j++) {
      ParentRegression fit = search.regress(j, df);
      regressions[j] = fit.withVariance(fit.variance() * df / (df - fit.parents().length));
    }
    return regressions;
  }

  /**
   * Forward selection: parent t + 1 needs (df − t − 3) · log(RSS before / after) to reach the bar.
   * The result's variance is the RSS.
   */
  public ParentRegression regress(int feature, int df) {
    fillPool(feature);
    double rss = 1;
    int t = 0;
    while (t < Math.min(MOST_PARENTS, poolSize)) {
      int best = bestCandidate();
      double after = Math.max(rss - gain(best), SMALLEST_VARIANCE);
      if (rss - gain(best) < leastLeft || (df - t - 3) * Math.log(rss / after) < bar) {
        break;
      }
      rss = after;
      chosen[t] = best;
      coordinates[t] = projectOut(best, t);
      t++;
    }
    if (t == 0) {
      return ParentRegression.NONE;
    }
    int[] parents = new int[t];
    Arrays.setAll(parents, s -> pool[chosen[s]]);
    return new ParentRegression(parents, coefficients(t), rss);
  }

  private void fillPool(int feature) {
    int first = neighbours.starts()[feature];
    poolSize = neighbours.starts()[feature + 1] - first;
    for (int place = 0; place < poolSize; place++) {
      pool[place] = neighbours.candidates()[first + place];
      covariances[place] = correlation.withCandidate(feature, pool[place], first + place);
      variances[place] = 1;
    }
  }

  private int bestCandidate() {
    int best = 0;
    for (int candidate = 1; candidate < poolSize; candidate++) {
      if (gain(candidate) > gain(best)) {
        best = candidate;
      }
    }
    return best;
  }

  private double gain(int candidate) {
    double variance = variances[candidate];
    double covariance = covariances[candidate];
    return variance > SMALLEST_VARIANCE ? covariance * covariance / variance : 0;
  }

  /** Makes the candidate the t-th basis vector, and returns the feature's coordinate on it. */
  private double projectOut(int parent, int t) {
    double length = Math.sqrt(variances[parent]);
    double coordinate = covariances[parent] / length;
    for (int candidate = 0; candidate < poolSize; candidate++) {
      double product = correlation.between(pool[parent], pool[candidate]);
      for (int s = 0; s < t; s++) {
        product -= basis[s][candidate] * basis[s][parent];
      }
      basis[t][candidate] = product / length;
    }
    Vectors.add(covariances, -coordinate, basis[t], 0, poolSize);
    for (int candidate = 0; candidate < poolSize; candidate++) {
      variances[candidate] -= basis[t][candidate] * basis[t][candidate];
    }
    return coordinate;
  }

  /** Back substitution, from coordinates in the basis to coefficients of the parents. */
  private double[] coefficients(int count) {
    double[] coefficients = Arrays.copyOf(coordinates, count);
    for (int s = count - 1; s >= 0; s--) {
      for (int later = s + 1; later < count; later++) {
        coefficients[s] -= basis[s][chosen[later]] * coefficients[later];
      }
      coefficients[s] /= basis[s][chosen[s]];
    }
    return coefficients;
  }
}
