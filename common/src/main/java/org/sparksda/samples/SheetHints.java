package org.sparksda.samples;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sparksda.base.InputException;
import org.sparksda.samples.SampleSheet.Column;
import org.sparksda.text.CellKind;
import org.sparksda.text.ColumnFamily;
import org.sparksda.text.NameMatch;
import org.sparksda.text.Notes;

/**
 * The names of samples and of design variables, by which a reader recognises a data file's layout.
 *
 * @param nameColumns the sheet's columns that may name the samples; none without such a sheet
 * @param variables the columns that the design names and the sheet lacks, so the data must have
 * @param design all the columns that the design names
 */
public record SheetHints(
    @Nullable SampleSheet sheet,
    List<Column> nameColumns,
    List<String> variables,
    List<String> design) {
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
      return new SheetHints(null, List.of(), variables, variables);
    }
    NameMatch inSheet = NameMatch.of(variables, sheet.names());
    List<String> lacking =
        variables.stream().filter(name -> !inSheet.recognises(variables.indexOf(name))).toList();
    if (sheet.kind() != SampleSheet.Kind.NAMED) {
      return new SheetHints(sheet, List.of(), lacking, variables);
    }
    if (nameColumn == null) {
      List<Column> candidates = sheet.columnsBesides(variables);
      return new SheetHints(
          sheet, candidates.isEmpty() ? sheet.columns() : candidates, lacking, variables);
    }
    Column named = sheet.column(nameColumn, notes);
    if (named == null) {
      throw InputException.of(
          "%s has no column %s for --sample-column. It has: %s.",
          sheet.file(), nameColumn, Notes.all(sheet.names()));
    }
    return new SheetHints(sheet, List.of(named), lacking, variables);
  }

  /** Whether there is a sheet that names the samples. */
  public boolean namesSamples() {
    return !nameColumns.isEmpty();
  }

  /** The names against the sheet's column that has the most of them; the first such. */
  public NameMatch match(List<String> names) {
    NameMatch best = NameMatch.of(names, List.of());
    for (Column column : nameColumns) {
      NameMatch match = NameMatch.of(names, column.withoutRepeats());
      if (match.recognised() > best.recognised()) {
        best = match;
      }
    }
    return best;
  }

  /** Whether the design names it and the sheet lacks it. */
  public boolean isVariable(String name) {
    return NameMatch.of(variables, List.of(name)).recognised() > 0;
  }

  /**
   * Whether several of the names are the sheet's samples, as they are or with words around them.
   */
  public boolean hasSamplesAmong(List<String> names) {
    return match(names).recognised() >= ColumnFamily.FEWEST || !families(names).isEmpty();
  }

  /** The families among the names, by the sheet's column that gives the largest one. */
  public List<ColumnFamily> families(List<String> names) {
    return nameColumns.stream()
        .filter(column -> !isRowNumbersOrCodes(column))
        .map(column -> ColumnFamily.find(names, column.cells()))
        .max(Comparator.comparingInt(found -> found.isEmpty() ? 0 : found.get(0).size()))
        .orElse(List.of());
  }

  /** The sheet's spelling for each name of a family, if only so they fit the sheet. */
  public List<String> withoutAffixes(List<String> names) {
    if (match(names).recognised() >= ColumnFamily.FEWEST) {
      return names;
    }
    List<String> bare = new ArrayList<>(names);
    List<ColumnFamily> families = families(names);
    if (families.size() == 1) {
      families.get(0).samples().forEach(bare::set);
    }
    return bare;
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

  /** Such numbers are found in almost any names, by accident. */
  private boolean isRowNumbersOrCodes(Column column) {
    boolean numbers = column.cells().stream().allMatch(cell -> CellKind.of(cell).isNumber());
    boolean titled =
        column.name().matches("(?i).*(sample|experiment|channel|run|file|name|id).*")
            && !column.name().startsWith("Unnamed");
    return numbers && nameColumns.size() > 1 && !titled;
  }
}
