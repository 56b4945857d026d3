package org.sparksda.samples;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import org.sparksda.base.Indices;
import org.sparksda.base.InputException;
import org.sparksda.design.Design;
import org.sparksda.prepare.Pairs;
import org.sparksda.samples.Covariates.Covariate;
import org.sparksda.text.NameMatch;
import org.sparksda.text.Notes;

/** Narrows the samples down to those that the design can use, and builds it. */
final class SamplePlanner {
  /** So many splits are drawn to see whether their parts can keep the covariates. */
  private static final int TRIAL_SPLITS = 5;

  /** Two residual degrees of freedom to screen with, and a sample to check with. */
  private static final int SMALLEST_SAMPLE = 4;

  private final MatchedSamples matched;
  private final DesignRequest request;
  private final Notes notes;
  private int[] samples;

  SamplePlanner(MatchedSamples matched, DesignRequest request, Notes notes) {
    this.matched = matched;
    this.request = request;
    this.notes = notes;
    samples = matched.listed();
  }

  SamplePlan plan() {
    SampleSheet sheet = matched.sheet();
    SampleSheet.Kind kind = sheet == null ? SampleSheet.Kind.OWN : sheet.kind();
    if (request.trait() != null) {
      return ofTrait(matched.variable("--trait", request.trait()));
    }
    if (sheet != null && kind == SampleSheet.Kind.CLASSES && !namesOwnColumn()) {
      return ofGroups(matched.variable("--group", sheet.names().get(0)));
    }
    if (request.group() != null) {
      return ofGroups(matched.variable("--group", request.group()));
    }
    if (sheet != null && kind == SampleSheet.Kind.TRAITS && sheet.columns().size() == 1) {
      return ofTrait(matched.variable("--trait", sheet.names().get(0)));
    }
    if (sheet != null) {
      throw InputException.of(
          "%s is given, but not what to compare. Name one of its columns with --group or --trait:"
              + " %s.",
          sheet.file(), Notes.all(sheet.names()));
    }
    return ofOneSample();
  }

  /** A CLS file's one column has no name of its own, so any --group that is no other means it. */
  private boolean namesOwnColumn() {
    return request.group() != null
        && NameMatch.of(List.of(request.group()), matched.columnNames()).recognised() > 0;
  }

  private SamplePlan ofOneSample() {
    if (request.needsComparison()) {
      throw DesignRequest.nothingToCompare();
    }
    checkEnough();
    if (!matched.columnNames().isEmpty()) {
      notes.notice("--group or --trait could name: %s.", Notes.all(matched.columnNames()));
    }
    String comparison = "the mean of " + samples.length + " samples against zero";
    return plan(Design.oneSample(samples.length), null, comparison, request);
  }

  private SamplePlan ofTrait(SheetVariable trait) {
    if (!trait.isNumeric(samples)) {
      throw InputException.of(
          "%s, column %s does not hold numbers (%s), as --trait needs. Compare groups with --group.",
          trait.file(), trait.name(), Notes.some(trait.at(samples).stream().distinct().toList()));
    }
    leaveOutLacking(trait, true);
    List<Covariate> covariates = covariates();
    checkEnough();
    double[] values = trait.numbers(samples, matched.names(), "or write NA", notes);
    if (Arrays.stream(values).allMatch(value -> value == values[0])) {
      throw InputException.of(
          "%s: the trait %s is %s in every sample. Choose one that varies.",
          trait.file(), trait.name(), trait.cells().get(samples[0]));
    }
    double[][] columns =
        Covariates.columns(covariates, matched, samples, values, trait.name(), notes);
    String comparison = "the slope on " + trait.name() + " (" + samples.length + " samples)";
    DesignRequest resolved =
        new DesignRequest(
            null, List.of(), null, names(covariates), categorical(covariates), trait.name());
    return plan(Design.trait(values, columns), null, comparison, resolved);
  }

  private SamplePlan ofGroups(SheetVariable variable) {
    ComparedGroups groups = ComparedGroups.of(variable, samples, request.contrast(), notes);
    leaveOut(
        sample -> !groups.holds(sample) && variable.lacks(sample, false),
        "without a value for " + variable.name());
    leaveOut(sample -> !groups.holds(sample), "of other groups");
    List<String> contrast = List.of(groups.a(), groups.b());
    if (request.pair() != null) {
      return ofPairs(groups, matched.variable("--pair", request.pair()));
    }
    List<Covariate> covariates = covariates();
    String comparison = groups.describe(samples);
    boolean[] inA = new boolean[samples.length];
    double[] indicator = new double[samples.length];
    for (int i = 0; i < samples.length; i++) {
      inA[i] = groups.isA(samples[i]);
      indicator[i] = inA[i] ? 1 : 0;
    }
    double[][] columns =
        Covariates.columns(covariates, matched, samples, indicator, variable.name(), notes);
    DesignRequest resolved =
        new DesignRequest(
            variable.name(), contrast, null, names(covariates), categorical(covariates), null);
    return plan(Design.twoGroups(inA, columns), null, comparison, resolved);
  }

