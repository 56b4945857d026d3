package org.sparksda.samples;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sparksda.base.Indices;
import org.sparksda.base.InputException;
import org.sparksda.design.Design;
import org.sparksda.design.LinearModel;
import org.sparksda.design.Pairs;
import org.sparksda.linalg.Matrix;
import org.sparksda.text.Notes;

/**
 * Joins the tested terms, the covariates and any pairs or subjects into one linear model, and
 * refuses a model in which an effect cannot be estimated, in the sheet's own words.
 */
final class ModelBuilder {
  /** So many splits are drawn to see whether their parts can keep the covariates. */
  private static final int TRIAL_SPLITS = 5;

  private final TestedTerms tested;
  private final List<Covariates.Term> covariates;
  private final @Nullable RepeatedMeasures measures;
  private final @Nullable Pairs pairs;
  private final List<Design> designs;

  ModelBuilder(
      TestedTerms tested,
      List<Covariates.Term> covariates,
      @Nullable RepeatedMeasures measures,
      PlanRules rules,
      Notes notes) {
    this.tested = tested;
    this.covariates = covariates;
    this.measures = measures;
    checkEstimable();
    LinearModel model = model(covariates, measures);
    checkResiduals(model);
    boolean differences = !rules.wholeSample() && tested.isTwoGroups() && covariates.isEmpty();
    pairs = differences && measures != null ? measures.asPairs(tested.groupOf()) : null;
    Design simple = pairs == null ? simpleDesign() : Design.oneSample(pairs.size());
    if (simple == null && !rules.wholeSample()) {
      throw needsWholeSample();
    }
    designs =
        simple != null
            ? List.of(simple)
            : tested.effects().stream()
                .map(effect -> Design.linear(model, padded(effect, covariates), tested.groupOf()))
                .toList();
    if (!rules.wholeSample()) {
      checkSplits(designs.get(0), notes);
    }
  }

  ModelPlan plan(int[] rows, List<String> names) {
    List<ModelPlan.Contrast> contrasts = new ArrayList<>();
    for (TestedTerms.Effect effect : tested.effects()) {
      contrasts.add(
          new ModelPlan.Contrast(effect.name(), describe(effect), designs.get(contrasts.size())));
    }
    return new ModelPlan(rows, names, pairs, tested.groups(), contrasts);
  }

  private String describe(TestedTerms.Effect effect) {
    String words =
        measures == null
            ? effect.counted()
            : "%s, within %s by %s"
                .formatted(
                    effect.words(),
                    Notes.count(measures.units(), measures.noun()),
                    measures.variable().name());
    return covariates.isEmpty() ? words : words + ", adjusted for " + namesOf(covariates);
  }

  /** One sample, two groups or a trait, which every method takes; else null. */
  private @Nullable Design simpleDesign() {
    int n = tested.groupOf().length;
    double[][] columns =
        covariates.stream().flatMap(term -> term.columns().stream()).toArray(double[][]::new);
    if (measures != null) {
      return null;
    }
    if (tested.isTwoGroups()) {
      boolean[] inA = new boolean[n];
      IntStream.range(0, n).forEach(row -> inA[row] = tested.groupOf()[row] == 0);
      return Design.twoGroups(inA, columns);
    }
    return switch (tested.kind()) {
      case MEAN -> Design.oneSample(n);
      case TRAIT -> Design.trait(tested.columns().get(1), columns);
      case GROUPS, MATRIX -> null;
    };
  }

  /** Adds the terms one by one, so that the message can name the one at fault. */
  private void checkEstimable() {
    TestedTerms.Effect lost = firstLost(List.of(), null);
    if (lost != null) {
      throw InputException.of(
          "%s: %s cannot be estimated, since it is confounded with %s. Take one of those columns"
              + " out of the matrix.",
          tested.file(), lost.words(), Notes.all(confoundedWith(lost)));
    }
    lost = firstLost(List.of(), measures);
    if (lost != null && measures != null) {
      throw InputException.of(
          "%s: %s lies between the %ss of %s, but each has several rows in this design, and those"
              + " are not independent. Test it in a run with one row for each: name only its own"
              + " groups, and no covariate that varies within a %s.",
          tested.file(),
          lost.words(),
          measures.noun(),
          measures.variable().name(),
          measures.noun());
    }
    for (int count = 1; count <= covariates.size(); count++) {
      if (firstLost(covariates.subList(0, count), measures) != null) {
        throw confounded(covariates.subList(0, count));
      }
    }
  }

