package org.sparksda.samples;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.sparksda.base.Indices;
import org.sparksda.base.InputException;
import org.sparksda.base.Words;
import org.sparksda.text.CellKind;
import org.sparksda.text.NameMatch;
import org.sparksda.text.Notes;

/** A model matrix that the user made, as R's {@code write.csv(model.matrix(…))} saves it. */
public final class DesignMatrix {
  private final String file;

  /** Its columns of numbers, each with a cell for every sample of the data. */
  private final List<SheetVariable> columns = new ArrayList<>();

  /** Finds each selected sample's row. Refuses a matrix that is not of exactly these samples. */
  DesignMatrix(SampleSheet matrix, MatchedSamples matched, SampleSelection selection, Notes notes) {
    file = matrix.file();
    boolean hasRowNames = hasRowNames(matrix, matched.names());
    List<String> rowNames =
        hasRowNames
            ? matrix.columns().get(0).cells()
            : IntStream.rangeClosed(1, matrix.rows()).mapToObj(Integer::toString).toList();
    NameMatch match = NameMatch.of(matched.names(), rowNames);
    boolean byName = hasRowNames && (match.recognised() > 0 || !areRowNumbers(rowNames));
    if (!byName) {
      match = NameMatch.of(matched.rowNumbers(), rowNames);
      notes.warn(
          "%s does not name its samples, so its rows were taken in the order of %s. Check that, or"
              + " set the matrix's row names to the samples' names.",
          file, matched.sheet() == null ? "the data" : matched.sheet().file());
    }
    checkRows(match, rowNames, matched, selection);
    int[] rows = IntStream.range(0, matched.names().size()).map(match::partner).toArray();
    for (SampleSheet.Column column :
        matrix.columns().subList(hasRowNames ? 1 : 0, matrix.columns().size())) {
      List<String> cells =
          Arrays.stream(rows).mapToObj(row -> row < 0 ? "" : column.cells().get(row)).toList();
      columns.add(new SheetVariable(file, column.name(), cells));
    }
  }

  /** Whether the first column holds text, so that the matrix can tell which way the data lie. */
  public static boolean namesSamples(SampleSheet matrix) {
    List<String> first = matrix.columns().get(0).cells();
    return first.stream().anyMatch(cell -> CellKind.of(cell) == CellKind.TEXT)
        || (matrix.names().get(0).isEmpty() && !areRowNumbers(first));
  }

  List<SheetVariable> columns() {
    return columns;
  }

  TestedTerms terms(
      List<String> coefficients,
      SampleSelection selection,
      String noun,
      PlanRules rules,
      Notes notes) {
    int[] rows = selection.rows();
    List<String> names = columns.stream().map(SheetVariable::name).toList();
    List<double[]> numbers = new ArrayList<>();
    for (SheetVariable column : columns) {
      numbers.add(
          column.numbers(
              rows, selection.names(), "or make the matrix with model.matrix", rules, notes));
    }
    NameMatch match = NameMatch.of(coefficients, names);
    List<TestedTerms.Effect> effects = new ArrayList<>();
    for (int k = 0; k < coefficients.size(); k++) {
      if (match.partner(k) < 0) {
        throw InputException.of(
            "%s has no column %s for --coefficient. The nearest is %s. Choose from: %s.",
            file,
            coefficients.get(k),
            Notes.shown(Words.nearest(coefficients.get(k), names)),
            Notes.all(names));
      }
      String name = names.get(match.partner(k));
      double[] weights = new double[names.size()];
      weights[match.partner(k)] = 1;
      String words = "the coefficient " + Notes.shown(name);
      effects.add(
          new TestedTerms.Effect(
              name, words, words + " (" + Notes.count(rows.length, noun) + ")", weights));
    }
    return new TestedTerms(
        TestedTerms.Kind.MATRIX,
        file,
        "the design matrix",
        names,
        numbers,
        effects,
        List.of(),
        new int[rows.length]);
  }

  private void checkRows(
      NameMatch match, List<String> rowNames, MatchedSamples matched, SampleSelection selection) {
    int[] lacking =
        Arrays.stream(selection.samples()).filter(sample -> match.partner(sample) < 0).toArray();
    int[] spare = Indices.where(rowNames.size(), row -> !match.isTaken(row));
    List<String> faults = new ArrayList<>();
    if (lacking.length > 0) {
      faults.add("no single row for the samples " + Notes.some(matched.names(lacking)));
    }
    if (spare.length > 0) {
      faults.add(
          "rows for no sample: "
              + Notes.some(Arrays.stream(spare).mapToObj(rowNames::get).toList()));
    }
    if (!faults.isEmpty()) {
      throw InputException.of(
          "The %d rows of %s do not match the %d samples. It has %s. Give it one row for each"
              + " sample, under the sample's name, or leave samples out with --exclude.",
          rowNames.size(), file, selection.samples().length, String.join(", and ", faults));
    }
  }

  private static boolean hasRowNames(SampleSheet matrix, List<String> samples) {
    SampleSheet.Column first = matrix.columns().get(0);
    boolean hasNames =
        first.name().isEmpty()
            || namesSamples(matrix)
            || NameMatch.of(first.cells(), samples).recognised() == matrix.rows();
    if (hasNames && matrix.columns().size() == 1) {
      throw InputException.of(
          "%s has no column of numbers. Give the model's matrix.", matrix.file());
    }
    return hasNames;
  }

  /** R keeps a data frame's row numbers, with gaps where it left rows out. */
  private static boolean areRowNumbers(List<String> names) {
    return names.stream().allMatch(name -> name.matches("[1-9]\\d{0,5}"))
        && Integer.parseInt(names.get(0)) <= names.size();
  }
}
