package org.sparksda.checks;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** Kinds of study that have nothing wrong with their samples, however awkward they are. */
enum CleanStudy {
  NO_EFFECT(study -> study),
  SOME_CHANGED(study -> study.addEffects(0.1, 3, false)),
  HALF_CHANGED(study -> study.addEffects(0.5, 4, false)),
  HALF_RAISED(study -> study.addEffects(0.5, 4, true)),
  HALF_RAISED_SLIGHTLY(study -> study.addEffects(0.5, 0.7, true)),
  ONE_STRONG_FACTOR(study -> study.addFactor(i -> 1.5 * study.normal()).addEffects(0.1, 3, false)),
  FIVE_FACTORS(
      study -> {
        IntStream.range(0, 5).forEach(k -> study.addFactor(i -> 0.7 * study.normal()));
        return study.addEffects(0.2, 3, false);
      }),
  HEAVY_TAILS(study -> study.addHeavyTails().addEffects(0.1, 3, false)),
  UNEQUAL_VARIANCES(study -> study.addShared(i -> Math.max(i, study.values.length / 2 - 1), 3)),
  COUNTS(study -> study.addEffects(0.2, 3, false).toCounts(i -> Math.exp(0.4 * study.normal()))),
  HOLES(
      study ->
          study
              .addEffects(0.1, 3, false)
              .changeAll(i -> x -> study.random.nextDouble(14) > x + 2 ? Double.NaN : x)),
  PAIRS(
      study -> {
        int pairs = study.values.length / 2;
        study.design.pair("donor");
        return study.column("donor", i -> "d" + i % pairs).addShared(i -> i % pairs, 4);
      }),
  ADJUSTED_BATCH(
      study -> {
        study.design.covariates(List.of("batch"));
        return study.column("batch", i -> "b" + i % 2).addShared(i -> i % 2, 4);
      });

  @SuppressWarnings("ImmutableEnumChecker") // each is a function without state
  private final UnaryOperator<SimulatedStudy> shape;

  CleanStudy(UnaryOperator<SimulatedStudy> shape) {
    this.shape = shape;
  }

  /** With three columns in its sheet that have nothing to do with the values. */
  SimulatedStudy draw(int perGroup, int features, long seed) {
    SimulatedStudy study = SimulatedStudy.withNoise(perGroup, features, seed);
    study.column("age", i -> study.random.nextInt(20, 80));
    study.column("sex", i -> study.random.nextBoolean() ? "F" : "M");
    study.column("cage", i -> "cage " + i / 2);
    return shape.apply(study);
  }
}
