package org.sparksda.method;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.DoublePredicate;
import org.sparksda.base.ConnectedComponents;
import org.sparksda.base.Indices;
import org.sparksda.linalg.Cholesky;
import org.sparksda.linalg.Matrix;
import org.sparksda.linalg.NotPositiveDefiniteException;
import org.sparksda.linalg.Vectors;

/**
 * Maximises Σ s_j subject to 0 ≤ s ≤ 1 and Z = 2G − diag(s) ⪰ 0, by the primal-dual interior-point
 * method of Helmberg, Rendl, Vanderbei and Wolkowicz (1996). Every iterate is feasible, and the
 * duality gap bounds its distance from the optimum.
 */
final class KnockoffSdp {
  private static final double RELATIVE_GAP = 1e-4;
  private static final int MOST_STEPS = 100;

  /** A step is cut by this factor until it is feasible, and then keeps off the boundary. */
  private static final double CUT = 0.7;

  private static final double OFF_BOUNDARY = 0.9;
  private static final double SHORTEST_STEP = 1e-6;

  /** After a full step, the next tries to close this share of the gap; after a short one, less. */
  private static final double AMBITION = 0.7;

  private final Matrix gram;
  private double[] s;
  private Multipliers multipliers;

  /** X for Z ⪰ 0, l for s ≥ 0 and u for s ≤ 1. They are positive, and diag(X) − l + u = 1. */
  private record Multipliers(Matrix x, double[] lower, double[] upper) {
    Multipliers plus(double weight, Multipliers other) {
      return new Multipliers(
          new Matrix(x.rows(), x.rows(), sum(x.values(), weight, other.x.values())),
          sum(lower, weight, other.lower),
          sum(upper, weight, other.upper));
    }

    /** diag(X) − l + u. */
    double[] balance() {
      double[] balance = new double[lower.length];
      Arrays.setAll(balance, j -> x.get(j, j) - lower[j] + upper[j]);
      return balance;
    }

    boolean arePositive() {
      return Arrays.stream(lower).allMatch(l -> l > 0)
          && Arrays.stream(upper).allMatch(u -> u > 0)
          && factored(x).isPresent();
    }
  }

  private KnockoffSdp(Matrix gram) {
    this.gram = gram;
    double[] ones = Vectors.ones(gram.rows());
    s = Vectors.scaled(ones, KnockoffSeparation.equal(gram) / 2);
    multipliers = new Multipliers(Matrix.identity(ones.length), ones, ones);
  }

  /** Solves each connected component of G alone. */
  static double[] solve(Matrix gram) {
    int p = gram.rows();
    double[] s = new double[p];
    for (int[] members :
        ConnectedComponents.of(p, j -> Indices.where(p, i -> gram.get(i, j) != 0))) {
      double[] own =
          members.length == 1
              ? new double[] {1}
              : new KnockoffSdp(gram.selectColumns(members).selectRows(members)).closeGap();
      for (int k = 0; k < members.length; k++) {
        s[members[k]] = own[k];
      }
    }
    return s;
  }

  private double[] closeGap() {
    double length = 1;
    for (int steps = 0; steps < MOST_STEPS && length > 0; steps++) {
      double gap = gap();
      if (gap < RELATIVE_GAP * Arrays.stream(s).sum()) {
        break;
      }
      length = step((1 - AMBITION * length) * gap / (3 * s.length));
    }
    return s;
  }

  /** ⟨X, Z⟩ + lᵀs + uᵀ(1 − s). */
  private double gap() {
    double gap = Vectors.dot(multipliers.x.values(), slack(s).values());
    for (int j = 0; j < s.length; j++) {
      gap += multipliers.lower[j] * s[j] + multipliers.upper[j] * (1 - s[j]);
    }
    return gap;
  }

