package org.sparksda.precision;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.statistics.distribution.TDistribution;
import org.sparksda.base.Indices;
import org.sparksda.base.Workers;
import org.sparksda.linalg.Matrix;

/** Each feature's most correlated others, strongest first, ranked in single precision. */
public final class Neighbours implements Serializable {
  /** How many each feature has, if there are enough others. */
  static final int MOST = 20;

  /** Up to here the search takes about as long as handing it out would. */
  private static final int MOST_IN_ONE_PART = 8_000;

  private static final int PARTS = 8;

  /** A first search ignores correlations so weak that chance gives this many lists of stronger. */
  private static final double LISTS_BY_CHANCE = 1.8;

  private static final float NO_FLOOR = -1;
  private static final float[] ZEROS = new float[CorrelationTile.WIDTH];

  private final int count;

  /** Each feature has {@code count} places in these two arrays. */
  private final int[] nearest;

  private final float[] strengths;
  private final int[] sizes;

  /** The strength that a newcomer to each feature's list must beat. */
  private final float[] floors;

  /** The floors of a tile's features, at the tile's own indices, so that loops vectorise. */
  private final float[] tileFloors = new float[CorrelationTile.WIDTH];

  private final float[] excess = new float[CorrelationTile.WIDTH];

  /** A search in which the pairs are dealt to so many parts, a tile at a time. */
  private record Search(Matrix unit, int df, int parts) implements Serializable {
    Neighbours part(int part) {
      Neighbours found = new Neighbours(unit.columns(), df);
      found.searchPairs(new CorrelationTile(unit), part, parts);
      return found;
    }
  }

  private Neighbours(int p, int df) {
    count = Math.min(MOST, p - 1);
    nearest = new int[p * count];
    strengths = new float[p * count];
    sizes = new int[p];
    floors = new float[p];
    Arrays.fill(floors, firstFloor(LISTS_BY_CHANCE * count / p, df));
  }

  /**
   * Searches among the columns, which have unit length.
   *
   * @param df their degrees of freedom, which only speed depends on
   */
  static Neighbours of(Matrix unit, int df) {
    return new Search(unit, df, 1).part(0).completed(unit);
  }

  /** The same, spread over the workers if it is worth it. The parts depend on the size alone. */
  public static Neighbours inParts(Matrix unit, int df, Workers workers) {
    if (unit.columns() <= MOST_IN_ONE_PART) {
      return of(unit, df);
    }
    List<Neighbours> parts =
        workers.map(
            "parts of the neighbour search", new Search(unit, df, PARTS), PARTS, Search::part);
    Neighbours merged = new Neighbours(unit.columns(), df);
    parts.forEach(merged::offerAll);
    return merged.completed(unit);
  }

  int features() {
    return sizes.length;
  }

  int count() {
    return count;
  }

  int neighbour(int feature, int rank) {
    return nearest[feature * count + rank];
  }

  /** The size of the correlation. */
  float strength(int feature, int rank) {
    return strengths[feature * count + rank];
  }

  /** The correlation that this share of independent pairs exceeds. */
  private static float firstFloor(double share, int df) {
    if (share <= 0 || share >= 1 || df < 2) {
      return NO_FLOOR;
    }
    double t = TDistribution.of(df - 1).inverseSurvivalProbability(share / 2);
    return (float) (t / Math.sqrt(df - 1 + t * t));
  }

  /** Meets each pair once, in the tile of its later feature, and offers it to both. */
  private void searchPairs(CorrelationTile tile, int part, int parts) {
    int p = features();
    for (int from = part * CorrelationTile.WIDTH; from < p; from += parts * CorrelationTile.WIDTH) {
      int first = from;
      int end = Math.min(p, from + CorrelationTile.WIDTH);
      tile.load(from, end);
      System.arraycopy(floors, from, tileFloors, 0, end - from);
      tile.correlate(
          Indices.all(end - 1),
          /* laterOnly= */ true,
          (j, correlations) -> offerToBoth(j, correlations, first, end - first));
    }
  }

  private void offerAll(Neighbours part) {
    for (int j = 0; j < features(); j++) {
      for (int rank = 0; rank < part.sizes[j]; rank++) {
        offer(j, part.neighbour(j, rank), part.strength(j, rank));
      }
    }
  }

  /** The features whose lists the first floor left short meet every other again, without it. */
  private Neighbours completed(Matrix unit) {
    int p = features();
    CorrelationTile tile = new CorrelationTile(unit);
    int[] features = Indices.where(p, j -> sizes[j] < count);
    for (int j : features) {
      sizes[j] = 0;
      floors[j] = NO_FLOOR;
    }
    for (int from = 0; from < p && features.length > 0; from += CorrelationTile.WIDTH) {
      int first = from;
      int end = Math.min(p, from + CorrelationTile.WIDTH);
      tile.load(from, end);
      tile.correlate(
          features,
          /* laterOnly= */ false,
          (j, correlations) -> {
            for (int k = first; k < end; k++) {
              if (k != j) {
                offer(j, k, Math.abs(correlations[k - first]));
              }
            }
          });
    }
    return this;
  }

  /** Few pairs beat a floor. They are marked, and then found, by vector instructions. */
  private void offerToBoth(int j, float[] correlations, int first, int width) {
    markAboveFloors(correlations, floors[j]);
    int at = Math.max(0, j + 1 - first);
    while (true) {
      int skipped = Arrays.mismatch(excess, at, width, ZEROS, at, width);
      if (skipped < 0) {
        return;
      }
      at += skipped;
      float strength = Math.abs(correlations[at]);
      offer(j, first + at, strength);
      offer(first + at, j, strength);
      tileFloors[at] = floors[first + at];
      at++;
    }
  }

  private void markAboveFloors(float[] correlations, float ownFloor) {
    float[] marks = excess;
    float[] theirFloors = tileFloors;
    for (int k = 0; k < marks.length; k++) {
      float overOwn = Math.abs(correlations[k]) - ownFloor;
      float overTheirs = Math.abs(correlations[k]) - theirFloors[k];
      // x + |x| is 0 unless x is positive.
      marks[k] = (overOwn + Math.abs(overOwn)) + (overTheirs + Math.abs(overTheirs));
    }
  }

  private void offer(int feature, int neighbour, float strength) {
    if (strength <= floors[feature]) {
      return;
    }
    int first = feature * count;
    sizes[feature] = Math.min(count, sizes[feature] + 1);
    int at = first + sizes[feature] - 1;
    for (; at > first && strengths[at - 1] < strength; at--) {
      strengths[at] = strengths[at - 1];
      nearest[at] = nearest[at - 1];
    }
    strengths[at] = strength;
    nearest[at] = neighbour;
    if (sizes[feature] == count) {
      floors[feature] = strengths[first + count - 1];
    }
  }
}
