package org.sparksda.io.data;

import java.util.Arrays;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.sparksda.base.Indices;
import org.sparksda.io.data.ReadOptions.Orientation;
import org.sparksda.io.table.HeaderRow;
import org.sparksda.io.table.TableLayout;
import org.sparksda.io.table.TextRow;

/**
 * Finds the columns that are not text and yet may not be measurements: an identifier or a length
 * beside samples, an age beside features. Nothing is decided by this; it is what to ask about.
 */
final class AmbiguousColumns {
  private static final Pattern ABOUT_FEATURES =
      Pattern.compile(
          "(?i)(.*[ ._])?(id|entrez|length|width|start|end|stop|strand|chr|chrom|chromosome|pos"
              + "|position|gc|mz|m/z|rt|mass|score|mean|basemean|average|total|sum|logfc"
              + "|log2foldchange|p.?value|padj|fdr)|entrez.*|geneid");

  private static final Pattern ABOUT_SAMPLES =
      Pattern.compile(
          "(?i)(.*[ ._])?(id|age|sex|gender|batch|group|class|label|target|outcome|status"
              + "|condition|treatment|subject|patient|pair|replicate|time|day|dose|weight|bmi)");

  private final TableLayout frame;
  private final List<TextRow> head;
  private final Orientation features;
  private final ColumnProfile[] profiles;
  private final boolean mostlyReal;
  private final boolean mostlyNumbered;

  private AmbiguousColumns(TableLayout frame, List<TextRow> head, Orientation features) {
    this.frame = frame;
    this.head = head;
    this.features = features;
    profiles = new ColumnProfile[frame.width()];
    Arrays.setAll(profiles, column -> ColumnProfile.of(head, column));
    int numeric = Indices.where(profiles.length, k -> !profiles[k].isText()).length;
    int real = Indices.where(profiles.length, k -> profiles[k].reals() > 0).length;
    int numbered = Indices.where(profiles.length, k -> !profiles[k].isText() && hasDigit(k)).length;
    mostlyReal = 2 * real > numeric;
    mostlyNumbered = 2 * numbered > numeric;
  }

  /** Annotations stand at a table's edges, or among its columns of text. */
  static SortedSet<Integer> among(TableLayout frame, List<TextRow> head, Orientation features) {
    return new AmbiguousColumns(frame, head, features).find();
  }

  private SortedSet<Integer> find() {
    int[] run = longestRunWithoutText();
    int from = run[0];
    int to = run[1];
    while (from < to && standsOut(from)) {
      from++;
    }
    while (from < to && standsOut(to - 1)) {
      to--;
    }
    SortedSet<Integer> suspects = new TreeSet<>();
    for (int k = 0; k < profiles.length; k++) {
      boolean inside = k >= from && k < to;
      boolean titled = features == Orientation.ROWS && hasTellingTitle(k);
      if (!profiles[k].isText() && (!inside || titled)) {
        suspects.add(k);
      }
    }
    return suspects;
  }

  private int[] longestRunWithoutText() {
    int[] longest = {0, 0};
    int from = 0;
    for (int k = 0; k < profiles.length; k++) {
      if (profiles[k].isText()) {
        from = k + 1;
      } else if (k + 1 - from > longest[1] - longest[0]) {
        longest = new int[] {from, k + 1};
      }
    }
    return longest;
  }

  private boolean standsOut(int column) {
    boolean wholeAmongReals =
        mostlyReal
            && profiles[column].isWhole()
            && head.stream().map(row -> row.text(column)).distinct().count() > 1;
    boolean oddAmongSamples =
        features == Orientation.ROWS
            && (profiles[column].isEmpty() || (mostlyNumbered && !hasDigit(column)));
    return wholeAmongReals || oddAmongSamples || hasTellingTitle(column);
  }

  private boolean hasTellingTitle(int column) {
    Pattern titles = features == Orientation.ROWS ? ABOUT_FEATURES : ABOUT_SAMPLES;
    return titles.matcher(frame.columns().get(column)).matches();
  }

  private boolean hasDigit(int column) {
    return HeaderRow.hasDigit(frame.columns().get(column));
  }
}
