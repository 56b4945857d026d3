package org.sparksda.io.table;

import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.sparksda.text.CellKind;
import org.sparksda.text.MissingSpellings;
import org.sparksda.text.NumberStyle;

/**
 * One row's cells, trimmed, in a single buffer, so that a number is parsed without making a string.
 * A reader fills the same row again and again: {@link #copy} one to keep it. Cells past the end are
 * empty.
 */
public final class TextRow {
  private char[] chars;

  /** Cell i lies from {@code bounds[i]} up to {@code bounds[i + 1]}. */
  private int[] bounds;

  private int size;
  private long line;
  private MissingSpellings missing = MissingSpellings.NONE;

  TextRow() {
    this(new char[256], new int[64], 0, 0);
  }

  private TextRow(char[] chars, int[] bounds, int size, long line) {
    this.chars = chars;
    this.bounds = bounds;
    this.size = size;
    this.line = line;
  }

  /** The line of the file on which the row starts, from 1. */
  public long line() {
    return line;
  }

  /** The number of cells, empty ones included. */
  public int size() {
    return size;
  }

  /** The number of cells up to the last that holds something. */
  public int extent() {
    int extent = size;
    while (extent > 0 && isEmpty(extent - 1)) {
      extent--;
    }
    return extent;
  }

  /** The number of cells that hold something. */
  public int filled() {
    return (int) IntStream.range(0, size).filter(cell -> !isEmpty(cell)).count();
  }

  public boolean isEmpty(int cell) {
    return cell >= size || bounds[cell] == bounds[cell + 1];
  }

  public String text(int cell) {
    return isEmpty(cell) ? "" : new String(chars, bounds[cell], bounds[cell + 1] - bounds[cell]);
  }

  /** The cells from the first up to, and without, the last. */
  public List<String> texts(int from, int to) {
    return IntStream.range(from, to).mapToObj(this::text).toList();
  }

  public CellKind kind(int cell) {
    String text = text(cell);
    CellKind kind = CellKind.of(text);
    return kind == CellKind.TEXT && missing.contains(text) ? CellKind.MISSING : kind;
  }

  /** How many cells of such kinds there are, from the given one on. */
  public int count(int from, Predicate<CellKind> kinds) {
    return (int) IntStream.range(from, size).filter(cell -> kinds.test(kind(cell))).count();
  }

  /**
   * A cell's number, or NaN if it is missing.
   *
   * @throws NumberFormatException if it holds anything else
   */
  public double number(int cell, NumberStyle style) {
    return isEmpty(cell) ? Double.NaN : style.parse(chars, bounds[cell], bounds[cell + 1]);
  }

  /** A cell's number, or NaN for anything else. */
  public double numberOrNaN(int cell, NumberStyle style) {
    try {
      return number(cell, style);
    } catch (NumberFormatException e) {
      return Double.NaN;
    }
  }

  /** Whether the first cell starts with a comment's mark. */
  public boolean startsWith(char mark) {
    return !isEmpty(0) && chars[0] == mark;
  }

  int characters() {
    return bounds[size];
  }

  TextRow copy(MissingSpellings spellings) {
    TextRow copy =
        new TextRow(
            Arrays.copyOf(chars, characters()), Arrays.copyOf(bounds, size + 1), size, line);
    copy.missing = spellings;
    return copy;
  }

  void moveDown(long lines) {
    line += lines;
  }

  void begin(long firstLine) {
    line = firstLine;
    size = 0;
  }

  void add(char[] source, int offset, int length) {
    int from = offset;
    int to = offset + length;
    while (from < to && isPadding(source[from])) {
      from++;
    }
    while (from < to && isPadding(source[to - 1])) {
      to--;
    }
    if (to - from > 1 && source[from] == '"' && source[to - 1] == '"' && from > offset) {
      from++; // quotes after a space, as in: a, "b"
      to--;
    }
    int end = bounds[size] + to - from;
    if (end > chars.length) {
      chars = Arrays.copyOf(chars, end + end / 2);
    }
    if (size + 1 == bounds.length) {
      bounds = Arrays.copyOf(bounds, 2 * bounds.length);
    }
    System.arraycopy(source, from, chars, bounds[size], to - from);
    bounds[++size] = end;
  }

  /** White space, a no-break or zero-width space, a byte-order mark, or DOS's end of file. */
  private static boolean isPadding(char c) {
    return c <= ' ' ? c != 0 : c >= 0xA0 && (c == 0xA0 || c == 0x200B || c == 0xFEFF);
  }
}
