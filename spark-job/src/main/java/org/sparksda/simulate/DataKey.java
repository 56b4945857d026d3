package org.sparksda.simulate;

import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.sparksda.base.InputException;
import org.sparksda.base.Words;
import org.sparksda.io.InputLimits;
import org.sparksda.simulation.ErrorLaw;
import org.sparksda.simulation.Scenario;
import org.sparksda.simulation.Signals;
import org.sparksda.simulation.Structure;

/** The keys that describe data, in a study's grid and as options. The defaults are the paper's. */
public enum DataKey {
  N("90", "The samples, of both groups together."),
  P("500", "The features."),
  STRUCTURE("ar", "The covariance: ar, cs or sparse."),
  RHO("0.8", "The correlation, for ar and cs."),
  ERRORS("normal", "Their law: normal, t3 or exponential."),
  SIGNALS("0.1", "Below 1, each feature's probability of an effect; from 1 up, their number."),
  SIZE("0.2", "The mean size of an effect."),
  SIZE_FACTOR(null, "In place of the size: C, where size = C sqrt(log p / n)."),
  SPREAD("0.1", "Sizes are uniform from size - spread to size + spread."),
  RUN_LENGTH("1", "Signals come in runs of so many adjacent features, with one sign."),
  GROUPS("1", "1, or 2 equal groups that differ by the effects.");

  private final @Nullable String byDefault;
  private final String meaning;

  DataKey(@Nullable String byDefault, String meaning) {
    this.byDefault = byDefault;
    this.meaning = meaning;
  }

  public String help() {
    return byDefault == null ? meaning : meaning + " Default: " + byDefault + ".";
  }

  /** The scenario that the values describe, by their keys' words. Other keys are passed over. */
  public static Scenario scenario(Map<String, String> given) {
    int n = (int) StudyNumbers.whole("n", N.in(given), 1, InputLimits.SAMPLES);
    int p = (int) StudyNumbers.whole("p", P.in(given), 1, InputLimits.FEATURES);
    Signals signals =
        new Signals(
            SIGNALS.number(given),
            size(given, n, p),
            SPREAD.number(given),
            (int) StudyNumbers.whole("run-length", RUN_LENGTH.in(given), 1, p));
    return new Scenario(
        n,
        p,
        Words.constant("structure", STRUCTURE.in(given), Structure.class),
        RHO.number(given),
        Words.constant("errors", ERRORS.in(given), ErrorLaw.class),
        signals,
        (int) StudyNumbers.whole("groups", GROUPS.in(given), 1, 2));
  }

  /** The values in force, by their keys' words. */
  public static Map<String, String> allResolved(Map<String, String> given) {
    Map<String, String> resolved = new LinkedHashMap<>();
    for (DataKey key : values()) {
      String value = key.resolved(given);
      if (value != null) {
        resolved.put(Words.of(key), value);
      }
    }
    return resolved;
  }

  /** The value in force, or null if the key has none. */
  private @Nullable String resolved(Map<String, String> given) {
    boolean replaced = this == SIZE && SIZE_FACTOR.isIn(given);
    return replaced ? null : given.getOrDefault(Words.of(this), byDefault);
  }

  private static double size(Map<String, String> given, int n, int p) {
    if (!SIZE_FACTOR.isIn(given)) {
      return SIZE.number(given);
    }
    if (SIZE.isIn(given)) {
      throw new InputException("size-factor takes the place of size. Leave one of them out.");
    }
    double factor = SIZE_FACTOR.number(given);
    if (factor < 0) {
      throw InputException.of("size-factor is %s, but must be 0 or more.", factor);
    }
    return factor * Math.sqrt(StrictMath.log(p) / n);
  }

  private boolean isIn(Map<String, String> given) {
    return given.containsKey(Words.of(this));
  }

  private String in(Map<String, String> given) {
    return String.valueOf(resolved(given));
  }

  private double number(Map<String, String> given) {
    return StudyNumbers.real(Words.of(this), in(given));
  }
}
