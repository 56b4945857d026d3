package org.sparksda.samples;

import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.sparksda.base.InputException;
import org.sparksda.design.Pairs;
import org.sparksda.text.Notes;

/**
 * Rows of a model that belong together, as a pair or as one subject's, and so are compared with
 * each other alone.
 *
 * @param variable the column that names the pairs or the subjects
 * @param noun "pair" or "subject"
 * @param unitOf each row's pair or subject, numbered in the order in which the data meet them
 */
record RepeatedMeasures(SheetVariable variable, String noun, int[] unitOf) {

  /** Leaves out the broken pairs. Refuses a pair with two samples of one group. */
  static RepeatedMeasures ofPairs(
      SheetVariable pair,
      SheetVariable group,
      SampleSelection selection,
      PlanRules rules,
      Notes notes) {
    Map<String, List<Integer>> members = members(pair, selection.rows());
    members.forEach(
        (name, rows) -> checkOneInEachGroup(pair, name, rows, group, selection.names()));
    List<String> broken = alone(members, selection.names());
    int whole = members.size() - broken.size();
    if (whole < rules.smallestSample()) {
      throw InputException.of(
          "%s, column %s gives %s with a sample in each group, and the minimum is %d.%s Give both"
              + " samples of a pair the same value.",
          pair.file(),
          pair.name(),
          Notes.count(whole, "pair"),
          rules.smallestSample(),
          broken.isEmpty() ? "" : " These have one sample: " + Notes.some(broken) + ".");
    }
    if (!broken.isEmpty()) {
      notes.warn(
          "Left out %s with a sample in one group only: %s.",
          Notes.count(broken.size(), "broken pair"), Notes.all(broken));
    }
    return withoutSingles(pair, "pair", members, selection);
  }

  /**
   * Null if each subject is one row once its replicates are merged.
   *
   * @param design the columns that make the rows of the design
   */
  static @Nullable RepeatedMeasures ofSubjects(
      SheetVariable subject, List<SheetVariable> design, SampleSelection selection, Notes notes) {
    Map<String, List<Integer>> members = members(subject, selection.rows());
    List<String> single = alone(members, selection.names());
    if (single.size() == members.size()) {
      return null;
    }
    if (2 * single.size() > members.size()) {
      throw fewAreRepeated(subject, members, design, selection.names());
    }
    if (!single.isEmpty()) {
      notes.warn(
          "Left out %s with nothing to compare within the subject: %s.",
          Notes.count(single.size(), "subject"), Notes.all(single));
    }
    return withoutSingles(subject, "subject", members, selection);
  }

  int units() {
    return Arrays.stream(unitOf).max().orElseThrow() + 1;
  }

  /** As pairs of a row in group 0 and a row in group 1, or null if they are not all such. */
  @Nullable Pairs asPairs(int[] groupOf) {
    Pairs pairs = new Pairs(new int[units()], new int[units()]);
    Set<Integer> filled = new HashSet<>();
    for (int row = 0; row < unitOf.length; row++) {
      (groupOf[row] == 0 ? pairs.inA() : pairs.inB())[unitOf[row]] = row;
      filled.add(2 * unitOf[row] + groupOf[row]);
    }
    return filled.size() == unitOf.length && unitOf.length == 2 * units() ? pairs : null;
  }

  /** Refuses a subject whose samples lie in several pairs, which would then not be independent. */
  static void checkNested(SheetVariable subject, SheetVariable pair, int[] rows) {
    members(subject, rows)
        .forEach(
            (name, own) -> {
              List<String> pairs = own.stream().map(pair.cells()::get).distinct().toList();
              if (pairs.size() > 1) {
                throw InputException.of(
                    "%s, column %s: the subject %s is in several pairs (%s). Leave --pair out, so"
                        + " that the samples are compared within subjects.",
                    subject.file(), subject.name(), Notes.shown(name), Notes.some(pairs));
              }
            });
  }

  private static RepeatedMeasures withoutSingles(
      SheetVariable variable,
      String noun,
      Map<String, List<Integer>> members,
      SampleSelection selection) {
    Map<String, Integer> numbers = new HashMap<>();
    members.forEach(
        (name, rows) -> {
          if (rows.size() > 1) {
            numbers.put(name, numbers.size());
          }
        });
    selection.keepOnly(sample -> numbers.containsKey(variable.cells().get(sample)));
    int[] unitOf = variable.at(selection.rows()).stream().mapToInt(numbers::get).toArray();
    return new RepeatedMeasures(variable, noun, unitOf);
  }

  private static Map<String, List<Integer>> members(SheetVariable variable, int[] rows) {
    return Arrays.stream(rows)
        .boxed()
        .collect(
            Collectors.groupingBy(variable.cells()::get, LinkedHashMap::new, Collectors.toList()));
  }

  /** Those with one row, each with its sample's name. */
  private static List<String> alone(Map<String, List<Integer>> members, List<String> names) {
    return members.entrySet().stream()
        .filter(unit -> unit.getValue().size() == 1)
        .map(unit -> unit.getKey() + " (" + names.get(unit.getValue().get(0)) + ")")
        .toList();
  }

  private static void checkOneInEachGroup(
      SheetVariable pair,
      String name,
      List<Integer> rows,
      SheetVariable group,
      List<String> names) {
    Map<String, Integer> seen = new HashMap<>();
    for (int row : rows) {
      Integer earlier = seen.put(group.cells().get(row), row);
      if (earlier != null) {
        throw InputException.of(
            "%s, column %s: the pair %s has two samples in the group %s (%s). Keep one, or give"
                + " --subject %s in place of --pair, which merges them.",
            pair.file(),
            pair.name(),
            Notes.shown(name),
            Notes.shown(group.cells().get(row)),
            Notes.all(List.of(names.get(earlier), names.get(row))),
            pair.name());
      }
    }
  }

  private static InputException fewAreRepeated(
      SheetVariable subject,
      Map<String, List<Integer>> members,
      List<SheetVariable> design,
      List<String> names) {
    List<String> repeated =
        members.keySet().stream()
            .filter(name -> members.getOrDefault(name, List.of()).size() > 1)
            .toList();
    List<Integer> rows = members.getOrDefault(repeated.get(0), List.of());
    SheetVariable differing =
        design.stream()
            .filter(column -> rows.stream().map(column.cells()::get).distinct().count() > 1)
            .findFirst()
            .orElseThrow();
    List<String> values =
        rows.stream().map(row -> differing.cells().get(row) + " in " + names.get(row)).toList();
    return InputException.of(
        "%s, column %s: the subject %s has more than one value of %s (%s). Only %d of the %d"
            + " subjects are like that (%s), so the comparison lies neither between subjects nor"
            + " within them. Correct the sheet, or leave the odd samples out with --exclude.",
        subject.file(),
        subject.name(),
        Notes.shown(repeated.get(0)),
        differing.name(),
        Notes.some(values),
        repeated.size(),
        members.size(),
        Notes.some(repeated));
  }
}
