package org.sparksda.io.data;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.sparksda.io.data.ColumnProfile.Content;
import org.sparksda.io.data.ReadOptions.Orientation;
import org.sparksda.io.table.HeaderRow;

/**
 * Finds the numeric columns that may be annotations, such as a gene's length beside the samples or
 * an age beside the features. It decides nothing: these are the columns to ask the user about.
 */
final class AmbiguousColumns {
  private static final Pattern ABOUT_FEATURES =
      Pattern.compile(
          "(?i)(?:.*[ ._])?(id|entrez.{0,20}|geneid|length|width|start|end|stop|strand|chr|chrom"
              + "|chromosome|pos|position|gc|mz|m/z|rt|mass|score|mean|basemean|average|total|sum"
              + "|logfc|log2foldchange|p.?value|padj|fdr)");

  private static final Pattern ABOUT_SAMPLES =
      Pattern.compile(
          "(?i)(?:.*[ ._])?(id|age|sex|gender|batch|group|class|label|target|outcome|status"
              + "|condition|treatment|subject|patient|pair|replicate|time|day|dose|weight|bmi)");

  /** More names, which are evidence only for a row that stands beside the row of groups. */
  private static final Pattern OF_SAMPLE_ROWS =
      Pattern.compile(
          "(?i)(.*[ ._])?(order|injection|run|plate|lane|rin|pmi|height|week|month|year|visit"
              + "|timepoint|cohort|stage|grade|depth|size|passage)");

  /** As in "Age (years)" and "age_at_diagnosis". */
  private static final Pattern UNIT =
      Pattern.compile(
          "(?i) ?[(\\[].*|[ ._](at|in)[ ._].*|[ ._](years|yrs|days|h|kg|cm|no|number)$");

  private final List<ColumnProfile> columns;
  private final boolean samplesInColumns;
  private final boolean mostlyReal;
  private final boolean mostlyNumbered;
  private final Map<String, Boolean> sharedEndings = new HashMap<>();

  /** The longest run of columns that look like measurements. Annotations stand outside it. */
  private int from;

  private int to;

  AmbiguousColumns(List<ColumnProfile> columns, Orientation features) {
    this.columns = columns;
    samplesInColumns = features == Orientation.ROWS;
    mostlyReal = holdsForMost(column -> column.content() == Content.REAL);
    mostlyNumbered = holdsForMost(column -> HeaderRow.hasDigit(column.name()));
    for (int k = 0, start = 0; k < columns.size(); k++) {
      if (columns.get(k).isText()) {
        start = k + 1;
      } else if (k + 1 - start > to - from) {
        from = start;
        to = k + 1;
      }
    }
    while (from < to && differsFromTheRest(from)) {
      from++;
    }
    while (from < to && differsFromTheRest(to - 1)) {
      to--;
    }
  }

  /** Whether a row's name is one that a sample sheet's column would have. */
  static boolean isSampleVariable(String name) {
    String bare = UNIT.matcher(name).replaceFirst("");
    return ABOUT_SAMPLES.matcher(bare).matches() || OF_SAMPLE_ROWS.matcher(bare).matches();
  }

  boolean contains(int column) {
    boolean outside = column < from || column >= to;
    return !columns.get(column).isText()
        && (outside || (samplesInColumns && hasAnnotationName(columns.get(column))));
  }

  /** Whether the column's name or its type speaks against it, and not only its place. */
  boolean isLikelyAnnotation(int column) {
    boolean wholeAmongReals = mostlyReal && columns.get(column).content() == Content.WHOLE;
    return wholeAmongReals || hasAnnotationName(columns.get(column));
  }

  private boolean differsFromTheRest(int column) {
    ColumnProfile profile = columns.get(column);
    boolean unnumbered = mostlyNumbered && !HeaderRow.hasDigit(profile.name());
    return isLikelyAnnotation(column)
        || (samplesInColumns && (unnumbered || profile.content() == Content.EMPTY));
  }

  /** An ending that most columns share, as in s1_pos and s2_pos, is part of their names. */
  private boolean hasAnnotationName(ColumnProfile column) {
    Matcher name = (samplesInColumns ? ABOUT_FEATURES : ABOUT_SAMPLES).matcher(column.name());
    return name.matches() && !sharedEndings.computeIfAbsent(name.group(1), this::endsMost);
  }

  private boolean endsMost(String ending) {
    return holdsForMost(column -> column.name().endsWith(ending));
  }

  private boolean holdsForMost(Predicate<ColumnProfile> test) {
    List<ColumnProfile> numeric = columns.stream().filter(column -> !column.isText()).toList();
    return 2 * numeric.stream().filter(test).count() > numeric.size();
  }
}
