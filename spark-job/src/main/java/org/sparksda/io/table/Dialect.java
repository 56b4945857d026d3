package org.sparksda.io.table;

import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.Serializable;
import java.io.StringWriter;
import org.sparksda.base.InputException;
import org.sparksda.io.InputFile;
import org.sparksda.text.Notes;

/**
 * How a text file's bytes become rows of cells.
 *
 * @param separator a space stands for any run of spaces and tabs
 */
public record Dialect(Encoding encoding, char separator) implements Serializable {
  private static final int SAMPLE_BYTES = 1 << 16;

  /** The dialect that the start of a file shows. */
  static Dialect of(InputFile file) {
    try (InputStream in = file.open()) {
      byte[] start = in.readNBytes(SAMPLE_BYTES);
      Encoding encoding = Encoding.of(start);
      StringWriter text = new StringWriter();
      encoding.decode(new ByteArrayInputStream(start), () -> {}).transferTo(text);
      checkIsTable(file.name(), text.toString());
      return new Dialect(encoding, Separators.of(text.toString()));
    } catch (IOException e) {
      throw InputFile.unreadable(file.name(), e);
    }
  }

  /** The rows of a file, or of a stretch of whole lines from it. Closing them closes the stream. */
  public RowReader rows(String file, InputStream in, Notes notes) {
    Runnable onWindows1252 =
        () ->
            notes.warn(
                "%s is not UTF-8, and was read as Windows-1252. If names look wrong, save it as"
                    + " UTF-8.",
                file);
    try {
      Reader text = encoding.decode(new BufferedInputStream(in), onWindows1252);
      return new DelimitedRows(file, text, separator);
    } catch (IOException e) {
      throw InputFile.unreadable(file, e);
    }
  }

  private static void checkIsTable(String file, String start) {
    if (start.indexOf('\0') >= 0) {
      throw InputException.of(
          "%s holds binary data, or is damaged. Give a text table or an .xlsx workbook.", file);
    }
    String opening = start.stripLeading();
    for (String tag : new String[] {"<!doctype", "<html", "<?xml"}) {
      if (opening.regionMatches(true, 0, tag, 0, tag.length())) {
        throw InputException.of(
            "%s is a web page or XML, not a table. If it was downloaded, fetch the file itself.",
            file);
      }
    }
  }
}
