package org.sparksda.io.cells;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.sparksda.samples.SampleSheet.Column;
import org.sparksda.text.CellKind;
import org.sparksda.text.Notes;

/**
 * Warns when single cells are tested as independent samples. AnnData holds bulk studies too, so the
 * samples count as cells only if they are named like cells, share a few donors, or are very many.
 *
 * @param cells the names of the file's samples
 * @param own the file's columns about them
 * @param sheet the columns of the user's sample sheet, if there is one
 */
record IndependenceWarning(String file, List<String> cells, List<Column> own, List<Column> sheet) {
  private static final Pattern CELL_NAME = Pattern.compile("[ACGT]{8}|^(?i:cell)[ ._-]?\\d");
  private static final int FEWEST_CELLS_OF_A_SUBJECT = 3;

  /** The names of columns that tell whose cell it is, the most telling first. */
  private static final List<Pattern> SUBJECT_NAMES =
      List.of(
          Pattern.compile("(?i)donor|patient|subject|individual|participant|mouse|animal|^ind$"),
          Pattern.compile("(?i)sample|orig.ident|replicate|specimen|library"));

  /** As in {@code donor_age} and {@code sample_type}, which describe a subject and name none. */
  private static final Pattern PROPERTY =
      Pattern.compile("(?i)(?<![a-z])age|sex|gender|type|status|group|condition|source|method");

  void check(int[] tested, Notes notes) {
    Optional<String> subject = likelySubject(tested);
    boolean namedLikeCells = CELL_NAME.matcher(cells.get(tested[0])).find();
    if (subject.isEmpty() && !namedLikeCells && tested.length <= CellSource.MOST_BULK_SAMPLES) {
      return;
    }
    notes.warn(
        "%s seems to hold single cells, and %,d of them were tested as independent samples. Cells of"
            + " one donor are alike, so many of the discoveries may be false. %s",
        file, tested.length, subject.map(IndependenceWarning::remedyWith).orElseGet(this::remedy));
  }

  private static String remedyWith(String column) {
    return "To sum each donor's cells, give --subject with the column of donors, probably --subject "
        + Notes.shown(column)
        + ".";
  }

  private String remedy() {
    List<String> labels =
        own.stream()
            .filter(column -> CellKind.of(column.cells().get(0)) != CellKind.REAL)
            .map(Column::name)
            .toList();
    return "To sum each donor's cells, give --subject with a column that names the donors"
        + (labels.isEmpty()
            ? ", in the sample sheet."
            : ". Add one, unless it is among these of obs: " + Notes.some(labels) + ".");
  }

  private Optional<String> likelySubject(int[] tested) {
    for (Pattern name : SUBJECT_NAMES) {
      Optional<Column> found =
          Stream.concat(named(name, sheet), named(name, own).map(column -> among(tested, column)))
              .filter(IndependenceWarning::groupsCells)
              .findFirst();
      if (found.isPresent()) {
        return found.map(Column::name);
      }
    }
    return Optional.empty();
  }

  private static Stream<Column> named(Pattern name, List<Column> columns) {
    return columns.stream()
        .filter(column -> name.matcher(column.name()).find())
        .filter(column -> !PROPERTY.matcher(column.name()).find());
  }

  private static Column among(int[] tested, Column column) {
    return new Column(column.name(), Arrays.stream(tested).mapToObj(column.cells()::get).toList());
  }

  private static boolean groupsCells(Column column) {
    long subjects = column.cells().stream().distinct().count();
    return subjects > 1 && subjects * FEWEST_CELLS_OF_A_SUBJECT <= column.cells().size();
  }
}