  private InputException confounded(List<Covariates.Term> some) {
    Covariates.Term last = some.get(some.size() - 1);
    String name = last.variable().name();
    boolean alone = firstLost(List.of(last), measures) != null;
    return InputException.of(
        "%s: %s confounded with %s, so their effects cannot be told apart. Leave %s out of"
            + " --covariates, and mind that its effect then counts as that of %s.",
        last.variable().file(),
        alone
            ? "the covariate " + name + " is"
            : "together, the covariates " + namesOf(some) + " are",
        tested.name(),
        name,
        tested.name());
  }

  /** The matrix's other columns that cannot be estimated either, and so share the dependence. */
  private List<String> confoundedWith(TestedTerms.Effect lost) {
    LinearModel model = model(List.of(), null);
    List<String> names = new ArrayList<>();
    for (int column = 0; column < tested.columns().size(); column++) {
      double[] alone = new double[tested.columns().size()];
      alone[column] = 1;
      if (lost.weights()[column] == 0 && !model.isEstimable(alone)) {
        names.add(tested.columnNames().get(column));
      }
    }
    return names.isEmpty() ? List.of("a column of zeros") : names;
  }

  private void checkResiduals(LinearModel model) {
    if (model.residualDegreesOfFreedom() < 1) {
      throw InputException.of(
          "%s: the model of %s fits its %d samples exactly, so no residual degrees of freedom are"
              + " left to measure the noise. Add replicates%s.",
          tested.file(),
          tested.name(),
          model.samples(),
          covariates.isEmpty()
              ? ", or make the model smaller"
              : ", or leave out some of " + namesOf(covariates));
    }
  }

  private void checkSplits(Design design, Notes notes) {
    design.checkSplittable();
    if (!covariates.isEmpty()
        && Indices.where(TRIAL_SPLITS, design::splitIsConfounded).length > 0) {
      notes.warn(
          "A third of the samples is too few to tell the effect from the covariates (%s), so some"
              + " splits leave one out, and its effect may cause false discoveries. Use fewer"
              + " covariates or levels.",
          namesOf(covariates));
    }
  }

  private InputException needsWholeSample() {
    String what =
        measures != null && !covariates.isEmpty()
            ? "Pairs or repeated measures cannot go with --covariates here, as that"
            : "This design";
    return InputException.of(
        "%s needs a method that fits one linear model to all the samples. Use discover, with the"
            + " method wsda or limma.",
        what);
  }

  private TestedTerms.@Nullable Effect firstLost(
      List<Covariates.Term> terms, @Nullable RepeatedMeasures within) {
    LinearModel model = model(terms, within);
    return tested.effects().stream()
        .filter(effect -> !model.isEstimable(padded(effect, terms)))
        .findFirst()
        .orElse(null);
  }

  /**
   * Where the model has an intercept, a trait and the covariates are centred, to keep offsets out.
   */
  private LinearModel model(List<Covariates.Term> terms, @Nullable RepeatedMeasures within) {
    List<double[]> columns = new ArrayList<>(tested.columns());
    terms.forEach(term -> columns.addAll(term.columns()));
    int first =
        switch (tested.kind()) {
          case MEAN, TRAIT -> 1;
          case GROUPS -> tested.columns().size();
          case MATRIX -> columns.size();
        };
    columns.subList(first, columns.size()).replaceAll(ModelBuilder::lessItsFirst);
    return new LinearModel(
        Matrix.ofColumns(columns.toArray(double[][]::new)),
        within == null ? null : within.unitOf());
  }

  private static double[] lessItsFirst(double[] column) {
    return Arrays.stream(column).map(value -> value - column[0]).toArray();
  }

  private static double[] padded(TestedTerms.Effect effect, List<Covariates.Term> terms) {
    int more = terms.stream().mapToInt(term -> term.columns().size()).sum();
    return Arrays.copyOf(effect.weights(), effect.weights().length + more);
  }

  private static String namesOf(List<Covariates.Term> terms) {
    return Notes.all(terms.stream().map(term -> term.variable().name()).toList());
  }
}
