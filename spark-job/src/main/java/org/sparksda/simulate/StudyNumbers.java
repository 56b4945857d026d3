package org.sparksda.simulate;

import java.math.BigDecimal;
import java.util.Locale;
import java.util.regex.Pattern;
import org.sparksda.base.InputException;
import org.sparksda.text.Notes;

/** Parses the numbers in a study file. A refusal starts with the key's name. */
final class StudyNumbers {
  private static final Pattern DECIMAL =
      Pattern.compile("[+-]?(\\d{1,30}(\\.\\d{0,30})?|\\.\\d{1,30})([eE][+-]?\\d{1,2})?");

  private StudyNumbers() {}

  static double real(String key, String text) {
    if (!DECIMAL.matcher(text).matches()) {
      throw InputException.of(
          "%s is '%s', but must be a number, such as 0.25.", key, Notes.shown(text));
    }
    return Double.parseDouble(text);
  }

  static long whole(String key, String text, long least, long most) {
    if (DECIMAL.matcher(text).matches()) {
      BigDecimal number = new BigDecimal(text).stripTrailingZeros();
      if (number.scale() <= 0
          && number.compareTo(BigDecimal.valueOf(least)) >= 0
          && number.compareTo(BigDecimal.valueOf(most)) <= 0) {
        return number.longValue();
      }
    }
    String range =
        least == Long.MIN_VALUE ? "" : String.format(Locale.ROOT, " from %,d to %,d", least, most);
    throw InputException.of(
        "%s is '%s', but must be a whole number%s.", key, Notes.shown(text), range);
  }

  /** One spelling for each value: {@code 0.10} is {@code 0.1}, and {@code AR} is {@code ar}. */
  static String canonical(String text) {
    return DECIMAL.matcher(text).matches()
        ? new BigDecimal(text).stripTrailingZeros().toPlainString()
        : text.toLowerCase(Locale.ROOT);
  }
}
