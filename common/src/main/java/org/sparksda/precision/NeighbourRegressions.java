package org.sparksda.precision;

import java.util.Arrays;
import org.sparksda.linalg.Matrix;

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
    /** Fills in those that correspond to the {@link EarlierNeighbours#products}. */
    void withCandidates(int feature, int place, double[] correlations);
  }

  private final EarlierNeighbours neighbours;
  private final Correlation correlation;

  /** What the likelihood ratio statistic of a parent must reach. */
  private final double bar;

  /** The least share of a feature's variance that a parent may leave. */
  private final double leastLeft;

  /** Each parent's place among the candidates, and the feature's coordinate on its basis vector. */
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
            neighbours,
            (j, place, products) -> neighbours.products(unit, j, place, products),
            2 * Math.log(p),
            Double.NEGATIVE_INFINITY);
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
    poolSize = neighbours.count(feature);
    if (poolSize == 0) {
      return ParentRegression.NONE;
    }
    correlation.withCandidates(feature, EarlierNeighbours.ITSELF, covariances);
    Arrays.fill(variances, 1);
    double rss = 1;
    int t = 0;
    while (t < Math.min(MOST_PARENTS, poolSize)) {
      int best = bestCandidate();
      double left = rss - gain(best);
      double after = Math.max(left, SMALLEST_VARIANCE);
      if (left < leastLeft || (df - t - 3) * Math.log(rss / after) < bar) {
        break;
      }
      rss = after;
      chosen[t] = best;
      coordinates[t] = projectOut(feature, best, t);
      t++;
    }
    if (t == 0) {
      return ParentRegression.NONE;
    }
    int[] parents = new int[t];
    Arrays.setAll(parents, s -> neighbours.at(feature, chosen[s]));
    return new ParentRegression(parents, coefficients(t), rss);
  }

  private int bestCandidate() {
    int best = 0;
    double most = gain(0);
    for (int candidate = 1; candidate < poolSize; candidate++) {
      double gain = gain(candidate);
      if (gain > most) {
        best = candidate;
        most = gain;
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
  private double projectOut(int feature, int parent, int t) {
    double inverseLength = 1 / Math.sqrt(variances[parent]);
    double coordinate = covariances[parent] * inverseLength;
    double[] fresh = basis[t];
    correlation.withCandidates(feature, parent, fresh);
    for (int candidate = 0; candidate < poolSize; candidate++) {
      double product = fresh[candidate];
      for (int s = 0; s < t; s++) {
        product -= basis[s][candidate] * basis[s][parent];
      }
      double entry = product * inverseLength;
      fresh[candidate] = entry;
      covariances[candidate] -= coordinate * entry;
      variances[candidate] -= entry * entry;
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
