package org.sparksda.method;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.sparksda.base.Indices;
import org.sparksda.base.Workers;
import org.sparksda.design.Design;
import org.sparksda.design.StudyMatrix;
import org.sparksda.precision.FactorAdjustment;
import org.sparksda.precision.FactorAdjustment.Scores;
import org.sparksda.precision.KnownPrecision;
import org.sparksda.precision.PrecisionEstimator;

/**
 * Principal factor approximation (Fan, Han and Gu 2012; Fan and Han 2017).
 *
 * @param ofAllFeatures the loadings of a known Ω, once prepared
 */
record Pfa(
    String name,
    PValues pValues,
    PrecisionEstimator estimator,
    @Nullable FactorAdjustment ofAllFeatures)
    implements Method {
  /** The unadjusted rule sums over all features at each feature's threshold. */
  private static final int MOST_FEATURES = 30_000;

  enum PValues {
    /** BH, once the factors are taken out. */
    ADJUSTED,

    /** The ordinary p-values, cut where the FDP that the factors imply reaches α. */
    UNADJUSTED
  }

  @Override
  public void check(Design design, int features) {
    design.checkSplittable();
    boolean known = estimator instanceof KnownPrecision;
    NormalModel.checkSize(
        name, features, known ? FactorAdjustment.MOST_KNOWN_FEATURES : MOST_FEATURES);
    estimator.checkSize(features);
  }

  @Override
  public Method prepared(Design design, int features) {
    check(design, features);
    return NormalModel.knownOmega(estimator, design, features)
        .map(omega -> new Pfa(name, pValues, estimator, FactorAdjustment.ofKnown(omega)))
        .orElse(this);
  }

  @Override
  public List<Findings> analyse(StudyMatrix data, List<Double> alphas, long seed, Workers workers) {
    check(data.design(), data.features());
    return NormalModel.of(data, estimator, seed, workers)
        .map(model -> analyse(model, data.features(), alphas))
        .orElseGet(() -> ComparatorFit.nothingToTest(data.features(), alphas));
  }

  private List<Findings> analyse(NormalModel model, int features, List<Double> alphas) {
    FactorAdjustment adjustment = adjustment(model, features);
    Scores scores = adjustment.scores(model.effect(), model.samples());
    double[] qValues =
        switch (pValues) {
          case ADJUSTED -> QValues.benjaminiHochberg(QValues.normalPValues(scores.adjusted()));
          case UNADJUSTED -> byEstimatedFdp(scores);
        };
    return model
        .fit(Map.of("principal_factors", adjustment.factors()))
        .byQValues(QValues.spread(qValues, model.features(), features), alphas);
  }

  private FactorAdjustment adjustment(NormalModel model, int features) {
    if (ofAllFeatures != null && model.features().length == features) {
      return ofAllFeatures;
    }
    return estimator instanceof KnownPrecision
        ? FactorAdjustment.ofKnown(model.omega())
        : FactorAdjustment.ofEstimate(model.omega(), model.samples());
  }

  /** The estimate rises between two observed p-values, so only those need trying as t. */
  private static double[] byEstimatedFdp(Scores scores) {
    double[] cuts = Arrays.stream(scores.standardised()).map(z -> -Math.abs(z)).toArray();
    int[] order = Indices.ascending(cuts);
    return QValues.stepUp(
        order, place -> falseRejections(scores, cuts[order[place]]) / (place + 1), cuts.length);
  }

  /** Σ_j Φ(a_j (z + η_j)) + Φ(a_j (z − η_j)), for the cut z = Φ⁻¹(t/2). */
  static double falseRejections(Scores scores, double cut) {
    double sum = 0;
    for (int j = 0; j < scores.gains().length; j++) {
      double gain = scores.gains()[j];
      double common = scores.common()[j];
      sum += QValues.normalTail(-gain * (cut + common)) + QValues.normalTail(gain * (common - cut));
    }
    return sum;
  }
}
