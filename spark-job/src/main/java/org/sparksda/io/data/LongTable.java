package org.sparksda.io.data;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.sparksda.base.InputException;
import org.sparksda.io.InputLimits;
import org.sparksda.io.data.ReadOptions.LongColumns;
import org.sparksda.io.data.ReadOptions.Orientation;
import org.sparksda.io.table.HeaderRow;
import org.sparksda.io.table.RowReader;
import org.sparksda.io.table.Table;
import org.sparksda.io.table.TableLayout;
import org.sparksda.io.table.TextRow;
import org.sparksda.samples.SampleSheet;
import org.sparksda.samples.SampleSheet.Column;
import org.sparksda.samples.SheetHints;
import org.sparksda.text.NameMatch;
import org.sparksda.text.Notes;
import org.sparksda.text.NumberStyle;

/**
 * A table with a row for each sample and feature, read whole into a matrix. Another column that has
 * one value for each sample describes the samples, and likewise for the features.
 */
final class LongTable implements DataSource {
  /** Marks a value that no row has given yet. A value that is read is never infinite. */
  private static final double ABSENT = Double.NEGATIVE_INFINITY;

  private final TableLayout layout;
  private final ReadOptions options;
  private final Keys samples;
  private final Keys features;
  private final int valueColumn;
  private final NumberStyle style;
  private final List<double[]> byFeature = new ArrayList<>();
  private long given;

  /** The samples or the features, in the order of their first rows. */
  private final class Keys {
    private final int column;
    private final Map<String, Integer> places = new LinkedHashMap<>();

    /** The other columns that have had one value for each name so far, with those values. */
    private final Map<Integer, List<String>> annotations = new TreeMap<>();

    /** Those of them that the design needs, so that a second value is an error. */
    private final List<Integer> needed = new ArrayList<>();

    private long bytes;

    Keys(int column) {
      this.column = column;
    }

    int placeOf(TextRow row) {
      String name = row.text(column);
      if (name.isEmpty()) {
        throw InputException.of(
            "%s has nothing in the column %s. Fill it in, or remove the row.",
            layout.place(row), layout.label(column));
      }
      Integer known = places.putIfAbsent(name, places.size());
      if (known != null) {
        needed.forEach(other -> checkAgrees(row, other, known));
        annotations.entrySet().removeIf(e -> !e.getValue().get(known).equals(row.text(e.getKey())));
        return known;
      }
      annotations.forEach((other, cells) -> cells.add(row.text(other)));
      bytes += InputLimits.bytesOf(name) * (2 + annotations.size());
      return places.size() - 1;
    }

    private void checkAgrees(TextRow row, int other, int known) {
      String earlier = Objects.requireNonNull(annotations.get(other)).get(known);
      if (!earlier.equals(row.text(other))) {
        throw InputException.of(
            "%s: the column %s has \"%s\", but an earlier row of this sample has \"%s\". Give each"
                + " sample one value, or give a sample sheet with --samples.",
            place(row), layout.label(other), Notes.shown(row.text(other)), Notes.shown(earlier));
      }
    }

    List<Column> columns() {
      return annotations.entrySet().stream()
          .map(e -> new Column(layout.label(e.getKey()), e.getValue()))
          .toList();
    }
  }

  LongTable(Table table, LongColumns named, ReadOptions options, SheetHints hints, Notes notes) {
    this.options = options;
    layout = HeaderRow.of(table, row -> holdsAll(row, named)).asHeader(notes);
    List<TextRow> head = table.headOf(layout);
    ColumnRoles roles =
        new ColumnRoles(table.name(), ColumnProfile.of(layout, head), Orientation.ROWS, notes);
    samples = new Keys(roles.find("--long-sample", named.sample()));
    features = new Keys(roles.find("--long-feature", named.feature()));
    valueColumn = roles.find("--long-value", named.value());
    roles.exclude(samples.column, features.column, valueColumn);
    for (int other : roles.values()) {
      samples.annotations.put(other, new ArrayList<>());
      features.annotations.put(other, new ArrayList<>());
      if (hints.isVariable(layout.label(other))) {
        samples.needed.add(other);
      }
    }
    style = DataFiles.style(table.name(), head, new int[] {valueColumn}, options, notes);
    try (RowReader rows = table.body(layout)) {
      for (TextRow row = rows.next(); row != null; row = rows.next()) {
        enter(row);
      }
    }
    features.annotations.keySet().removeAll(samples.annotations.keySet());
    report(notes);
  }

