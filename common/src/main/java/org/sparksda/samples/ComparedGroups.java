package org.sparksda.samples;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.sparksda.base.Indices;
import org.sparksda.base.InputException;
import org.sparksda.design.Design;
import org.sparksda.text.CellKind;
import org.sparksda.text.NameMatch;
import org.sparksda.text.Notes;

/** The two groups that are compared: the effect is a minus b. */
record ComparedGroups(SheetVariable variable, String a, String b) {
  private static final Comparator<String> ALPHABETICAL =
      String.CASE_INSENSITIVE_ORDER.thenComparing(Comparator.naturalOrder());

  /** The groups that the contrast names, or else the only two: the later minus the earlier. */
  static ComparedGroups of(
      SheetVariable variable, int[] samples, List<String> contrast, Notes notes) {
    Map<String, Integer> sizes = new TreeMap<>(ALPHABETICAL);
    for (String label : variable.at(samples)) {
      if (!CellKind.isMissingLabel(label) || contrast.contains(label)) {
        sizes.merge(label, 1, Integer::sum);
      }
    }
    List<String> labels = List.copyOf(sizes.keySet());
    String listing =
        Notes.all(labels.stream().map(label -> label + " (" + sizes.get(label) + ")").toList());
    if (contrast.isEmpty() && labels.size() != 2) {
      throw InputException.of(
          "%s, column %s has %s%s. %s",
          variable.file(),
          variable.name(),
          Notes.count(labels.size(), "group"),
          labels.isEmpty() ? "" : ": " + listing,
          labels.size() < 2
              ? "Choose a column with two."
              : "Choose two with --contrast A,B, or test a number with --trait.");
    }
    if (contrast.isEmpty()) {
      return new ComparedGroups(variable, labels.get(1), labels.get(0)).unlike(labels, notes);
    }
    NameMatch match = NameMatch.of(contrast, labels);
    for (int k = 0; k < 2; k++) {
      if (match.partner(k) < 0) {
        throw InputException.of(
            "%s, column %s has no group %s among the data's samples. Choose from: %s.",
            variable.file(), variable.name(), contrast.get(k), listing);
      }
    }
    if (!match.loosePairs().isEmpty()) {
      notes.warn("--contrast was matched loosely: %s.", Notes.all(match.loosePairs()));
    }
    return new ComparedGroups(variable, labels.get(match.partner(0)), labels.get(match.partner(1)))
        .unlike(labels, notes);
  }

  boolean holds(int sample) {
    return isA(sample) || variable.cells().get(sample).equals(b);
  }

  boolean isA(int sample) {
    return variable.cells().get(sample).equals(a);
  }

  /** Refuses a group that cannot be split, and returns the comparison in words. */
  String describe(int[] samples) {
    int inA = Indices.where(samples.length, i -> isA(samples[i])).length;
    return sized(a, inA) + " minus " + sized(b, samples.length - inA);
  }

  private String sized(String group, int size) {
    if (size < Design.SMALLEST_GROUP) {
      throw InputException.of(
          "%s, column %s: the group %s has %s that can be used, and the minimum is %d. Add samples,"
              + " or choose other groups.",
          variable.file(),
          variable.name(),
          Notes.shown(group),
          Notes.count(size, "sample"),
          Design.SMALLEST_GROUP);
    }
    return Notes.shown(group) + " (" + size + " samples)";
  }

  /** "neg" beside "NEG" may be a slip of the hand, or a group of its own. */
  private ComparedGroups unlike(List<String> labels, Notes notes) {
    for (String group : List.of(a, b)) {
      for (String label : labels) {
        boolean other = !label.equals(a) && !label.equals(b);
        if (other && NameMatch.folded(label).equals(NameMatch.folded(group))) {
          notes.warn(
              "%s, column %s has both %s and %s, which were taken as different groups.",
              variable.file(), variable.name(), Notes.shown(group), Notes.shown(label));
        }
      }
    }
    return this;
  }
}
