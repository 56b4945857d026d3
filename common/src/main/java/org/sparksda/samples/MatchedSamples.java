package org.sparksda.samples;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.sparksda.base.Indices;
import org.sparksda.base.InputException;
import org.sparksda.samples.SampleSheet.Column;
import org.sparksda.text.NameMatch;
import org.sparksda.text.Notes;

/** The data's samples, each with its row of the sheet. */
public final class MatchedSamples {
  private final List<String> names;

  /** The names without a prefix or suffix that the sheet lacks, such as "LFQ intensity". */
  private final List<String> bare;

  private final SampleSheet own;
  private final @Nullable SampleSheet sheet;
  private final Notes notes;

  /** Each sample's row of the sheet, or -1. */
  private final int[] rows;

  /** For a sample's first row of the sheet, its later ones. */
  private final Map<Integer, List<Integer>> repeats = new HashMap<>();

  private @Nullable String nameColumn;

  /**
   * Matches the data's samples with the sheet that the hints hold, if they do.
   *
   * @param own what the data file says of its samples
   */
  public MatchedSamples(List<String> names, SampleSheet own, SheetHints hints, Notes notes) {
    this.names = names;
    bare = hints.withoutAffixes(names);
    this.own = own;
    this.sheet = hints.sheet();
    this.notes = notes;
    rows = Indices.all(names.size());
    if (sheet != null && hints.namesSamples()) {
      matchByName(sheet, hints);
    } else if (sheet != null && sheet.rows() != names.size()) {
      throw InputException.of(
          "%s has %d labels, and %s has %d samples. A CLS file needs one for each, in order.",
          sheet.file(), sheet.rows(), own.file(), names.size());
    } else {
      warnOfRepeats();
    }
  }

  List<String> names() {
    return names;
  }

  List<String> names(int[] samples) {
    return Arrays.stream(samples).mapToObj(names::get).toList();
  }

  @Nullable SampleSheet sheet() {
    return sheet;
  }

  /** The sheet's column that names the samples. */
  public @Nullable String nameColumn() {
    return nameColumn;
  }

  /** Each sample's row of the sheet, or else its place in the data, counted from 1 as R does. */
  List<String> rowNumbers() {
    return Arrays.stream(rows).mapToObj(row -> Integer.toString(row + 1)).toList();
  }

  /** Every column of the sheet and of the data's own, with a cell for each of the samples. */
  List<Column> columns(int[] samples) {
    List<Column> columns = new ArrayList<>();
    for (Column column : sheet == null ? List.<Column>of() : sheet.columns()) {
      columns.add(new Column(column.name(), cellsBySample(column)).at(samples));
    }
    own.columns().forEach(column -> columns.add(column.at(samples)));
    return columns;
  }

  /** The samples that the sheet lists, or all if there is none. */
  int[] listed() {
    return Indices.where(rows.length, sample -> rows[sample] >= 0);
  }

  /** The column that an option names: the sheet's, or else the data's own. */
  SheetVariable variable(String option, String name) {
    Column column = sheet == null ? null : sheet.column(name, notes);
    if (sheet != null && column != null) {
      List<String> ordered = cellsBySample(column);
      return new SheetVariable(sheet.file(), column.name(), ordered);
    }
    column = own.column(name, notes);
    if (column != null) {
      return new SheetVariable(own.file(), column.name(), column.cells());
    }
    if (sheet == null && own.columns().isEmpty()) {
      throw InputException.of(
          "%s has no column %s for %s. Give a sample sheet that has it, with --samples.",
          own.file(), name, option);
    }
    if (sheet != null && sheet.seemsToLackHeader()) {
      throw InputException.of(
          "%s has no column %s for %s, and seems to have no header: its first line is %s. Add a line above it that names the columns.",
          sheet.file(), name, option, Notes.some(sheet.names()));
    }
    throw InputException.of(
        "%s has no column %s for %s. Choose one of: %s.",
        sheet == null ? own.file() : sheet.file(), name, option, Notes.all(columnNames()));
  }

  List<String> columnNames() {
    List<String> columns = new ArrayList<>(sheet == null ? List.of() : sheet.names());
    columns.addAll(own.names());
    return columns;
  }

  private void matchByName(SampleSheet sheet, SheetHints hints) {
    Column column = nameColumn(sheet, hints);
    nameColumn = column.name();
    checkCountsAlike(sheet, column);
    NameMatch match = match(column);
    if (!match.ambiguities().isEmpty()) {
      throw ambiguous(sheet, column, match.ambiguities().get(0));
    }
    Arrays.setAll(rows, match::partner);
    mergeRepeats(sheet, column, hints.design());
    List<String> loose =
        Arrays.stream(listed())
            .filter(sample -> !names.get(sample).equals(column.cells().get(rows[sample])))
            .mapToObj(sample -> names.get(sample) + " = " + column.cells().get(rows[sample]))
            .toList();
    if (!loose.isEmpty()) {
      notes.warn(
          "The data and %s spell %s differently, matched as: %s.",
          sheet.file(), Notes.count(loose.size(), "sample"), Notes.all(loose));
    }
    int[] unlisted = Indices.complement(listed(), rows.length);
    if (unlisted.length > 0) {
      notes.warn(
          "Left out %s that %s does not list: %s.",
          Notes.count(unlisted.length, "sample"), sheet.file(), Notes.all(names(unlisted)));
    }
    List<String> firsts = column.withoutRepeats();
    int[] absent =
        Indices.where(
            sheet.rows(),
            row -> !match.isTaken(row) && firsts.get(row).equals(column.cells().get(row)));
    if (absent.length > 0) {
      notes.warn(
          "%s lists %s that the data lack: %s.",
          sheet.file(),
          Notes.count(absent.length, "sample"),
          Notes.all(Arrays.stream(absent).mapToObj(column.cells()::get).toList()));
    }
  }

