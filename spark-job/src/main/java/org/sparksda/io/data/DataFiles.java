package org.sparksda.io.data;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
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
import org.sparksda.text.NameMatch;
import org.sparksda.text.Notes;
import org.sparksda.text.NumberStyle;

/** Opens a data file of any of the formats, and settles its layout. */
public final class DataFiles {
  /** So many of the first values show how the file writes its numbers. */
  private static final int STYLE_SAMPLE = 5_000;

  private DataFiles() {}

  /**
   * Opens a table.
   *
   * @param blocks the column that names the blocks, which is no sample
   */
  public static DataSource open(
      Table cells, ReadOptions options, @Nullable String blocks, SheetHints hints, Notes notes) {
    Table table = cells.with(options.missing());
    if (options.longColumns() != null) {
      return new LongTable(table, options.longColumns(), options, hints, notes);
    }
    TableOutline outline = outline(table, options, hints, notes);
    if (options.features() != null && options.features() != outline.features()) {
      throw InputException.of(
          "%s has its features in rows, %s. Leave --features out.", table.name(), outline.reason());
    }
    notes.notice("Features are in %s, %s.", Words.of(outline.features()), outline.reason());
    List<TextRow> head = table.headOf(outline.layout());
    ColumnRoles roles = roles(outline, head, options, blocks, hints, notes);
    int[] columns = roles.values();
    NumberStyle style = style(table.name(), head, columns, options, notes);
    RowLayout layout =
        new RowLayout(
            outline.layout(),
            outline.features(),
            outline.names().place(),
            roles.annotations(),
            columns,
            style);
    ReadOptions resolved =
        options.resolved(
            outline.features(), outline.headed(), style.decimal(), layout.annotationNames());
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
    if (PerseusFile.recognises(table)) {
      return PerseusFile.outline(table, hints.namesSamples());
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
      @Nullable String blocks,
      SheetHints hints,
      Notes notes) {
    TableLayout layout = outline.layout();
    ColumnRoles roles =
        new ColumnRoles(layout.file(), ColumnProfile.of(layout, head), outline.features(), notes);
    roles.exclude(Indices.where(layout.width(), k -> !outline.names().leaves(k)));
    roles.annotate(outline.annotations());
    roles.annotate(listedColumns(outline, options));
    if (outline.features() == Orientation.ROWS) {
      NameMatch ofBlocks = NameMatch.of(Stream.ofNullable(blocks).toList(), layout.columns());
      roles.annotate(Indices.where(layout.width(), ofBlocks::isTaken));
    }
    if (outline.settled() && options.quantity() == null) {
      roles.takeAsValues(roles.values());
    } else {
      roles.infer(hints, options.quantity(), /* lenient= */ false);
    }
    return roles;
  }

  /** What --annotations lists, less the rows about the samples. */
  private static @Nullable List<String> listedColumns(TableOutline outline, ReadOptions options) {
    List<String> listed = options.annotations();
    if (listed == null) {
      return null;
    }
    NameMatch rows = NameMatch.of(listed, outline.sampleRows().stream().map(Column::name).toList());
    NameMatch columns = NameMatch.of(listed, outline.layout().columns());
    return IntStream.range(0, listed.size())
        .filter(i -> columns.recognises(i) || !rows.recognises(i))
        .mapToObj(listed::get)
        .toList();
  }

  private static SampleSheet ownSheet(TableOutline outline, int[] samples) {
    List<Column> columns = outline.sampleRows().stream().map(row -> row.at(samples)).toList();
    return SampleSheet.own(outline.layout().file(), columns);
  }

  /** How the first values are written. */
  static NumberStyle style(
      String file, List<TextRow> head, int[] columns, ReadOptions options, Notes notes) {
    List<String> cells = new ArrayList<>();
    for (TextRow row : head) {
      for (int k = 0; k < columns.length && cells.size() < STYLE_SAMPLE; k++) {
        String cell = row.text(columns[k]);
        if (!cell.equals("0")) { // sparse data must not fill the sample with cells that say nothing
          cells.add(cell);
        }
      }
    }
    return NumberStyle.of(file, cells, options.decimal(), notes).with(options.missing());
  }
}
