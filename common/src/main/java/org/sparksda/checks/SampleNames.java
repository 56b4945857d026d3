package org.sparksda.checks;

import java.util.Arrays;
import java.util.List;
import org.sparksda.base.Indices;
import org.sparksda.samples.SamplePlan;
import org.sparksda.text.CommaList;
import org.sparksda.text.Notes;

/** How the warnings name the plan's rows, and the option that leaves them out. */
record SampleNames(SamplePlan plan) {
  private static final int MOST_SPELLED_OUT = 20;
  private static final int MOST_SETS = 6;

  String of(int row) {
    return Notes.shown(plan.rowNames().get(row));
  }

  List<String> of(int[] rows) {
    return Arrays.stream(rows).mapToObj(this::of).toList();
  }

  /** "The sample A" or "The samples A, B", with the verb's form for one or for several. */
  static String subject(List<String> samples, String singular, String plural) {
    return samples.size() == 1
        ? "The sample " + samples.get(0) + " " + singular
        : "The samples " + Notes.all(samples) + " " + plural;
  }

  /** The first few of some texts that are made of names already. */
  static String some(List<String> texts) {
    String first = String.join("; ", texts.subList(0, Math.min(MOST_SETS, texts.size())));
    return texts.size() > MOST_SETS
        ? first + "; and " + (texts.size() - MOST_SETS) + " more"
        : first;
  }

  /** The row that a sample has become, alone or with its replicates. */
  int rowOf(int sample) {
    int[] merged = plan.mergedRows();
    return merged == null ? sample : merged[sample];
  }

  /** The option, for all the samples that are merged into these rows. */
  String exclusionOfRows(int[] rows) {
    int[] places = Indices.places(rows, plan.rows());
    return exclusionOfSamples(Indices.where(plan.names().size(), i -> places[rowOf(i)] >= 0));
  }

  String exclusionOfSamples(int[] samples) {
    if (samples.length > MOST_SPELLED_OUT) {
      return "--exclude";
    }
    return option("--exclude", Arrays.stream(samples).mapToObj(plan.names()::get).toList());
  }

  /** An option with a list of names, as it is typed in a shell. */
  static String option(String flag, List<String> values) {
    String list = CommaList.spell(values.stream().map(Notes::shown).toList());
    boolean plain = list.matches("[\\p{L}\\p{N}_.,:/+=@%-]+");
    return flag + " " + (plain ? list : "'" + list.replace("'", "'\\''") + "'");
  }
}
