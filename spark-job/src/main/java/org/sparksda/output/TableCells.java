package org.sparksda.output;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** Values as the fields of a table that R, pandas and spreadsheets all read alike. */
public final class TableCells {
  /** What does not apply. */
  public static final String NA = "NA";

  private static final String FORMULA_STARTS = "=+-@";
  private static final Pattern HARMLESS = Pattern.compile("[+-](\\d*\\.?\\d+([eE][+-]?\\d+)?)?");

  /** Far above the relative error of a product with a power of ten, or of a logarithm. */
  private static final double ERROR_OF_SCALING = 1e-12;

  private TableCells() {}

  /** A user's text, with a leading apostrophe if a spreadsheet would run it as a formula. */
  public static String text(String text) {
    String start = text.stripLeading();
    boolean formula =
        !start.isEmpty()
            && FORMULA_STARTS.indexOf(start.charAt(0)) >= 0
            && !HARMLESS.matcher(start).matches();
    return formula ? "'" + text : text;
  }

  /** Our columns, then the annotations', renamed where they would repeat a name. */
  static List<String> header(List<String> ours, List<String> annotationNames) {
    List<String> header = new ArrayList<>(ours);
    for (String name : annotationNames) {
      String unique = text(name);
      while (header.contains(unique)) {
        unique += "_input";
      }
      header.add(unique);
    }
    return header;
  }

  /** A number to so many significant digits, without trailing zeros; {@code NA} if not finite. */
  public static String number(double value, int digits) {
    if (!Double.isFinite(value)) {
      return NA;
    }
    BigDecimal rounded = rounded(value, digits).stripTrailingZeros();
    int exponent = rounded.precision() - rounded.scale() - 1;
    if (exponent >= -4 && exponent < 15) {
      return rounded.toPlainString();
    }
    return rounded.movePointLeft(exponent).stripTrailingZeros().toPlainString() + "e" + exponent;
  }

  /** Finding all of a double's digits is slow, and is needed only where they come near a tie. */
  private static BigDecimal rounded(double value, int digits) {
    double decimals = digits - 1 - Math.floor(Math.log10(Math.abs(value)));
    double scaled = value * Math.pow(10, decimals);
    double nearest = Math.rint(scaled);
    return Math.abs(scaled - nearest) < 0.5 - ERROR_OF_SCALING * Math.abs(scaled)
        ? BigDecimal.valueOf((long) nearest, (int) decimals)
        : BigDecimal.valueOf(value).round(new MathContext(digits));
  }
}
