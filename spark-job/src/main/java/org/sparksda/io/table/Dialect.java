package org.sparksda.io.table;

import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.Serializable;
import java.io.StringWriter;
import java.util.Arrays;
import java.util.List;
import org.sparksda.base.InputException;
import org.sparksda.io.InputFile;
import org.sparksda.text.Notes;

/**
 * A delimited text file's encoding and separator.
 *
 * @param separator a space stands for any run of spaces and tabs
 * @param series whether it is a GEO series matrix, whose first lines need repair
 */
public record Dialect(Encoding encoding, char separator, boolean series) implements Serializable {
  private static final int SAMPLE_BYTES = 1 << 16;

  /** In order of preference: the later ones also occur inside numbers and names. */
  private static final String SEPARATORS = "\t;|, ";

  private static final int SAMPLE_LINES = 100;

  /** The dialect that the start of a file shows. */
  static Dialect of(InputFile file) {
    try (InputStream in = file.open()) {
      byte[] start = in.readNBytes(SAMPLE_BYTES);
      Encoding encoding = Encoding.of(start);
      StringWriter text = new StringWriter();
      encoding.decode(new ByteArrayInputStream(start), () -> {}).transferTo(text);
      checkIsTable(file.name(), text.toString());
      boolean series = SeriesPreamble.opens(text.toString());
      return new Dialect(encoding, series ? '\t' : separatorOf(text.toString()), series);
    } catch (IOException e) {
      throw InputFile.unreadable(file.name(), e);
    }
  }

  /** The rows of a file, or of some whole lines from it. Closing them closes the stream. */
  public RowReader rows(String file, InputStream in, Notes notes) {
    Runnable onWindows1252 =
        () ->
            notes.warn(
                "%s is not UTF-8, and was read as Windows-1252. If names look wrong, save it as"
                    + " UTF-8.",
                file);
    try {
      Reader text = encoding.decode(new BufferedInputStream(in), onWindows1252);
      return new DelimitedRows(file, series ? new SeriesPreamble(file, text) : text, separator);
    } catch (IOException e) {
      throw InputFile.unreadable(file, e);
    }
  }

  /** The rows of a whole file. */
  public RowReader rows(InputFile file, Notes notes) {
    try {
      return rows(file.name(), file.open(), notes);
    } catch (IOException e) {
      throw InputFile.unreadable(file.name(), e);
    }
  }

  private static void checkIsTable(String file, String start) {
    if (start.indexOf('\0') >= 0) {
      throw InputException.of(
          "%s holds binary data, or is damaged. Give a text table or an .xlsx workbook.", file);
    }
    String opening = start.stripLeading();
    if (opening.startsWith("{") && opening.contains("Biological Observation Matrix")) {
      throw InputException.of(
          "%s is a BIOM table in JSON. Turn it into text with \"biom convert --to-tsv\".", file);
    }
    for (String tag : new String[] {"<!doctype", "<html", "<?xml"}) {
      if (opening.regionMatches(true, 0, tag, 0, tag.length())) {
        throw InputException.of(
            "%s is a web page or XML, not a table. If it was downloaded, fetch the file itself.",
            file);
      }
    }
  }

  /** The candidate that occurs most evenly in the first lines. */
  private static char separatorOf(String start) {
    if (start.startsWith("%%")) {
      return ' '; // Matrix Market, whose lines may hold a single number each
    }
    List<String> lines =
        start
            .lines()
            .filter(line -> !line.isBlank() && line.charAt(0) != '#')
            .limit(SAMPLE_LINES)
            .toList();
    if (lines.isEmpty()) {
      return start.indexOf('\t') >= 0 ? '\t' : ',';
    }
    Occurrence best = Occurrence.of(SEPARATORS.charAt(0), lines);
    for (int i = 1; i < SEPARATORS.length(); i++) {
      Occurrence occurrence = Occurrence.of(SEPARATORS.charAt(i), lines);
      if (occurrence.beats(best)) {
        best = occurrence;
      }
    }
    return best.separator;
  }

  /** Outside quotes. A space counts only where it ends a word, so ", " is a comma. */
  private static int count(char separator, String line) {
    int count = 0;
    boolean quoted = false;
    char previous = ' ';
    for (int i = 0; i < line.length(); i++) {
      char c = line.charAt(i);
      quoted ^= c == '"';
      if (c == separator && !quoted && (c != ' ' || SEPARATORS.indexOf(previous) < 0)) {
        count++;
      }
      previous = c;
    }
    return count;
  }

  /**
   * How a candidate occurs.
   *
   * @param usual its median count in a line
   * @param lines how many lines have at least half that; a header has no decimal commas
   */
  private record Occurrence(char separator, int usual, long lines) {
    static Occurrence of(char separator, List<String> lines) {
      int[] counts = lines.stream().mapToInt(line -> count(separator, line)).sorted().toArray();
      int usual = counts[counts.length / 2];
      long agreeing = Arrays.stream(counts).filter(count -> 2 * count >= usual).count();
      return new Occurrence(separator, usual, agreeing);
    }

    /** Whether this splits the lines better than a candidate that is preferred to it. */
    boolean beats(Occurrence preferred) {
      if (preferred.usual == 0 || usual == 0) {
        return usual > 0;
      }
      if (preferred.separator == '\t') {
        return separator != ' ' && usual > 2 * preferred.usual && lines > preferred.lines;
      }
      if (separator == ' ') {
        boolean decimalCommas = preferred.separator == ',' && usual > 1 && usual >= preferred.usual;
        return lines > preferred.lines && (decimalCommas || usual > 4 * preferred.usual);
      }
      return lines > preferred.lines || (lines == preferred.lines && usual > 2 * preferred.usual);
    }
  }
}
