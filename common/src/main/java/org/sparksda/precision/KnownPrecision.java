package org.sparksda.precision;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sparksda.base.InputException;
import org.sparksda.design.SampleSubset;
import org.sparksda.linalg.Matrix;
import org.sparksda.linalg.Precision;
import org.sparksda.linalg.Vectors;

/** Ω from the known precision of one sample's row, with a row and column for each data column. */
public final class KnownPrecision implements PrecisionEstimator {
  private final Precision first;
  private final @Nullable Precision second;

  /** Every split has the same group sizes, so each JVM inverts the groups' mixture once. */
  private transient @Nullable Mixture mixture;

  /** Most splits have the same Ω too, so each JVM decomposes it once. */
  private transient @Nullable Factors factors;

  private record Factors(int[] features, double[] diagonal, FactorAdjustment adjustment) {}

  private record Mixture(double ofA, double ofB, Precision precision) {}

  private KnownPrecision(Precision first, @Nullable Precision second) {
    this.first = first;
    this.second = second;
  }

  /** All the samples share one covariance. */
  public static KnownPrecision shared(Precision ofRow) {
    return new KnownPrecision(ofRow, null);
  }

  /** Groups A and B each have their own covariance. */
  public static KnownPrecision perGroup(Precision ofA, Precision ofB) {
    return new KnownPrecision(ofA, ofB);
  }

  /** The precision of one row: the shared one, or group A's and then group B's. */
  public List<Precision> matrices() {
    return second == null ? List.of(first) : List.of(first, second);
  }

  @Override
  public String name() {
    return "known";
  }

  @Override
  public void checkSize(int features) {
    if (first.dimension() != features || (second != null && second.dimension() != features)) {
      throw InputException.of(
          "The known matrix needs a row and a column for each of the %d features.", features);
    }
  }

  @Override
  public PrecisionEstimate fit(SampleSubset part) {
    Precision whole = second == null ? first.scaled(1 / part.varianceFactor()) : mix(part, second);
    return new PrecisionEstimate(whole.marginal(part.features()));
  }

  @Override
  public synchronized FactorAdjustment factorAdjustment(SampleSubset part, Precision omega) {
    if (factors == null
        || !Arrays.equals(factors.features, part.features())
        || !Arrays.equals(factors.diagonal, omega.diagonal())) {
      factors = new Factors(part.features(), omega.diagonal(), FactorAdjustment.ofKnown(omega));
    }
    return factors.adjustment;
  }

  /** (c_A Σ_A + c_B Σ_B)⁻¹, where c is n / n_g if there are no covariates. */
  private synchronized Precision mix(SampleSubset part, Precision ofB) {
    if (part.design().groupCount() != 2) {
      throw new InputException("A known matrix for each group needs two groups. Give one matrix.");
    }
    double a = part.varianceFactor(0);
    double b = part.varianceFactor(1);
    if (mixture == null || mixture.ofA != a || mixture.ofB != b) {
      Matrix covariance = first.scaled(1 / a).covariance();
      Vectors.add(covariance.values(), b, ofB.covariance().values());
      mixture = new Mixture(a, b, Precision.ofCovariance(covariance));
    }
    return mixture.precision;
  }
}
