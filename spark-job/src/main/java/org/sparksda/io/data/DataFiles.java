package org.sparksda.io.data;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.sparksda.base.Indices;
import org.sparksda.base.InputException;
import org.sparksda.base.Words;
import org.sparksda.io.InputLimits;
import org.sparksda.io.data.ReadOptions.Orientation;
import org.sparksda.io.table.Table;
import org.sparksda.io.table.TableLayout;
import org.sparksda.io.table.TextRow;
import org.sparksda.samples.SampleSheet;
import org.sparksda.samples.SampleSheet.Column;
import org.sparksda.samples.SheetHints;
import org.sparksda.text.Notes;
import org.sparksda.text.NumberStyle;

/** Opens a data file of any of the formats, and settles its layout. */
public final class DataFiles {
  /** So many of the first values show how the file writes its numbers. */
  private static final int STYLE_SAMPLE = 5_000;

  private DataFiles() {}

  public static DataSource open(Table table, ReadOptions options, SheetHints hints, Notes notes) {
    TableOutline outline = outline(table, options, hints, notes);
    if (options.features() != null && options.features() != outline.features()) {
      throw InputException.of(
          "%s has its features in rows, %s. Leave --features out.", table.name(), outline.reason());
    }
    notes.notice("Features are in %s, %s.", Words.of(outline.features()), outline.reason());
    List<TextRow> head = table.headOf(outline.layout());
    ColumnRoles roles = roles(outline, head, options, hints, notes);
    int[] columns = roles.values();
    NumberStyle style =
        NumberStyle.of(table.name(), cells(head, columns), options.decimal(), notes);
    RowLayout layout =
        new RowLayout(
            outline.layout(),
            outline.features(),
            outline.nameColumn(),
            roles.annotations(),
            columns,
            style);
    ReadOptions resolved =
        new ReadOptions(
            outline.features(),
            outline.headed(),
            style.decimal(),
            layout.annotationNames(),
            options.worksheet());
    List<String> names = Arrays.stream(columns).mapToObj(outline::columnName).toList();
    if (outline.features() == Orientation.COLUMNS) {
      return FeaturesInColumns.read(table, layout, names, resolved);
    }
    InputLimits.checkCount(table.name(), names.size(), InputLimits.SAMPLES, "samples");
    return new FeaturesInRows(table, layout, names, ownSheet(outline, columns), resolved);
  }

  private static TableOutline outline(
      Table table, ReadOptions options, SheetHints hints, Notes notes) {
    if (GctFile.recognises(table)) {
      return GctFile.outline(table);
    }
    if (SeriesMatrix.recognises(table)) {
      return SeriesMatrix.outline(table);
    }
    if (table.head().get(0).text(0).startsWith("%%MatrixMarket")) {
      throw InputException.of(
          "%s is a Matrix Market file, which is read only as a known precision or covariance. Give"
              + " the data as a table.",
          table.name());
    }
    return new PlainTable(table, options, hints, notes).outline();
  }

  private static ColumnRoles roles(
      TableOutline outline,
      List<TextRow> head,
      ReadOptions options,
      SheetHints hints,
      Notes notes) {
    TableLayout layout = outline.layout();
    ColumnRoles roles =
        new ColumnRoles(layout.file(), ColumnProfile.of(layout, head), outline.features(), notes);
    roles.exclude(Indices.all(outline.firstValue()));
    roles.annotate(options.annotations());
    if (outline.firstSample() >= 0) {
      roles.takeAsValues(IntStream.range(outline.firstSample(), layout.width()).toArray());
    } else {
      roles.infer(hints, /* lenient= */ false);
    }
    return roles;
  }

  private static SampleSheet ownSheet(TableOutline outline, int[] samples) {
    List<Column> columns = outline.sampleRows().stream().map(row -> row.at(samples)).toList();
    return SampleSheet.own(outline.layout().file(), columns);
  }

  private static List<String> cells(List<TextRow> head, int[] columns) {
    List<String> cells = new ArrayList<>();
    for (TextRow row : head) {
      for (int k = 0; k < columns.length && cells.size() < STYLE_SAMPLE; k++) {
        String cell = row.text(columns[k]);
        if (!cell.equals("0")) { // sparse data must not fill the sample with cells that say nothing
          cells.add(cell);
        }
      }
    }
    return cells;
  }
}
