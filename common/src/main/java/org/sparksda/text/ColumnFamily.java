package org.sparksda.text;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/**
 * Columns that put the same words around the samples' names, as "LFQ intensity c1" and "LFQ
 * intensity c2" do, or "c1.mzML Peak area" and "c2.mzML Peak area".
 *
 * @param quantity those words, which say what was measured
 * @param samples for the place of each column, its sample as the sheet spells it
 */
public record ColumnFamily(String quantity, Map<Integer, String> samples) {
  /** Fewer names than this may fit by accident. */
  public static final int FEWEST = 3;

  /** A longer name is a description, and would be slow to search. */
  private static final int MOST_WORDS = 40;

  private static final Pattern WORD = Pattern.compile("[\\p{L}\\p{N}]+");
  private static final Pattern DIGITS = Pattern.compile("\\d+");

  /** A directory, or the "[7] " with which Spectronaut numbers its runs. */
  private static final Pattern IDLE_PREFIX = Pattern.compile("^.*[/\\\\]$|^\\[\\d+] ?");

  private static final Pattern EXTENSION =
      Pattern.compile("(?i)^\\.(" + NameMatch.EXTENSIONS + ")\\b");

  /** The families that have most of the samples or most of the columns, the largest first. */
  public static List<ColumnFamily> find(List<String> columns, List<String> samples) {
    Map<List<String>, List<String>> byWords = new HashMap<>();
    for (String sample : samples.stream().distinct().toList()) {
      byWords.computeIfAbsent(words(NameMatch.stem(sample)), key -> new ArrayList<>()).add(sample);
    }
    Map<String, ColumnFamily> byAffixes = new LinkedHashMap<>();
    for (int k = 0; k < columns.size(); k++) {
      enter(k, columns.get(k), byWords, byAffixes);
    }
    int possible = Math.min(byWords.size(), columns.size());
    List<ColumnFamily> large =
        byAffixes.values().stream()
            .filter(family -> family.size() >= FEWEST && 2 * family.size() > possible)
            .filter(family -> !family.isStartOfASeries(columns))
            .sorted(Comparator.comparingInt(ColumnFamily::size).reversed())
            .toList();
    return large.stream().filter(one -> large.stream().noneMatch(one::isExplainedBy)).toList();
  }

  /** The families that a user's words name: those with just these words, or else with more. */
  public static List<ColumnFamily> named(String quantity, List<ColumnFamily> families) {
    List<String> wanted = words(quantity);
    List<ColumnFamily> exact =
        families.stream().filter(family -> words(family.quantity).equals(wanted)).toList();
    return exact.isEmpty()
        ? families.stream().filter(family -> words(family.quantity).containsAll(wanted)).toList()
        : exact;
  }

  /** How many different samples it has. */
  public int size() {
    return Set.copyOf(samples.values()).size();
  }

  /** The samples 1 to 12 are found in gene_1 to gene_500 by accident. */
  private boolean isStartOfASeries(List<String> columns) {
    if (!samples.values().stream().allMatch(sample -> CellKind.of(sample).isNumber())) {
      return false;
    }
    String form = withoutDigits(columns.get(samples.keySet().iterator().next()));
    return columns.stream().filter(column -> withoutDigits(column).equals(form)).count()
        >= 2L * size();
  }

  private static String withoutDigits(String text) {
    return DIGITS.matcher(text).replaceAll("#");
  }

  /** With samples "A" and "old A", the columns "x old A" only seem to be a family "x old". */
  private boolean isExplainedBy(ColumnFamily other) {
    return other.size() > size() && !Collections.disjoint(samples.keySet(), other.samples.keySet());
  }

  /** Enters a column in a family for each run of its words that is a sample's name. */
  private static void enter(
      int place,
      String column,
      Map<List<String>, List<String>> byWords,
      Map<String, ColumnFamily> byAffixes) {
    List<MatchResult> spans = WORD.matcher(column).results().toList();
    if (spans.size() > MOST_WORDS || CellKind.of(column).isNumber()) {
      return;
    }
    List<String> words = words(column);
    for (int from = 0; from < words.size(); from++) {
      for (int to = from + 1; to <= words.size(); to++) {
        List<String> alike = byWords.getOrDefault(words.subList(from, to), List.of());
        // CD4+ and CD4- have the same words.
        List<String> fitting =
            alike.size() > 1 ? alike.stream().filter(column::contains).toList() : alike;
        if (fitting.size() == 1) {
          String before = column.substring(0, spans.get(from).start());
          String after = column.substring(spans.get(to - 1).end());
          familyOf(fitting.get(0), before, after, byAffixes).samples.put(place, fitting.get(0));
        }
      }
    }
  }

  /** Dates and lanes may differ within a family, unless the name is a number like them. */
  private static ColumnFamily familyOf(
      String sample, String before, String after, Map<String, ColumnFamily> byAffixes) {
    String prefix = IDLE_PREFIX.matcher(before).replaceFirst("");
    String suffix = EXTENSION.matcher(after).replaceFirst("");
    String affixes = words(prefix) + "" + words(suffix);
    String quantity = (prefix + " " + suffix).replaceAll("^[ ._:-]+|[ ._:-]+$", "");
    return byAffixes.computeIfAbsent(
        CellKind.of(sample).isNumber() ? affixes : withoutDigits(affixes),
        key -> new ColumnFamily(quantity, new LinkedHashMap<>()));
  }

  private static List<String> words(String name) {
    return WORD.matcher(name).results().map(word -> word.group().toLowerCase(Locale.ROOT)).toList();
  }
}
