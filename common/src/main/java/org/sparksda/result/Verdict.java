package org.sparksda.result;

import java.io.Serializable;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sparksda.filter.Vote;
import org.sparksda.method.Findings;

/**
 * What a method says of one feature.
 *
 * @param qValue the smallest α at which it is selected
 * @param votes absent for a method that does not rank by W
 */
public record Verdict(boolean selected, double qValue, @Nullable Votes votes)
    implements Serializable {
  public static final Verdict UNTESTED = new Verdict(false, Double.NaN, null);

  /**
   * What the splits or the twins said.
   *
   * @param count how many selected the feature
   * @param inBest whether the overlap argmax did
   * @param adjustedEffect the mean least-squares estimate, if most twins screened it in; else NaN
   */
  public record Votes(double meanW, int count, boolean inBest, double adjustedEffect)
      implements Serializable {}

  /** One for each feature of the findings' data. */
  public static List<Verdict> of(Findings findings) {
    Vote vote = findings.vote();
    if (vote != null) {
      return of(findings.selected(), vote, vote.bestSplit());
    }
    return IntStream.range(0, findings.selected().length)
        .mapToObj(j -> new Verdict(findings.selected()[j], findings.qValues()[j], null))
        .toList();
  }

  /** One for each feature of a vote, given the best replication over all the features. */
  public static List<Verdict> of(boolean[] selected, Vote vote, int best) {
    double[] qValues = vote.qValues();
    double[] means = vote.meanStatistics();
    int[] counts = vote.votes();
    boolean[] inBest = vote.selectedBy(best);
    double[] adjusted = vote.adjustedEffects();
    return IntStream.range(0, selected.length)
        .mapToObj(
            j ->
                new Verdict(
                    selected[j],
                    qValues[j],
                    new Votes(means[j], counts[j], inBest[j], adjusted[j])))
        .toList();
  }
}