  private NameMatch match(Column column) {
    return NameMatch.of(bare, column.withoutRepeats());
  }

  /** A sample may have several rows, as for lanes, if they agree on all that the design uses. */
  private void mergeRepeats(SampleSheet sheet, Column column, List<String> design) {
    Map<String, Integer> firstRows = new HashMap<>();
    Arrays.stream(listed()).forEach(i -> firstRows.put(column.cells().get(rows[i]), rows[i]));
    List<Column> used = new ArrayList<>(sheet.columns());
    used.removeAll(sheet.columnsBesides(design));
    for (int row = 0; row < sheet.rows(); row++) {
      int first = firstRows.getOrDefault(column.cells().get(row), row);
      if (first == row) {
        continue;
      }
      for (Column variable : used) {
        List<String> both = variable.at(new int[] {first, row}).cells();
        if (!both.get(0).equals(both.get(1))) {
          throw InputException.of(
              "%s lists the sample %s twice, on lines %d and %d, which differ in %s (%s). Keep one of them, or make them agree.",
              sheet.file(),
              Notes.shown(column.cells().get(row)),
              sheet.lines().get(first),
              sheet.lines().get(row),
              variable.name(),
              Notes.all(both));
        }
      }
      repeats.computeIfAbsent(first, key -> new ArrayList<>()).add(row);
    }
    if (!repeats.isEmpty()) {
      notes.notice(
          "%s has several rows for %s, and they agree on the design.",
          sheet.file(), Notes.count(repeats.size(), "sample"));
    }
  }

  /** Where a sample's rows differ, as in the name of a lane's file, it has all their texts. */
  private List<String> cellsBySample(Column column) {
    List<String> cells = new ArrayList<>();
    for (int row : rows) {
      Set<String> texts = new LinkedHashSet<>(List.of(row < 0 ? "" : column.cells().get(row)));
      repeats.getOrDefault(row, List.of()).forEach(later -> texts.add(column.cells().get(later)));
      cells.add(String.join("; ", texts));
    }
    return cells;
  }

  /** The column that has the most of the names, unless another has them in another order. */
  private Column nameColumn(SampleSheet sheet, SheetHints hints) {
    NameMatch best = hints.match(bare);
    if (best.recognised() == 0) {
      throw hints.noneMatch(own.file(), names);
    }
    Column chosen =
        hints.nameColumns().stream()
            .filter(column -> match(column).recognised() == best.recognised())
            .findFirst()
            .orElseThrow();
    for (Column column : hints.nameColumns()) {
      if (conflicts(match(column), best, chosen)) {
        throw InputException.of(
            "%s has the samples' names in two columns, \"%s\" and \"%s\", in different orders."
                + " Choose one with --sample-column.",
            sheet.file(), chosen.name(), column.name());
      }
    }
    return chosen;
  }

  /** Row numbers fit numbered samples by accident, and may fit more of them than the names do. */
  private boolean conflicts(NameMatch other, NameMatch best, Column chosen) {
    if (other.recognised() == best.recognised()) {
      return !other.pairsLike(best);
    }
    int[] paired = Indices.where(names.size(), sample -> other.partner(sample) >= 0);
    return NameMatch.areDefaultNames(chosen.cells())
        && 2 * paired.length > best.recognised()
        && Arrays.stream(paired).anyMatch(sample -> other.partner(sample) != best.partner(sample));
  }

  /** Numbers from 1 against numbers from 0 would give each sample its neighbour's row. */
  private void checkCountsAlike(SampleSheet sheet, Column column) {
    List<String> cells = column.cells();
    if (cells.size() == names.size()
        && NameMatch.areDefaultNames(names)
        && NameMatch.areDefaultNames(cells)
        && names.get(0).endsWith("0") != cells.get(0).endsWith("0")) {
      throw InputException.of(
          "The samples of %s are numbered from %s, and those of %s from %s. Give them the same"
              + " names in both.",
          own.file(), names.get(0), sheet.file(), cells.get(0));
    }
  }

  private InputException ambiguous(SampleSheet sheet, Column column, NameMatch.Ambiguity alike) {
    String sample = Notes.shown(names.get(alike.names().get(0)));
    if (alike.candidates().size() > 1) {
      int first = alike.candidates().get(0);
      int second = alike.candidates().get(1);
      return InputException.of(
          "%s lists the sample %s twice, on lines %d and %d (%s). Keep one of them.",
          sheet.file(),
          sample,
          sheet.lines().get(first),
          sheet.lines().get(second),
          Notes.all(List.of(column.cells().get(first), column.cells().get(second))));
    }
    return InputException.of(
        "%s has %d samples (%s) that fit line %d of %s. Give each a name of its own.",
        own.file(),
        alike.names().size(),
        Notes.some(alike.names().stream().map(names::get).toList()),
        sheet.lines().get(alike.candidates().get(0)),
        sheet.file());
  }

  private void warnOfRepeats() {
    Set<String> seen = new HashSet<>();
    List<String> repeated = names.stream().filter(name -> !seen.add(name)).distinct().toList();
    if (!repeated.isEmpty()) {
      notes.warn(
          "%s repeats the names of samples, which were taken as independent: %s.",
          own.file(), Notes.all(repeated));
    }
  }
}
