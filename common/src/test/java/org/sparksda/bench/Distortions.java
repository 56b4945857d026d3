package org.sparksda.bench;

import java.util.Arrays;
import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.rng.sampling.distribution.PoissonSampler;
import org.sparksda.base.Indices;
import org.sparksda.design.StudyMatrix;
import org.sparksda.linalg.Matrix;
import org.sparksda.linalg.Vectors;
import org.sparksda.linear.ExpressionFilter;
import org.sparksda.linear.Voom;
import org.sparksda.simulation.SimulatedData;

/** Ways in which real data depart from a normal linear model. */
final class Distortions {
  private Distortions() {}

  /** Every value goes through the function. */
  static Consumer<SyntheticStudy> eachValue(DoubleUnaryOperator function) {
    return study -> replaceValues(study, function);
  }

  /** Values go missing with a probability that may depend on them. */
  static Consumer<SyntheticStudy> holes(DoubleUnaryOperator probability) {
    return study ->
        replaceValues(
            study, x -> study.random.nextDouble() < probability.applyAsDouble(x) ? Double.NaN : x);
  }

  /** Each run of so many features is copies of its first, with a little noise of this size. */
  static Consumer<SyntheticStudy> copies(int run, double noise) {
    return study -> {
      for (int j = 0; j < study.effects.length; j++) {
        double[] column = study.noise.column(j - j % run);
        Vectors.add(column, 1, study.normals(column.length, noise));
        study.noise.setColumn(j, column);
        study.effects[j] = study.effects[j - j % run];
      }
    };
  }

  /** Each subject has a level of its own in each feature, and they differ widely. */
  static Consumer<SyntheticStudy> subjects(int count) {
    return study -> {
      for (int subject : Indices.all(count)) {
        study.addTerm(Designs.indicator(study.noise.rows(), i -> i % count == subject), 10);
      }
    };
  }

  /** Each sample has a level of this size in all its features, as if it were not normalised. */
  static Consumer<SyntheticStudy> sharedLevel(double size) {
    return study -> {
      double[] levels = study.normals(study.noise.rows(), size);
      double[] values = study.noise.values();
      Arrays.setAll(values, at -> values[at] + levels[at % levels.length]);
    };
  }

  /** A batch that the design omits holds so many samples, chosen at random. */
  static Consumer<SyntheticStudy> hiddenBatch(int members, double size) {
    return study -> {
      int[] ranks = Indices.ascending(study.normals(study.noise.rows(), 1));
      study.addTerm(Designs.indicator(ranks.length, i -> ranks[i] < members), size);
    };
  }

  /** The values become the log rates of Poisson counts, which are filtered and weighed by voom. */
  static Consumer<SyntheticStudy> counts(double lowestMean, double highestMean) {
    return study ->
        study.afterwards =
            simulated -> {
              Matrix values = simulated.data().values();
              double[] depths =
                  Arrays.stream(study.normals(values.rows(), 0.4)).map(Math::exp).toArray();
              for (int j = 0; j < values.columns(); j++) {
                double mean =
                    lowestMean * Math.pow(highestMean / lowestMean, study.random.nextDouble());
                for (int i = 0; i < values.rows(); i++) {
                  double rate = depths[i] * mean * Math.exp(0.3 * values.get(i, j));
                  values.set(i, j, PoissonSampler.of(study.random, rate).sample());
                }
              }
              return byVoom(simulated, Vectors.scaled(depths, 1e6));
            };
  }

  private static SimulatedData byVoom(SimulatedData counts, double[] libraries) {
    StudyMatrix all = counts.data();
    ExpressionFilter filter = ExpressionFilter.of(all.design().model(), libraries);
    int[] kept = Indices.where(all.features(), j -> filter.keeps(all.values().column(j)));
    StudyMatrix logCpm = all.restrictedTo(kept);
    double[] values = logCpm.values().values();
    Arrays.setAll(
        values,
        at -> Math.log(1e6 * (values[at] + 0.5) / libraries[at % libraries.length]) / Math.log(2));
    Matrix weights = Voom.fit(logCpm, libraries).weights(logCpm);
    return new SimulatedData(
        new StudyMatrix(logCpm.values(), all.design(), weights),
        Vectors.gather(counts.effects(), kept),
        counts.seed());
  }

  private static void replaceValues(SyntheticStudy study, DoubleUnaryOperator function) {
    study.afterwards =
        simulated -> {
          double[] values = simulated.data().values().values();
          Arrays.setAll(values, at -> function.applyAsDouble(values[at]));
          return simulated;
        };
  }
}
