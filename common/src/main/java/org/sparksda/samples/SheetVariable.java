package org.sparksda.samples;

import java.util.Arrays;
import java.util.List;
import org.sparksda.base.InputException;
import org.sparksda.text.CellKind;
import org.sparksda.text.MissingSpellings;
import org.sparksda.text.Notes;
import org.sparksda.text.NumberStyle;

/**
 * A column of a sheet, in the order of the data.
 *
 * @param cells a text for each sample of the data
 */
record SheetVariable(String file, String name, List<String> cells) {

  List<String> at(int[] samples) {
    return Arrays.stream(samples).mapToObj(cells::get).toList();
  }

  /** Whether most of the given samples' values are numbers. */
  boolean isNumeric(int[] samples) {
    List<CellKind> kinds = at(samples).stream().map(CellKind::of).toList();
    return kinds.stream().filter(CellKind::isNumber).count()
        > kinds.stream().filter(kind -> kind == CellKind.TEXT).count();
  }

  boolean lacks(int sample, boolean numeric) {
    String cell = cells.get(sample);
    return numeric ? CellKind.of(cell) == CellKind.MISSING : CellKind.isMissingLabel(cell);
  }

  /** The same column, with the cells that spell one of the numbers left empty. */
  SheetVariable without(List<Double> codes) {
    return new SheetVariable(
        file, name, cells.stream().map(cell -> isAmong(cell, codes) ? "" : cell).toList());
  }

  /**
   * The given samples' numbers.
   *
   * @param names of all the data's samples
   * @param remedy what else the user may do about a value that is no number
   */
  double[] numbers(int[] samples, List<String> names, String remedy, PlanRules rules, Notes notes) {
    List<String> fractions =
        at(samples).stream().filter(cell -> CellKind.of(cell) == CellKind.REAL).toList();
    NumberStyle style =
        NumberStyle.detect(file + ", column " + name, fractions, rules.decimal(), notes);
    double[] numbers = new double[samples.length];
    for (int i = 0; i < numbers.length; i++) {
      String cell = cells.get(samples[i]);
      try {
        numbers[i] = style.parse(cell);
      } catch (NumberFormatException e) {
        throw InputException.of(
            "%s, column %s, sample %s: \"%s\" is not a number like the others. Correct it, %s, %s.",
            file,
            name,
            Notes.shown(names.get(samples[i])),
            Notes.shown(cell),
            MissingSpellings.remedy(cell),
            remedy);
      }
    }
    return numbers;
  }

  private static boolean isAmong(String cell, List<Double> codes) {
    return !codes.isEmpty()
        && cell.matches("[-+]?\\d+([.,]\\d+)?")
        && codes.contains(Double.valueOf(cell.replace(',', '.')));
  }
}
