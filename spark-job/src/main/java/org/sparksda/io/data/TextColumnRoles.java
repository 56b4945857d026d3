package org.sparksda.io.data;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import org.sparksda.base.Indices;
import org.sparksda.base.InputException;
import org.sparksda.io.data.ReadOptions.Orientation;
import org.sparksda.io.table.TableLayout;
import org.sparksda.io.table.TextRow;
import org.sparksda.samples.SheetHints;
import org.sparksda.text.NameMatch;
import org.sparksda.text.Notes;

/** Settles which of a table's columns hold measurements, and which annotate its rows. */
final class TextColumnRoles {
  /** Past so many, samples that the sheet lacks are not carried along as annotations. */
  private static final int STRAYS_CARRIED = 10;

  private final TableOutline outline;
  private final TableLayout frame;
  private final List<TextRow> head;
  private final ReadOptions options;
  private final Notes notes;
  private final BitSet values = new BitSet();
  private final BitSet annotations = new BitSet();

  TextColumnRoles(
      TableOutline outline,
      List<TextRow> head,
      ReadOptions options,
      SheetHints hints,
      Notes notes) {
    this.outline = outline;
    this.frame = outline.frame();
    this.head = head;
    this.options = options;
    this.notes = notes;
    values.set(outline.firstValue(), frame.width());
    annotateNamed();
    if (outline.firstSample() >= 0) {
      annotate(Indices.all(outline.firstSample()));
    } else if (outline.features() == Orientation.ROWS && hints.namesSamples()) {
      bySheet(hints);
    } else {
      byLooks(hints);
    }
    if (values.isEmpty()) {
      throw InputException.of(
          "%s has no column of numbers; its columns are: %s. Check that it is the matrix, with"
              + " commas, tabs, semicolons or spaces between the values.",
          frame.file(), Notes.some(frame.columns()));
    }
    if (!annotations.isEmpty()) {
      notes.notice(
          "Columns that annotate the %s: %s.",
          outline.features() == Orientation.ROWS ? "features" : "samples",
          Notes.all(labels(annotations())));
    }
  }

  int[] values() {
    return values.stream().toArray();
  }

  int[] annotations() {
    return annotations.stream().toArray();
  }

  List<String> labels(int[] columns) {
    return Arrays.stream(columns).mapToObj(frame::label).toList();
  }

  private void annotateNamed() {
    List<String> names = options.annotations() == null ? List.of() : options.annotations();
    NameMatch match = NameMatch.of(names, labels(Indices.all(frame.width())));
    for (int i = 0; i < names.size(); i++) {
      if (!match.recognises(i)) {
        throw InputException.of(
            "%s has no column %s for --annotations. It has: %s.",
            frame.file(), names.get(i), Notes.some(frame.columns()));
      }
    }
    annotate(Indices.where(frame.width(), match::isTaken));
  }

  private void bySheet(SheetHints hints) {
    NameMatch match = hints.match(frame.columns());
    int[] strays = Indices.where(frame.width(), k -> values.get(k) && !match.recognises(k));
    if (strays.length == values.cardinality()) {
      throw hints.noneMatch(frame.file(), frame.columns());
    }
    if (strays.length == 0) {
      return;
    }
    Set<Integer> suspects = AmbiguousColumns.among(frame, head, Orientation.ROWS);
    int[] numeric =
        Arrays.stream(strays).filter(k -> !ColumnProfile.of(head, k).isText()).toArray();
    int[] samples = Arrays.stream(numeric).filter(k -> !suspects.contains(k)).toArray();
    annotate(strays);
    if (samples.length > STRAYS_CARRIED) {
      Arrays.stream(samples).forEach(annotations::clear);
    }
    if (numeric.length > 0) {
      notes.warn(
          "%s has %s of numbers that the sheet does not list, left out of the test: %s.",
          frame.file(), Notes.count(numeric.length, "column"), Notes.all(labels(numeric)));
    }
  }

  private void byLooks(SheetHints hints) {
    annotate(Indices.where(frame.width(), k -> values.get(k) && holdsNoValues(k)));
    if (outline.features() == Orientation.COLUMNS) {
      List<String> described = new ArrayList<>(hints.variables());
      if (hints.sheet() != null) {
        described.addAll(hints.sheet().names());
      }
      annotate(Indices.where(frame.width(), NameMatch.of(described, frame.columns())::isTaken));
    }
    if (options.annotations() != null) {
      return;
    }
    int[] unclear =
        AmbiguousColumns.among(frame, head, outline.features()).stream()
            .mapToInt(Integer::intValue)
            .filter(values::get)
            .toArray();
    if (unclear.length > 0) {
      boolean rows = outline.features() == Orientation.ROWS;
      throw InputException.of(
          "%s has columns that may be %s or annotations: %s. List those that are annotations, as"
              + " in --annotations \"%s\", or give --annotations none%s.",
          frame.file(),
          rows ? "samples" : "features",
          Notes.some(labels(unclear)),
          Notes.shown(frame.label(unclear[0])),
          rows ? ", or a sheet that lists the samples" : "");
    }
  }

  private boolean holdsNoValues(int column) {
    ColumnProfile profile = ColumnProfile.of(head, column);
    return profile.isText() || (profile.isEmpty() && outline.columnName(column).isEmpty());
  }

  private void annotate(int[] columns) {
    for (int column : columns) {
      if (values.get(column)) {
        values.clear(column);
        annotations.set(column);
      }
    }
  }
}
