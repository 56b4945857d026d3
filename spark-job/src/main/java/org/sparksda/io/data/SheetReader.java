package org.sparksda.io.data;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import org.sparksda.base.InputException;
import org.sparksda.io.InputLimits;
import org.sparksda.io.table.HeaderRow;
import org.sparksda.io.table.RowReader;
import org.sparksda.io.table.Table;
import org.sparksda.io.table.TableLayout;
import org.sparksda.io.table.TextRow;
import org.sparksda.samples.SampleSheet;
import org.sparksda.samples.SampleSheet.Column;
import org.sparksda.text.NameMatch;
import org.sparksda.text.Notes;

/** Reads a sample sheet: a table with a header, or a CLS file. */
public final class SheetReader {
  /** The words for a missing value that a QIIME 2 sheet may declare for a column. */
  private static final Set<String> INSDC =
      Set.of("not applicable", "missing", "not collected", "not provided", "restricted access");

  private SheetReader() {}

  /**
   * Reads the whole sheet.
   *
   * @param wanted the columns that the design names, by which the header is recognised
   */
  public static SampleSheet read(Table table, List<String> wanted, Notes notes) {
    if (ClsFile.recognises(table)) {
      return ClsFile.read(table, notes);
    }
    HeaderRow header =
        HeaderRow.of(
            table, row -> NameMatch.of(wanted, row.texts(0, row.extent())).recognised() > 0);
    TableLayout layout = header.asHeader(notes);
    List<Column> columns = new ArrayList<>();
    layout.columns().forEach(name -> columns.add(new Column(name, new ArrayList<>())));
    List<Long> lines = new ArrayList<>();
    List<String> missingSchemes = Collections.nCopies(columns.size(), "");
    long bytes = 0;
    try (RowReader rows = table.body(layout)) {
      for (TextRow row = rows.next(); row != null; row = rows.next()) {
        if (row.text(0).startsWith("#q2:")) { // QIIME 2's directives
          if (row.text(0).equals("#q2:missing")) {
            missingSchemes = row.texts(0, columns.size());
          }
          continue;
        }
        lines.add(row.line());
        for (int k = 0; k < columns.size(); k++) {
          String cell = row.text(k);
          boolean missing = missingSchemes.get(k).equals("INSDC:missing") && INSDC.contains(cell);
          columns.get(k).cells().add(missing ? "" : cell);
          bytes += InputLimits.bytesOf(cell);
        }
        InputLimits.checkCount(table.name(), lines.size(), InputLimits.SAMPLES, "samples");
        InputLimits.checkMemory(table.name(), bytes);
      }
    }
    if (lines.isEmpty()) {
      throw InputException.of("%s has a header only. Add a row for each sample.", table.name());
    }
    return new SampleSheet(
        table.name(),
        columns.stream().map(Column::normalized).toList(),
        lines,
        SampleSheet.Kind.NAMED);
  }
}
