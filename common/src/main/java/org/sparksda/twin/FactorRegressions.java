package org.sparksda.twin;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sparksda.linalg.Matrix;
import org.sparksda.linalg.Precision;
import org.sparksda.linalg.ProjectedEigen;
import org.sparksda.linalg.Vectors;
import org.sparksda.precision.EarlierNeighbours;
import org.sparksda.precision.NeighbourRegressions;
import org.sparksda.precision.ParentRegression;
import org.sparksda.precision.PrincipalComponents;

/**
 * The estimator {@code auto} for twins: latent factors, and regressions of what they leave on a few
 * neighbours, all fitted to the rest within a structure that was chosen once.
 *
 * <p>For the factors, each feature is divided by √(z² + |r|²). That length is the same for every
 * twin and sees z and e alike, so one Gram matrix serves all the twins. |r| would see e alone.
 */
final class FactorRegressions {
  /** What a parent must pass beyond 2 log p, since the neighbours were chosen with e in sight. */
  private static final double CHOSEN_IN_SIGHT = 8;

  private final int factors;
  private final EarlierNeighbours neighbours;
  private final double[] lengths;

  /** Of the samples' Gram matrix in r, where each twin's factors can be had from it. */
  private final @Nullable ProjectedEigen wholeEigen;

  /** Likewise for the products of neighbours. */
  private final @Nullable WholeProducts wholeProducts;

  FactorRegressions(CorrelationStructure structure, ContrastFit fit) {
    factors = structure.factors();
    neighbours = structure.neighbours();
    lengths = Arrays.stream(fit.totals()).map(Math::sqrt).toArray();
    Matrix residuals = fit.model().residuals();
    boolean shared = fit.model().sharesWeights();
    boolean wide = residuals.rows() <= residuals.columns();
    wholeEigen =
        shared && wide && factors > 0
            ? new ProjectedEigen(gram(residuals.columnsDividedBy(lengths)), factors)
            : null;
    wholeProducts = shared ? new WholeProducts(residuals, neighbours) : null;
  }

  TwinPrecision estimate(Rest rest) {
    Remainder remainder = new Remainder(rest, scores(rest), neighbours, wholeProducts);
    ParentRegression[] regressions = regressions(rest, remainder);
    ModeratedVariances innovations = innovations(rest, remainder, regressions);

    // The factors are those of this very sample, so a new one would leave more than it does.
    int most = rest.fit().model().mostDegreesOfFreedom() - 1;
    double inflation = factors == 0 ? 1 : (most - 1.0) / (most - factors - 1);
    double[] rootsOfDf = new double[regressions.length];
    for (int j = 0; j < regressions.length; j++) {
      regressions[j] = regressions[j].withVariance(inflation * innovations.variances()[j]);
      rootsOfDf[j] = Math.sqrt(Math.max(rest.degreesOfFreedom()[j], 1));
    }
    Precision omega =
        Precision.withLatentFactors(
            ParentRegression.precisionOf(regressions),
            remainder.loadings().columnsDividedBy(rootsOfDf));
    return new TwinPrecision(omega, innovations.degreesOfFreedom(), List.of());
  }

  private Matrix scores(Rest rest) {
    if (factors == 0) {
      return new Matrix(rest.fit().model().samples(), 0);
    }
    return wholeEigen == null
        ? PrincipalComponents.leadingScores(rest.dividedBy(lengths), factors)
        : wholeEigen.vectorsWithout(rest.direction());
  }

  /** In the data's units, each with the sum of squares that it leaves as its variance. */
  private ParentRegression[] regressions(Rest rest, Remainder remainder) {
    int p = rest.features();
    NeighbourRegressions search =
        NeighbourRegressions.ignoringCopies(
            neighbours, remainder, 2 * Math.log(p) + CHOSEN_IN_SIGHT);
    ParentRegression[] regressions = new ParentRegression[p];
    double[] scales = remainder.lengths();
    for (int j = 0; j < p; j++) {
      ParentRegression unit = search.regress(j, rest.degreesOfFreedom()[j] - factors);
      regressions[j] = unit.inUnitsOf(scales, j, unit.variance() * scales[j] * scales[j]);
    }
    return regressions;
  }

  /** The variances of what the factors and the parents leave. */
  private ModeratedVariances innovations(
      Rest rest, Remainder remainder, ParentRegression[] regressions) {
    double[] sumsOfSquares = new double[regressions.length];
    int[] df = new int[regressions.length];
    for (int j = 0; j < regressions.length; j++) {
      sumsOfSquares[j] = regressions[j].variance();
      df[j] = rest.degreesOfFreedom()[j] - factors - regressions[j].parents().length;
    }
    double[] parent = new double[rest.fit().model().samples()];
    double kurtosis =
        Kurtosis.mean(
            rest,
            (j, innovation) -> {
              remainder.column(j, innovation);
              for (int k = 0; k < regressions[j].parents().length; k++) {
                remainder.column(regressions[j].parents()[k], parent);
                Vectors.add(innovation, -regressions[j].coefficients()[k], parent);
              }
            });
    return ModeratedVariances.of(sumsOfSquares, df, kurtosis, rest.fit().trend());
  }

  private static Matrix gram(Matrix columns) {
    return columns.timesTranspose(columns);
  }
}
