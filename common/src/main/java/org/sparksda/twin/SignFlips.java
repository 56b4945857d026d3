package org.sparksda.twin;

import java.util.Arrays;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.ArraySampler;
import org.sparksda.base.Indices;
import org.sparksda.design.Design;
import org.sparksda.design.WeightedProjection;
import org.sparksda.linalg.Vectors;

/**
 * Twins s∘c, for random signs s. Such a twin weighs each sample as the contrast c does, so unequal
 * variances reach z and e alike.
 */
final class SignFlips implements TwinSampler {
  private static final double ROUNDING = 1e-8;

  private final Design design;

  /** What gets one sign: a sample, or a subject if subjects are fixed effects. */
  private final int[] unitOf;

  /** Signs are balanced among the units of each side: c = 0, c > 0 and c < 0. */
  private final int[] sideOf;

  SignFlips(Design design) {
    this.design = design;
    int[] subjects = design.model().subjects();
    unitOf = subjects == null ? Indices.all(design.samples()) : subjects;
    sideOf = new int[Arrays.stream(unitOf).max().orElseThrow() + 1];
    if (subjects == null) {
      double[] c = design.direction();
      Arrays.setAll(sideOf, i -> Math.abs(c[i]) < ROUNDING ? 0 : c[i] > 0 ? 1 : 2);
    }
  }

  /** The twin with this sign for each sample. */
  static Draw of(double[] signs) {
    return (estimator, length, roots) -> {
      double scale = 1 / length;
      for (int i = 0; i < estimator.length; i++) {
        estimator[i] *= signs[i] * scale;
      }
    };
  }

  /** One shuffle of all the units, so that the signs do not depend on which group is A. */
  @Override
  public Draw draw(UniformRandomProvider random) {
    double[] lastOnSide = new double[3];
    double[] ofUnits = new double[sideOf.length];
    for (int unit : ArraySampler.shuffle(random, Indices.all(sideOf.length))) {
      double last = lastOnSide[sideOf[unit]];
      ofUnits[unit] = last != 0 ? -last : random.nextBoolean() ? 1 : -1;
      lastOnSide[sideOf[unit]] = ofUnits[unit];
    }
    return of(Vectors.gather(ofUnits, unitOf));
  }

  /**
   * Over how many dimensions the twins spread: (tr C)² / tr C², where C is the covariance of the
   * residuals of s∘c. It is 8 for 5 samples against 5, but about 1 for 2 against 40.
   */
  double dimensions() {
    double[] c = design.direction();
    WeightedProjection projection = design.model().projection();
    double trace = 0;
    double traceOfSquare = 0;
    for (int unit = 0; unit < sideOf.length; unit++) {
      double[] products = productsOfUnits(unit, c, projection);
      trace += products[unit];
      traceOfSquare += Vectors.dot(products, products);
    }
    return trace < ROUNDING ? 0 : trace * trace / traceOfSquare;
  }

  /** The product of each unit's part of c with the residuals of this unit's part. */
  private double[] productsOfUnits(int unit, double[] c, WeightedProjection projection) {
    double[] part = new double[c.length];
    Arrays.setAll(part, i -> unitOf[i] == unit ? c[i] : 0);
    projection.subtractFit(part);
    double[] products = new double[sideOf.length];
    for (int i = 0; i < c.length; i++) {
      products[unitOf[i]] += c[i] * part[i];
    }
    return products;
  }
}
