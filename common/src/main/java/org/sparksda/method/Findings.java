package org.sparksda.method;

import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sparksda.base.Indices;
import org.sparksda.base.InputException;
import org.sparksda.filter.Diagnostics;
import org.sparksda.filter.Vote;

/**
 * What a method found at one α. The arrays have an entry for each feature of the data.
 *
 * @param selected the reported set
 * @param qValues the smallest α at which the feature wins the vote, or the method's equivalent
 * @param vote the splits behind the set, for a method that ranks by W
 * @param settings the method's options and tuning values, resolved, by name
 * @param diagnostics for SDA; each call fits one split again
 */
public record Findings(
    double alpha,
    boolean[] selected,
    double[] qValues,
    @Nullable Vote vote,
    Map<String, Object> settings,
    List<String> warnings,
    @Nullable Supplier<Diagnostics> diagnostics) {
  public Findings {
    checkAlpha(alpha);
  }

  /** The findings of a method that has no diagnostics. */
  public Findings(
      double alpha,
      boolean[] selected,
      double[] qValues,
      @Nullable Vote vote,
      Map<String, Object> settings,
      List<String> warnings) {
    this(alpha, selected, qValues, vote, settings, warnings, null);
  }

  /** Refuses an α outside (0, 1). */
  public static void checkAlpha(double alpha) {
    if (Double.isNaN(alpha) || alpha <= 0 || alpha >= 1) {
      throw InputException.of(
          "alpha is %s, but must lie between 0 and 1. For 10%% false discoveries, give 0.1.",
          alpha);
    }
  }

  Findings withWarning(String warning) {
    List<String> more = Stream.concat(warnings.stream(), Stream.of(warning)).toList();
    return new Findings(alpha, selected, qValues, vote, settings, more, diagnostics);
  }

  /** The selected features, ascending. */
  public int[] discoveries() {
    return Indices.where(selected.length, j -> selected[j]);
  }
}
