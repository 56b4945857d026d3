package org.sparksda.io.data;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.sparksda.base.InputException;
import org.sparksda.io.InputLimits;
import org.sparksda.io.table.RowReader;
import org.sparksda.io.table.Table;
import org.sparksda.io.table.TableLayout;
import org.sparksda.io.table.TextRow;
import org.sparksda.samples.SampleSheet.Column;
import org.sparksda.text.Notes;

/** A GEO series matrix: lines about the series and its samples, then a table between two marks. */
final class SeriesMatrix {
  private static final String BEGIN = "!series_matrix_table_begin";
  private static final String END = "!series_matrix_table_end";
  private static final String SAMPLE = "!Sample_";
  private static final String CHARACTERISTICS = SAMPLE + "characteristics_ch";

  private SeriesMatrix() {}

  static boolean recognises(Table table) {
    String first = table.head().get(0).text(0);
    return first.startsWith("!Series_") || first.startsWith(SAMPLE) || first.equals(BEGIN);
  }

  static TableOutline outline(Table table) {
    List<List<String>> aboutSamples = new ArrayList<>();
    try (RowReader rows = table.rows()) {
      long cells = 0;
      TextRow row = rows.next();
      for (; row != null && !row.text(0).equals(BEGIN); row = rows.next()) {
        if (row.text(0).startsWith(SAMPLE)) {
          aboutSamples.add(row.texts(0, row.size()));
          cells += row.size();
          InputLimits.checkMemory(table.name(), cells * InputLimits.bytesOf(""));
        }
      }
      TextRow header = row == null ? null : rows.next();
      if (header == null) {
        throw InputException.of(
            "%s has no table after a line %s, so it is cut short. Download it again.",
            table.name(), BEGIN);
      }
      TableLayout layout =
          TableLayout.of(table, header.texts(0, header.extent()), header.line() + 1);
      TextRow first = rows.next();
      if (layout.width() == 1 || (first != null && first.text(0).equals(END))) {
        throw InputException.of(
            "%s is a series with no values in it. A sequencing series keeps them in a"
                + " supplementary file: download that from the series' page, and give it as --data.",
            table.name());
      }
      List<Column> sampleRows = byKey(layout, aboutSamples, table.dialect() == null);
      return TableOutline.ofFormat("GEO series matrix", layout.endingAt(END), 1, sampleRows);
    }
  }

  /** A characteristic is "key: value", and one line may hold different keys for each sample. */
  private static List<Column> byKey(TableLayout layout, List<List<String>> lines, boolean ragged) {
    Map<String, List<String>> columns = new LinkedHashMap<>();
    for (List<String> line : lines) {
      String field = line.get(0);
      checkWidth(layout, line, ragged);
      for (int k = 1; k < Math.min(line.size(), layout.width()); k++) {
        String cell = line.get(k);
        int colon = field.startsWith(CHARACTERISTICS) ? cell.indexOf(':') : -1;
        String key = field.substring(SAMPLE.length());
        if (colon > 0) {
          String channel = field.substring(CHARACTERISTICS.length());
          key = cell.substring(0, colon).strip() + (channel.equals("1") ? "" : ":ch" + channel);
        }
        if (!cell.isEmpty()) {
          List<String> cells =
              columns.computeIfAbsent(
                  key, name -> new ArrayList<>(Collections.nCopies(layout.width(), "")));
          String value = cell.substring(colon > 0 ? colon + 1 : 0).strip();
          boolean fresh = cells.get(k).isEmpty() || cells.get(k).equals(value);
          cells.set(k, fresh ? value : cells.get(k) + "; " + value);
        }
      }
    }
    return columns.entrySet().stream().map(e -> new Column(e.getKey(), e.getValue())).toList();
  }

  /** A cell lost or gained would give every later sample its neighbour's group. */
  private static void checkWidth(TableLayout layout, List<String> line, boolean ragged) {
    boolean tooLong = line.stream().skip(layout.width()).anyMatch(cell -> !cell.isEmpty());
    if (tooLong || (line.size() < layout.width() && !ragged)) {
      throw InputException.of(
          "%s has %d samples, but a line %s describes %d. Download it again.",
          layout.file(), layout.width() - 1, Notes.shown(line.get(0)), line.size() - 1);
    }
  }
}
