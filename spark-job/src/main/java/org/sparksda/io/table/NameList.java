package org.sparksda.io.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.sparksda.io.InputFile;
import org.sparksda.io.InputLimits;
import org.sparksda.text.Notes;

/** A file of names, one a line or all on one line, without a header. */
public final class NameList {
  private NameList() {}

  /** Of several lines, each is one name, whatever spaces or commas it holds. */
  public static List<String> read(InputFile file, int most, Notes notes) {
    Dialect dialect = Dialect.of(file);
    List<String> lines = cells(file, new Dialect(dialect.encoding(), '\t'), most, notes);
    return lines.size() == 1 ? cells(file, dialect, most, notes) : lines;
  }

  private static List<String> cells(InputFile file, Dialect dialect, int most, Notes notes) {
    List<String> names = new ArrayList<>();
    try (RowReader rows = dialect.rows(file.name(), file.open(), notes)) {
      for (TextRow row = rows.next(); row != null; row = rows.next()) {
        names.addAll(row.texts(0, row.extent()));
        InputLimits.checkCount(file.name(), names.size(), most, "names");
      }
    } catch (IOException e) {
      throw InputFile.unreadable(file.name(), e);
    }
    return names;
  }
}
