package org.sparksda.samples;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sparksda.base.Indices;
import org.sparksda.base.InputException;
import org.sparksda.text.NameMatch;
import org.sparksda.text.Notes;

/** Narrows the samples down to those that the design can use, and plans each of its models. */
final class SamplePlanner {
  private static final int EFFECTS_NOTICED = 20;

  private final MatchedSamples matched;
  private final DesignRequest request;
  private final PlanRules rules;
  private final Notes notes;
  private final SampleSelection selection;
  private final DesignRequest.Builder resolved;
  private final @Nullable SheetVariable subject;
  private final @Nullable SheetVariable pair;
  private final List<SheetVariable> covariates;

  /** A model whose rows are still known by their first samples' places in the data. */
  private record Draft(int[] rows, ModelBuilder model) {}

  SamplePlanner(MatchedSamples matched, DesignRequest request, PlanRules rules, Notes notes) {
    this.matched = matched;
    this.request = request;
    this.rules = rules;
    this.notes = notes;
    selection = SampleSelection.of(matched, request.excluded(), notes);
    subject = request.subject() == null ? null : matched.variable("--subject", request.subject());
    pair = request.pair() == null ? null : matched.variable("--pair", request.pair());
    covariates = measured("--covariates", request.covariates());
    resolved =
        request.toBuilder()
            .subject(subject == null ? null : subject.name())
            .pair(pair == null ? null : pair.name());
  }

  SamplePlan plan(@Nullable SampleSheet designMatrix) {
    SamplePlan plan =
        assemble(designMatrix == null ? fromSheet() : List.of(ofMatrix(designMatrix)));
    List<ModelPlan.Contrast> contrasts = plan.contrasts();
    if (contrasts.size() > 1 && !rules.manyContrasts()) {
      throw InputException.of(
          "The design has %s, and one can be tested here. Choose one, or use discover (on arrays, Sda.discoverEach).",
          plan.comparison());
    }
    contrasts.stream()
        .limit(EFFECTS_NOTICED)
        .forEach(contrast -> notes.notice("The effect is %s.", contrast.description()));
    return plan;
  }

  private List<Draft> fromSheet() {
    SampleSheet sheet = matched.sheet();
    SampleSheet.Kind kind = sheet == null ? SampleSheet.Kind.OWN : sheet.kind();
    if (!request.traits().isEmpty()) {
      return ofTraits(request.traits());
    }
    if (sheet != null && kind == SampleSheet.Kind.CLASSES && !namesOwnColumn()) {
      return List.of(ofGroups(sheet.names().subList(0, 1)));
    }
    if (!request.groups().isEmpty()) {
      return List.of(ofGroups(request.groups()));
    }
    if (sheet != null && kind == SampleSheet.Kind.TRAITS && sheet.columns().size() == 1) {
      return ofTraits(sheet.names());
    }
    if (sheet != null && subject == null) {
      throw InputException.of(
          "%s is given, but not what to compare. Name one of its columns with --group or --trait:"
              + " %s.",
          sheet.file(), Notes.all(sheet.names()));
    }
    return List.of(ofMean());
  }

  /** A CLS file's one column has no name of its own, so any --group that is no other means it. */
  private boolean namesOwnColumn() {
    return NameMatch.of(request.groups(), matched.columnNames()).recognised() > 0;
  }

  private Draft ofMean() {
    if (request.lacksComparison()) {
      throw DesignRequest.nothingToCompare();
    }
    mergeReplicates(List.of());
    selection.checkEnough(rules.smallestSample());
    if (!matched.columnNames().isEmpty()) {
      notes.notice("--group or --trait could name: %s.", Notes.all(matched.columnNames()));
    }
    int[] rows = selection.rows();
    TestedTerms mean = TestedTerms.ofMean(rows.length, noun(null));
    return new Draft(rows, new ModelBuilder(mean, List.of(), null, rules, notes));
  }

  private Draft ofGroups(List<String> names) {
    List<SheetVariable> columns =
        names.stream().map(name -> matched.variable("--group", name)).toList();
    ComparedGroups groups = new ComparedGroups(columns, selection.samples(), request, rules, notes);
    resolved.groups(columns.stream().map(SheetVariable::name).toList()).withoutContrasts();
    groups.contrasts().forEach(resolved::add);
    groups.narrow(selection);
    mergeReplicates(List.of(groups.variable()));
    return draft(selection, groups.variable(), List.of(groups.variable()), groups::terms);
  }

  /** Of several traits, one that cannot be tested is reported, and the rest go on. */
  private List<Draft> ofTraits(List<String> names) {
    List<SheetVariable> traits = measured("--trait", names);
    resolved.traits(traits.stream().map(SheetVariable::name).toList());
    mergeReplicates(traits);
    List<Draft> drafts = new ArrayList<>();
    List<InputException> refusals = new ArrayList<>();
    for (SheetVariable trait : traits) {
      try {
        drafts.add(ofTrait(trait, selection.copy()));
      } catch (InputException refusal) {
        refusals.add(refusal);
        notes.warn(
            "The trait %s was not tested. %s", trait.name(), String.valueOf(refusal.getMessage()));
      }
    }
    if (drafts.isEmpty()) {
      throw refusals.get(0);
    }
    return drafts;
  }

