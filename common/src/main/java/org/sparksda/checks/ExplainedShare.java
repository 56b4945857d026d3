package org.sparksda.checks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.statistics.distribution.BetaDistribution;
import org.jspecify.annotations.Nullable;
import org.sparksda.base.EvenSpacing;
import org.sparksda.design.LinearModel;
import org.sparksda.design.WeightedProjection;
import org.sparksda.linalg.Matrix;
import org.sparksda.linalg.Vectors;

/**
 * Measures how much of the residuals' variance a larger model explains, averaged over the features.
 *
 * <p>Correlated features can all follow a column by the same accident, so they do not count as
 * independent evidence. The p-value is that of a random direction among the residuals: a beta
 * distribution with the exact mean and variance, which depend on the samples' Gram matrix G only
 * through tr(G²) / tr(G)².
 */
final class ExplainedShare {
  /** tr(G²) is taken from at most so many of G's rows. */
  private static final int MOST_ROWS = 100;

  /** Each varying feature's residuals, scaled to length 1. */
  private final List<double[]> features = new ArrayList<>();

  private final int freedom;
  private double concentration = Double.NaN;

  /**
   * What one larger model adds.
   *
   * @param raw the share of the sum of squares
   * @param adjusted the share of the variance, which is 0 on average for an idle column
   * @param terms the degrees of freedom that it takes
   */
  record Share(double raw, double adjusted, int terms) {}

  ExplainedShare(Deviations deviations) {
    freedom = deviations.model().linear().residualDegreesOfFreedom();
    Matrix all = deviations.residuals();
    double[] weights = groupWeights(all, deviations.model());
    WeightedProjection projection = deviations.model().linear().projection();
    for (double[] residuals : all.toColumns()) {
      for (int i = 0; i < residuals.length; i++) {
        residuals[i] *= weights[i];
      }
      projection.subtractFit(residuals);
      double length = Math.sqrt(Vectors.dot(residuals, residuals));
      if (length > 1e-6) {
        features.add(Vectors.scaled(residuals, 1 / length));
      }
    }
  }

  /**
   * Evens out the groups' variances, or a column that joins steady samples would seem to explain.
   */
  private static double[] groupWeights(Matrix residuals, CheckedModel model) {
    double[] norms = residuals.transposed().columnNorms();
    double[] weights = new double[norms.length];
    for (int group = 0; group < model.groupCount(); group++) {
      int[] members = model.members(group);
      double[] own = Vectors.gather(norms, members);
      double deviation =
          Math.sqrt(Vectors.dot(own, own) / Math.max(1, members.length - 1) / residuals.columns());
      Arrays.stream(members).forEach(i -> weights[i] = deviation > 1e-6 ? 1 / deviation : 0);
    }
    return weights;
  }

  /** Null if the model adds nothing, or leaves nothing. */
  @Nullable Share of(LinearModel larger) {
    int left = larger.residualDegreesOfFreedom();
    if (left < 1 || left >= freedom || features.isEmpty()) {
      return null;
    }
    WeightedProjection projection = larger.projection();
    double unexplained = 0;
    for (double[] feature : features) {
      double[] residuals = feature.clone();
      projection.subtractFit(residuals);
      unexplained += Vectors.dot(residuals, residuals) / features.size();
    }
    return new Share(1 - unexplained, 1 - unexplained * freedom / left, freedom - left);
  }

  double pValue(Share share) {
    if (Double.isNaN(concentration)) {
      concentration = concentration();
    }
    double m = freedom;
    double mean = share.terms / m;
    // Even independent features leave G this far from a multiple of the identity.
    double excess = Math.max(m * concentration - 1, (m - 1) / features.size());
    double variance = 2 * mean * (1 - mean) * excess / ((m - 1) * (m + 2));
    double size = mean * (1 - mean) / variance - 1;
    return BetaDistribution.of(mean * size, (1 - mean) * size).survivalProbability(share.raw);
  }

  /** tr(G²) / tr(G)²: 1 if one direction holds all the variance, and 1 / m if m share it evenly. */
  private double concentration() {
    int samples = features.get(0).length;
    int[] rows = EvenSpacing.positions(samples, MOST_ROWS);
    double squares = 0;
    for (int row : rows) {
      double[] products = new double[samples];
      for (double[] feature : features) {
        Vectors.add(products, feature[row] / features.size(), feature);
      }
      squares += Vectors.dot(products, products);
    }
    return Math.min(1, squares * samples / rows.length);
  }
}
