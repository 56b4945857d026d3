package org.sparksda.filter;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.sparksda.base.Indices;

/**
 * The W's whose size lies in one interval, with a count of the larger ones. This is how the levels
 * are found exactly when nobody holds all the W's: each holder of some features {@link #cut}s its
 * W's at the same bounds, each interval's bands meet in {@link #levels}, and each holder builds its
 * {@link Vote#ofPart} from the answers.
 *
 * @param splits what the band holds of each split
 */
public record StatisticInterval(List<Tails> splits) implements Serializable {
  /** The sizes of one split's positive and negative W's. */
  record Tails(SortedStatistics positive, SortedStatistics negative) implements Serializable {}

  /**
   * What an interval tells one holder, for each split.
   *
   * @param levels of its positive W's, ascending in W, as if there were no smaller intervals
   * @param least the smallest level of anybody's W, which also bounds those of larger intervals
   */
  public record Answer(double[][] levels, double[] least) implements Serializable {}

  /** One band for each interval, smallest first. An interval includes its lower bound. */
  public static List<StatisticInterval> cut(List<Ranking> rankings, double[] bounds) {
    List<StatisticInterval> bands = new ArrayList<>();
    for (int k = 0; k <= bounds.length; k++) {
      bands.add(new StatisticInterval(new ArrayList<>()));
    }
    for (Ranking ranking : rankings) {
      double[] positive = Arrays.stream(ranking.statistics()).filter(w -> w > 0).sorted().toArray();
      double[] negative = SelectionLevels.mirror(List.of(ranking));
      for (int k = 0; k <= bounds.length; k++) {
        double from = k == 0 ? 0 : bounds[k - 1];
        double to = k == bounds.length ? Double.NaN : bounds[k]; // NaN sorts after infinity
        Tails tails =
            new Tails(
                SortedStatistics.between(positive, from, to),
                SortedStatistics.between(negative, from, to));
        bands.get(k).splits.add(tails);
      }
    }
    return bands;
  }

  /** From every holder's band of one interval, the answer to each of them. */
  public static List<Answer> levels(List<StatisticInterval> bands, Threshold threshold) {
    int splits = bands.get(0).splits.size();
    boolean pooled = threshold == Threshold.POOLED;
    SortedStatistics everyMirror = joined(bands, 0, pooled ? splits : 0, Tails::negative);
    double[] least = new double[splits];
    List<Answer> answers = new ArrayList<>();
    bands.forEach(band -> answers.add(new Answer(new double[splits][], least)));
    for (int split = 0; split < splits; split++) {
      SortedStatistics positive = joined(bands, split, split + 1, Tails::positive);
      SortedStatistics mirror =
          pooled ? everyMirror : joined(bands, split, split + 1, Tails::negative);
      double[] levels = SelectionLevels.running(positive, mirror, threshold, splits);
      least[split] = levels.length == 0 ? Double.POSITIVE_INFINITY : levels[levels.length - 1];
      for (int holder = 0; holder < bands.size(); holder++) {
        answers.get(holder).levels[split] =
            Arrays.stream(bands.get(holder).splits.get(split).positive.sizes())
                .map(w -> levels[Indices.countBelow(positive.sizes(), w)])
                .toArray();
      }
    }
    return answers;
  }

  /** The levels of a holder's positive W's in one split, from its answers, smallest first. */
  static double[] chained(List<Answer> answers, int split) {
    double[] levels = new double[answers.stream().mapToInt(a -> a.levels[split].length).sum()];
    double below = Double.POSITIVE_INFINITY;
    int next = 0;
    for (Answer answer : answers) {
      for (double level : answer.levels[split]) {
        levels[next++] = Math.min(level, below);
      }
      below = Math.min(below, answer.least[split]);
    }
    return levels;
  }

  private static SortedStatistics joined(
      List<StatisticInterval> bands, int from, int to, Function<Tails, SortedStatistics> side) {
    return SortedStatistics.joined(
        bands.stream().flatMap(band -> band.splits.subList(from, to).stream()).map(side).toList());
  }
}
