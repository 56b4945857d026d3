package org.sparksda.precision;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.sparksda.base.InputException;
import org.sparksda.base.Words;

/** The estimators of Ω, by the names that {@code --precision} takes. */
public final class Estimators {
  private static final List<Entry> ALL =
      List.of(
          new Entry(new AutoEstimator(), null),
          new Entry(new DiagonalEstimator(), null),
          new Entry(
              GlassoEstimator.byStars(),
              new Manual("penalty", value -> new GlassoEstimator(value.doubleValue()))),
          new Entry(
              PoetEstimator.byBaiNg(),
              new Manual("factors", value -> new PoetEstimator(value.intValue()))),
          new Entry(
              BandedEstimator.byRandomSplits(),
              new Manual("bandwidth", value -> new BandedEstimator(value.intValue()))),
          new Entry(
              ClimeEstimator.byCrossValidation(),
              new Manual("penalty", value -> new ClimeEstimator(value.doubleValue()))));

  private record Entry(PrecisionEstimator automatic, @Nullable Manual manual) {
    boolean takes(String option) {
      return manual != null && manual.option.equals(option);
    }
  }

  /** The option that sets an estimator's tuning value by hand. */
  private record Manual(String option, Function<Number, PrecisionEstimator> factory) {}

  private Estimators() {}

  public static List<String> names() {
    return ALL.stream().map(entry -> entry.automatic.name()).toList();
  }

  /** Whether this is {@code auto}: latent factors plus regressions on neighbours. */
  public static boolean isAuto(PrecisionEstimator estimator) {
    return estimator instanceof AutoEstimator;
  }

  /** The estimator, which will choose its own tuning value. */
  public static PrecisionEstimator named(String name) {
    return named(name, Map.of());
  }

  /** The estimator at a tuning value, if one is given by its option's name. Others are refused. */
  public static PrecisionEstimator named(String name, Map<String, Number> tuning) {
    Entry entry = ALL.get(names().indexOf(Words.oneOf("precision", name, names())));
    for (String option : tuning.keySet()) {
      if (!entry.takes(option)) {
        throw InputException.of(
            "--%s does not apply to the estimator %s. Leave it out, or give --precision %s.",
            option, entry.automatic.name(), String.join(" or ", tunedBy(option)));
      }
    }
    Manual manual = entry.manual;
    Number value = manual == null ? null : tuning.get(manual.option);
    return manual == null || value == null ? entry.automatic : manual.factory.apply(value);
  }

  private static List<String> tunedBy(String option) {
    return ALL.stream()
        .filter(entry -> entry.takes(option))
        .map(entry -> entry.automatic.name())
        .toList();
  }
}
