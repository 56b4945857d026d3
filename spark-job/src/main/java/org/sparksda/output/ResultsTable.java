package org.sparksda.output;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.apache.hadoop.conf.Configuration;
import org.jspecify.annotations.Nullable;
import org.sparksda.base.Words;
import org.sparksda.io.parquet.ParquetDirectoryWriter;
import org.sparksda.result.ResultRow;
import org.sparksda.screen.ContrastOutcome;
import org.sparksda.screen.ScreenOutcome;

/**
 * The table of results: our columns and then the input's annotations, with a row for each feature
 * and contrast, by contrast and then the best first.
 */
public record ResultsTable(List<ResultColumn> columns, List<String> annotationNames)
    implements Serializable {

  public static ResultsTable of(ScreenOutcome outcome) {
    return new ResultsTable(
        ResultColumn.of(outcome.options().analysis()), List.copyOf(outcome.annotationNames()));
  }

  public static String fileName(TableFormat format) {
    return "results." + Words.of(format);
  }

  public List<String> header() {
    return TableCells.header(
        columns.stream().map(column -> column.name().toLowerCase(Locale.ROOT)).toList(),
        annotationNames);
  }

  public List<ResultColumn.Kind> kinds() {
    Stream<ResultColumn.Kind> texts = annotationNames.stream().map(name -> ResultColumn.Kind.TEXT);
    return Stream.concat(columns.stream().map(ResultColumn::kind), texts).toList();
  }

  /** Numbers in full, texts as they were given, and null for what does not apply. */
  public List<@Nullable Object> values(ResultRow row) {
    List<@Nullable Object> values = new ArrayList<>();
    columns.forEach(column -> values.add(column.valueIn(row)));
    values.addAll(row.annotations());
    return values;
  }

  /** As {@code results.tsv} has them. */
  public List<String> cells(ResultRow row) {
    List<String> cells = new ArrayList<>();
    columns.forEach(column -> cells.add(column.textIn(row)));
    row.annotations().forEach(annotation -> cells.add(TableCells.text(annotation)));
    return cells;
  }

  /**
   * Text is made where the rows are, and passes through the driver a partition at a time. Parquet
   * is written where the rows are.
   */
  public static void write(
      ScreenOutcome outcome, TableFormat format, ResultDirectory out, Configuration hadoop) {
    ResultsTable table = of(outcome);
    String name = fileName(format);
    if (format == TableFormat.TSV) {
      out.write(name, file -> table.writeText(outcome.contrasts(), file));
    } else {
      new ResultsParquet(
              table, new ParquetDirectoryWriter(out.pathOf(name), out.stage(name), hadoop))
          .write(outcome.contrasts());
    }
  }

  private void writeText(List<ContrastOutcome> contrasts, OutputStream out) throws IOException {
    out.write(lines(Stream.of(header())));
    for (ContrastOutcome contrast : contrasts) {
      Iterator<byte[]> text =
          contrast
              .bestFirst()
              .mapBatches(rows -> List.of(lines(rows.stream().map(this::cells))))
              .iterator("parts of the table");
      while (text.hasNext()) {
        out.write(text.next());
      }
    }
  }

  private static byte[] lines(Stream<List<String>> rows) {
    ByteArrayOutputStream text = new ByteArrayOutputStream();
    try (TsvWriter writer = new TsvWriter(text)) {
      rows.forEach(writer::row);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text.toByteArray();
  }
}
