package org.sparksda.precision;

import java.util.Arrays;
import org.sparksda.base.TournamentTree;
import org.sparksda.linalg.Matrix;
import org.sparksda.linalg.Vectors;

/** Regresses each unit-length column on the few of its neighbours that clearly explain it. */
final class NeighbourRegressions {
  private static final int NEIGHBOURS = 20;
  private static final int MOST_PARENTS = 3;

  /** The share of variance that counts as none. It keeps duplicated features invertible. */
  static final double SMALLEST_VARIANCE = 1e-8;

  private final Matrix unit;
  private final int df;
  private final double weakestFirstParent;
  private final int[] pool = new int[NEIGHBOURS];

  /** Each candidate's covariance with the feature, given the parents so far. */
  private final double[] covariances = new double[NEIGHBOURS];

  /** Each candidate's variance, given the parents so far. */
  private final double[] variances = new double[NEIGHBOURS];

  /** Each candidate's coordinates in the orthonormal basis that the parents span. */
  private final double[][] basis = new double[MOST_PARENTS][NEIGHBOURS];

  private int poolSize;

  private NeighbourRegressions(Matrix unit, int df) {
    this.unit = unit;
    this.df = df;
    weakestFirstParent = df > 3 ? Math.sqrt(1 - Math.pow(unit.columns(), -2.0 / (df - 3))) : 1;
  }

  /** Goes in Prim's order: next is the feature that is most strongly a placed one's neighbour. */
  static ParentRegression[] of(Matrix unit, int df) {
    int p = unit.columns();
    Neighbours neighbours = new Neighbours(unit, Math.min(NEIGHBOURS, p - 1), df);
    NeighbourRegressions search = new NeighbourRegressions(unit, df);
    ParentRegression[] regressions = new ParentRegression[p];
    TournamentTree pulls = new TournamentTree(new double[p]);
    for (int placed = 0; placed < p; placed++) {
      int j = pulls.winner();
      pulls.withdraw(j);
      for (int rank = 0; rank < neighbours.count(); rank++) {
        int neighbour = neighbours.neighbour(j, rank);
        double strength = neighbours.strength(j, rank);
        if (regressions[neighbour] == null) {
          if (strength > pulls.score(neighbour)) {
            pulls.rescore(neighbour, strength);
          }
        } else if (search.poolSize > 0 || search.mayBeFirstParent(strength)) {
          search.addCandidate(neighbour, unit.columnDot(j, neighbour));
        }
      }
      regressions[j] = search.regressOnCandidates();
    }
    return regressions;
  }

  /** If the strongest candidate cannot be a parent, even allowing for rounding, none can. */
  private boolean mayBeFirstParent(double strength) {
    return strength + 1e-4 >= weakestFirstParent;
  }

  private void addCandidate(int feature, double correlation) {
    pool[poolSize] = feature;
    covariances[poolSize] = correlation;
    variances[poolSize++] = 1;
  }

  /** Forward selection: parent t + 1 needs (df − t − 3) · log(RSS before / after) ≥ 2 log p. */
  private ParentRegression regressOnCandidates() {
    int[] chosen = new int[MOST_PARENTS];
    double[] coordinates = new double[MOST_PARENTS];
    double rss = 1;
    int t = 0;
    while (t < Math.min(MOST_PARENTS, poolSize)) {
      int best = bestCandidate();
      double after = Math.max(rss - gain(best), SMALLEST_VARIANCE);
      if ((df - t - 3) * Math.log(rss / after) < 2 * Math.log(unit.columns())) {
        break;
      }
      rss = after;
      chosen[t] = best;
      coordinates[t] = projectOut(best, t);
      t++;
    }
    poolSize = 0;
    int[] parents = new int[t];
    Arrays.setAll(parents, s -> pool[chosen[s]]);
    return new ParentRegression(parents, coefficients(chosen, coordinates, t), rss * df / (df - t));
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
      double product = unit.columnDot(pool[parent], pool[candidate]);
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
  private double[] coefficients(int[] chosen, double[] coordinates, int count) {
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
