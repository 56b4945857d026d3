package org.sparksda.twin;

import java.util.Arrays;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.ArraySampler;
import org.sparksda.base.Indices;
import org.sparksda.base.Seeds;
import org.sparksda.design.Design;
import org.sparksda.design.WeightedProjection;
import org.sparksda.linalg.Vectors;

/**
 * Draws the random signs s that turn a contrast's direction c into a twin's, s∘c. As a twin weighs
 * each sample as c does, unequal variances and skewed errors reach z and e alike.
 *
 * <p>Where c rests on a few samples, as in 2 against 40, those twins are nearly all the same, and a
 * hundred of them count false discoveries no better than one. Each sample then gets a random offset
 * too, just large enough that the twins spread over several dimensions. That borrows the other
 * samples' variance, as limma does.
 */
final class TwinSigns {
  private static final double FEWEST_DIMENSIONS = 7;
  private static final double ROUNDING = 1e-8;

  /** What gets one sign: a sample, or a subject if subjects are fixed effects. */
  private final int[] unitOf;

  /** Signs are balanced among the units of each side: c > 0, c < 0, and the others. */
  private final int[] sideOf;

  /** It has the sign of c's first entry, so that reversing the contrast negates every twin. */
  private final double offset;

  /** One twin's sign and offset for each sample. All the features share them. */
  record Draw(double[] signs, double[] offsets) {
    /** Turns a multiple of a feature's c into s∘c plus the offsets, where it has values. */
    void applyTo(double[] multiple, double length, double[] roots) {
      double scale = 1 / length;
      for (int i = 0; i < multiple.length; i++) {
        multiple[i] = signs[i] * scale * multiple[i] + (roots[i] > 0 ? offsets[i] : 0);
      }
    }
  }

  TwinSigns(Design design) {
    int[] subjects = design.model().subjects();
    double[] c = design.direction();
    unitOf = subjects == null ? Indices.all(design.samples()) : subjects;
    sideOf = new int[Arrays.stream(unitOf).max().orElseThrow() + 1];
    if (subjects == null) {
      Arrays.setAll(sideOf, i -> Math.abs(c[i]) < ROUNDING ? 0 : c[i] > 0 ? 1 : 2);
    }
    double first = Arrays.stream(c).filter(x -> Math.abs(x) >= ROUNDING).findFirst().orElse(1);
    offset = Math.copySign(leastOffset(c, design.model().projection()), first);
  }

  /** Whether the twins need offsets, and so take the samples' variances to be equal. */
  boolean borrows() {
    return offset != 0;
  }

  /** The numbered twin's. One shuffle of all the units makes it the same whichever group is A. */
  Draw draw(long seed, int twin) {
    UniformRandomProvider random = Seeds.random(Seeds.derive(Seeds.derive(seed, "twin"), twin));
    double[] lastOnSide = new double[3];
    double[] ofUnits = new double[sideOf.length];
    for (int unit : ArraySampler.shuffle(random, Indices.all(sideOf.length))) {
      double last = lastOnSide[sideOf[unit]];
      ofUnits[unit] = last == 0 ? randomSign(random) : -last;
      lastOnSide[sideOf[unit]] = ofUnits[unit];
    }
    double[] offsets = new double[unitOf.length];
    Arrays.setAll(offsets, i -> offset * randomSign(random));
    return new Draw(Vectors.gather(ofUnits, unitOf), offsets);
  }

  private static double randomSign(UniformRandomProvider random) {
    return random.nextBoolean() ? 1 : -1;
  }

  /**
   * If the residuals of s∘c have the covariance C, the twins spread over (tr C)² / tr C²
   * dimensions. An offset b adds b² to each of C's eigenvalues, of which there are df.
   */
  private double leastOffset(double[] c, WeightedProjection projection) {
    double trace = 0;
    double traceOfSquare = 0;
    for (int unit = 0; unit < sideOf.length; unit++) {
      double[] products = productsOfUnits(unit, c, projection);
      trace += products[unit];
      traceOfSquare += Vectors.dot(products, products);
    }
    if (trace < ROUNDING) {
      return 1;
    }
    int df = projection.degreesOfFreedom();
    double wanted = Math.min(FEWEST_DIMENSIONS, df - 1);
    double scatter = Math.max(0, traceOfSquare - trace * trace / df);
    double meanEigenvalue = Math.sqrt(wanted * scatter / (df * (df - wanted)));
    double added = meanEigenvalue - trace / df;
    return added > ROUNDING ? Math.sqrt(added) : 0;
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
