package org.sparksda.io.parquet;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.hadoop.conf.Configuration;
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

  private ParquetCells() {}

  /** Whether the options, the sheet or the columns say that a row is not a feature. */
  static boolean isNeeded(List<TypedColumn> columns, ReadOptions options, SheetHints hints) {
    if (options.longColumns() != null || options.features() != null) {
      return options.features() != Orientation.ROWS;
    }
    if (columns.stream().anyMatch(column -> column.kind() == Kind.ARRAY)) {
      return false;
    }
    List<String> names = columns.stream().map(TypedColumn::name).toList();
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
    List<String> header = Arrays.stream(indexFirst).mapToObj(k -> columns.get(k).title()).toList();
    Table table = Table.of(name, header, () -> rows(footers, indexFirst, hadoop));
    ReadOptions typed =
        options.resolved(options.features(), true, Decimal.POINT, options.annotations());
    return DataFiles.open(table, typed, null, hints, notes);
  }

  private static Iterator<List<String>> rows(
      ParquetFooters footers, int[] places, Configuration hadoop) {
    List<TypedColumn> columns = footers.columns();
    int[] needed = Arrays.stream(places).sorted().toArray();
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
        return texts;
      }
    };
  }
}
