package org.sparksda.samples;

import java.util.Arrays;
import java.util.List;
import org.sparksda.base.InputException;
import org.sparksda.text.CellKind;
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

  /**
   * The given samples' numbers.
   *
   * @param names of all the data's samples
   * @param remedy what else the user may do about a value that is no number
   */
  double[] numbers(int[] samples, List<String> names, String remedy, Notes notes) {
    List<String> fractions =
        at(samples).stream().filter(cell -> CellKind.of(cell) == CellKind.REAL).toList();
    NumberStyle style = NumberStyle.of(file + ", column " + name, fractions, null, notes);
    double[] numbers = new double[samples.length];
    for (int i = 0; i < numbers.length; i++) {
      String cell = cells.get(samples[i]);
      try {
        numbers[i] = style.parse(cell);
      } catch (NumberFormatException e) {
        throw InputException.of(
            "%s, column %s, sample %s: \"%s\" is not a number like the others. Correct it, %s.",
            file, name, Notes.shown(names.get(samples[i])), Notes.shown(cell), remedy);
      }
    }
    return numbers;
  }
}