  private Draft ofTrait(SheetVariable trait, SampleSelection own) {
    if (!trait.isNumeric(own.samples())) {
      throw InputException.of(
          "%s, column %s does not hold numbers (%s), as --trait needs. Compare groups with --group.",
          trait.file(),
          trait.name(),
          Notes.some(trait.at(own.samples()).stream().distinct().toList()));
    }
    own.leaveOutLacking(trait, true);
    return draft(own, null, List.of(trait), (rows, noun) -> traitTerms(trait, own, noun));
  }

  private TestedTerms traitTerms(SheetVariable trait, SampleSelection own, String noun) {
    own.checkEnough(rules.smallestSample());
    int[] rows = own.rows();
    double[] values = trait.numbers(rows, own.names(), "or write NA", rules, notes);
    if (Arrays.stream(values).allMatch(value -> value == values[0])) {
      throw InputException.of(
          "%s: the trait %s is %s in every sample. Choose one that varies.",
          trait.file(), trait.name(), trait.cells().get(rows[0]));
    }
    MissingCodes.warn(trait, values, own.namesOf(rows), notes);
    return TestedTerms.ofTrait(trait, values, noun);
  }

  private Draft ofMatrix(SampleSheet sheet) {
    DesignMatrix matrix = new DesignMatrix(sheet, matched, selection, notes);
    matrix.columns().forEach(column -> selection.leaveOutLacking(column, true));
    mergeReplicates(matrix.columns());
    return draft(
        selection,
        null,
        matrix.columns(),
        (rows, noun) -> matrix.terms(request.coefficients(), selection, noun, rules, notes));
  }

  /**
   * Adds the covariates, and the pairs or subjects, to what is tested.
   *
   * @param group what a pair has one sample in each level of
   * @param terms makes the tested columns, from the rows that are left and the word for one
   */
  private Draft draft(
      SampleSelection own,
      @Nullable SheetVariable group,
      List<SheetVariable> tested,
      BiFunction<int[], String, TestedTerms> terms) {
    if (pair != null) {
      own.leaveOutLacking(pair, false);
    }
    Covariates adjusting = new Covariates(covariates, request, own, rules, notes);
    resolved.covariates(adjusting.names()).categorical(adjusting.categorical());
    RepeatedMeasures measures = null;
    if (pair != null && group != null) {
      if (subject != null) {
        RepeatedMeasures.checkNested(subject, pair, own.rows());
      }
      measures = RepeatedMeasures.ofPairs(pair, group, own, rules, notes);
    } else if (subject != null) {
      measures = RepeatedMeasures.ofSubjects(subject, withCovariates(tested), own, notes);
    }
    TestedTerms columns = terms.apply(own.rows(), noun(measures));
    return new Draft(
        own.rows(), new ModelBuilder(columns, adjusting.terms(), measures, rules, notes));
  }

  /** A subject's samples with the same row of the design become one. */
  private void mergeReplicates(List<SheetVariable> tested) {
    if (subject != null) {
      selection.leaveOutLacking(subject, false);
      List<SheetVariable> alike = new ArrayList<>(withCovariates(tested));
      Stream.of(subject, pair).filter(Objects::nonNull).forEach(alike::add);
      selection.mergeAlike(alike);
    }
  }

  private SamplePlan assemble(List<Draft> drafts) {
    int[] rows =
        drafts.stream().flatMapToInt(d -> Arrays.stream(d.rows)).sorted().distinct().toArray();
    int[] places = Indices.places(rows, matched.names().size());
    int[] samples =
        Arrays.stream(selection.samples())
            .filter(i -> places[selection.firstReplicate(i)] >= 0)
            .toArray();
    int[] rowOf = Arrays.stream(samples).map(i -> places[selection.firstReplicate(i)]).toArray();
    boolean merges = samples.length > rows.length;
    List<String> rowNames =
        merges && subject != null ? mergedNames(subject, rows) : matched.names(rows);
    List<ModelPlan> models = new ArrayList<>();
    for (Draft draft : drafts) {
      int[] own = Arrays.stream(draft.rows).map(sample -> places[sample]).toArray();
      models.add(draft.model.plan(own, Arrays.stream(own).mapToObj(rowNames::get).toList()));
    }
    return new SamplePlan(
        samples,
        matched.names(samples),
        merges ? rowOf : null,
        rowNames,
        matched.columns(rows),
        models,
        resolved.build());
  }

  /** The subject's name, and the first sample's too if the subject has other rows. */
  private List<String> mergedNames(SheetVariable subjects, int[] rows) {
    List<String> names = subjects.at(rows);
    if (Set.copyOf(names).size() == rows.length) {
      return names;
    }
    List<String> samples = matched.names(rows);
    return IntStream.range(0, rows.length)
        .mapToObj(i -> names.get(i) + " (" + samples.get(i) + ")")
        .toList();
  }

  private List<SheetVariable> measured(String option, List<String> names) {
    return names.stream()
        .map(name -> matched.variable(option, name).without(rules.missingCodes()))
        .toList();
  }

  private List<SheetVariable> withCovariates(List<SheetVariable> tested) {
    return Stream.concat(tested.stream(), covariates.stream()).toList();
  }

  /** What a row of the model is. */
  private String noun(@Nullable RepeatedMeasures measures) {
    return subject != null && measures == null ? "subject" : "sample";
  }
}
