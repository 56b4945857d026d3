package org.sparksda.samples;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sparksda.base.InputException;

/**
 * What to compare, by the names of the sheet's columns.
 *
 * @param contrast groups A and B, or empty
 * @param categorical the covariates whose numbers are only labels
 */
public record DesignRequest(
    @Nullable String group,
    List<String> contrast,
    @Nullable String pair,
    List<String> covariates,
    List<String> categorical,
    @Nullable String trait)
    implements Serializable {

  public DesignRequest {
    contrast = List.copyOf(contrast);
    covariates = List.copyOf(covariates);
    categorical = List.copyOf(categorical);
    if (!contrast.isEmpty() && (contrast.size() != 2 || contrast.get(0).equals(contrast.get(1)))) {
      throw InputException.of(
          "--contrast is %s. Give two different groups, as in --contrast treated,control.",
          String.join(",", contrast));
    }
    if (trait != null && (group != null || pair != null || !contrast.isEmpty())) {
      throw new InputException(
          "--trait tests a slope, so it cannot go with --group, --contrast or --pair. To adjust for"
              + " a group, list it in --covariates.");
    }
    if (pair != null && !covariates.isEmpty()) {
      throw new InputException(
          "--pair cannot go with --covariates. What both samples of a pair share cancels in their"
              + " difference, so leave --covariates out.");
    }
    if (!covariates.containsAll(categorical)) {
      throw new InputException("--categorical names covariates. List them in --covariates too.");
    }
    List<String> variables = variables(group, pair, trait, covariates);
    for (String variable : variables) {
      if (variables.indexOf(variable) != variables.lastIndexOf(variable)) {
        throw InputException.of("The column %s is named twice. Give it one role.", variable);
      }
    }
  }

  /** Whether an option is given that has no meaning without a group or a trait. */
  public boolean needsComparison() {
    return pair != null || !contrast.isEmpty() || !covariates.isEmpty();
  }

  public static InputException nothingToCompare() {
    return new InputException(
        "--contrast, --pair and --covariates need something to compare. Add --group or --trait.");
  }

  /** Every column that is named. */
  public List<String> variables() {
    return variables(group, pair, trait, covariates);
  }

  private static List<String> variables(
      @Nullable String group, @Nullable String pair, @Nullable String trait, List<String> rest) {
    List<String> variables = new ArrayList<>();
    Stream.of(group, pair, trait).filter(Objects::nonNull).forEach(variables::add);
    variables.addAll(rest);
    return variables;
  }
}
