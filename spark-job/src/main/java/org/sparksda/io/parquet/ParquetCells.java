package org.sparksda.io.parquet;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.hadoop.conf.Configuration;
import org.sparksda.base.Indices;
import org.sparksda.io.InputLimits;
import org.sparksda.io.data.DataFiles;
import org.sparksda.io.data.DataSource;
import org.sparksda.io.data.ReadOptions;
import org.sparksda.io.data.ReadOptions.Orientation;
import org.sparksda.io.table.Table;
import org.sparksda.io.typed.TypedCells;
import org.sparksda.io.typed.TypedColumn;
import org.sparksda.io.typed.TypedColumn.Kind;
import org.sparksda.samples.SheetHints;
import org.sparksda.text.Notes;
import org.sparksda.text.NumberStyle.Decimal;

/**
 * Reads Parquet whose rows are not features: samples in rows, or a long table. The driver must hold
 * these whole, so their cells go to the readers of text tables, with every digit kept.
 */
final class ParquetCells {
  private static final int FEWEST_SAMPLES = 4;

  /** The header and the first few rows are held as texts, to tell the layout by. */
  private static final long COPIES_OF_A_ROW = 8;

  private ParquetCells() {}

  /** Whether the options, the sheet or the columns say that a row is not a feature. */
  static boolean isNeeded(List<TypedColumn> columns, ReadOptions options, SheetHints hints) {
    if (options.longColumns() != null || options.features() != null) {
      return options.features() != Orientation.ROWS;
    }
    List<String> names = columns.stream().map(TypedColumn::name).toList();
    if (columns.stream().anyMatch(column -> column.kind() == Kind.ARRAY)) {
      return names.stream().anyMatch(hints::isVariable);
    }
    if (hints.namesSamples()) {
      return !hints.hasSamplesAmong(names);
    }

    long numeric = columns.stream().filter(TypedColumn::isNumber).count();
    return names.stream().anyMatch(hints::isVariable) || numeric < FEWEST_SAMPLES;
  }

  static DataSource open(
      String name,
      ParquetFooters footers,
      ReadOptions options,
      SheetHints hints,
      Configuration hadoop,
      Notes notes) {
    List<TypedColumn> columns = footers.columns();
    int[] indexFirst =
        IntStream.range(0, columns.size())
            .filter(k -> columns.get(k).isSimple())
            .boxed()
            .sorted(Comparator.comparing(k -> !columns.get(k).isIndex()))
            .mapToInt(k -> k)
            .toArray();
    List<String> header = new ArrayList<>();
    Arrays.stream(indexFirst).forEach(k -> header.add(columns.get(k).title()));
    int array = options.longColumns() == null ? arrayOfFeatures(footers, hadoop) : -1;
    warnOfUnread(name, columns, array, notes);
    List<String> annotations = options.annotations();
    if (array >= 0) {
      annotations =
          columns.stream()
              .filter(column -> column.isNumber() && !column.isIndex())
              .map(TypedColumn::name)
              .toList();
      header.addAll(namesOfEntries(name, footers, array, hadoop));
    }
    Table table =
        Table.of(name, header, () -> rows(footers, indexFirst, array, header.size(), hadoop));
    Orientation features = array >= 0 ? Orientation.COLUMNS : options.features();
    ReadOptions typed = options.resolved(features, true, Decimal.POINT, annotations);
    return DataFiles.open(table, typed, null, hints, notes);
  }

  /** The one column of arrays, as MLlib has, unless the numeric columns outnumber its entries. */
  private static int arrayOfFeatures(ParquetFooters footers, Configuration hadoop) {
    List<TypedColumn> columns = footers.columns();
    int[] arrays = Indices.where(columns.size(), k -> columns.get(k).kind() == Kind.ARRAY);
    long numeric = columns.stream().filter(TypedColumn::isNumber).count();
    return arrays.length == 1 && footers.firstArrayLength(arrays[0], hadoop) > numeric
        ? arrays[0]
        : -1;
  }

  private static List<String> namesOfEntries(
      String name, ParquetFooters footers, int array, Configuration hadoop) {
    List<String> given = footers.columns().get(array).samples();
    if (!given.isEmpty()) {
      return given;
    }
    int length = footers.firstArrayLength(array, hadoop);
    InputLimits.checkCount(name, length, InputLimits.FIELDS_IN_A_LINE, "entries in an array");
    InputLimits.checkMemory(name, COPIES_OF_A_ROW * length * InputLimits.bytesOf(""));
    return IntStream.rangeClosed(1, length).mapToObj(String::valueOf).toList();
  }

  private static void warnOfUnread(String name, List<TypedColumn> columns, int array, Notes notes) {
    List<String> unread =
        IntStream.range(0, columns.size())
            .filter(k -> k != array && !columns.get(k).isSimple())
            .mapToObj(k -> columns.get(k).name())
            .toList();
    if (!unread.isEmpty()) {
      notes.warn("%s: these columns are of a type that is not read: %s.", name, Notes.some(unread));
    }
  }

  /** The cells at the given places, and then the entries of the array, unless that is -1. */
  private static Iterator<List<String>> rows(
      ParquetFooters footers, int[] places, int array, int width, Configuration hadoop) {
    List<TypedColumn> columns = footers.columns();
    int[] needed =
        IntStream.concat(Arrays.stream(places), IntStream.of(array).filter(k -> k >= 0))
            .sorted()
            .toArray();
    Iterator<RowGroup> groups = footers.rowGroups().iterator();
    return new Iterator<>() {
      private Iterator<List<String>> rows = Collections.emptyIterator();

      @Override
      public boolean hasNext() {
        while (!rows.hasNext() && groups.hasNext()) {
          rows = groups.next().read(columns, needed, hadoop, (row, cells) -> texts(cells));
        }
        return rows.hasNext();
      }

      @Override
      public List<String> next() {
        return rows.next();
      }

      /** A float's own text would be read as another double than the float itself is. */
      private List<String> texts(TypedCells cells) {
        List<String> texts = new ArrayList<>(places.length);
        for (int k : places) {
          double number = columns.get(k).kind() == Kind.REAL ? cells.number(k) : Double.NaN;
          texts.add(Double.isNaN(number) ? cells.text(k) : Double.toString(number));
        }
        double[] entries = array < 0 ? null : cells.array(array);
        if (entries != null && places.length + entries.length != width) {
          throw new IllegalArgumentException("its arrays differ in length");
        }
        for (int j = 0; texts.size() < width; j++) {
          texts.add(entries == null ? "" : Double.toString(entries[j]));
        }
        return texts;
      }
    };
  }
}
