package org.sparksda.filter;

import java.io.Serializable;
import java.util.List;
import org.sparksda.base.Indices;
import org.sparksda.linalg.Vectors;

/**
 * One replication's statistics W. A null feature's W is as likely negative as positive.
 *
 * @param features those whose W is stored, ascending; the others have W = 0
 * @param statistics W for each of them
 * @param warnings what went less than well in this replication
 */
public record Ranking(
    int[] features, double[] statistics, List<String> warnings, AdjustedEffects adjusted)
    implements Serializable {
  /** The W's of a replication that adjusts no effects. */
  public Ranking(int[] features, double[] statistics, List<String> warnings) {
    this(features, statistics, warnings, AdjustedEffects.NONE);
  }

  /** From a W for every feature. */
  public static Ranking of(double[] statistics) {
    int[] features = Indices.where(statistics.length, j -> statistics[j] != 0);
    return new Ranking(features, Vectors.gather(statistics, features), List.of());
  }

  /** A W for each of so many features. */
  public double[] toArray(int featureCount) {
    return Vectors.scatter(statistics, features, featureCount);
  }
}
