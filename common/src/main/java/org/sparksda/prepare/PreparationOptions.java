package org.sparksda.prepare;

import java.io.Serializable;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.sparksda.base.InputException;
import org.sparksda.base.Words;

/**
 * What is to be done to the values before they are tested.
 *
 * @param missingValues further spellings of a missing value, as the user gave them
 */
public record PreparationOptions(
    Transform transform,
    Normalization normalization,
    MissingPolicy missing,
    List<String> missingValues,
    @Nullable TopVariance topVariance)
    implements Serializable {

  private static final String AUTOMATIC = "auto";

  public PreparationOptions {
    missingValues = List.copyOf(missingValues);
    if (transform.isForCounts() && normalization != Normalization.NONE) {
      throw InputException.of(
          "--transform %s scales each sample by its library size already. Leave --normalize out.",
          Words.of(transform));
    }
  }

  public PreparationOptions withTransform(Transform other) {
    return new PreparationOptions(other, normalization, missing, missingValues, topVariance);
  }

  /** The spellings that are numbers. A reader takes care of the others. */
  public List<Double> missingNumbers() {
    return missingValues.stream()
        .filter(text -> text.matches("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?"))
        .map(Double::valueOf)
        .toList();
  }

  /** Whether zeros far below all other values are to count as missing. */
  boolean findsMissingZeros() {
    return transform == Transform.AUTO || missingValues.contains(AUTOMATIC);
  }

  /** As the settings of a run record them. What does not apply is null. */
  Map<String, Object> settings() {
    Map<String, Object> settings = new LinkedHashMap<>();
    settings.put("transform", Words.of(transform));
    settings.put("normalize", Words.of(normalization));
    settings.put("missing", Words.of(missing));
    settings.put("missing-values", missingValues.isEmpty() ? null : missingValues);
    settings.put("top-variance", topVariance == null ? null : topVariance.amount());
    return settings;
  }
}
