package org.sparksda.samples;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sparksda.base.Indices;
import org.sparksda.base.InputException;
import org.sparksda.base.Words;
import org.sparksda.text.CellKind;
import org.sparksda.text.NameMatch;
import org.sparksda.text.Notes;

/** The groups that one column, or several crossed, make of the samples, and their contrasts. */
final class ComparedGroups {
  private static final String CROSS = ":";

  private final List<SheetVariable> columns;
  private final SheetVariable variable;
  private final PlanRules rules;
  private final Notes notes;

  /** How many samples each label has, alphabetically. */
  private final Map<String, Integer> sizes = new TreeMap<>(LabelOrder.ALPHABETICAL);

  private final List<List<String>> contrasts;

  ComparedGroups(
      List<SheetVariable> columns,
      int[] samples,
      DesignRequest request,
      PlanRules rules,
      Notes notes) {
    this.columns = columns;
    this.rules = rules;
    this.notes = notes;
    variable = columns.size() == 1 ? columns.get(0) : crossed(columns);
    Set<String> named = new HashSet<>();
    request.contrasts().forEach(named::addAll);
    named.add(request.reference());
    for (String label : variable.at(samples)) {
      if (!CellKind.isMissingLabel(label) || named.contains(label)) {
        sizes.merge(label, 1, Integer::sum);
      }
    }
    contrasts = contrasts(request);
    DesignRequest.checkCount(contrasts.size());
    warnOfLookalikes();
  }

  SheetVariable variable() {
    return variable;
  }

  /** Each the labels A and B, or A, B, C and D, as the sheet spells them. */
  List<List<String>> contrasts() {
    return contrasts;
  }

  /** Leaves out the samples of the groups that no contrast names. */
  void narrow(SampleSelection selection) {
    Set<String> used = Set.copyOf(groups());
    IntPredicate other = sample -> !used.contains(variable.cells().get(sample));
    selection.leaveOut(
        other.and(sample -> variable.lacks(sample, false)),
        "without a value for " + variable.name());
    selection.leaveOut(other, "of other groups");
  }

  /** The groups' indicators. Refuses a group that is too small. */
  TestedTerms terms(int[] rows, String noun) {
    List<String> groups = groups();
    int[] groupOf = variable.at(rows).stream().mapToInt(groups::indexOf).toArray();
    List<double[]> indicators = new ArrayList<>();
    Map<String, String> counted = new HashMap<>();
    for (String group : groups) {
      int number = indicators.size();
      indicators.add(Arrays.stream(groupOf).mapToDouble(own -> own == number ? 1 : 0).toArray());
      counted.put(
          group,
          counted(group, Indices.where(rows.length, i -> groupOf[i] == number).length, noun));
    }
    List<TestedTerms.Effect> effects = new ArrayList<>();
    for (List<String> labels : contrasts) {
      double[] weights = new double[groups.size()];
      for (int k = 0; k < labels.size(); k++) {
        weights[groups.indexOf(labels.get(k))] = k == 0 || k == 3 ? 1 : -1;
      }
      effects.add(
          new TestedTerms.Effect(
              difference(labels, " - ", label -> label),
              difference(labels, " minus ", Notes::shown),
              difference(labels, " minus ", counted::get),
              weights));
    }
    return new TestedTerms(
        TestedTerms.Kind.GROUPS,
        variable.file(),
        variable.name(),
        groups,
        indicators,
        effects,
        groups,
        groupOf);
  }

  /**
   * Of several contrasts, in an order of their own, so that the contrasts' order changes nothing.
   */
  private List<String> groups() {
    return contrasts.size() == 1
        ? contrasts.get(0)
        : contrasts.stream().flatMap(List::stream).distinct().sorted(LabelOrder.NATURAL).toList();
  }

  private List<List<String>> contrasts(DesignRequest request) {
    Set<List<String>> all = new LinkedHashSet<>();
    for (List<String> labels : request.contrasts()) {
      all.add(matching(labels, labels.size() == 2 ? "--contrast" : "--interaction"));
    }
    if (request.reference() != null) {
      String reference = matching(List.of(request.reference()), "--reference").get(0);
      sizes.keySet().stream()
          .filter(label -> !label.equals(reference))
          .sorted(LabelOrder.NATURAL)
          .forEach(label -> all.add(List.of(label, reference)));
    }
    return all.isEmpty() ? List.of(onlyTwo()) : List.copyOf(all);
  }

