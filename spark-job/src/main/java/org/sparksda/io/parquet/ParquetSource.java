package org.sparksda.io.parquet;

import java.util.ArrayList;
import java.util.List;
import org.apache.hadoop.conf.Configuration;
import org.sparksda.base.InputException;
import org.sparksda.io.InputLimits;
import org.sparksda.io.data.DataSource;
import org.sparksda.io.data.Measurements;
import org.sparksda.io.data.ReadOptions;
import org.sparksda.io.data.ReadOptions.Orientation;
import org.sparksda.io.typed.TypedLayout;
import org.sparksda.samples.SampleSheet;
import org.sparksda.samples.SheetHints;
import org.sparksda.store.FeatureRow;
import org.sparksda.text.Notes;

/**
 * A Parquet data set with a row for each feature. Opening it reads only the footers. The values are
 * then read by the driver, with {@link #read}, or by the executors, a {@link RowGroup} at a time.
 */
public record ParquetSource(TypedLayout layout, List<RowGroup> rowGroups, Configuration hadoop)
    implements DataSource {
  /** Reads the footers, and decides which columns are names, annotations and samples. */
  public static DataSource open(
      String name,
      List<ParquetFiles.PartFile> parts,
      ReadOptions reading,
      ParquetOptions options,
      SheetHints hints,
      Configuration hadoop,
      Notes notes) {
    TableFormats.warnIfInside(name, parts.get(0).file(), hadoop, notes);
    checkOptions(name, reading);
    ParquetFooters footers = ParquetFooters.of(parts, hadoop);
    if (ParquetCells.isNeeded(footers.columns(), reading, hints)) {
      return ParquetCells.open(name, footers, reading, hints, hadoop, notes);
    }
    notes.notice("Features are in rows, as is usual in Parquet.");
    TypedLayout layout =
        TypedLayout.of(
            name,
            footers.columns(),
            options.choices(reading, hadoop, notes),
            k -> footers.firstArrayLength(k, hadoop),
            hints,
            notes);
    return new ParquetSource(layout, footers.rowGroups(), hadoop);
  }

  public long features() {
    return rowGroups.stream().mapToLong(RowGroup::rows).sum();
  }

  @Override
  public List<String> samples() {
    return layout.samples();
  }

  @Override
  public SampleSheet ownSheet() {
    return new SampleSheet(layout.source(), List.of(), List.of(), SampleSheet.Kind.OWN);
  }

  @Override
  public ReadOptions options() {
    return new ReadOptions(Orientation.ROWS, null, null, layout.annotationNames(), null);
  }

  @Override
  public Measurements read(int[] samples) {
    String name = layout.source();
    InputLimits.checkCount(name, features(), InputLimits.FEATURES, "features");
    InputLimits.checkValues(name, features() * samples.length);
    long texts = InputLimits.bytesOf("") * (2 + layout.annotationColumns().length);
    InputLimits.checkMemory(name, features() * 2 * (texts + (long) Double.BYTES * samples.length));
    List<FeatureRow> rows = new ArrayList<>();
    rowGroups.forEach(group -> group.features(layout, samples, hadoop).forEachRemaining(rows::add));
    return layout.inOrder(rows);
  }

  private static void checkOptions(String name, ReadOptions reading) {
    if (reading.header() != null || reading.worksheet() != null) {
      throw InputException.of("%s is Parquet. Leave out --header and --data-worksheet.", name);
    }
  }
}
