package org.sparksda.checks;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.sparksda.checks.SampleFinding.Kind;
import org.sparksda.samples.SamplePlan;
import org.sparksda.text.Notes;

/**
 * Finds the columns of the sheet that the design leaves out, though they explain much of the data.
 *
 * <p>If the effect lies between a column's levels, as between mice that were each run three times,
 * its levels are the true samples. Otherwise it is a batch, a pairing or a covariate.
 */
final class UnusedColumns {
  /** "Much" of the variance that the design leaves. */
  private static final double LARGE_SHARE = 0.1;

  /** Replicates matter if they make the effect's variance so much larger than it seems. */
  private static final double DESIGN_EFFECT = 1.3;

  /** They are named, however few, if they share this much of their variance. */
  private static final double SHARED_NOISE = 0.5;

  /** The chance that any idle column of a sheet is named. */
  private static final double LEVEL = 0.005;

  /** A number is taken as labels only if they explain this much more than a line does. */
  private static final double BETTER_AS_LABELS = 1.5;

  private static final long MOST_OPERATIONS = 50_000_000;
  private static final int FEWEST_COLUMNS = 8;
  private static final int MOST_CONTRASTS = 10;

  private record Fit(CandidateColumn column, ExplainedShare.Share share) {}

  private final CheckedModel model;
  private final SampleNames names;
  private final @Nullable Fit replicates;
  private final @Nullable Fit covariate;

  UnusedColumns(Deviations deviations, SamplePlan plan, SampleNames names) {
    this.model = deviations.model();
    this.names = names;
    Map<Boolean, List<Fit>> byNesting =
        significantFits(deviations, plan).stream()
            .collect(Collectors.partitioningBy(fit -> isNested(fit.column)));
    replicates = best(byNesting.getOrDefault(true, List.of()), this::inflatesTheEvidence);
    covariate =
        best(byNesting.getOrDefault(false, List.of()), fit -> fit.share.adjusted() >= LARGE_SHARE);
  }

  /** Replicates alone, if there are any: they make any column of their subjects look strong. */
  List<SampleFinding> findings() {
    if (replicates != null) {
      return List.of(ofReplicates(replicates));
    }
    return covariate == null ? List.of() : List.of(ofCovariate(covariate));
  }

  /** Whether the column that is named says why these samples are alike. */
  boolean explains(int[] samples) {
    if (replicates != null) {
      return replicates.column.isSameFor(samples);
    }
    return covariate != null
        && covariate.share.adjusted() >= SHARED_NOISE
        && covariate.column.isSameFor(samples);
  }

  private List<Fit> significantFits(Deviations deviations, SamplePlan plan) {
    Set<String> used = Set.copyOf(plan.resolved().variables());
    long terms = model.linear().matrix().columns() + 2L;
    long cost = model.size() * terms * (deviations.features() + terms);
    List<List<CandidateColumn>> columns =
        plan.variables().stream()
            .filter(column -> !used.contains(column.name()))
            .map(column -> CandidateColumn.of(column.at(model.rows()), model.linear()))
            .filter(ways -> !ways.isEmpty())
            .limit(Math.max(FEWEST_COLUMNS, MOST_OPERATIONS / cost))
            .toList();
    if (columns.isEmpty()) {
      return List.of();
    }
    ExplainedShare explained = new ExplainedShare(deviations);
    return columns.stream()
        .flatMap(ways -> bestWay(ways, explained).stream())
        .filter(fit -> fit.share.adjusted() >= LARGE_SHARE || inflatesTheEvidence(fit))
        .filter(fit -> explained.pValue(fit.share) * columns.size() < LEVEL)
        .toList();
  }

  private Optional<Fit> bestWay(List<CandidateColumn> ways, ExplainedShare explained) {
    Fit best = null;
    for (CandidateColumn way : ways) {
      ExplainedShare.Share share = explained.of(way.model());
      if (share != null
          && (best == null || share.adjusted() > BETTER_AS_LABELS * best.share.adjusted())) {
        best = new Fit(way, share);
      }
    }
    return Optional.ofNullable(best);
  }

  private static @Nullable Fit best(List<Fit> fits, Predicate<Fit> matters) {
    return fits.stream()
        .filter(matters)
        .max(Comparator.comparingDouble(fit -> fit.share.adjusted()))
        .orElse(null);
  }

  private boolean isNested(CandidateColumn column) {
    return model.contrasts().stream().limit(MOST_CONTRASTS).noneMatch(column::leavesEstimable);
  }

  /** With m samples to a level that share ρ of their variance, the factor is 1 + (m − 1) ρ. */
  private boolean inflatesTheEvidence(Fit fit) {
    double perLevel = (double) model.size() / fit.column.levels();
    double shared = fit.share.adjusted();
    boolean many = fit.column.levels() >= 2 * model.groupCount() && fit.column.levels() > 2;
    return fit.column.levelOf() != null
        && (shared >= SHARED_NOISE
            || (many && shared >= LARGE_SHARE && 1 + (perLevel - 1) * shared >= DESIGN_EFFECT));
  }

  private SampleFinding ofReplicates(Fit fit) {
    List<int[]> sets = fit.column.sharedLevels().stream().map(model::rowsOf).toList();
    List<String> examples = sets.stream().map(set -> Notes.some(names.of(set))).toList();
    return SampleFinding.of(
        Kind.REPLICATES,
        sets.stream().flatMapToInt(Arrays::stream).sorted().toArray(),
        "Samples with the same %s share %.0f%% of their noise, as replicates do: %s. Counting them"
            + " as %d independent samples, where there are %d, gives false discoveries. Give %s.",
        Notes.shown(fit.column.name()),
        100 * fit.share.adjusted(),
        SampleNames.some(examples),
        model.size(),
        fit.column.levels(),
        SampleNames.option("--subject", List.of(fit.column.name())));
  }

  private SampleFinding ofCovariate(Fit fit) {
    return SampleFinding.of(
        Kind.UNUSED_COLUMN,
        new int[0],
        "The column %s explains %.0f%% of the variance that the design leaves, but is not in the"
            + " design. That hides real effects, and fakes some if it goes with what is compared."
            + " Unless it is itself a result of that, %s.",
        Notes.shown(fit.column.name()),
        100 * fit.share.adjusted(),
        remedy(fit.column));
  }

  private String remedy(CandidateColumn column) {
    List<String> name = List.of(column.name());
    if (model.linear().subjects() == null && pairsTheGroups(column)) {
      return "give " + SampleNames.option("--pair", name);
    }
    if (model.linear().subjects() == null
        && 3 * column.levels() > model.size()
        && column.levels() > 3) {
      return "give " + SampleNames.option("--subject", name);
    }
    boolean numberedLevels = column.numeric() && column.levels() > 1;
    return "add "
        + SampleNames.option("--covariates", name)
        + (numberedLevels ? " " + SampleNames.option("--categorical", name) : "");
  }

  private boolean pairsTheGroups(CandidateColumn column) {
    int[] groupOf = model.groupOf();
    return model.groupCount() == 2
        && 2 * column.levels() == model.size()
        && column.sharedLevels().stream()
            .allMatch(set -> set.length == 2 && groupOf[set[0]] != groupOf[set[1]]);
  }
}
