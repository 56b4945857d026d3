package org.sparksda.filter;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Reduces many splits at one α, both ways: by majority vote, and by overlap argmax. A null twin
 * takes the place of a split throughout.
 */
public final class Vote implements Serializable {
  private final List<Ranking> rankings;
  private final List<SelectionLevels> levels;
  private final Threshold threshold;
  private final int features;
  private final List<int[]> selections;
  private final int[] votes;

  public Vote(List<Ranking> rankings, int features, Threshold threshold, double alpha) {
    this(rankings, SelectionLevels.of(rankings, threshold), features, threshold, alpha);
  }

  private Vote(
      List<Ranking> rankings,
      List<SelectionLevels> levels,
      int features,
      Threshold threshold,
      double alpha) {
    this.rankings = List.copyOf(rankings);
    this.features = features;
    this.threshold = threshold;
    this.levels = levels;
    selections = levels.stream().map(split -> split.selected(alpha)).toList();
    votes = count(0, 1);
  }

  /**
   * The vote on some of the features, by thresholds that are over all of them. The best split of
   * the whole is the {@link #best} of the parts' summed {@link #agreements}.
   *
   * @param answers to this part's {@link StatisticInterval}s, in their order
   */
  public static Vote ofPart(
      List<Ranking> rankings,
      List<StatisticInterval.Answer> answers,
      int features,
      Threshold threshold,
      double alpha) {
    List<SelectionLevels> levels = new ArrayList<>();
    for (int split = 0; split < rankings.size(); split++) {
      levels.add(
          SelectionLevels.of(rankings.get(split), StatisticInterval.chained(answers, split)));
    }
    return new Vote(rankings, levels, features, threshold, alpha);
  }

  public List<Ranking> rankings() {
    return rankings;
  }

  public Threshold threshold() {
    return threshold;
  }

  /** B. */
  public int splits() {
    return rankings.size();
  }

  /** How many splits selected each feature. */
  public int[] votes() {
    return votes.clone();
  }

  /** The features that more than half of the splits selected. */
  public boolean[] majority() {
    boolean[] majority = new boolean[features];
    for (int j = 0; j < features; j++) {
      majority[j] = 2 * votes[j] > splits();
    }
    return majority;
  }

  /** The split, from 0, that agrees with the majority on the most features; the first, if tied. */
  public int bestSplit() {
    return best(agreements());
  }

  /** On how many more features each split agrees with the majority than an empty set does. */
  public long[] agreements() {
    boolean[] majority = majority();
    long[] agreements = new long[splits()];
    for (int split = 0; split < splits(); split++) {
      for (int feature : selections.get(split)) {
        agreements[split] += majority[feature] ? 1 : -1;
      }
    }
    return agreements;
  }

  /** The first split with the most agreement. */
  public static int best(long[] agreements) {
    int best = 0;
    for (int split = 1; split < agreements.length; split++) {
      best = agreements[split] > agreements[best] ? split : best;
    }
    return best;
  }

  /** The features that the best split selected. */
  public boolean[] overlapArgmax() {
    return selectedBy(bestSplit());
  }

  /** The features that the split, from 0, selected. */
  public boolean[] selectedBy(int split) {
    boolean[] selected = new boolean[features];
    for (int feature : selections.get(split)) {
      selected[feature] = true;
    }
    return selected;
  }

  /** The smallest α at which each feature wins the vote: its (⌊B/2⌋ + 1)-th level, at most 1. */
  public double[] qValues() {
    int[] starts = new int[features + 1];
    for (SelectionLevels split : levels) {
      for (int feature : split.features()) {
        starts[feature + 1]++;
      }
    }
    for (int j = 0; j < features; j++) {
      starts[j + 1] += starts[j];
    }
    double[] byFeature = new double[starts[features]];
    int[] next = starts.clone();
    for (SelectionLevels split : levels) {
      for (int k = 0; k < split.features().length; k++) {
        byFeature[next[split.features()[k]]++] = split.levels()[k];
      }
    }
    double[] q = new double[features];
    Arrays.fill(q, 1);
    for (int j = 0; j < features; j++) {
      int deciding = starts[j] + splits() / 2;
      if (deciding < starts[j + 1]) {
        Arrays.sort(byFeature, starts[j], starts[j + 1]);
        q[j] = Math.min(1, byFeature[deciding]);
      }
    }
    return q;
  }

  /** Each feature's mean W over the splits. */
  public double[] meanStatistics() {
    double[] means = new double[features];
    for (Ranking ranking : rankings) {
      for (int k = 0; k < ranking.features().length; k++) {
        means[ranking.features()[k]] += ranking.statistics()[k] / splits();
      }
    }
    return means;
  }

  /**
   * Each feature's least-squares effect, averaged over the twins that screened it in. It is NaN if
   * fewer than half of them did, and for sample splits.
   */
  public double[] adjustedEffects() {
    double[] sums = new double[features];
    int[] counts = new int[features];
    for (Ranking ranking : rankings) {
      AdjustedEffects adjusted = ranking.adjusted();
      for (int k = 0; k < adjusted.features().length; k++) {
        sums[adjusted.features()[k]] += adjusted.effects()[k];
        counts[adjusted.features()[k]]++;
      }
    }
    Arrays.setAll(sums, j -> 2 * counts[j] >= splits() ? sums[j] / counts[j] : Double.NaN);
    return sums;
  }

  /** The weight of the adjusted evidence, averaged over the twins. It is NaN for sample splits. */
  public double adjustedShare() {
    return rankings.stream()
        .map(Ranking::adjusted)
        .filter(adjusted -> adjusted.among() > 0)
        .mapToDouble(AdjustedEffects::share)
        .average()
        .orElse(Double.NaN);
  }

  /**
   * The Jaccard index between the vote of the even splits and that of the odd ones: 1 if both are
   * empty, and NaN if there is only one split.
   */
  public double stability() {
    return Stability.of(this).jaccard();
  }

  /** Each feature's votes among every {@code stride}-th split. */
  int[] count(int firstSplit, int stride) {
    int[] counts = new int[features];
    for (int split = firstSplit; split < selections.size(); split += stride) {
      for (int feature : selections.get(split)) {
        counts[feature]++;
      }
    }
    return counts;
  }
}
