package org.sparksda.prepare;

import java.io.Serializable;
import java.util.Comparator;
import java.util.HashSet;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.sparksda.store.FeatureStore;
import org.sparksda.store.Indexed;
import org.sparksda.store.OrderedFeatures;
import org.sparksda.text.ExampleNames;
import org.sparksda.text.Notes;
import org.sparksda.text.SummaryRows;

/** The names of features that are valid, and yet probably not what the user meant. */
record NameCheck(
    ExampleNames repeated, ExampleNames damaged, ExampleNames sums, ExampleNames summaries)
    implements Serializable {
  /** MARCH1 and SEPT2 become 1-Mar and 2-Sep, or a whole date; 2310009E13 becomes 2.31E+19. */
  private static final Pattern DAMAGED =
      Pattern.compile(
          "(?i)\\d{1,2}[-. ]{1,2}(feb|mar|mrz|apr|sep|oct|okt|nov|dec|dez)(-\\d{2,4})?"
              + "|(feb|mar|mrz|apr|sep|oct|okt|nov|dec|dez)-\\d\\d|\\d{4}-\\d\\d-\\d\\d( 00:00:00)?"
              + "|\\d{1,2}[/.]\\d{1,2}[/.]\\d{4}|\\d[.,]\\d+e\\+\\d\\d|#(name\\?|ref!|value!)");

  /** What a spreadsheet's row of sums is called. A feature may be called so too. */
  private static final Set<String> SUMS = Set.of("Total", "TOTAL", "total", "Sum", "Grand Total");

  /** Equal names meet in one task. */
  static NameCheck of(OrderedFeatures features) {
    int tasks = features.rows().partitionsFor(features.count() * FeatureStore.LIGHT_ITEM);
    return features
        .rows()
        .map(row -> new Indexed<>(row.position(), row.name()))
        .route(name -> Math.floorMod(name.value().hashCode(), tasks), tasks)
        .reduce("check of the names", NameCheck::among, NameCheck::addAll);
  }

  private static NameCheck among(Stream<Indexed<String>> names) {
    NameCheck check =
        new NameCheck(
            new ExampleNames(), new ExampleNames(), new ExampleNames(), new ExampleNames());
    Set<String> seen = new HashSet<>();
    Set<String> seenAgain = new HashSet<>();
    for (Indexed<String> feature :
        names.sorted(Comparator.comparingLong(Indexed::index)).toList()) {
      String name = feature.value();
      if (!seen.add(name) && seenAgain.add(name)) {
        check.repeated.add(feature.index(), name);
      }
      if (mayBeDamaged(name) && DAMAGED.matcher(name).matches()) {
        check.damaged.add(feature.index(), name);
      }
      if (SummaryRows.isSummary(name)) {
        check.summaries.add(feature.index(), name);
      }
      if (SUMS.contains(name)) {
        check.sums.add(feature.index(), name);
      }
    }
    return check;
  }

  /** Adds what the other found, and returns this. */
  private NameCheck addAll(NameCheck other) {
    repeated.addAll(other.repeated);
    damaged.addAll(other.damaged);
    sums.addAll(other.sums);
    summaries.addAll(other.summaries);
    return this;
  }

  void report(Notes notes) {
    if (repeated.count() > 0) {
      notes.warn("Names of features are repeated, and every row was kept: %s.", repeated.names());
    }
    if (damaged.count() > 0) {
      notes.warn(
          "A spreadsheet seems to have damaged names, by turning them into dates or numbers: %s."
              + " Restore them from the original file.",
          damaged.names());
    }
    if (summaries.count() > 0) {
      notes.warn(
          "Left out a counter's summary of the reads that it gave to no feature: %s.",
          summaries.names());
    }
    if (sums.count() > 0) {
      notes.warn(
          "These look like sums, but were read as features: %s. If they are sums, remove their rows.",
          sums.names());
    }
  }

  /** Spares most names the pattern. */
  private static boolean mayBeDamaged(String name) {
    for (int i = 0; i < name.length(); i++) {
      if ("-./+# ".indexOf(name.charAt(i)) >= 0) {
        return true;
      }
    }
    return false;
  }
}
