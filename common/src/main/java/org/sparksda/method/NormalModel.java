package org.sparksda.method;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.sparksda.base.InputException;
import org.sparksda.base.Workers;
import org.sparksda.design.Design;
import org.sparksda.design.SampleSubset;
import org.sparksda.design.StudyMatrix;
import org.sparksda.linalg.Matrix;
import org.sparksda.linalg.Precision;
import org.sparksda.precision.KnownPrecision;
import org.sparksda.precision.PrecisionEstimate;
import org.sparksda.precision.PrecisionEstimator;

/**
 * z ~ N(μ, Ω⁻¹ / n) on all the samples: where the methods that do not split begin.
 *
 * @param features those that have variance; z and Ω cover these alone
 * @param source the estimator behind Ω, tuned
 */
record NormalModel(
    int[] features,
    int samples,
    double[] effect,
    Precision omega,
    PrecisionEstimator source,
    List<String> warnings) {
  /** Empty if no feature has variance. */
  static Optional<NormalModel> of(
      StudyMatrix data, PrecisionEstimator estimator, long seed, Workers workers) {
    SampleSubset all = data.all();
    SampleSubset part = all.restrictedTo(all.varyingFeatures());
    if (part.features().length == 0) {
      return Optional.empty();
    }
    PrecisionEstimator tuned = estimator.tuned(data, seed, workers);
    PrecisionEstimate estimate = tuned.fit(part);
    List<String> warnings = new ArrayList<>(estimate.warnings());
    if (tuned instanceof KnownPrecision
        && Arrays.stream(data.values().values()).anyMatch(Double::isNaN)) {
      warnings.add(
          "Imputed values do not follow the known matrix, on which this method's FDR rests."
              + " --missing drop avoids them.");
    }
    return Optional.of(
        new NormalModel(
            part.features(),
            part.size(),
            ImputedEffects.of(part, data),
            estimate.precision(),
            tuned,
            warnings));
  }

  /** The Ω that every data set of this shape has, if it is known. */
  static Optional<Precision> knownOmega(PrecisionEstimator source, Design design, int features) {
    return source instanceof KnownPrecision
        ? Optional.of(source.fit(design.all(new Matrix(design.samples(), features))).precision())
        : Optional.empty();
  }

  /** Refuses more features than a method's limit. */
  static void checkSize(String method, int features, int limit) {
    if (features > limit) {
      throw InputException.of(
          "The method %s takes at most %,d features, and the data have %,d. Keep fewer with"
              + " --top-variance, or choose another method.",
          method, limit, features);
    }
  }

  /** The settings that name a source of Ω, in a map that takes more. */
  static Map<String, Object> settingsOf(PrecisionEstimator tuned) {
    Map<String, Object> settings = new LinkedHashMap<>();
    settings.put("precision", tuned.name());
    settings.putAll(tuned.tuning());
    return settings;
  }

  /** √n · (Ω z)_j / √Ω_jj, which is standard normal where no feature has an effect. */
  double[] innovated() {
    double[] diagonal = omega.diagonal();
    double[] products = omega.times(effect);
    double[] innovated = new double[products.length];
    Arrays.setAll(innovated, j -> products[j] * Math.sqrt(samples / diagonal[j]));
    return innovated;
  }

  /** This model's settings, followed by the method's own in the order of their names. */
  ComparatorFit fit(Map<String, Object> own) {
    Map<String, Object> settings = settingsOf(source);
    own.keySet().stream().sorted().forEach(key -> settings.put(key, own.get(key)));
    return new ComparatorFit(settings, warnings);
  }
}