  @Override
  public List<String> samples() {
    return List.copyOf(samples.places.keySet());
  }

  @Override
  public SampleSheet ownSheet() {
    return SampleSheet.own(layout.file(), samples.columns());
  }

  @Override
  public ReadOptions options() {
    return options.resolved(null, true, style.decimal(), annotationNames());
  }

  @Override
  public Measurements read(int[] chosen) {
    List<double[]> values = new ArrayList<>(byFeature.size());
    for (double[] all : byFeature) {
      values.add(
          Arrays.stream(chosen)
              .mapToDouble(i -> i < all.length && all[i] != ABSENT ? all[i] : Double.NaN)
              .toArray());
    }
    List<List<String>> annotations = List.copyOf(features.annotations.values());
    return new Measurements(
        List.copyOf(features.places.keySet()), annotationNames(), annotations, values);
  }

  private static boolean holdsAll(TextRow row, LongColumns named) {
    List<String> names = List.of(named.sample(), named.feature(), named.value());
    return NameMatch.of(names, row.texts(0, row.extent())).recognised() == names.size();
  }

  /** Rows may repeat a value, as DIA-NN repeats a protein's for each of its precursors. */
  private void enter(TextRow row) {
    int sample = samples.placeOf(row);
    double[] values = valuesOf(features.placeOf(row), sample);
    double value = number(row);
    double earlier = values[sample];
    given += earlier == ABSENT ? 1 : 0;
    if (!Double.isFinite(earlier)) {
      values[sample] = value;
    } else if (!Double.isNaN(value) && value != earlier) {
      throw InputException.of(
          "%s: %s differs from the %s of an earlier row. Keep one row for each sample and feature,"
              + " or name a column that tells them apart as --long-feature or --long-sample.",
          place(row), Notes.shown(row.text(valueColumn)), earlier);
    }
  }

  /** A feature's values, with room for the sample. */
  private double[] valuesOf(int feature, int sample) {
    if (feature == byFeature.size()) {
      byFeature.add(new double[0]);
    }
    double[] values = byFeature.get(feature);
    if (sample >= values.length) {
      checkLimits();
      int length = values.length;
      values = Arrays.copyOf(values, Math.max(samples.places.size(), length + length / 2));
      Arrays.fill(values, length, values.length, ABSENT);
      byFeature.set(feature, values);
    }
    return values;
  }

  private void checkLimits() {
    String file = layout.file();
    long cells = (long) samples.places.size() * byFeature.size();
    InputLimits.checkCount(file, samples.places.size(), InputLimits.SAMPLES, "samples");
    InputLimits.checkCount(file, byFeature.size(), InputLimits.FEATURES, "features");
    InputLimits.checkValues(file, cells);
    // As they were read, as the chosen samples', and as the matrix that is tested.
    InputLimits.checkMemory(file, 3 * Double.BYTES * cells + samples.bytes + features.bytes);
  }

  private double number(TextRow row) {
    try {
      return row.number(valueColumn, style);
    } catch (NumberFormatException e) {
      throw InputException.of("%s: %s", place(row), style.complaint(row.text(valueColumn)));
    }
  }

  private String place(TextRow row) {
    return "%s, feature %s, sample %s"
        .formatted(
            layout.place(row),
            Notes.shown(row.text(features.column)),
            Notes.shown(row.text(samples.column)));
  }

  private List<String> annotationNames() {
    return features.columns().stream().map(Column::name).toList();
  }

  private void report(Notes notes) {
    if (given == 0) {
      throw InputException.of("%s has a header, but no rows of values. Add them.", layout.file());
    }
    notes.notice(
        "The long table has %s and %s.",
        Notes.count(byFeature.size(), "feature"), Notes.count(samples.places.size(), "sample"));
    long absent = (long) samples.places.size() * byFeature.size() - given;
    if (absent > 0) {
      notes.warn(
          "%s has no row for %s of a feature and a sample, whose values were taken as missing. If"
              + " they are zeros, add their rows.",
          layout.file(), Notes.count(absent, "combination"));
    }
  }
}
