package org.sparksda.text;

import ch.randelshofer.fastdoubleparser.JavaDoubleParser;
import java.io.Serializable;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.sparksda.base.InputException;

/**
 * How a file writes its numbers.
 *
 * @param grouped whether the other mark stands between thousands
 * @param missing the spellings of "missing" beyond the usual ones
 */
public record NumberStyle(Decimal decimal, boolean grouped, MissingSpellings missing)
    implements Serializable {
  public static final NumberStyle PLAIN = new NumberStyle(Decimal.POINT, false);

  /** Sums of squares of larger values would overflow. */
  public static final double LARGEST = 1e100;

  static final char MINUS = '\u2212';

  /** Marks between thousands that cannot be taken for a decimal mark. */
  static final String GROUPING_SPACES = " '\u2019\u00a0\u202f";

  private static final Pattern THOUSANDS = Pattern.compile("[-+]?[1-9]\\d{0,2}(_\\d{3}){1,6}");

  /** The decimal mark. */
  public enum Decimal {
    POINT('.', ','),
    COMMA(',', '.');

    private final char mark;
    private final char other;

    Decimal(char mark, char other) {
      this.mark = mark;
      this.other = other;
    }
  }

  private NumberStyle(Decimal decimal, boolean grouped) {
    this(decimal, grouped, MissingSpellings.NONE);
  }

  /** The style that a sample of a file's cells shows, unless the user has named the mark. */
  public static NumberStyle of(
      String file, List<String> cells, @Nullable Decimal given, Notes notes) {
    if (given != null) {
      return new NumberStyle(given, true);
    }
    return detect(file, cells, null, notes);
  }

  /**
   * The style of a file beside the data, which may have another.
   *
   * @param fallback the mark that the user has named, for where the cells leave it open
   */
  public static NumberStyle detect(
      String file, List<String> cells, @Nullable Decimal fallback, Notes notes) {
    int points = 0;
    int commas = 0;
    boolean grouped = false;
    boolean whole = false;
    String unclear = "";
    for (String cell : cells) {
      CellKind kind = CellKind.of(cell);
      whole |= kind == CellKind.WHOLE && !cell.equals("0");
      int last = Math.max(cell.lastIndexOf('.'), cell.lastIndexOf(','));
      if (kind != CellKind.REAL || last < 0) {
        continue;
      }
      char mark = cell.charAt(last);
      boolean thousands = cell.length() - last == 4 && isThousands(cell.replace(mark, '_'));
      if (thousands && cell.indexOf(mark) == last) {
        unclear = cell;
      } else {
        // In 1,234,567 the mark is not the decimal one; in 1,234.5 the last is.
        grouped |= thousands || (cell.indexOf('.') >= 0 && cell.indexOf(',') >= 0);
        points += (mark == '.') != thousands ? 1 : 0;
        commas += (mark == ',') != thousands ? 1 : 0;
      }
    }
    if (points + commas == 0 && fallback != null) {
      return new NumberStyle(fallback, true);
    }
    if (points + commas > 0 || unclear.isEmpty()) {
      return new NumberStyle(commas > points ? Decimal.COMMA : Decimal.POINT, grouped);
    }
    return ofUnclear(file, unclear, whole, notes);
  }

  /** Every mark has three digits after it. Among whole numbers it may well be for thousands. */
  private static NumberStyle ofUnclear(String file, String cell, boolean amongWhole, Notes notes) {
    if (amongWhole) {
      throw InputException.of(
          "%s has numbers like %s, whose mark may be a decimal one or stand between thousands."
              + " Name the decimal mark with --decimal point or --decimal comma.",
          file, cell);
    }
    if (cell.indexOf(',') < 0) {
      return PLAIN;
    }
    notes.warn(
        "%s: the comma in numbers like %s was taken as the decimal mark. If it stands between"
            + " thousands, remove it, or give --decimal point.",
        file, cell);
    return new NumberStyle(Decimal.COMMA, false);
  }

  public NumberStyle with(MissingSpellings spellings) {
    return new NumberStyle(decimal, grouped, spellings);
  }

  /**
   * The number, or NaN for a missing value.
   *
   * @throws NumberFormatException for anything else
   */
  public double parse(String text) {
    return text.isEmpty() ? Double.NaN : parse(text.toCharArray(), 0, text.length());
  }

  /** Why a cell was refused and what to do, to follow its place in a message. */
  public String complaint(String text) {
    String value = '"' + Notes.shown(text) + '"';
    if (text.matches("(?i)[-+]?inf(inity)?")) {
      return value
          + " is not finite, as after the log of zero. Correct it, write NA, or "
          + MissingSpellings.remedy(text)
          + ".";
    }
    if (CellKind.of(text).isNumber() && text.indexOf(decimal.other) >= 0) {
      return "%s is not a number where the decimal mark is '%c'. Correct it."
              .formatted(value, decimal.mark)
          + " --decimal names another mark.";
    }
    if (text.matches("[-+]?[\\d.,]+[eE]\\+?\\d{3,}|\\d{100,}")) {
      return value + " is beyond the limit of 1e100. Correct it, or write NA.";
    }
    return value
        + " is not a number. Correct it, or for a missing value write NA or "
        + MissingSpellings.remedy(text)
        + ".";
  }

  public double parse(char[] chars, int from, int to) {
    int mark = -1;
    for (int i = from; i < to; i++) {
      char c = chars[i];
      if (c == decimal.mark) {
        mark = i;
      } else if ((c < '0' || c > '9') && c != '-' && c != 'e' && c != 'E' && c != '+') {
        return parseUnusual(new String(chars, from, to - from));
      }
    }
    boolean endsInDigit = chars[to - 1] >= '0' && chars[to - 1] <= '9';
    if (!endsInDigit && (to - from <= 2 || !missing.isEmpty())) {
      return parseUnusual(new String(chars, from, to - from));
    }
    if (mark < 0 || decimal == Decimal.POINT) {
      return bounded(JavaDoubleParser.parseDouble(chars, from, to - from));
    }
    chars[mark] = '.';
    try {
      return bounded(JavaDoubleParser.parseDouble(chars, from, to - from));
    } finally {
      chars[mark] = ',';
    }
  }

  /** A missing value, a typographic minus, or marks between thousands. */
  private double parseUnusual(String text) {
    CellKind kind = CellKind.of(text);
    if (kind == CellKind.MISSING || missing.contains(text)) {
      return Double.NaN;
    }
    String signed = text.replace(MINUS, '-');
    int mark = signed.indexOf(decimal.mark);
    String whole = mark < 0 ? signed : signed.substring(0, mark);
    for (char between :
        (grouped ? GROUPING_SPACES + decimal.other : GROUPING_SPACES).toCharArray()) {
      whole = whole.replace(between, '_');
    }
    boolean wellGrouped = whole.indexOf('_') < 0 || isThousands(whole);
    if (kind == CellKind.TEXT || !wellGrouped || whole.indexOf(decimal.other) >= 0) {
      throw new NumberFormatException(text);
    }
    String fraction = mark < 0 ? "" : "." + signed.substring(mark + 1);
    return bounded(JavaDoubleParser.parseDouble(whole.replace("_", "") + fraction));
  }

  private static boolean isThousands(String withUnderscores) {
    return THOUSANDS.matcher(withUnderscores).matches();
  }

  private static double bounded(double value) {
    if (Math.abs(value) > LARGEST) {
      throw new NumberFormatException("too large");
    }
    return value;
  }
}
