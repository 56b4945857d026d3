package org.sparksda.samples;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.sparksda.base.InputException;
import org.sparksda.text.NameMatch;
import org.sparksda.text.Notes;

/**
 * The variables to adjust for, as columns of a model: numbers as they are, labels as indicators.
 */
final class Covariates {
  /** Whole numbers with so few distinct values may well be labels. */
  private static final int FEW_LEVELS = 12;

  /** With fewer samples to a level, many are alone in their part of a split. */
  private static final int FEWEST_IN_A_LEVEL = 3;

  private final List<SheetVariable> variables;
  private final Set<String> numeric = new HashSet<>();
  private final SampleSelection selection;
  private final PlanRules rules;
  private final Notes notes;

  /** One covariate's columns of the model. */
  record Term(SheetVariable variable, List<double[]> columns) {}

  /** Leaves out the samples that lack one. {@code variables} are the request's covariates. */
  Covariates(
      List<SheetVariable> variables,
      DesignRequest request,
      SampleSelection selection,
      PlanRules rules,
      Notes notes) {
    this.variables = variables;
    this.selection = selection;
    this.rules = rules;
    this.notes = notes;
    for (int k = 0; k < variables.size(); k++) {
      SheetVariable variable = variables.get(k);
      boolean labelled = request.categorical().contains(request.covariates().get(k));
      if (!labelled && variable.isNumeric(selection.samples())) {
        numeric.add(variable.name());
      }
      selection.leaveOutLacking(variable, numeric.contains(variable.name()));
    }
  }

  List<String> names() {
    return variables.stream().map(SheetVariable::name).toList();
  }

  List<String> categorical() {
    return names().stream().filter(name -> !numeric.contains(name)).toList();
  }

  /** For the rows that are selected now. */
  List<Term> terms() {
    int[] rows = selection.rows();
    List<Term> terms = new ArrayList<>();
    for (SheetVariable variable : variables) {
      boolean isNumber = numeric.contains(variable.name());
      terms.add(
          new Term(
              variable, isNumber ? List.of(numbers(variable, rows)) : indicators(variable, rows)));
    }
    return terms;
  }

  private double[] numbers(SheetVariable variable, int[] rows) {
    String remedy = "or give --categorical " + variable.name();
    double[] numbers = variable.numbers(rows, selection.names(), remedy, rules, notes);
    MissingCodes.warn(variable, numbers, selection.namesOf(rows), notes);
    long levels = Arrays.stream(numbers).distinct().count();
    boolean whole = Arrays.stream(numbers).allMatch(x -> x == Math.rint(x));
    if (levels == 1) {
      warnOfConstant(variable);
    } else if (whole && levels > 2 && levels <= Math.min(FEW_LEVELS, rows.length / 2)) {
      notes.warn(
          "The covariate %s has only %d whole values, and was fitted as a straight line. If they"
              + " are labels, give --categorical %s.",
          variable.name(), levels, variable.name());
    } else {
      notes.notice("The covariate %s is a number.", variable.name());
    }
    return numbers;
  }

  private List<double[]> indicators(SheetVariable variable, int[] rows) {
    List<String> labels = variable.at(rows);
    List<String> levels = labels.stream().distinct().toList();
    if (levels.size() == 1) {
      warnOfConstant(variable);
    } else if (3 * levels.size() > 2 * rows.length) {
      throw InputException.of(
          "%s: the covariate %s has %d different labels among %d samples, too many to fit. Leave"
              + " it out, or write it as plain numbers.",
          variable.file(), variable.name(), levels.size(), rows.length);
    } else if (!rules.wholeSample() && FEWEST_IN_A_LEVEL * levels.size() > rows.length) {
      notes.warn(
          "The covariate %s has %d levels among %d samples. A split parts the samples of a"
              + " level, which costs much power. For matched samples, --pair keeps them together.",
          variable.name(), levels.size(), rows.length);
    } else {
      notes.notice("The covariate %s has the levels %s.", variable.name(), Notes.some(levels));
    }
    warnOfLookalikes(variable, levels);
    List<double[]> indicators = new ArrayList<>();
    for (String level : levels.subList(1, levels.size())) {
      indicators.add(labels.stream().mapToDouble(label -> label.equals(level) ? 1 : 0).toArray());
    }
    return indicators;
  }

  private void warnOfLookalikes(SheetVariable variable, List<String> levels) {
    List<String> alike =
        levels.stream()
            .collect(Collectors.groupingBy(NameMatch::folded, TreeMap::new, Collectors.toList()))
            .values()
            .stream()
            .filter(spellings -> spellings.size() > 1)
            .map(spellings -> '"' + String.join("\" and \"", spellings) + '"')
            .toList();
    if (!alike.isEmpty()) {
      notes.warn(
          "%s, column %s has labels that differ only in case or spaces: %s. They were taken as"
              + " different levels, which adjusts less well. If they are the same, spell them alike.",
          variable.file(), variable.name(), Notes.some(alike));
    }
  }

  private void warnOfConstant(SheetVariable variable) {
    notes.warn(
        "The covariate %s is the same in every sample, and adjusts nothing.", variable.name());
  }
}
