package org.sparksda.io.data;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.sparksda.base.Indices;
import org.sparksda.base.InputException;
import org.sparksda.io.data.ReadOptions.Orientation;
import org.sparksda.io.table.Table;
import org.sparksda.io.table.TableLayout;
import org.sparksda.io.table.TextRow;
import org.sparksda.samples.SampleSheet.Column;

/**
 * A matrix that Perseus exported. Below the header, a row "#!{Type}" marks the columns of values
 * with E, and rows such as "#!{C:Group}" describe the samples. Each tag shares the first cell.
 */
final class PerseusFile {
  private static final Pattern TAGGED = Pattern.compile("(?s)#!\\{(?:([CN]):)?(.*?)}(.*)");

  private PerseusFile() {}

  static boolean recognises(Table table) {
    return table.head().size() > 1 && TAGGED.matcher(table.head().get(1).text(0)).matches();
  }

  /**
   * Reads the tagged rows.
   *
   * @param bySheet whether a sheet is to choose among the columns of values
   */
  static TableOutline outline(Table table, boolean bySheet) {
    TextRow header = table.head().get(0);
    TableLayout layout = TableLayout.of(table, header.texts(0, header.extent()), header.line() + 1);
    List<Column> sampleRows = new ArrayList<>();
    int[] annotations = {};
    for (TextRow row : table.head().subList(1, table.head().size())) {
      Matcher tag = TAGGED.matcher(row.text(0));
      if (!tag.matches()) {
        break;
      }
      List<String> cells = new ArrayList<>(row.texts(0, layout.width()));
      cells.set(0, tag.group(3));
      if (tag.group(1) != null) {
        sampleRows.add(new Column(tag.group(2), cells));
      } else if (tag.group(2).equals("Type") && cells.contains("E")) {
        annotations = Indices.where(cells.size(), k -> !cells.get(k).equals("E"));
      }
      layout = layout.from(row.line() + 1);
    }
    List<TextRow> head = table.headOf(layout);
    if (head.isEmpty()) {
      throw InputException.of("%s has a header, but no rows of values. Add them.", table.name());
    }
    List<ColumnProfile> profiles = ColumnProfile.of(layout, head);
    int names = profiles.get(0).isText() ? 0 : NameColumn.amongTexts(profiles, head, k -> true);
    return new TableOutline(
        layout,
        true,
        NameColumn.alone(names),
        annotations,
        !bySheet && annotations.length > 0,
        sampleRows,
        Orientation.ROWS,
        "as in any Perseus matrix");
  }
}
