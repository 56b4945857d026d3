package org.sparksda.report;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.sparksda.result.ResultRow;

/**
 * Every tested feature's score, for gene set analysis. A list with features missing would mislead
 * such an analysis, so a contrast has all of its scores here or none.
 *
 * @param names whole, in the input's order
 * @param scores for the first few contrasts that have charts, one for each name; NaN if untested
 */
record RankedLists(List<String> names, List<double[]> scores) {
  /** No more than so many, of all the contrasts together, could fit on a page. */
  static final int MOST_SCORES = 120_000;

  private static final int BYTES_OF_A_SCORE = 11;
  private static final double SMALLEST_P = 1e-300;

  /** The score is −log₁₀ of the feature's own p-value, with the sign of its effect. */
  record Ranked(long position, String name, double score) implements Serializable {
    static Ranked of(ResultRow row) {
      double size = -Math.log10(Math.max(row.pValue(), SMALLEST_P));
      return new Ranked(row.position(), row.feature(), Math.signum(row.effect()) * size);
    }
  }

  /** As many of the lists as fit in so many bytes, up to the first that is empty. */
  static RankedLists of(List<List<Ranked>> lists, int mostBytes) {
    Map<Long, String> names = new TreeMap<>();
    long bytesOfNames = 0;
    int count = 0;
    for (List<Ranked> list : lists) {
      List<Ranked> fresh = list.stream().filter(one -> !names.containsKey(one.position)).toList();
      for (Ranked one : fresh) {
        bytesOfNames += PageJson.bytes(one.name) + PageJson.BYTES_AROUND_TEXT;
      }
      long bytesOfScores = (count + 1L) * (names.size() + fresh.size()) * BYTES_OF_A_SCORE;
      if (list.isEmpty() || bytesOfNames + bytesOfScores > mostBytes) {
        break;
      }
      fresh.forEach(one -> names.put(one.position, one.name));
      count++;
    }
    long[] positions = names.keySet().stream().mapToLong(Long::longValue).toArray();
    return new RankedLists(
        List.copyOf(names.values()),
        lists.stream().limit(count).map(list -> scoresAt(positions, list)).toList());
  }

  private static double[] scoresAt(long[] positions, List<Ranked> list) {
    double[] scores = new double[positions.length];
    Arrays.fill(scores, Double.NaN);
    for (Ranked one : list) {
      scores[Arrays.binarySearch(positions, one.position)] = one.score;
    }
    return scores;
  }
}
