package org.sparksda.samples;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The orders of groups' labels, which decide the direction of an effect where nobody gives it. */
final class LabelOrder {
  static final Comparator<String> ALPHABETICAL =
      String.CASE_INSENSITIVE_ORDER.thenComparing(Comparator.naturalOrder());

  /** Numbers within the labels by their size: 2 before 10, and 6h before 24h. */
  static final Comparator<String> NATURAL =
      ((Comparator<String>) LabelOrder::compareNaturally).thenComparing(ALPHABETICAL);

  /** The label that is more like a control's first, and otherwise as {@link #NATURAL}. */
  static final Comparator<String> CONTROL_FIRST =
      Comparator.comparingLong(LabelOrder::controlWords).reversed().thenComparing(NATURAL);

  private static final Pattern CONTROL =
      Pattern.compile(
          "(?i)(?<!\\p{L})(?<!non[-_ ])(controls?|ctrl?|ctl|wt|wild[-_ ]?type|normal|healthy"
              + "|(un|non[-_ ]?|not[-_ ])(treated|stimulated|infected|exposed)|vehicle|veh|dmso"
              + "|mock|sham|placebo|baseline|reference|before|pre)(?!\\p{L})");

  private static final Pattern PIECE = Pattern.compile("((?:^-)?\\d+(?:\\.\\d+)?)|\\D+");

  private LabelOrder() {}

  static long controlWords(String label) {
    return CONTROL.matcher(label).results().count();
  }

  private static int compareNaturally(String a, String b) {
    Matcher first = PIECE.matcher(a);
    Matcher second = PIECE.matcher(b);
    while (first.find() && second.find()) {
      int order =
          first.group(1) != null && second.group(1) != null
              ? new BigDecimal(first.group()).compareTo(new BigDecimal(second.group()))
              : first.group().compareToIgnoreCase(second.group());
      if (order != 0) {
        return order;
      }
    }
    return 0;
  }
}
