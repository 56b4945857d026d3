package org.sparksda.io.data;

import java.util.ArrayList;
import java.util.List;
import org.sparksda.base.InputException;
import org.sparksda.io.InputLimits;
import org.sparksda.io.table.RowReader;
import org.sparksda.io.table.Table;
import org.sparksda.io.table.TableLayout;
import org.sparksda.io.table.TextRow;
import org.sparksda.samples.SampleSheet.Column;

/** GCT 1.2 and 1.3: a version, the dimensions, a header, rows about the samples, and values. */
final class GctFile {
  /** What the format's annotations hold where they have nothing. */
  private static final String NOTHING = "-666";

  private GctFile() {}

  static boolean recognises(Table table) {
    TextRow first = table.head().get(0);
    return first.extent() == 1 && first.text(0).matches("#1\\.[23]");
  }

  static TableOutline outline(Table table) {
    int[] sizes = dimensions(table);
    int firstSample = 1 + sizes[2];
    TextRow header = table.head().get(2);
    InputLimits.checkCount(table.name(), sizes[0], InputLimits.FEATURES, "features");
    if (header.extent() != firstSample + sizes[1]) {
      throw InputException.of(
          "%s declares %d samples, and its header on line %d has %d. If none were lost, correct"
              + " that number.",
          table.name(), sizes[1], header.line(), header.extent() - firstSample);
    }
    TableLayout layout = TableLayout.of(table, header.texts(0, header.extent()), header.line() + 1);
    List<Column> sampleRows = new ArrayList<>();
    long firstLine = layout.firstLine();
    try (RowReader rows = table.body(layout)) {
      for (TextRow row = rows.next();
          row != null && sampleRows.size() < sizes[3];
          row = rows.next()) {
        List<String> cells = new ArrayList<>(row.texts(0, layout.width()));
        cells.replaceAll(cell -> cell.equals(NOTHING) ? "" : cell);
        sampleRows.add(new Column(row.text(0), cells));
        firstLine = row.line() + 1;
        InputLimits.checkMemory(
            table.name(), InputLimits.bytesOf("") * layout.width() * sampleRows.size());
      }
    }
    TableLayout values = layout.from(firstLine).declaring(sizes[0]);
    return TableOutline.ofFormat("GCT file", values, firstSample, sampleRows);
  }

  /** The numbers of features, samples, annotations of features and annotations of samples. */
  private static int[] dimensions(Table table) {
    List<TextRow> head = table.head();
    String line = head.size() < 3 ? "" : String.join(" ", head.get(1).texts(0, 4)).strip();
    if (!line.matches("\\d{1,9} \\d{1,9}( \\d{1,9} \\d{1,9})?")) {
      throw InputException.of(
          "%s starts as a GCT file, so its second line must give the numbers of features and"
              + " samples, and its third the header. Restore them.",
          table.name());
    }
    int[] sizes = {0, 0, head.get(0).text(0).equals("#1.2") ? 1 : 0, 0};
    String[] numbers = line.split(" ", -1);
    for (int k = 0; k < numbers.length; k++) {
      sizes[k] = Integer.parseInt(numbers[k]);
    }
    return sizes;
  }
}
