package org.sparksda.text;

import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/** What a cell looks like, before the file's decimal mark is known. */
public enum CellKind {
  MISSING,
  /** Digits alone: a count, or just as well a name. */
  WHOLE,
  /** Any other number. */
  REAL,
  TEXT;

  /** Spellings that no group would have for its name, unlike "none", "null" or "-". */
  private static final Set<String> NO_LABEL =
      Set.of("", "na", "n/a", "nan", "#n/a", "<na>", "#na", "#nv", "\\n");

  private static final Set<String> NO_NUMBER =
      Set.of(
          "null", "none", "missing", "-nan", "n.a.", ".", "-", "--", "\u2013", "\u2014", "?",
          "#div/0!", "#num!", "#value!", "#null!");

  private static final int LONGEST_SPELLING = 7;

  private static final Pattern NON_DETECT =
      Pattern.compile(
          "(?i)[<>\u2264\u2265] ?([\\d.,]+|.{0,3}(lo[dq]|dl|min|max|limit)).{0,20}"
              + "|n[./ ]?[dfq]\\.?|[bul]?lo[dq]|b[dq]l|blq|oor ?[<>]?|(below|above) .*"
              + "|(not|non|un).?(detect|determ|quant|found).*|filtered|no.?(peak|ct|signal)");

  public static CellKind of(String text) {
    int digits = 0;
    boolean exponent = false;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c >= '0' && c <= '9') {
        digits++;
      } else if ((c == 'e' || c == 'E') && digits > 0 && !exponent && i + 1 < text.length()) {
        exponent = true;
      } else if (!isMark(c) && !isSign(text, i)) {
        return isMissingNumber(text) ? MISSING : TEXT;
      }
    }
    if (digits == 0) {
      return isMissingNumber(text) ? MISSING : TEXT;
    }
    return digits == text.length() ? WHOLE : REAL;
  }

  /** Whether the text stands for no value, in a column of labels. */
  public static boolean isMissingLabel(String text) {
    return text.length() <= LONGEST_SPELLING && NO_LABEL.contains(text.toLowerCase(Locale.ROOT));
  }

  /** Whether the text stands for no value, in a column of numbers. */
  static boolean isMissingNumber(String text) {
    return isMissingLabel(text)
        || (text.length() <= LONGEST_SPELLING && NO_NUMBER.contains(text.toLowerCase(Locale.ROOT)));
  }

  /** Whether the text is an instrument's word for a value out of its range, as "ND" or "BLQ" is. */
  public static boolean isNonDetect(String text) {
    return NON_DETECT.matcher(text).matches();
  }

  public boolean isNumber() {
    return this == WHOLE || this == REAL;
  }

  private static boolean isMark(char c) {
    return c == '.' || c == ',' || NumberStyle.GROUPING_SPACES.indexOf(c) >= 0;
  }

  private static boolean isSign(String text, int at) {
    char c = text.charAt(at);
    return (c == '-' || c == '+' || c == NumberStyle.MINUS)
        && (at == 0 || Character.toLowerCase(text.charAt(at - 1)) == 'e');
  }
}