  /**
   * A step toward X Z = μ I and l s = u (1 − s) = μ. Returns the share that was taken. As in
   * Mehrotra's method, Newton's step toward μ = 0 predicts the second-order terms.
   */
  private double step(double mu) {
    Matrix inverse = Cholesky.of(slack(s)).inverse();
    Optional<Cholesky> system = factored(newtonSystem(inverse));
    if (system.isEmpty()) {
      return 0;
    }
    double[] right = Vectors.ones(s.length);
    double[] predicted = system.get().solve(right);
    Multipliers drift = response(multipliers, predicted, inverse).plus(-1, multipliers);
    Multipliers known = response(drift, predicted, inverse).plus(mu, centre(inverse));

    Vectors.add(right, -1, known.balance());
    double[] change = system.get().solve(right);
    Multipliers move = known.plus(1, response(multipliers, change, inverse)).plus(-1, multipliers);

    double ofMultipliers = longest(share -> multipliers.plus(share, move).arePositive());
    double ofS = longest(share -> isFeasible(sum(s, share, change)));
    multipliers = multipliers.plus(ofMultipliers, move);
    s = sum(s, ofS, change);
    return Math.min(ofMultipliers, ofS);
  }

  /** Z⁻¹ ∘ X + diag(l / s + u / (1 − s)), which takes Δs to the balance of its response. */
  private Matrix newtonSystem(Matrix inverse) {
    Matrix system = inverse.copy();
    Arrays.setAll(system.values(), at -> inverse.values()[at] * multipliers.x.values()[at]);
    for (int j = 0; j < s.length; j++) {
      double ofBounds = multipliers.lower[j] / s[j] + multipliers.upper[j] / (1 - s[j]);
      system.set(j, j, system.get(j, j) + ofBounds);
    }
    return system;
  }

  /** The multipliers that suit s at μ = 1. */
  private Multipliers centre(Matrix inverse) {
    return new Multipliers(
        inverse,
        Arrays.stream(s).map(x -> 1 / x).toArray(),
        Arrays.stream(s).map(x -> 1 / (1 - x)).toArray());
  }

  /** The symmetric part of Z⁻¹ diag(Δs) X, with −l Δs / s and u Δs / (1 − s). */
  private Multipliers response(Multipliers of, double[] change, Matrix inverse) {
    int p = s.length;
    Matrix weighted = new Matrix(p, p);
    double[] lower = new double[p];
    double[] upper = new double[p];
    for (int j = 0; j < p; j++) {
      weighted.setColumn(j, Vectors.scaled(inverse.column(j), change[j] / 2));
      lower[j] = -of.lower[j] * change[j] / s[j];
      upper[j] = of.upper[j] * change[j] / (1 - s[j]);
    }
    Matrix symmetric = weighted.times(of.x);
    Vectors.add(symmetric.values(), 1, symmetric.transposed().values());
    return new Multipliers(symmetric, lower, upper);
  }

  private boolean isFeasible(double[] candidate) {
    return Arrays.stream(candidate).allMatch(x -> x > 0 && x < 1)
        && factored(slack(candidate)).isPresent();
  }

  private Matrix slack(double[] at) {
    Matrix slack = new Matrix(at.length, at.length, Vectors.scaled(gram.values(), 2));
    for (int j = 0; j < at.length; j++) {
      slack.set(j, j, slack.get(j, j) - at[j]);
    }
    return slack;
  }

  private static double longest(DoublePredicate isAllowed) {
    for (double share = 1; share > SHORTEST_STEP; share *= CUT) {
      if (isAllowed.test(share / OFF_BOUNDARY)) {
        return share;
      }
    }
    return 0;
  }

  /** x + weight · y. */
  private static double[] sum(double[] x, double weight, double[] y) {
    double[] sum = x.clone();
    Vectors.add(sum, weight, y);
    return sum;
  }

  private static Optional<Cholesky> factored(Matrix symmetric) {
    try {
      return Optional.of(Cholesky.of(symmetric));
    } catch (NotPositiveDefiniteException e) {
      return Optional.empty();
    }
  }
}
