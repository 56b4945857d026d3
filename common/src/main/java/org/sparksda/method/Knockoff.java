package org.sparksda.method;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.sparksda.base.Indices;
import org.sparksda.base.Seeds;
import org.sparksda.base.Words;
import org.sparksda.base.Workers;
import org.sparksda.design.Design;
import org.sparksda.design.StudyMatrix;
import org.sparksda.filter.Ranking;
import org.sparksda.filter.Threshold;
import org.sparksda.lasso.Homotopy;
import org.sparksda.linalg.Precision;
import org.sparksda.linalg.Vectors;
import org.sparksda.precision.PrecisionEstimator;

/**
 * The fixed-design knockoff filter of Barber and Candès (2015), on the whitened model.
 *
 * @param ofAllFeatures the sampler of a known Ω, once prepared
 */
record Knockoff(
    String name,
    KnockoffSeparation separation,
    Threshold threshold,
    PrecisionEstimator estimator,
    @Nullable KnockoffSampler ofAllFeatures)
    implements Method {
  /** The q-values are exact up to this level, or up to α if that is higher. */
  private static final double EXACT_LEVEL = 0.5;

  @Override
  public void check(Design design, int features) {
    design.checkSplittable();
    NormalModel.checkSize(name, features, separation.mostFeatures);
    estimator.checkSize(features);
  }

  @Override
  public Method prepared(Design design, int features) {
    check(design, features);
    return NormalModel.knownOmega(estimator, design, features)
        .map(omega -> KnockoffSampler.of(omega, separation))
        .map(sampler -> new Knockoff(name, separation, threshold, estimator, sampler))
        .orElse(this);
  }

  @Override
  public List<Findings> analyse(StudyMatrix data, List<Double> alphas, long seed, Workers workers) {
    check(data.design(), data.features());
    return NormalModel.of(data, estimator, seed, workers)
        .map(model -> analyse(model, data.features(), alphas, seed))
        .orElseGet(() -> ComparatorFit.nothingToTest(data.features(), alphas));
  }

  private List<Findings> analyse(NormalModel model, int features, List<Double> alphas, long seed) {
    KnockoffSampler sampler =
        ofAllFeatures != null && model.features().length == features
            ? ofAllFeatures
            : KnockoffSampler.of(model.omega(), separation);
    double[] products = sampler.products(model, Seeds.random(Seeds.derive(seed, "knockoffs")));
    double level = Math.max(EXACT_LEVEL, Collections.max(alphas));
    double[] statistics = statistics(model.omega(), sampler.separations(), products, level);
    Ranking ranking = Ranking.of(Vectors.scatter(statistics, model.features(), features));
    return model
        .fit(Map.of("threshold", Words.of(threshold), "similarity", sampler.similarity()))
        .relyingOn(estimator, name)
        .byMirror(ranking, features, threshold, alphas);
  }

  /**
   * W_j is the λ at which the first of j and its knockoff enters the LASSO path, negative if that
   * is the knockoff. The path ends, and leaves the other W's at 0, once the negative ones are too
   * many for any lower threshold to meet the level.
   */
  static double[] statistics(
      Precision omega, double[] separations, double[] products, double level) {
    int p = separations.length;
    int[] variables = Indices.where(2 * p, j -> j < p || separations[j - p] > 0);
    Homotopy path = new Homotopy(new KnockoffGram(omega, separations), products, variables);
    double[] statistics = new double[p];
    int pairs = variables.length - p;
    int decided = 0;
    int negatives = 0;
    while (decided < pairs && negatives <= level * (pairs - negatives)) {
      OptionalInt entry = path.nextEntry();
      if (entry.isEmpty()) {
        break;
      }
      int j = entry.getAsInt() % p;
      if (separations[j] > 0 && statistics[j] == 0) {
        boolean isKnockoff = entry.getAsInt() >= p;
        statistics[j] = isKnockoff ? -path.penalty() : path.penalty();
        negatives += isKnockoff ? 1 : 0;
        decided++;
      }
    }
    return statistics;
  }
}
