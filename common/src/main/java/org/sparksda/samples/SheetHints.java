package org.sparksda.samples;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sparksda.base.InputException;
import org.sparksda.samples.SampleSheet.Column;
import org.sparksda.text.NameMatch;
import org.sparksda.text.Notes;

/**
 * The names of samples and of design variables, by which a reader recognises a data file's layout.
 *
 * @param nameColumns the sheet's columns that may name the samples; none without such a sheet
 * @param variables the columns that the design names and the sheet lacks, so the data must have
 */
public record SheetHints(
    @Nullable SampleSheet sheet, List<Column> nameColumns, List<String> variables) {
  /**
   * Gathers the hints.
   *
   * @param nameColumn the sheet's column of sample names, if the user named it
   * @param variables all the columns that the design names
   */
  public static SheetHints of(
      @Nullable SampleSheet sheet,
      @Nullable String nameColumn,
      List<String> variables,
      Notes notes) {
    if (sheet == null) {
      return new SheetHints(null, List.of(), variables);
    }
    NameMatch inSheet = NameMatch.of(variables, sheet.names());
    List<String> lacking =
        variables.stream().filter(name -> !inSheet.recognises(variables.indexOf(name))).toList();
    if (sheet.kind() != SampleSheet.Kind.NAMED) {
      return new SheetHints(sheet, List.of(), lacking);
    }
    if (nameColumn == null) {
      List<Column> candidates = sheet.columnsBesides(variables);
      return new SheetHints(sheet, candidates.isEmpty() ? sheet.columns() : candidates, lacking);
    }
    Column named = sheet.column(nameColumn, notes);
    if (named == null) {
      throw InputException.of(
          "%s has no column %s for --sample-column. It has: %s.",
          sheet.file(), nameColumn, Notes.all(sheet.names()));
    }
    return new SheetHints(sheet, List.of(named), lacking);
  }

  /** Whether there is a sheet that names the samples. */
  public boolean namesSamples() {
    return !nameColumns.isEmpty();
  }

  /** The names against the sheet's column that has the most of them; the first such. */
  public NameMatch match(List<String> names) {
    NameMatch best = NameMatch.of(names, List.of());
    for (Column column : nameColumns) {
      NameMatch match = NameMatch.of(names, column.cells());
      if (match.recognised() > best.recognised()) {
        best = match;
      }
    }
    return best;
  }

  /** The refusal for data that have none of the sheet's samples. */
  public InputException noneMatch(String data, List<String> names) {
    return InputException.of(
        "No sample of %s (%s) is in %s, which has %s. Give the samples the same names in both.",
        sheet == null ? "the sheet" : sheet.file(),
        Notes.some(nameColumns.get(0).cells()),
        data,
        Notes.some(names));
  }
}
