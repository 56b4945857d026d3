package org.sparksda.twin;

import java.io.Serializable;
import java.util.Arrays;
import org.sparksda.base.Workers;
import org.sparksda.linalg.Matrix;
import org.sparksda.precision.EarlierNeighbours;
import org.sparksda.precision.FactorModel;
import org.sparksda.precision.Neighbours;
import org.sparksda.precision.PrincipalComponents;

/**
 * The shape of Ω, chosen once from all of a model's residuals: the only step whose time is
 * quadratic in the features. These choices see every twin's e, but never z.
 *
 * @param factors K, the number of latent factors
 * @param neighbours in what the factors leave
 */
record CorrelationStructure(int factors, EarlierNeighbours neighbours) implements Serializable {
  static CorrelationStructure of(ModelFit fit, Workers workers) {
    Matrix residuals = fit.residuals();
    double[] lengths = Arrays.stream(fit.sumsOfSquares()).map(Math::sqrt).toArray();
    PrincipalComponents components = new PrincipalComponents(residuals.columnsDividedBy(lengths));
    int df = fit.mostDegreesOfFreedom();
    int factors = components.factorsByBaiNg(df, df - 1);
    Matrix remainder = FactorModel.of(residuals, components.scores(factors)).unitRemainder();
    Neighbours neighbours = Neighbours.inParts(remainder, df - factors, workers);
    return new CorrelationStructure(factors, EarlierNeighbours.of(neighbours, df - factors));
  }
}
