package org.sparksda.method;

import java.io.Serializable;
import java.util.Collections;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.sparksda.base.InputException;
import org.sparksda.base.Words;
import org.sparksda.precision.Estimators;
import org.sparksda.precision.KnownPrecision;
import org.sparksda.precision.PrecisionEstimator;

/** The options that a user gave, checked but not yet resolved against a method's defaults. */
public final class MethodOptions implements Serializable {
  private final Map<MethodOption, Object> values;
  private final @Nullable KnownPrecision known;
  private final @Nullable List<String> blockLabels;

  private MethodOptions(
      Map<MethodOption, Object> values,
      @Nullable KnownPrecision known,
      @Nullable List<String> blockLabels) {
    this.values = values;
    this.known = known;
    this.blockLabels = blockLabels;
  }

  public static MethodOptions none() {
    return new MethodOptions(new EnumMap<>(MethodOption.class), null, null);
  }

  /** These options and one more, spelled as on the command line. */
  public MethodOptions with(MethodOption option, String text) {
    Map<MethodOption, Object> more = new EnumMap<>(values);
    more.put(option, option.parse(text));
    return new MethodOptions(more, known, blockLabels);
  }

  /** These options, with a known Ω in place of any estimator. */
  public MethodOptions withKnown(KnownPrecision precision) {
    return new MethodOptions(values, precision, blockLabels);
  }

  /**
   * These options, with each feature's value in the column that {@link MethodOption#BLOCKS} names.
   */
  public MethodOptions withBlockLabels(List<String> labels) {
    return new MethodOptions(values, known, List.copyOf(labels));
  }

  public BlockOption blocking() {
    return get(MethodOption.BLOCKS, BlockOption.class).orElse(BlockOption.AUTOMATIC);
  }

  public @Nullable KnownPrecision known() {
    return known;
  }

  public @Nullable List<String> blockLabels() {
    return blockLabels;
  }

  public Set<MethodOption> given() {
    return Collections.unmodifiableSet(values.keySet());
  }

  /** The given options by their names, as the settings of a run record them. */
  public Map<String, Object> settings() {
    Map<String, Object> settings = new LinkedHashMap<>();
    values.forEach((option, value) -> settings.put(Words.of(option), spelled(value)));
    return settings;
  }

  private static Object spelled(Object value) {
    if (value instanceof BlockOption blocking) {
      return blocking.setting();
    }
    return value instanceof Enum<?> constant ? Words.of(constant) : value;
  }

  /** Those of these options that are in the set, and the known Ω. */
  MethodOptions only(Set<MethodOption> kept) {
    Map<MethodOption, Object> fewer = new EnumMap<>(values);
    fewer.keySet().retainAll(kept);
    return new MethodOptions(fewer, known, blockLabels);
  }

  <T> Optional<T> get(MethodOption option, Class<T> type) {
    return Optional.ofNullable(type.cast(values.get(option)));
  }

  /** The known Ω, else the estimator that was asked for, else the one named. */
  PrecisionEstimator estimator(String byDefault) {
    Optional<String> asked = get(MethodOption.PRECISION, String.class);
    Map<String, Number> tuning = new LinkedHashMap<>();
    for (MethodOption option :
        List.of(MethodOption.PENALTY, MethodOption.FACTORS, MethodOption.BANDWIDTH)) {
      get(option, Number.class).ifPresent(value -> tuning.put(Words.of(option), value));
    }
    if (known == null) {
      return Estimators.named(asked.orElse(byDefault), tuning);
    }
    if (!tuning.isEmpty()) {
      throw InputException.of(
          "--%s tunes an estimator, but the matrix is given as known. Leave one of them out.",
          tuning.keySet().iterator().next());
    }
    if (asked.isPresent()) {
      throw InputException.of(
          "--precision %s would estimate a matrix that is given as known. Leave one of them out.",
          asked.get());
    }
    return known;
  }
}
