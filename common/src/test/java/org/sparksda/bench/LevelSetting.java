package org.sparksda.bench;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.sparksda.base.Seeds;
import org.sparksda.design.Design;
import org.sparksda.method.Method;
import org.sparksda.method.MethodOption;
import org.sparksda.method.MethodOptions;
import org.sparksda.method.Methods;
import org.sparksda.simulation.ErrorLaw;
import org.sparksda.simulation.Performance;
import org.sparksda.simulation.Score;
import org.sparksda.simulation.SimulatedData;

/**
 * A kind of data on which the FDR of {@code wsda} is measured.
 *
 * @param options those of {@code wsda}
 */
public record LevelSetting(String name, MethodOptions options, Source source) {
  public static final double ALPHA = 0.1;
  static final int FEATURES = 500;
  static final MethodOptions USUAL = MethodOptions.none().with(MethodOption.TWINS, "40");

  private static final double SHARE = 0.1;

  /** Draws a data set from a seed, with its effects or with none. */
  @FunctionalInterface
  interface Source {
    SimulatedData draw(long seed, boolean withEffects);
  }

  /** A {@link SyntheticStudy} with normal errors. */
  static LevelSetting of(String name, Design design, Consumer<SyntheticStudy> change) {
    return of(name, design, ErrorLaw.NORMAL, change);
  }

  static LevelSetting of(
      String name, Design design, ErrorLaw errors, Consumer<SyntheticStudy> change) {
    return of(name, design, errors, FEATURES, SHARE, change);
  }

  static LevelSetting of(
      String name,
      Design design,
      ErrorLaw errors,
      int features,
      double share,
      Consumer<SyntheticStudy> change) {
    return new LevelSetting(
        name,
        USUAL,
        (seed, withEffects) -> {
          SyntheticStudy study =
              new SyntheticStudy(design, features, errors, withEffects ? share : 0, seed);
          change.accept(study);
          return study.finish();
        });
  }

  LevelSetting with(MethodOptions others) {
    return new LevelSetting(name, others, source);
  }

  /** The scores of {@code wsda} or {@code limma}. Every call draws the same data sets. */
  public Performance run(String methodName, boolean withEffects, int replications) {
    Method method = Methods.amongOthers(methodName, options);
    List<Score> scores = new ArrayList<>();
    for (int number = 0; number < replications; number++) {
      SimulatedData drawn = source.draw(Seeds.derive(Seeds.derive(1, name), number), withEffects);
      scores.add(drawn.score(method.analyse(drawn.data(), ALPHA, drawn.seed()).selected()));
    }
    return Performance.of(scores);
  }
}
