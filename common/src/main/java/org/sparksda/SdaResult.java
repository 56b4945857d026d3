package org.sparksda;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.sparksda.base.Indices;
import org.sparksda.base.Words;
import org.sparksda.result.ResultRow;
import org.sparksda.screen.ContrastOutcome;
import org.sparksda.screen.ScreenOutcome;

/**
 * What was found in one contrast. Features are numbered as the columns of the data, from 0, and
 * every array but {@link #discoveries} has an entry for each column. A number that does not apply
 * is NaN.
 *
 * <p>Instances are immutable: each call returns a new array.
 */
public final class SdaResult {
  /** Whether a feature was tested, or why it was not. */
  public enum Status {
    /** It was tested. */
    TESTED,
    /** It is not among the most variable, or has a count in too few samples. */
    FILTERED,
    /** It has the same value in every sample. */
    CONSTANT,
    /** It lacks a value. */
    MISSING
  }

  private final List<ResultRow> rows;
  private final String contrast;
  private final double stability;
  private final Map<String, Object> settings;
  private final List<String> warnings;

  SdaResult(ScreenOutcome outcome, ContrastOutcome found) {
    rows = found.rows().collect("results");
    contrast = found.contrast().name();
    stability = found.stability();
    Map<String, Object> resolved = new LinkedHashMap<>(found.settings());
    resolved.put("method", found.method());
    resolved.put("transform", Words.of(outcome.features().transform()));
    settings = Collections.unmodifiableMap(resolved);
    warnings = outcome.notes().warnings();
  }

  /** Returns the contrast's name: {@code A - B}, or that of the trait or the coefficient. */
  public String contrast() {
    return contrast;
  }

  /** Returns the selected features, ascending. There may be none. */
  public int[] discoveries() {
    return Indices.where(rows.size(), j -> rows.get(j).selected());
  }

  /** Returns the smallest α at which each feature wins the vote, or a comparator's equivalent. */
  public double[] qValues() {
    return each(ResultRow::qValue);
  }

  /** Returns each feature's effect on all the samples, in the units of the transformed data. */
  public double[] effects() {
    return each(ResultRow::effect);
  }

  /** Returns each effect's standard error: the ordinary one, or in {@code discover} limma's. */
  public double[] standardErrors() {
    return each(row -> row.test().standardError());
  }

  /** Returns the lower end of each effect's 95% interval, which only {@code discover} gives. */
  public double[] lowerLimits() {
    return each(row -> row.test().low());
  }

  /** Returns the upper end of each effect's 95% interval, which only {@code discover} gives. */
  public double[] upperLimits() {
    return each(row -> row.test().high());
  }

  /**
   * Returns the p-value of each feature's own t-test: the ordinary one, or in {@code discover}
   * limma's.
   */
  public double[] pValues() {
    return each(ResultRow::pValue);
  }

  /** Returns those p-values of the tested features, adjusted by Benjamini and Hochberg's rule. */
  public double[] adjustedPValues() {
    return each(row -> row.test().pAdjusted());
  }

  /**
   * Returns each effect adjusted for the other features, where most of the twins screened it in.
   */
  public double[] adjustedEffects() {
    return each(row -> row.votes() == null ? Double.NaN : row.votes().adjustedEffect());
  }

  /** Returns the mean of each feature's W over the splits or twins. Larger is stronger evidence. */
  public double[] meanStatistics() {
    return each(row -> row.votes() == null ? Double.NaN : row.votes().meanW());
  }

  /** Returns how many splits or twins selected each feature: 0 if it was in none. */
  public int[] votes() {
    return rows.stream().mapToInt(row -> row.votes() == null ? 0 : row.votes().count()).toArray();
  }

  /** Returns whether each feature was tested. */
  public List<Status> statuses() {
    return rows.stream().map(row -> Status.valueOf(row.status().name())).toList();
  }

  /** Returns the Jaccard index between the vote of the even splits and that of the odd ones. */
  public double stability() {
    return stability;
  }

  /** Returns the method's options and tuning values as they were resolved, by name. */
  public Map<String, Object> settings() {
    return settings;
  }

  /** Returns what was left out or may be amiss, in sentences. Nothing is logged or printed. */
  public List<String> warnings() {
    return warnings;
  }

  @Override
  public String toString() {
    return discoveries().length + " discoveries among " + rows.size() + " features";
  }

  private double[] each(ToDoubleFunction<ResultRow> column) {
    return rows.stream().mapToDouble(column).toArray();
  }
}
