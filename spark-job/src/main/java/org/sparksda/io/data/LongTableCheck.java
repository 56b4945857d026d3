package org.sparksda.io.data;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sparksda.base.InputException;
import org.sparksda.io.data.ColumnProfile.Content;
import org.sparksda.io.table.RowReader;
import org.sparksda.io.table.Table;
import org.sparksda.io.table.TableLayout;
import org.sparksda.io.table.TextRow;
import org.sparksda.samples.SheetHints;
import org.sparksda.text.Notes;

/**
 * Recognises a long table, by two columns of labels that are crossed: each sample comes with many
 * features, and each feature with many samples. The user must then name its columns, since such a
 * table often has several that could be the features or the values.
 */
final class LongTableCheck {
  private static final int WIDEST = 200;
  private static final int LABELS_READ = 1_000_000;
  private static final int FEWEST_LABELS = 4;

  private static final Pattern OF_SAMPLES =
      Pattern.compile("(?i)run|(r.)?file.?name|(sample|subject|patient|donor).?(id|name)?");
  private static final Pattern OF_FEATURES =
      Pattern.compile(
          "(?i)(pg.)?protein.?groups?|assay|variable"
              + "|(feature|gene|protein|probe|analyte|metabolite|compound|target).?(id|name)?");
  private static final Pattern OF_VALUES =
      Pattern.compile(
          "(?i)npx|pg.maxlfq|(pg|precursor).quantity|value|intensity|abundance|expression|counts?");

  /** A column of texts or whole numbers, with its first cells. */
  private record Labels(String name, List<String> cells, int different) {
    boolean repeats() {
      return cells.size() >= 2 * different;
    }

    /** Whether neither column follows from the other. */
    boolean crosses(Labels other) {
      long pairs =
          IntStream.range(0, cells.size())
              .mapToObj(i -> List.of(cells.get(i), other.cells.get(i)))
              .distinct()
              .count();
      return 2 * pairs >= 3L * Math.max(different, other.different);
    }
  }

  private final TableLayout layout;
  private final SheetHints hints;
  private final List<String> numeric;
  private final List<Labels> labels = new ArrayList<>();
  private boolean readInPart;

  private LongTableCheck(TableLayout layout, List<ColumnProfile> columns, SheetHints hints) {
    this.layout = layout;
    this.hints = hints;
    numeric =
        columns.stream()
            .filter(column -> !column.isText() && !hints.isVariable(column.name()))
            .map(ColumnProfile::name)
            .toList();
  }

  /**
   * Refuses a table that is long, with the options that read it.
   *
   * @param first the table's first column that is not row numbers
   */
  static void run(
      Table table, TableLayout layout, List<ColumnProfile> columns, int first, SheetHints hints) {
    LongTableCheck check = new LongTableCheck(layout, columns, hints);
    boolean possible =
        hints.namesSamples() ? !hints.hasSamplesAmong(layout.columns()) : check.hasOneValue();
    if (possible && layout.width() <= WIDEST && !check.numeric.isEmpty()) {
      check.readLabels(table, columns, first);
      check.refuseIfCrossed();
    }
  }

  private boolean hasOneValue() {
    return numeric.size() < FEWEST_LABELS
        || numeric.stream().anyMatch(OF_VALUES.asMatchPredicate());
  }

  private void readLabels(Table table, List<ColumnProfile> columns, int first) {
    int[] places =
        IntStream.range(first, columns.size())
            .filter(k -> columns.get(k).content() != Content.REAL)
            .filter(k -> !hints.isVariable(columns.get(k).name()))
            .toArray();
    List<List<String>> cells = new ArrayList<>();
    try (RowReader rows = table.body(layout)) {
      long characters = 0;
      for (TextRow row = rows.next(); row != null && !readInPart; row = rows.next()) {
        List<String> own = IntStream.of(places).mapToObj(row::text).toList();
        cells.add(own);
        characters += own.stream().mapToInt(String::length).sum();
        readInPart = (long) cells.size() * (places.length + 1) + characters / 50 > LABELS_READ;
      }
    }
    for (int k = 0; k < places.length; k++) {
      int at = k;
      List<String> column = cells.stream().map(row -> row.get(at)).toList();
      labels.add(new Labels(layout.label(places[k]), column, new HashSet<>(column).size()));
    }
  }

  private void refuseIfCrossed() {
    Labels samples = hints.namesSamples() ? samplesBySheet() : samplesByLooks();
    if (samples == null || !samples.repeats()) {
      return;
    }
    // Rows that are sorted by sample may not get past the first one.
    boolean oneSample = readInPart && samples.different == 1;
    int fewest = hasOneValue() ? FEWEST_LABELS : layout.width();
    Labels features =
        titledFirst(OF_FEATURES)
            .filter(other -> other.different >= fewest && !OF_VALUES.matcher(other.name).matches())
            .filter(other -> oneSample || other.crosses(samples))
            .findFirst()
            .orElse(null);
    if (features != null) {
      throw refusal(samples.name, features.name);
    }
  }

  private @Nullable Labels samplesBySheet() {
    return titledFirst(OF_SAMPLES)
        .filter(column -> listed(column) > 0)
        .max(Comparator.comparingInt(this::listed))
        .orElse(null);
  }

  private int listed(Labels column) {
    List<String> names = column.cells.stream().distinct().toList();
    return hints.match(hints.withoutAffixes(names)).recognised();
  }

  /** A first column that names each row is a wide table's. */
  private @Nullable Labels samplesByLooks() {
    if (labels.isEmpty() || !(labels.get(0).repeats() || readInPart)) {
      return null;
    }
    return labels.stream()
        .filter(column -> OF_SAMPLES.matcher(column.name).matches())
        .findFirst()
        .or(() -> labels.stream().limit(2).min(Comparator.comparingInt(Labels::different)))
        .filter(column -> column.different >= FEWEST_LABELS)
        .orElse(null);
  }

  private Stream<Labels> titledFirst(Pattern title) {
    return labels.stream()
        .sorted(Comparator.comparing(column -> !title.matcher(column.name).matches()));
  }

  private InputException refusal(String samples, String features) {
    List<String> values =
        numeric.stream()
            .filter(name -> !name.equals(samples) && !name.equals(features))
            .sorted(Comparator.comparing(name -> !OF_VALUES.matcher(name).matches()))
            .toList();
    return InputException.of(
        "%s is a long table, with a row for each sample and feature. Name its three columns, as in"
            + " --long-sample \"%s\" --long-feature \"%s\" --long-value \"%s\". It has: %s.",
        layout.file(),
        Notes.shown(samples),
        Notes.shown(features),
        values.isEmpty() ? "COLUMN" : Notes.shown(values.get(0)),
        Notes.all(layout.columns()));
  }
}
