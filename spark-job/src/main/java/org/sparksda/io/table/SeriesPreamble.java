package org.sparksda.io.table;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.sparksda.io.InputLimits;

/**
 * Rewrites the lines above a GEO series matrix's table as valid delimited text. GEO puts quotes
 * around what submitters typed, and escapes neither their own quotes nor their line breaks.
 */
final class SeriesPreamble extends Reader {
  private static final Pattern START = Pattern.compile("\\s*\"?!(Series|Sample)_\\w+\"?\t");
  private static final String TABLE_BEGIN = "!series_matrix_table_begin";

  private final String file;
  private final BufferedReader text;
  private Reader current = Reader.nullReader();
  private @Nullable String nextLine;

  SeriesPreamble(String file, Reader text) throws IOException {
    this.file = file;
    this.text = new BufferedReader(text);
    nextLine = line();
  }

  static boolean opens(String start) {
    return START.matcher(start).lookingAt();
  }

  @Override
  public int read(char[] chars, int offset, int length) throws IOException {
    int count = current.read(chars, offset, length);
    if (count >= 0) {
      return count;
    }
    if (nextLine == null) {
      return text.read(chars, offset, length);
    }
    current = new StringReader(entry(nextLine));
    return current.read(chars, offset, length);
  }

  @Override
  public void close() throws IOException {
    text.close();
  }

  /** A line with those that continue it. Empty lines follow, so that no line's number changes. */
  private String entry(String first) throws IOException {
    if (first.replace("\"", "").startsWith(TABLE_BEGIN)) {
      nextLine = null;
      return first + "\n";
    }
    StringBuilder entry = new StringBuilder(first);
    int lines = 1;
    for (nextLine = line(); nextLine != null && continues(nextLine); nextLine = line(), lines++) {
      entry.append(nextLine.isEmpty() || nextLine.startsWith("\"") ? "" : " ").append(nextLine);
      checkLength(entry.length() + lines);
    }
    return requoted(entry.toString()) + "\n".repeat(lines);
  }

  private static boolean continues(String line) {
    return !line.startsWith("!") && !line.startsWith("\"!") && !line.startsWith("#");
  }

  /** A tab ends a cell, unless the cell is open and no quote stands beside the tab. */
  private static String requoted(String entry) {
    List<String> cells = new ArrayList<>();
    StringBuilder cell = new StringBuilder();
    String[] pieces = entry.split("\t", -1);
    for (int k = 0; k < pieces.length; k++) {
      cell.append(pieces[k]);
      boolean open = !cell.isEmpty() && cell.charAt(0) == '"' && !pieces[k].strip().endsWith("\"");
      if (open && k + 1 < pieces.length && !pieces[k + 1].startsWith("\"")) {
        cell.append(' ');
      } else {
        String bare = cell.toString().strip().replaceAll("^\"|\"$", "").replace("\"\"", "\"");
        cells.add('"' + bare.replace("\"", "\"\"") + '"');
        cell.setLength(0);
      }
    }
    return String.join("\t", cells);
  }

  /** As {@link BufferedReader#readLine}, but within the limit on a line's length. */
  private @Nullable String line() throws IOException {
    StringBuilder line = new StringBuilder();
    int c = text.read();
    for (; c >= 0 && c != '\n' && c != '\r'; c = text.read()) {
      checkLength(line.append((char) c).length());
    }
    text.mark(1);
    if (c == '\r' && text.read() != '\n') {
      text.reset();
    }
    return c < 0 && line.isEmpty() ? null : line.toString();
  }

  private void checkLength(int length) {
    InputLimits.checkCount(file, length, InputLimits.CHARACTERS_IN_A_LINE, "characters in a line");
  }
}
