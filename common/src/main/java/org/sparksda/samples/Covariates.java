package org.sparksda.samples;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.sparksda.base.InputException;
import org.sparksda.design.Design;
import org.sparksda.text.Notes;

/** Turns covariates into columns of a regression: numbers as they are, labels as indicators. */
final class Covariates {
  /** Whole numbers with so few distinct values may well be labels. */
  private static final int FEW_LEVELS = 12;

  /** With fewer samples to a level, many are alone in their part of a split. */
  private static final int FEWEST_IN_A_LEVEL = 3;

  /** A covariate, and whether it holds numbers. */
  record Covariate(SheetVariable variable, boolean numeric) {}

  private Covariates() {}

  /**
   * The columns for the given samples.
   *
   * @param tested the trait, or the indicator of group A
   * @param testedName what that is called
   */
  static double[][] columns(
      List<Covariate> covariates,
      MatchedSamples matched,
      int[] samples,
      double[] tested,
      String testedName,
      Notes notes) {
    List<double[]> columns = new ArrayList<>();
    List<String> names = new ArrayList<>();
    for (Covariate covariate : covariates) {
      SheetVariable variable = covariate.variable;
      List<double[]> own =
          covariate.numeric
              ? List.of(numbers(variable, matched, samples, notes))
              : indicators(variable, samples, notes);
      columns.addAll(own);
      names.add(variable.name());
      if (Design.confounds(tested, columns.toArray(double[][]::new))) {
        boolean alone = Design.confounds(tested, own.toArray(double[][]::new));
        throw InputException.of(
            "%s: %s confounded with %s, so their effects cannot be told apart. Leave %s out of"
                + " --covariates, and mind that its effect then counts as that of %s.",
            variable.file(),
            alone
                ? "the covariate " + variable.name() + " is"
                : "together, the covariates " + Notes.all(names) + " are",
            testedName,
            variable.name(),
            testedName);
      }
    }
    return columns.toArray(double[][]::new);
  }

  private static double[] numbers(
      SheetVariable variable, MatchedSamples matched, int[] samples, Notes notes) {
    String remedy = "or give --categorical " + variable.name();
    double[] numbers = variable.numbers(samples, matched.names(), remedy, notes);
    long levels = Arrays.stream(numbers).distinct().count();
    boolean whole = Arrays.stream(numbers).allMatch(x -> x == Math.rint(x));
    if (levels == 1) {
      warnOfConstant(variable, notes);
    } else if (whole && levels > 2 && levels <= Math.min(FEW_LEVELS, samples.length / 2)) {
      notes.warn(
          "The covariate %s has only %d whole values, and was fitted as a straight line. If they"
              + " are labels, give --categorical %s.",
          variable.name(), levels, variable.name());
    } else {
      notes.notice("The covariate %s is a number.", variable.name());
    }
    return numbers;
  }

  private static List<double[]> indicators(SheetVariable variable, int[] samples, Notes notes) {
    List<String> labels = variable.at(samples);
    List<String> levels = labels.stream().distinct().toList();
    if (levels.size() == 1) {
      warnOfConstant(variable, notes);
    } else if (3 * levels.size() > 2 * samples.length) {
      throw InputException.of(
          "%s: the covariate %s has %d different labels among %d samples, too many to fit. Leave"
              + " it out, or write it as plain numbers.",
          variable.file(), variable.name(), levels.size(), samples.length);
    } else if (FEWEST_IN_A_LEVEL * levels.size() > samples.length) {
      notes.warn(
          "The covariate %s has %d levels among %d samples. A split parts the samples of a"
              + " level, which costs much power. For matched samples, --pair keeps them together.",
          variable.name(), levels.size(), samples.length);
    } else {
      notes.notice("The covariate %s has the levels %s.", variable.name(), Notes.some(levels));
    }
    List<double[]> indicators = new ArrayList<>();
    for (String level : levels.subList(1, levels.size())) {
      indicators.add(labels.stream().mapToDouble(label -> label.equals(level) ? 1 : 0).toArray());
    }
    return indicators;
  }

  private static void warnOfConstant(SheetVariable variable, Notes notes) {
    notes.warn(
        "The covariate %s is the same in every sample, and adjusts nothing.", variable.name());
  }
}