  private SamplePlan ofPairs(ComparedGroups groups, SheetVariable pair) {
    leaveOutLacking(pair, false);
    Map<String, int[]> members = members(groups, pair);
    List<String> broken = new ArrayList<>();
    members.forEach(
        (name, both) -> {
          if (both[0] < 0 || both[1] < 0) {
            broken.add(name + " (" + matched.names().get(Math.max(both[0], both[1])) + ")");
          }
        });
    List<int[]> whole = members.values().stream().filter(m -> m[0] >= 0 && m[1] >= 0).toList();
    if (whole.size() < SMALLEST_SAMPLE) {
      throw InputException.of(
          "%s, column %s gives %s with a sample in each group, and the minimum is %d.%s Give both"
              + " samples of a pair the same value.",
          pair.file(),
          pair.name(),
          Notes.count(whole.size(), "pair"),
          SMALLEST_SAMPLE,
          broken.isEmpty() ? "" : " These have one sample: " + Notes.some(broken) + ".");
    }
    if (!broken.isEmpty()) {
      notes.warn(
          "Left out %s with a sample in one group only: %s.",
          Notes.count(broken.size(), "broken pair"), Notes.all(broken));
    }
    samples = whole.stream().flatMapToInt(Arrays::stream).sorted().toArray();
    int[] places = Indices.places(samples, matched.names().size());
    Pairs pairs =
        new Pairs(
            whole.stream().mapToInt(both -> places[both[0]]).toArray(),
            whole.stream().mapToInt(both -> places[both[1]]).toArray());
    String comparison =
        "%s minus %s, within %s pairs by %s"
            .formatted(Notes.shown(groups.a()), Notes.shown(groups.b()), pairs.size(), pair.name());
    List<String> contrast = List.of(groups.a(), groups.b());
    DesignRequest resolved =
        new DesignRequest(
            groups.variable().name(), contrast, pair.name(), List.of(), List.of(), null);
    return plan(Design.oneSample(pairs.size()), pairs, comparison, resolved);
  }

  /** Each pair's sample in A and in B, or -1, in the order in which the data meet the pairs. */
  private Map<String, int[]> members(ComparedGroups groups, SheetVariable pair) {
    Map<String, int[]> members = new LinkedHashMap<>();
    for (int sample : samples) {
      String name = pair.cells().get(sample);
      int[] both = members.computeIfAbsent(name, key -> new int[] {-1, -1});
      int side = groups.isA(sample) ? 0 : 1;
      if (both[side] >= 0) {
        throw InputException.of(
            "%s, column %s: the pair %s has two samples in the group %s (%s). Keep one, or average"
                + " them.",
            pair.file(),
            pair.name(),
            Notes.shown(name),
            Notes.shown(side == 0 ? groups.a() : groups.b()),
            Notes.all(matched.names(new int[] {both[side], sample})));
      }
      both[side] = sample;
    }
    return members;
  }

  /** Finds the covariates, and leaves out the samples that lack one. */
  private List<Covariate> covariates() {
    List<Covariate> covariates = new ArrayList<>();
    for (String name : request.covariates()) {
      SheetVariable variable = matched.variable("--covariates", name);
      boolean numeric = !request.categorical().contains(name) && variable.isNumeric(samples);
      leaveOutLacking(variable, numeric);
      covariates.add(new Covariate(variable, numeric));
    }
    return covariates;
  }

  private SamplePlan plan(
      Design design, @Nullable Pairs pairs, String effect, DesignRequest resolved) {
    String covariates = Notes.all(resolved.covariates());
    String comparison = covariates.isEmpty() ? effect : effect + ", adjusted for " + covariates;
    notes.notice("The effect is %s.", comparison);
    if (!covariates.isEmpty()
        && Indices.where(TRIAL_SPLITS, design::splitIsConfounded).length > 0) {
      notes.warn(
          "A third of the samples is too few to tell the effect from the covariates (%s), so some"
              + " splits leave one out, and its effect may cause false discoveries. Use fewer"
              + " covariates or levels.",
          covariates);
    }
    return new SamplePlan(samples, matched.names(samples), pairs, design, comparison, resolved);
  }

  private void leaveOutLacking(SheetVariable variable, boolean numeric) {
    if (Arrays.stream(samples).allMatch(sample -> variable.lacks(sample, numeric))) {
      throw InputException.of(
          "%s, column %s has no value for any sample that is compared. Fill it in, or leave it out.",
          variable.file(), variable.name());
    }
    leaveOut(sample -> variable.lacks(sample, numeric), "without a value for " + variable.name());
  }

  private void leaveOut(IntPredicate unusable, String reason) {
    int[] left = Arrays.stream(samples).filter(unusable).toArray();
    if (left.length > 0) {
      notes.warn(
          "Left out %s %s: %s.",
          Notes.count(left.length, "sample"), reason, Notes.all(matched.names(left)));
      samples = Arrays.stream(samples).filter(unusable.negate()).toArray();
    }
  }

  private void checkEnough() {
    if (samples.length < SMALLEST_SAMPLE) {
      throw InputException.of(
          "The data have %s that can be used (%s), and the minimum is %d. Add samples, or check"
              + " --features.",
          Notes.count(samples.length, "sample"),
          Notes.all(matched.names(samples)),
          SMALLEST_SAMPLE);
    }
  }

  private static List<String> names(List<Covariate> covariates) {
    return covariates.stream().map(covariate -> covariate.variable().name()).toList();
  }

  private static List<String> categorical(List<Covariate> covariates) {
    return names(covariates.stream().filter(covariate -> !covariate.numeric()).toList());
  }
}