  /** The later minus the earlier. */
  private List<String> onlyTwo() {
    List<String> labels = new ArrayList<>(sizes.keySet());
    if (rules.naturalDirection()) {
      labels.sort(LabelOrder.CONTROL_FIRST);
    }
    if (labels.size() == 2) {
      return List.of(labels.get(1), labels.get(0));
    }
    String remedy = "Choose a column with two.";
    if (labels.size() > 2) {
      String each = ", compare each with one by --reference " + Notes.shown(labels.get(0));
      remedy =
          "Choose two with --contrast A,B%s, or test a number with --trait."
              .formatted(rules.manyContrasts() ? each : "");
    }
    throw InputException.of(
        "%s, column %s has %s%s. %s",
        variable.file(),
        variable.name(),
        Notes.count(labels.size(), "group"),
        labels.isEmpty() ? "" : ": " + listing(),
        remedy);
  }

  private List<String> matching(List<String> asked, String option) {
    List<String> labels = List.copyOf(sizes.keySet());
    NameMatch match = NameMatch.of(asked, labels);
    List<String> found = new ArrayList<>();
    for (int k = 0; k < asked.size(); k++) {
      if (match.partner(k) < 0) {
        throw absent(asked.get(k));
      }
      found.add(labels.get(match.partner(k)));
    }
    if (!match.loosePairs().isEmpty()) {
      notes.warn("%s was matched loosely: %s.", option, Notes.all(match.loosePairs()));
    }
    return found;
  }

  private InputException absent(String label) {
    List<String> parts = List.of(label.split(CROSS, -1));
    boolean emptyCell =
        columns.size() > 1
            && parts.size() == columns.size()
            && IntStream.range(0, parts.size())
                .allMatch(k -> columns.get(k).cells().contains(parts.get(k)));
    if (emptyCell) {
      return InputException.of(
          "%s: no sample is %s, so that cell of %s is empty. Choose from the cells with samples: %s.",
          variable.file(), label, variable.name(), listing());
    }
    String nearest =
        sizes.isEmpty()
            ? ""
            : " The nearest is " + Notes.shown(Words.nearest(label, sizes.keySet())) + ".";
    return InputException.of(
        "%s, column %s has no group %s among the data's samples.%s Choose from: %s.",
        variable.file(), variable.name(), label, nearest, listing());
  }

  private String listing() {
    return Notes.all(
        sizes.keySet().stream().map(label -> label + " (" + sizes.get(label) + ")").toList());
  }

  private String counted(String group, int size, String noun) {
    if (size < rules.smallestGroup()) {
      throw InputException.of(
          "%s, column %s: the group %s has %s that can be used, and the minimum is %d. Add samples,"
              + " or choose other groups.",
          variable.file(),
          variable.name(),
          Notes.shown(group),
          Notes.count(size, noun),
          rules.smallestGroup());
    }
    return Notes.shown(group) + " (" + Notes.count(size, noun) + ")";
  }

  /** "neg" beside "NEG" may be a slip of the hand, or a group of its own. */
  private void warnOfLookalikes() {
    List<String> groups = groups();
    for (String group : groups) {
      for (String label : sizes.keySet()) {
        boolean once = !groups.contains(label) || (groups.size() > 2 && label.compareTo(group) > 0);
        if (once && NameMatch.folded(label).equals(NameMatch.folded(group))) {
          notes.warn(
              "%s, column %s has both %s and %s, which were taken as different groups.",
              variable.file(), variable.name(), Notes.shown(group), Notes.shown(label));
        }
      }
    }
  }

  private static String difference(
      List<String> labels, String minus, UnaryOperator<String> spelling) {
    if (labels.size() == 2) {
      return spelling.apply(labels.get(0)) + minus + spelling.apply(labels.get(1));
    }
    return "(%s)%s(%s)"
        .formatted(
            difference(labels.subList(0, 2), minus, spelling),
            minus,
            difference(labels.subList(2, 4), minus, spelling));
  }

  /**
   * Labels like KO:drug. A colon within a label is escaped only if two groups would else be one.
   */
  private static SheetVariable crossed(List<SheetVariable> columns) {
    List<String> plain = joined(columns, CROSS);
    List<String> escaped = joined(columns, "\\" + CROSS);
    return new SheetVariable(
        columns.get(0).file(),
        columns.stream().map(SheetVariable::name).collect(Collectors.joining(CROSS)),
        Set.copyOf(plain).size() == Set.copyOf(escaped).size() ? plain : escaped);
  }

  private static List<String> joined(List<SheetVariable> columns, String colonInLabel) {
    List<String> labels = new ArrayList<>();
    for (int sample : Indices.all(columns.get(0).cells().size())) {
      boolean lacking = columns.stream().anyMatch(column -> column.lacks(sample, false));
      Stream<String> parts =
          columns.stream().map(column -> column.cells().get(sample).replace(CROSS, colonInLabel));
      labels.add(lacking ? "" : parts.collect(Collectors.joining(CROSS)));
    }
    return labels;
  }
}
