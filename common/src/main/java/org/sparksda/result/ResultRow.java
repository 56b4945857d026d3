package org.sparksda.result;

import java.io.Serializable;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sparksda.prepare.FeatureStatus;

/**
 * What was found of one feature in one contrast: a line of {@code results.tsv}. A number that does
 * not apply is NaN.
 *
 * @param position the feature's place in the input, from 0
 * @param contrast the contrast's name
 */
public record ResultRow(
    long position,
    String feature,
    String contrast,
    List<String> annotations,
    FeatureStatus status,
    MarginalTest test,
    Verdict verdict)
    implements Serializable {

  /** By q-value, then by mean W descending. An untested feature's NaN puts it last. */
  public static final Comparator<ResultRow> BEST_FIRST =
      Comparator.comparingDouble(ResultRow::qValue)
          .thenComparingDouble(ResultRow::tieBreaker)
          .thenComparingLong(ResultRow::position);

  public boolean isTested() {
    return status == FeatureStatus.TESTED;
  }

  public boolean selected() {
    return verdict.selected();
  }

  public double qValue() {
    return verdict.qValue();
  }

  public double effect() {
    return test.effect();
  }

  public double pValue() {
    return test.pValue();
  }

  public Verdict.@Nullable Votes votes() {
    return verdict.votes();
  }

  /** The method's verdict, which counts only for a feature that this contrast can test. */
  public ResultRow with(Verdict found) {
    return isTested()
        ? new ResultRow(position, feature, contrast, annotations, status, test, found)
        : this;
  }

  ResultRow with(MarginalTest other) {
    return new ResultRow(position, feature, contrast, annotations, status, other, verdict);
  }

  /** A method without W breaks ties by the p-value. Untested features keep the input's order. */
  private double tieBreaker() {
    Verdict.Votes votes = votes();
    if (votes != null) {
      return -votes.meanW();
    }
    return isTested() ? pValue() : 0;
  }
}
