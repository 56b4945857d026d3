package org.sparksda.samples;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import org.sparksda.base.Indices;
import org.sparksda.base.InputException;
import org.sparksda.base.Words;
import org.sparksda.text.NameMatch;
import org.sparksda.text.Notes;

/** The samples that a design can still use. It narrows as it goes, and says whom it leaves out. */
final class SampleSelection {
  private final MatchedSamples matched;
  private final Notes notes;

  /** For each sample of the data, the first of those that are merged with it. */
  private final int[] firstReplicate;

  private int[] samples;

  private SampleSelection(
      MatchedSamples matched, int[] samples, int[] firstReplicate, Notes notes) {
    this.matched = matched;
    this.samples = samples;
    this.firstReplicate = firstReplicate;
    this.notes = notes;
  }

  /** The samples that the sheet lists, less the excluded ones. */
  static SampleSelection of(MatchedSamples matched, List<String> excluded, Notes notes) {
    List<String> names = matched.names();
    List<String> unwanted = excluded.stream().distinct().toList();
    NameMatch match = NameMatch.of(unwanted, names);
    for (int k = 0; k < unwanted.size(); k++) {
      if (!match.recognises(k)) {
        throw InputException.of(
            "--exclude names %s, which is not among the data's samples. The nearest is %s.",
            Notes.shown(unwanted.get(k)), Notes.shown(Words.nearest(unwanted.get(k), names)));
      }
    }
    int[] left = Indices.where(names.size(), match::isTaken);
    if (left.length > 0) {
      notes.notice(
          "Excluded %s: %s.", Notes.count(left.length, "sample"), Notes.all(matched.names(left)));
    }
    int[] kept = Arrays.stream(matched.listed()).filter(sample -> !match.isTaken(sample)).toArray();
    return new SampleSelection(matched, kept, Indices.all(names.size()), notes);
  }

  /** Another selection that starts from this one's samples. */
  SampleSelection copy() {
    return new SampleSelection(matched, samples, firstReplicate, notes);
  }

  int[] samples() {
    return samples;
  }

  /** One sample for each row of the model: the first of its replicates. */
  int[] rows() {
    return Arrays.stream(samples).filter(sample -> firstReplicate[sample] == sample).toArray();
  }

  int firstReplicate(int sample) {
    return firstReplicate[sample];
  }

  /** Of all the data's samples. */
  List<String> names() {
    return matched.names();
  }

  List<String> namesOf(int[] some) {
    return matched.names(some);
  }

  /** Takes the samples that agree in all these columns for replicates of one row. */
  void mergeAlike(List<SheetVariable> variables) {
    Map<List<String>, Integer> firsts = new HashMap<>();
    for (int sample : samples) {
      List<String> cells = variables.stream().map(v -> v.cells().get(sample)).toList();
      firstReplicate[sample] = firsts.computeIfAbsent(cells, first -> sample);
    }
  }

  /** Refuses a column that is empty in all the samples. */
  void leaveOutLacking(SheetVariable variable, boolean numeric) {
    if (Arrays.stream(samples).allMatch(sample -> variable.lacks(sample, numeric))) {
      throw InputException.of(
          "%s, column %s has no value for any sample that is compared. Fill it in, or leave it out.",
          variable.file(), variable.name());
    }
    leaveOut(sample -> variable.lacks(sample, numeric), "without a value for " + variable.name());
  }

  void leaveOut(IntPredicate unusable, String reason) {
    int[] left = Arrays.stream(samples).filter(unusable).toArray();
    if (left.length > 0) {
      notes.warn(
          "Left out %s %s: %s.",
          Notes.count(left.length, "sample"), reason, Notes.all(matched.names(left)));
      keepOnly(unusable.negate());
    }
  }

  /** Without a word. */
  void keepOnly(IntPredicate usable) {
    samples = Arrays.stream(samples).filter(usable).toArray();
  }

  void checkEnough(int fewest) {
    int[] rows = rows();
    if (rows.length < fewest) {
      throw InputException.of(
          "The data have %s that can be used (%s), and the minimum is %d. Add samples, or check"
              + " --features.",
          Notes.count(rows.length, "sample"), Notes.all(matched.names(rows)), fewest);
    }
  }
}
